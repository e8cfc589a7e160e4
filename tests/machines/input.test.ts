import { describe, expect, test } from 'vitest';
import { startMenu, startPage } from '../support/menu.ts';

const actions = [
  { id: 'jump', name: 'Jump', key: 'Space', pad: 'Button0' },
  { id: 'duck', name: 'Duck', key: 'KeyW' },
  { id: 'wave', name: 'Wave' },
];

test('a held pad direction repeats after 300 ms, then every 100 ms, until it is let go', async () => {
  const { menu, clock, view } = await startPage(
    [...'abcdefg'].map((name) => ({ type: 'button', name })),
  );
  const stick = { device: 'pad', code: 'Axis1+' };
  const after = (ms) => {
    clock.increment(ms);
    return view().focus;
  };
  menu.controls.press(stick);
  expect([after(299), after(1), after(99), after(1)]).toEqual(['b', 'c', 'c', 'd']);
  menu.controls.release(stick);
  expect(after(1000)).toBe('d');
});

test('a held Enter does not race through pages', async () => {
  const { tap, view } = await startMenu();
  tap('Enter');
  tap('Enter', { repeat: true });
  tap('Escape', { repeat: true });
  expect(view().stack).toEqual(['Main', 'NewGame']);
});

test('hints follow the device last used', async () => {
  const { tap, view, send } = await startPage([]);
  const controls = () => view().hints.map(({ control }) => control);
  tap('Button13');
  expect(controls()).toEqual(['A', 'B']);
  tap('ArrowUp');
  expect(controls()).toEqual(['Enter', 'Esc']);
  await send('input.device', { device: 'touch' });
  expect(controls()).toEqual([]);
});

describe('in play', () => {
  async function startPlaying() {
    const player = await startMenu({ actions });
    await player.send('scene.load', { scene: 1 });
    await player.play();
    return player;
  }

  test('the menu takes only its pause input', async () => {
    const { tap, view } = await startPlaying();
    expect(['ArrowDown', 'Enter', 'Button0', 'Button1'].map((code) => tap(code))).toEqual([
      false,
      false,
      false,
      false,
    ]);
    expect([tap('Button9'), view().hidden, tap('Button9'), view().hidden]).toEqual([
      true,
      false,
      true,
      true,
    ]);
  });

  test('the press that resumes the game does not reach it', async () => {
    const { menu, tap, view } = await startPlaying();
    const [{ controls }, press] = [menu, { device: 'pad', code: 'Button0' }];
    tap('Escape');
    controls.press(press);
    expect([view().hidden, controls.isDown('jump')]).toEqual([true, false]);
    controls.release(press);
    controls.press(press);
    expect(controls.isDown('jump')).toBe(true);
    expect(() => controls.isDown('jmup')).toThrow(/no action "jmup".*jump/);
  });

  test('losing the pointer opens the pause menu once', async () => {
    const { menu, view } = await startPlaying();
    menu.controls.interrupt();
    menu.controls.interrupt();
    expect(view()).toMatchObject({ hidden: false, stack: ['Pause'] });
  });
});

describe('rebinding', () => {
  async function startControls(options) {
    const player = await startMenu({ actions, ...options });
    await player.press('Settings', 'Controls');
    const keys = () =>
      ['jump', 'duck', 'menu.pause'].map((action) => player.view().bindings[action].key?.code);
    return { ...player, keys };
  }

  test("stores the physical key, and shows the player's label, after a reload too", async () => {
    const { press, tap, settle, platform } = await startControls();
    await press('wave.key');
    tap('Enter', { repeat: true });
    tap('KeyQ', { text: 'a' });
    await settle();
    const { view, menu } = await startMenu({ actions, platform });
    expect([view().bindings.wave.key, menu.controls.matches('wave', 'KeyQ')]).toEqual([
      { code: 'KeyQ', label: 'A' },
      true,
    ]);
    menu.controls.setKeyLabels({ KeyW: 'z' });
    expect(view().bindings.duck.key).toEqual({ code: 'KeyW', label: 'Z' });
  });

  test.each([
    ['time', ({ clock }) => clock.increment(5000)],
    ['the other device', ({ tap }) => tap('Button1')],
    ['the pointer', ({ press }) => press('capture/cancel')],
  ])('can be left by %s', async (_, leave) => {
    const player = await startControls();
    await player.press('jump.key');
    await leave(player);
    expect(player.view()).toMatchObject({
      layers: [],
      focus: 'jump.key',
      bindings: { jump: { key: { code: 'Space' } } },
    });
  });

  test.each([
    ['swap', 'KeyW', ['KeyW', 'Space', 'Escape'], ''],
    ['swap', 'Escape', ['Escape', 'KeyW', 'Space'], ''],
    ['replace', 'KeyW', ['KeyW', undefined, 'Escape'], ''],
    ['replace', 'Escape', ['Space', 'KeyW', 'Escape'], '"Pause" cannot be left unbound'],
    ['block', 'KeyW', ['Space', 'KeyW', 'Escape'], '"Duck" already uses that'],
    ['block', 'Enter', ['Enter', 'KeyW', 'Escape'], ''],
  ])('with %s, binding Jump to %s gives %j', async (bindingConflicts, code, expected, message) => {
    const { press, tap, keys, text, view } = await startControls({ bindingConflicts });
    await press('jump.key');
    tap(code);
    expect([keys(), text(), view().page.id]).toEqual([
      expected,
      expect.stringContaining(message),
      'Controls',
    ]);
  });

  test('can unbind, except what the menu needs, and restore the defaults', async () => {
    const { send, tap, keys, press } = await startControls();
    for (const id of ['jump.key', 'menu.pause.key']) {
      await send('element.focus', { id });
      tap('Delete');
    }
    expect(keys()).toEqual([undefined, 'KeyW', 'Escape']);
    await press('refusal/ok', 'controls.reset');
    expect(keys()).toEqual(['Space', 'KeyW', 'Escape']);
  });

  test("changes the menu's own keys", async () => {
    const { send, tap, view } = await startControls();
    await send('binding.capture', { action: 'menu.back', device: 'key' });
    tap('KeyB');
    expect([tap('Escape'), tap('KeyB'), view().page.id]).toEqual([false, true, 'Settings']);
  });

  test('ignores stored bindings that are damaged, or that unbind the menu', async () => {
    const Bindings = { jump: { key: 7 }, duck: 'x', 'menu.pause': { key: null } };
    const { keys } = await startControls({ seed: { preferences: { Bindings } } });
    expect(keys()).toEqual(['Space', 'KeyW', 'Escape']);
  });
});

test('each stick and direction has a label of its own', async () => {
  const codes = ['Axis0-', 'Axis1+', 'Axis2+', 'Axis3-'];
  const { view } = await startMenu({ actions: codes.map((pad) => ({ id: pad, pad })) });
  expect(codes.map((id) => view().bindings[id].pad.label)).toEqual(['LS←', 'LS↓', 'RS→', 'RS↑']);
});
