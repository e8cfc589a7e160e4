import { navigationMachine } from 'menu-machines';
import { createCoverage, createScriptedMenu, replayRecording } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { createActor } from 'xstate';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { createRecorder } from '../../machines/core/recording/recorder.ts';
import { pcFile } from '../support/saves.ts';

test('only the named services are held, until they are settled or failed by hand', async () => {
  const { menu, pending, idle, fail, settle } = createScriptedMenu({
    hold: ['scanSaves'],
    seed: { preferences: { Volume: 0.2 } },
  });
  menu.start();
  await idle();
  expect([pending(), menu.getView().settings.Volume]).toEqual([['scanSaves'], 0.2]);
  await fail('scanSaves', 'no-permission');
  expect(menu.getView().saves.error.code).toBe('no-permission');
  await expect(settle('scanSaves')).rejects.toThrow(
    'No call of "scanSaves" is waiting. Waiting: none.',
  );
  menu.send({ type: 'saves.scan' });
  await settle('scanSaves');
  expect(menu.getView().saves.slots).toHaveLength(1);
});

test('coverage names what was missed', () => {
  const { inspect, report } = createCoverage();
  createActor(navigationMachine, { inspect, input: { root: 'A', pages: ['A', 'B'] } })
    .start()
    .send({ type: 'page.show', page: 'B' });
  expect(report().states).toEqual({ total: 3, covered: 2, missed: ['navigation.hidden'] });
  expect(report().transitions.covered).toBe(1);
  expect(report().transitions.missed).toContain(
    'navigation: page.back [isAboveRoot] → navigation.visible',
  );
});

async function record() {
  const { menu, settleAll, fail, progress, settle, clock } = createScriptedMenu({
    ...pcSimulator,
    seed: { locales: ['fr'] },
  });
  const recorder = createRecorder(menu);
  const views = [];
  menu.subscribe((view) => views.push(JSON.stringify(view)));
  menu.subscribe(({ hidden }) => hidden && menu.send({ type: 'menu.pause' }));
  menu.start();
  await settleAll();
  menu.send({ type: 'save.import', files: [pcFile('a.pc'), new File(['?'], 'b.pc')] });
  await settleAll();
  menu.send({ type: 'save.load', file: 'a.pc' });
  await fail('readSave', 'not-found');
  menu.send({ type: 'element.press', id: 'retry' });
  await settle('readSave');
  progress(0.3);
  await settleAll();
  clock.advance(500);
  await settleAll();
  return { text: JSON.stringify(recorder.recording()), views };
}

test('a recording replays to the same views', async () => {
  const { text, views } = await record();
  const replay = await replayRecording(text, pcSimulator);
  const replayed = replay.views.map((view) => JSON.stringify(view));
  expect(replay.differences).toEqual([]);
  expect(replayed.filter((view) => !views.includes(view))).toEqual([]);
  expect(replayed.at(-1)).toBe(views.at(-1));
  expect(replay.views.at(-1)).toMatchObject({
    stack: ['Pause'],
    hidden: false,
    page: { title: 'Pause' },
  });
});

test('a replay says where a changed menu parts from the recording', async () => {
  const pages = [{ id: 'Loading', elements: [] }];
  const { differences } = await replayRecording((await record()).text, { ...pcSimulator, pages });
  expect(differences.join()).toContain('Nothing is waiting for "readSave"');
});

test.each([
  ['{', 'not JSON'],
  ['{}', 'not a menu-machines recording'],
  ['{"format":"menu-machines-recording","version":2}', 'version 2. This release reads version 1'],
  [
    '{"format":"menu-machines-recording","version":1,"locales":[],"ports":[],"steps":[{"type":"timer"}]}',
    'Step 1',
  ],
])('the recording %s is refused', (text, cause) =>
  expect(replayRecording(text)).rejects.toThrow(cause),
);
