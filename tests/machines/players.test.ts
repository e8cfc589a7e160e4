import { loading, players, touchControls } from 'menu-machines/features';
import { describe, expect, test } from 'vitest';
import { pass } from '../support/game.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

const actions = [
  { id: 'left', name: 'Left', key: 'ArrowLeft', key2: 'KeyA', pad: 'Axis0-', pad2: 'Button14' },
  { id: 'jump', name: 'Jump', key: 'Space', pad: 'Button0' },
  { id: 'map', key: 'KeyM', shared: true },
];

async function start({ max = 3, features = [], platform } = {}) {
  const all = [loading({ scenes: emptyScenes }), players({ max }), ...features];
  const game = await startShell(all, { actions, platform });
  const { controls } = game.menu;
  const pressOf = (code, pad) =>
    pad === undefined ? { device: 'key', code } : { device: 'pad', code, pad };
  const hold = (...args) => controls.press(pressOf(...args));
  const letGo = (...args) => controls.release(pressOf(...args));
  async function tap(...args) {
    hold(...args);
    letGo(...args);
    await pass();
  }
  return {
    ...game,
    controls,
    hold,
    letGo,
    tap,
    seats: () => game.view().players.map((seat) => seat && (seat.pad ?? seat.half ?? seat.device)),
    holding: (action) => game.view().players.map((_, player) => controls.of(player).isDown(action)),
    /** A number is a pad, and a text is the key that joins. */
    async join(...devices) {
      await game.press('Players');
      for (const device of devices)
        await (typeof device === 'number' ? tap('Button0', device) : tap(device));
    },
  };
}

describe('on the page', () => {
  test('Confirm joins a device once, Back leaves, and the others keep their numbers', async () => {
    const { join, tap, seats, top, hear } = await start();
    const [joined, left] = [hear('player.joined'), hear('player.left')];
    await join(2, 'Enter', 0);
    await tap('Button1', 2);
    expect([seats(), top(), joined.length, left]).toEqual([
      [null, 'right', 0],
      'Players',
      3,
      [{ type: 'player.left', player: 0 }],
    ]);
    await tap('Button0', 0);
    expect([seats(), top()]).toEqual([[null, 'right', 0], 'Main']);
  });

  test('a keyboard that has moved to Done presses it, but a pad still joins', async () => {
    const { join, tap, seats, top, view } = await start();
    await join();
    await tap('ArrowDown');
    await tap('Button0', 1);
    expect(view().focus).toBe('Done');
    await tap('Enter');
    expect([seats(), top()]).toEqual([[1, null, null], 'Main']);
  });

  test('nobody joins a full table, or from another page', async () => {
    const { join, tap, seats } = await start({ max: 1 });
    await tap('Button0', 3);
    await tap('Button1', 3);
    await join(1, 2);
    expect(seats()).toEqual([1]);
  });

  test('a pointer joins the keyboard, and a finger the touch screen', async () => {
    const { press, controls, seats, play, holding } = await start({ features: [touchControls()] });
    await press('Players', 'Join');
    controls.noteTouch();
    await press('Join');
    await play();
    controls.touchButton('jump', true);
    expect([seats(), holding('jump')]).toEqual([
      ['right', 'touch', null],
      [false, true, false],
    ]);
  });
});

test.each([
  [[], true, 'Jump'],
  [['pad', 'touch'], true, 'A'],
  [['touch', 'pad'], true, 'Jump'],
  [['key'], false, 'Space'],
])(
  'with %o joined, a touch shows the controls: %s, and player 0 jumps with %s',
  async (devices, isShown, label) => {
    const { send, play, controls, view } = await start({ features: [touchControls()] });
    for (const device of devices) await send('player.join', { device });
    await play();
    if (!devices.includes('touch')) controls.noteTouch();
    expect([view().touchControls.isShown, controls.of(0).labelOf('jump')]).toEqual([
      isShown,
      label,
    ]);
  },
);

describe('in play', () => {
  test('until somebody joins, player 0 has every device', async () => {
    const { play, hold, holding } = await start();
    await play();
    hold('Space');
    hold('Button14', 3);
    expect([holding('jump'), holding('left')]).toEqual(Array(2).fill([true, false, false]));
  });

  test("one pad's tap is its own while another holds the same button, and changes no view", async () => {
    const { join, play, hold, tap, holding, controls, view } = await start();
    await join(0, 1, 'Enter');
    await play();
    const before = view();
    hold('Button14', 0);
    await tap('Button14', 1);
    await tap('Space');
    expect([
      controls.of(1).poll().wasPressed('left'),
      holding('left'),
      controls.isDown('left'),
      view() === before,
    ]).toEqual([true, [true, false, false], true, true]);
  });

  test('each has their own stick and labels', async () => {
    const { send, play, controls } = await start();
    await send('player.join', { device: 'pad', pad: 1, family: 'playstation' });
    await send('player.join', { device: 'pad' });
    await send('player.join', { device: 'key' });
    await play();
    controls.tilt({ 'Axis0-': 1 }, 1);
    controls.tilt({ 'Axis0-': 0.1 }, 0);
    const all = [0, 1, 2].map(controls.of);
    expect(all.map(({ value, labelOf }) => `${value('left')} ${labelOf('jump')}`)).toEqual([
      '1 ✕',
      '0 A',
      '0 Space',
    ]);
    expect(controls.value('left')).toBe(1);
  });

  test.each([
    [['Enter'], [true, false, false]],
    [
      ['Enter', 'Space'],
      [false, true, false],
    ],
  ])('with %o joined, A is held by %o', async (keys, expected) => {
    const { join, play, hold, holding } = await start();
    await join(...keys);
    await play();
    hold('KeyA');
    expect(holding('left')).toEqual(expected);
  });

  test('the button that resumes is no jump', async () => {
    const { join, play, tap, hold, holding, view } = await start();
    await join(0);
    await play();
    await tap('Button9', 0);
    hold('Button0', 0);
    expect([view().hidden, holding('jump')[0]]).toEqual([true, false]);
  });
});

