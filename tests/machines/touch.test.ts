import { createMenu } from 'menu-machines';
import { controlSettings, gameplay, touchControls } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { expect, test } from 'vitest';
import { startShell } from '../support/shell.ts';

const WAYS = ['left', 'right', 'up', 'down'];
const actions = [...WAYS, 'jump', 'fire'].map((id) => ({ id, key: `Key${id[0].toUpperCase()}` }));

async function start(options, { features = [], platform } = {}) {
  const game = await startShell([touchControls(options), ...features], { actions, platform });
  const { controls } = game.menu;
  return {
    ...game,
    controls,
    play: () => game.send('menu.hide', { hidden: true }),
    down: () => actions.flatMap(({ id }) => (controls.isDown(id) ? id : [])),
    placeOf(id) {
      const { x, y } = game.view().touchControls.groups.find((group) => group.id === id);
      return [x, y];
    },
  };
}

test('without options, the directions get a stick and the other actions buttons', async () => {
  const { view } = await start();
  expect(
    view().touchControls.groups.map(({ id, buttons }) => [
      id,
      ...buttons.map(({ action }) => action),
    ]),
  ).toEqual([
    ['stick', ...WAYS],
    ['buttons', 'jump', 'fire'],
    ['pause', 'menu.pause'],
  ]);
});

test('they show only in play and after a touch, until another device is used', async () => {
  const { controls, play, view, tap, send } = await start({}, { features: [gameplay()] });
  const shown = [];
  for (const step of [
    play,
    controls.noteTouch,
    () => send('menu.pause'),
    play,
    () => send('gameplay.suspend'),
    () => send('gameplay.resume'),
    () => tap('KeyJ'),
  ]) {
    await step();
    shown.push(view().screens.length);
  }
  expect(shown).toEqual([0, 3, 0, 3, 0, 3, 0]);
});

test('a tap is in the next poll, and a stick gives its strength', async () => {
  const { controls, play, down } = await start();
  await play();
  controls.touchButton('jump', true);
  controls.touchButton('jump', false);
  controls.touchStick('stick', { x: 0.4, y: 0 });
  expect([controls.poll().wasPressed('jump'), down(), controls.value('right')]).toEqual([
    true,
    [],
    0.25,
  ]);
  controls.touchStick('stick', { x: 0, y: -9 });
  controls.tilt({});
  expect([down(), controls.direction(WAYS)]).toEqual([['up'], { x: 0, y: -1 }]);
});

test.each([
  [true, { x: 0.7, y: 0.6 }, ['right', 'down']],
  [true, { x: 0.9, y: 0.3 }, ['right']],
  [false, { x: 0.7, y: 0.6 }, ['right']],
  [true, { x: 0.1, y: 0.1 }, []],
  [true, { x: Number.NaN, y: 1 }, ['down']],
])('a cross with diagonals %s, pushed to %o, presses %o', async (diagonals, push, expected) => {
  const { controls, play, down } = await start({ cross: WAYS, diagonals });
  await play();
  controls.touchStick('cross', push);
  expect(down()).toEqual(expected);
});

test('an action that a stick and a button both hold stays down until the last lets go', async () => {
  const { controls, play, down } = await start({ stick: WAYS, buttons: ['up'] });
  await play();
  controls.touchButton('up', true);
  controls.touchStick('stick', { x: 0, y: -1 });
  controls.touchButton('up', false);
  expect(down()).toEqual(['up']);
});

test('Pause opens the menu, and no finger outlasts it', async () => {
  const { controls, play, down, view } = await start();
  await play();
  controls.touchButton('jump', true);
  controls.touchStick('stick', { x: 1, y: 0 });
  controls.touchButton('menu.pause', true);
  const { hidden } = view();
  await play();
  expect([hidden, down(), controls.value('right')]).toEqual([false, [], 0]);
});

test("a button follows the player's choice of Toggle", async () => {
  const { controls, play, down, send } = await start(
    {},
    { features: [controlSettings({ toggles: ['fire'] })] },
  );
  await send('settings.change', { key: 'Toggle.fire', value: true });
  await play();
  for (const isDown of [true, false]) controls.touchButton('fire', isDown);
  expect(down()).toEqual(['fire']);
});

test('the player mirrors and moves them by keyboard, keeps that after a reload, and resets it', async () => {
  const { press, send, tap, platform } = await start();
  await press('Settings', 'TouchControls', 'TouchMirrored', 'TouchLayout');
  await send('element.press', { id: 'move.stick' });
  await tap('ArrowLeft', 'ArrowLeft', 'ArrowUp', 'Enter');
  const later = await start({}, { platform });
  expect(['stick', 'buttons'].map(later.placeOf)).toEqual([
    [90, 95],
    [0, 100],
  ]);
  await later.press('Settings', 'TouchControls', 'touch.reset');
  expect(later.placeOf('stick')).toEqual([0, 100]);
});

test('a stored place that is damaged or off the screen does no harm', async () => {
  const TouchPlaces = { stick: { x: 900, y: -4 }, buttons: { x: 'a' }, pause: 3 };
  const { placeOf } = await start(
    {},
    { platform: createMemoryPlatform({ preferences: { TouchPlaces } }) },
  );
  expect(['stick', 'buttons', 'pause'].map(placeOf)).toEqual([
    [100, 0],
    [100, 100],
    [100, 0],
  ]);
});

test.each([
  [{ buttons: ['jmup'] }, 'There is no action "jmup" to touch'],
  [{ stick: ['left'] }, 'The stick takes the actions'],
])('%o is refused', (options, message) => {
  const features = [touchControls(options)];
  expect(() => createMenu({ platform: createMemoryPlatform(), actions, features })).toThrow(
    message,
  );
});

test('a menu without the feature says which one a method needs', async () => {
  const { controls } = (await startShell([])).menu;
  expect(() => controls.touchButton('jump', true)).toThrow('needs the feature touchControls()');
  expect(() => controls.of(0)).toThrow('needs the feature players()');
});
