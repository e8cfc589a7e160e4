// These files are what version 1 of each format stored. They never change: later releases must open them.
import { cpSync, readFileSync } from 'node:fs';
import { jsonSave } from 'menu-machines';
import { builtInLanguages } from 'menu-machines/languages';
import { createNodePlatform } from 'menu-machines/node';
import { replayRecording } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { startMenu } from '../support/menu.ts';

const frozen = (name) => new URL(`../fixtures/frozen/v1/${name}`, import.meta.url);

function openFolder(options) {
  const dataDir = temporaryFolder();
  cpSync(frozen('node'), dataDir, { recursive: true });
  return startMenu({ platform: createNodePlatform({ dataDir }), ...options });
}

test('a Node folder: saves, their history, settings and bindings', async () => {
  const { view, send, loads } = await openFolder({
    languages: builtInLanguages(),
    actions: [{ id: 'forward', key: 'KeyW', pad: 'Button3' }],
    tutorialVersion: 1,
  });
  expect(view()).toMatchObject({
    saves: { slots: [{ file: 'a.pc', name: 'Kept', hasPrevious: true }], deleted: ['b.pc'] },
    settings: { Volume: 0.4, TargetFps: 30, TargetResolution: 0.75 },
    bindings: { forward: { key: { code: 'KeyQ', label: 'A' }, pad: null } },
    language: { code: 'DE' },
    tutorialPrompt: false,
  });
  await send('save.revert', { file: 'a.pc' });
  await send('save.load', { file: 'a.pc' });
  expect([loads[0].save.header.roomName, loads[0].save.body.itemData.length]).toEqual([
    'Garage',
    2,
  ]);
});

test('a json-save', async () => {
  const { send, loads } = await openFolder({ saveFormat: jsonSave() });
  await send('save.load', { file: 'run.json' });
  expect(loads[0]).toMatchObject({
    scene: 'Cave',
    save: { name: 'Run', playtime: 61.5, hardcore: true, data: { ore: [1, 2] } },
  });
});

test('preferences that keep a damaged text', async () => {
  const { localStorage } = JSON.parse(readFileSync(frozen('../v2/browser.json')));
  const { view, send, platform } = await startMenu({
    seed: { preferences: localStorage['pc-simulator.preferences'] },
  });
  expect([view().settings.Volume, view().layers]).toEqual([0.4, []]);
  await send('settings.change', { key: 'Volume', value: 1 });
  expect(JSON.parse(await platform.preferences.read()).damagedText).toContain('3O');
});

test('a recording', async () => {
  const { differences, views } = await replayRecording(readFileSync(frozen('recording.json')));
  expect([differences, views.at(-1).scene.name]).toEqual([[], 'Sample']);
});