describe('their own bindings', () => {
  const labels = ({ controls }, action) =>
    [0, 1].map((player) => controls.of(player).labelOf(action));

  test('change for one player, last over a reload, and can be reset', async () => {
    const game = await start();
    await game.join(0, 1);
    await game.press('player1.controls', 'jump.pad');
    await game.tap('Button3', 1);
    const later = await start({ platform: game.platform });
    await later.join(0, 1);
    await later.press('player1.controls');
    expect([labels(later, 'jump'), later.element('jump.pad').valueText, later.errors]).toEqual([
      ['A', 'Y'],
      'Y',
      [],
    ]);
    await later.press('controls.reset');
    expect(labels(later, 'jump')).toEqual(['A', 'A']);
  });

  test('start from those of the Controls page', async () => {
    const game = await start();
    await game.send('binding.capture', { action: 'jump', device: 'pad' });
    await game.tap('Button2', 0);
    await game.join(0, 1);
    expect(labels(game, 'jump')).toEqual(['X', 'X']);
  });

  test('cannot take Pause', async () => {
    const game = await start();
    await game.join(0);
    await game.press('player0.controls', 'jump.pad');
    await game.tap('Button9', 0);
    expect(game.texts()).toEqual(['"Pause" already uses that.']);
  });

  test('a half that lacks a key says so, and the halves never share one', async () => {
    const game = await start();
    await game.join('Enter', 'Space');
    expect([game.element('player0/lacks') !== undefined, game.element('player1/lacks')]).toEqual([
      true,
      undefined,
    ]);
    await game.press('player0.controls', 'left.key');
    await game.tap('KeyA');
    expect([labels(game, 'left'), game.texts()]).toEqual([
      ['←', 'A'],
      ['"Player 2: Left" already uses that.'],
    ]);
  });

  test('leave out the actions that all share', async () => {
    const game = await start();
    await game.join(0);
    await game.press('player0.controls');
    expect(game.elements().flatMap(({ type, id }) => (type === 'row' ? id : []))).toEqual([
      'left.binds',
      'jump.binds',
    ]);
  });
});

describe('a lost pad', () => {
  async function lose() {
    const game = await start();
    await game.join(0, 1);
    await game.play();
    await game.tap('Button0', 1);
    await game.send('pad.lost', { pad: 0 });
    return game;
  }

  test('pauses and asks for its player, and nothing resumes without them', async () => {
    const { view, wait, tap, send } = await lose();
    await wait(500);
    await tap('Button9', 1);
    await tap('Button1', 1);
    await send('menu.hide', { hidden: true });
    expect([view().hidden, view().layers.map(({ label }) => label)]).toEqual([
      false,
      ['The pad of player 1 is disconnected'],
    ]);
  });

  test("is not given up by the other player's mashing", async () => {
    const { tap, seats } = await lose();
    await tap('Button0', 1);
    expect(seats()).toEqual([0, 1, null]);
  });

  test.each([
    ['it comes back', (game) => game.send('pad.found', { pad: 0 }), [0, 1, null]],
    ['another confirms', (game) => game.tap('Button0', 2), [2, 1, null]],
    [
      'the keyboard takes over',
      (game) => game.wait(500).then(() => game.press('Join')),
      ['right', 1, null],
    ],
    [
      'its player leaves',
      (game) => game.wait(500).then(() => game.press('lostPad/leave')),
      [null, 1, null],
    ],
  ])('is settled when %s', async (_, act, expected) => {
    const game = await lose();
    await act(game);
    expect([game.seats(), game.view().layers, game.top(), game.view().hidden]).toEqual([
      expected,
      [],
      'Pause',
      false,
    ]);
  });

  test("that is nobody's changes nothing", async () => {
    const { join, play, send, view } = await start();
    await join(0);
    await play();
    await send('pad.lost', { pad: 1 });
    expect(view().hidden).toBe(true);
  });
});

test('mistakes are named', async () => {
  const { controls, send, errors } = await start();
  await send('player.join', { device: 'mouse' });
  expect(errors).toEqual([expect.stringContaining('takes a device')]);
  expect(() => controls.of(3)).toThrow('counted from 0 to 2');
  expect(() => players({ max: 0 })).toThrow('from 1 to 8');
});
