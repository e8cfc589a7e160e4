import { confirmButton, link } from 'menu-machines';
import { loading, settings, sound } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { expect, test } from 'vitest';
import { pass } from '../support/game.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

const sounds = Object.fromEntries(
  ['focus', 'confirm', 'back', 'change', 'error'].map((cue) => [cue, cue]),
);
const pages = [
  {
    id: 'Main',
    elements: [
      link('Other'),
      { type: 'toggle', name: 'On' },
      confirmButton({ name: 'Ask', question: 'Sure?' }),
    ],
  },
  { id: 'Other', elements: [] },
];
const start = ({ scenes = emptyScenes, platform } = {}) =>
  startShell([loading({ scenes }), settings(), sound({ sounds, music: 'tune' })], {
    pages,
    platform,
  });

test.each([
  ['a move', ['ArrowDown'], ['focus']],
  ['a page and Back', ['Enter', 'Escape'], ['confirm', 'back']],
  ['the Back button', ['Button0', 'Button0'], ['confirm', 'back']],
  ['a toggle', ['ArrowDown', 'Enter'], ['focus', 'change']],
  [
    'a dialog',
    ['ArrowDown', 'ArrowDown', 'Enter', 'Escape'],
    ['focus', 'focus', 'confirm', 'back'],
  ],
  ['Back where it leads nowhere', ['Escape'], undefined],
])('%s has one sound for each press', async (_, codes, expected) => {
  const { tap, effects } = await start();
  await tap(...codes);
  expect([effects.sounds, effects.mix.hasClick]).toEqual([expected, false]);
});

test('a failure has the sound of an error', async () => {
  const { play, effects } = await start({
    scenes: { load: () => Promise.reject(new Error('No.')) },
  });
  await play();
  expect(effects.sounds).toEqual(['error']);
});

test("the menu's music gives way to the scene, pause included, and comes back", async () => {
  const { play, tap, send, effects } = await start();
  const heard = [effects.music];
  for (const step of [play, () => tap('Escape'), () => send('scene.leave')]) {
    await step();
    heard.push(effects.music);
  }
  expect(heard).toEqual(['tune', undefined, undefined, 'tune']);
});

test('the volumes and mute reach the mixer, and are stored', async () => {
  const { press, send, platform } = await start();
  await press('Settings');
  await send('element.change', { id: 'MusicVolume', value: 0.25 });
  await press('Muted');
  const next = createMemoryPlatform({ preferences: await platform.preferences.read() });
  await start({ platform: next });
  for (const { effects } of [platform, next])
    expect(effects.mix).toMatchObject({ music: 0.25, effects: 1, isMuted: true });
});

test('all is silent while the window is hidden', async () => {
  const { platform, tap, effects } = await start();
  platform.window.setHidden(true);
  await tap('ArrowDown');
  expect([effects.isSuspended, effects.sounds]).toEqual([true, undefined]);
  platform.window.setHidden(false);
  await pass();
  expect(effects.isSuspended).toBe(false);
});

test('a sound that will not load is reported once', async () => {
  const platform = createMemoryPlatform();
  platform.mixer.play = () => Promise.reject(new Error('404'));
  const { tap, errors } = await start({ platform });
  await tap('ArrowDown', 'ArrowDown');
  expect(errors).toEqual([expect.stringContaining('404')]);
});

test('a platform without a mixer shows no controls for one', async () => {
  const { press, controls } = await start({
    platform: { ...createMemoryPlatform(), mixer: undefined },
  });
  await press('Settings');
  expect(controls()).toEqual(['Volume', 'reset.sound', 'page.back']);
});
