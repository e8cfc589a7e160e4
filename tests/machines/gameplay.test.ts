import fc from 'fast-check';
import { gameplay, loading, settings, sound } from 'menu-machines/features';
import { expect, test } from 'vitest';
import { pass } from '../support/game.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

async function start(options) {
  const player = await startShell(
    [loading({ scenes: emptyScenes }), settings(), sound(), gameplay(options)],
    {
      actions: [{ id: 'jump', key: 'Space' }],
    },
  );
  const heard = [];
  for (const name of ['started', 'stopped'])
    player.menu.on(`gameplay.${name}`, () => heard.push(name));
  return { ...player, heard, window: player.platform.window };
}

test.each([
  [undefined, [true, true]],
  ['hidden', [true, false]],
  ['blur', [false, false]],
])(
  'with pauseOn %s, the game runs on after a blur and a hidden tab: %j',
  async (pauseOn, expected) => {
    const { play, window, view } = await start({ pauseOn });
    await play();
    window.setFocused(false);
    const afterBlur = view().hidden;
    window.setHidden(true);
    expect([afterBlur, view().hidden]).toEqual(expected);
  },
);

test('a scene that starts while the player is away starts paused', async () => {
  const { play, window, view } = await start({ pauseOn: 'hidden' });
  window.setHidden(true);
  await play();
  expect([view().scene.id, view().hidden]).toEqual(['One', false]);
});

test('while suspended, nothing is heard or taken, and the blur of an advertisement does not pause', async () => {
  const { menu, play, send, tap, window, view, effects, heard } = await start({ pauseOn: 'blur' });
  await play();
  menu.controls.press({ device: 'key', code: 'Space' });
  await send('gameplay.suspend');
  window.setFocused(false);
  for (const isHidden of [true, false]) window.setHidden(isHidden);
  expect([await tap('Escape'), menu.controls.isDown('jump'), effects.isSuspended]).toEqual([
    false,
    false,
    true,
  ]);
  window.setFocused(true);
  await send('gameplay.resume');
  expect([view().isPlaying, effects.isSuspended, heard]).toEqual([
    true,
    false,
    ['started', 'stopped', 'started'],
  ]);
});

test('a suspended menu takes no click either', async () => {
  const { send, press, top } = await start();
  await send('gameplay.suspend');
  await press('Settings');
  expect(top()).toBe('Main');
});

test('starts and stops take turns, whatever happens', { tags: 'slow' }, async () => {
  const steps = {
    play: ({ play }) => play(),
    pause: ({ tap }) => tap('Escape'),
    leave: ({ send }) => send('scene.leave'),
    suspend: ({ send }) => send('gameplay.suspend'),
    resume: ({ send }) => send('gameplay.resume'),
    hide: ({ window }) => window.setHidden(true),
    show: ({ window }) => window.setHidden(false),
    blur: ({ window }) => window.setFocused(false),
    restart: ({ menu }) => menu.stop().then(menu.start),
  };
  const names = fc.array(fc.constantFrom('play', ...Object.keys(steps)), { minLength: 12 });
  const property = fc.asyncProperty(
    names,
    fc.constantFrom(undefined, 'blur'),
    async (names, pauseOn) => {
      const player = await start({ pauseOn });
      for (const name of names) {
        await steps[name](player);
        await pass();
        expect(player.view().isPlaying).toBe(player.heard.length % 2 === 1);
      }
      expect(player.heard).toEqual(
        player.heard.map((_, index) => (index % 2 ? 'stopped' : 'started')),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a game does not go on after an advertisement while the player is away', async () => {
  const { play, send, window, view } = await start({ pauseOn: 'blur' });
  await play();
  await send('gameplay.suspend');
  window.setFocused(false);
  await send('gameplay.resume');
  expect([view().hidden, view().isPlaying]).toEqual([false, false]);
});
