import { confirmButton, link } from 'menu-machines';
import { loading, systemBack } from 'menu-machines/features';
import { expect, test } from 'vitest';
import { emptyScenes, startShell } from '../support/shell.ts';

const pages = [
  { id: 'Main', elements: [link('Shop')] },
  { id: 'Shop', elements: [confirmButton({ name: 'Buy', question: 'Sure?' })] },
];
const start = (...more) => startShell([loading({ scenes: emptyScenes }), ...more], { pages });

test('Back closes a dialog, then a page, and only then leaves', async () => {
  const { press, platform, view } = await start(systemBack());
  await press('Shop', 'Buy');
  const goBack = () => [platform.goBack(), view().layers.length, view().page.id];
  expect([goBack(), goBack(), goBack()]).toEqual([
    [true, 0, 'Shop'],
    [true, 0, 'Main'],
    [false, 0, 'Main'],
  ]);
});

test('in a game it pauses and resumes, and never leaves', async () => {
  const { play, platform, view } = await start(systemBack());
  await play();
  const goBack = () => [platform.goBack(), view().hidden];
  expect([goBack(), goBack(), goBack()]).toEqual([
    [true, false],
    [true, true],
    [true, false],
  ]);
});

test('without the feature, or once the menu has stopped, the history is left alone', async () => {
  const [without, stopped] = [await start(), await start(systemBack())];
  for (const { press } of [without, stopped]) await press('Shop');
  await stopped.menu.stop();
  expect([without.platform.goBack(), stopped.platform.goBack()]).toEqual([false, false]);
});
