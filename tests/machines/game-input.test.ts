import { controlSettings, loading, rebinding, settings } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { emptyScenes, startShell } from '../support/shell.ts';

const MOVE = ['left', 'right', 'up', 'down'];
const actions = [
  { id: 'left', key: 'KeyA', pad: 'Axis0-' },
  { id: 'right', key: 'KeyD', pad: 'Axis0+' },
  { id: 'up', key: 'KeyW', pad: 'Axis1-' },
  { id: 'down', key: 'KeyS', pad: 'Axis1+' },
  { id: 'fire', key: 'Space', key2: 'Mouse0', pad: 'Button7', pad2: 'Button0' },
  { id: 'duck', key: 'KeyC' },
];
const key = (code, more) => ({ device: 'key', code, ...more });

async function start(preferences = {}) {
  const tuning = controlSettings({ aim: true, deadZone: true, toggles: ['duck'] });
  const player = await startShell(
    [loading({ scenes: emptyScenes }), settings(), rebinding(), tuning],
    {
      actions,
      platform: createMemoryPlatform({ preferences }),
    },
  );
  await player.play();
  const { controls } = player.menu;
  function edges(action) {
    const { wasPressed, wasReleased } = controls.poll();
    return [wasPressed(action), wasReleased(action)];
  }
  return { ...player, controls, edges };
}

describe('a frame', () => {
  test('has a tap that came between two frames, once', async () => {
    const { tap, edges } = await start();
    await tap('Space');
    expect([edges('fire'), edges('fire')]).toEqual([
      [true, true],
      [false, false],
    ]);
  });

  test("has one press, whichever and however many of an action's controls are held", async () => {
    const { controls, edges } = await start();
    const seen = [
      () => controls.press(key('Space')),
      () => controls.press(key('Space', { repeat: true })),
      () => controls.press(key('Mouse0')),
      () => controls.release(key('Space')),
      () => controls.release(key('Mouse0')),
    ].map((step) => [step(), edges('fire').join()][1]);
    expect(seen).toEqual(['true,false', 'false,false', 'false,false', 'false,false', 'false,true']);
  });

  test('has a release where the menu opens, and nothing of the press that closes it', async () => {
    const { controls, edges, tap } = await start();
    controls.press(key('Space'));
    await tap('Escape');
    expect(edges('fire')).toEqual([true, true]);
    controls.release(key('Space'));
    await tap('Button0');
    expect(edges('fire')).toEqual([false, false]);
  });

  test('names an action that does not exist', async () => {
    const { edges } = await start();
    expect(() => edges('fier')).toThrow('no action "fier"');
  });
});

describe('analog values', () => {
  test('a trigger gives how far it is beyond the dead zone, and nothing under the menu', async () => {
    const { controls, tap } = await start();
    controls.tilt({ Button7: 0.6 });
    expect(controls.value('fire')).toBeCloseTo(0.5);
    await tap('Escape');
    expect(controls.value('fire')).toBe(0);
  });

  test('the dead zone is round, and keeps the angle', async () => {
    const { controls } = await start();
    controls.tilt({ 'Axis0+': 0.14, 'Axis1-': 0.14 });
    expect(controls.direction(MOVE)).toEqual({ x: 0, y: 0 });
    controls.tilt({ 'Axis0+': 0.8, 'Axis1-': 0.1 });
    const { x, y } = controls.direction(MOVE);
    expect(x / y).toBeCloseTo(-8);
  });

  test('two keys are no faster than one', async () => {
    const { controls } = await start();
    for (const code of ['KeyA', 'KeyS']) controls.press(key(code));
    const { x, y } = controls.direction(MOVE);
    expect([x, y]).toEqual([expect.closeTo(-Math.SQRT1_2), expect.closeTo(Math.SQRT1_2)]);
  });

  test("aim follows the player's sensitivity, inversion and dead zone", async () => {
    const { controls } = await start({ Sensitivity: 2, InvertY: true, DeadZone: 0.5 });
    controls.tilt({ 'Axis1+': 0.75 });
    expect([controls.direction(MOVE), controls.aim(MOVE)]).toEqual([
      { x: 0, y: 0.5 },
      { x: 0, y: -1 },
    ]);
  });
});

test('a toggled action lasts from one press to the next, through a pause, but not into another scene', async () => {
  const { controls, tap, play, edges } = await start({ 'Toggle.duck': true });
  const seen = [];
  for (const step of [
    () => tap('KeyC'),
    () => tap('KeyC'),
    () => tap('KeyC', 'Escape', 'Escape'),
    play,
  ]) {
    await step();
    seen.push([controls.isDown('duck'), ...edges('duck')].map(Number).join(''));
  }
  expect(seen).toEqual(['110', '001', '110', '001']);
});

describe('labels', () => {
  test.each([
    [key('KeyX'), 'Space', 'Esc'],
    [{ device: 'pad', code: 'Button3', family: 'xbox' }, 'RT', 'Start'],
    [{ device: 'pad', code: 'Button3', family: 'playstation' }, 'R2', 'Options'],
    [{ device: 'pad', code: 'Button3', family: 'switch' }, 'ZR', '+'],
    [{ device: 'pad', code: 'Button3', family: 'generic' }, '#8', '#10'],
  ])('follow a press of %j in the game', async (press, ...labels) => {
    const { controls } = await start();
    controls.press(press);
    expect(['fire', 'menu.pause', 'duck'].map(controls.labelOf)).toEqual([...labels, 'C']);
  });

  test("the player can overrule the pad's names, and swap Confirm and Back", async () => {
    const { send, tap, press, view, top } = await start();
    await send('page.show', { page: 'Controls' });
    await send('element.change', { id: 'controls.title', value: 'tuning.title' });
    await send('element.change', { id: 'PadNames', value: 'playstation' });
    await press('SwapConfirm');
    await tap('Button12');
    expect(view().hints.map(({ control }) => control)).toEqual(['○', '✕', 'L1 R1']);
    await tap('Button0');
    expect(top()).toBe('Pause');
  });

  test('no two keys read the same on another layout', async () => {
    const { controls } = await start({ Bindings: { duck: { key: { code: 'KeyQ', label: 'A' } } } });
    expect(['duck', 'left'].map(controls.labelOf)).toEqual(['A', 'A (KeyA)']);
    controls.setKeyLabels({ KeyA: 'ı', KeyD: 'i', KeyW: 'ς', KeyS: 'σ' });
    expect(MOVE.map(controls.labelOf)).toEqual(['ı', 'I', 'ς', 'Σ']);
  });
});

test('a toggle for an action that does not exist is refused', async () => {
  const features = [settings(), rebinding(), controlSettings({ toggles: ['dcuk'] })];
  await expect(startShell(features)).rejects.toThrow('no action "dcuk"');
});
