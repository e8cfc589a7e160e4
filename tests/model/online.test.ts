import { showReward } from 'menu-machines/features';
import { createMemoryPlatform, createMemoryRemote } from 'menu-machines/memory';
import { exploreMenu, replayRecording } from 'menu-machines/testing';
import { expect, onTestFinished, test } from 'vitest';
import { createRecorder } from '../../machines/core/recording/recorder.ts';
import { onlineOptions } from '../support/online.ts';
import { openPortal } from '../support/portals.ts';
import { lineTo, savesWith, startDevice } from '../support/sync.ts';

test("the explorer finds nothing wrong with cloud saves, and never calls the game's remote", {
  timeout: 300_000,
}, async () => {
  const line = lineTo(createMemoryRemote());
  const { problems, boundsHit } = await exploreMenu(onlineOptions(line));
  expect([problems.map(({ message }) => message), boundsHit, line.requests]).toEqual([[], [], []]);
});

test('a conflict and a reward on a portal replay with neither the cloud nor the portal', async () => {
  const remote = createMemoryRemote();
  await startDevice(remote, { saves: { A: 1 } });
  const { platform, standIn } = await openPortal('poki', {
    base: createMemoryPlatform({ saves: savesWith({ A: 2 }) }),
  });
  const { createMenu, ...options } = onlineOptions(remote);
  const menu = createMenu({ ...options, platform });
  onTestFinished(menu.stop);
  const recorder = createRecorder(menu);
  menu.start();
  await menu.waitFor(({ sync }) => sync.status === 'conflict');
  menu.send({ type: 'element.press', id: 'sync/keep/both' });
  await menu.waitFor(({ sync, saves }) => sync.status === 'idle' && saves.slots.length === 2);
  menu.send({ type: 'save.continue' });
  await menu.waitFor(({ isPlaying }) => isPlaying);
  menu.controls.press({ device: 'key', code: 'KeyX' });
  const earning = showReward(menu);
  await menu.waitFor(({ portal }) => portal.ad === 'showing');
  standIn.endAd();
  await earning;

  const line = lineTo(remote);
  const { views, differences } = await replayRecording(
    JSON.stringify(recorder.recording()),
    onlineOptions(line),
  );
  expect([differences, line.requests, views.at(-1).isPlaying]).toEqual([[], [], true]);
  expect(views.map(({ sync, portal }) => portal.ad ?? sync.status)).toEqual(
    expect.arrayContaining(['conflict', 'showing']),
  );
});
