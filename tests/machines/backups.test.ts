import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { hold, jsonText, pass, startGame, startPlaying } from '../support/game.ts';
import { startMenu } from '../support/menu.ts';
import { pcFile } from '../support/saves.ts';

/** A holds 2, and its previous version 1. */
async function startWithBackup() {
  const game = await startPlaying();
  await game.save(1);
  await game.save(2);
  return game;
}

const backup = async ({ files }) => (await files())['previous/A.json'];

test('a save that cannot be read offers its previous version', async () => {
  const game = await startPlaying();
  await game.tell('scene.leave');
  await game.store.replace(
    { file: 'A.json', ...(await game.store.read('saves', 'A.json')) },
    new Blob([]),
  );
  await game.tell('saves.scan');
  for (const id of ['Saves', 'edit:A.json', 'Revert']) await game.click(id);
  expect([await game.file(), game.view().saves.unreadable]).toEqual(['A One 0', []]);
});

describe('a backup outlasts', () => {
  test('a save that changes nothing', async () => {
    const game = await startWithBackup();
    await game.save(2);
    expect([await backup(game), game.view().saveJob.finished.type]).toEqual([
      'A One 1',
      'scene.save',
    ]);
  });

  test('a rename that changes nothing', async () => {
    const game = await startWithBackup();
    await game.tell('save.rename', { file: 'A.json', name: 'A' });
    expect(await backup(game)).toBe('A One 1');
  });

  test('a delete that is undone', async () => {
    const game = await startWithBackup();
    for (const type of ['save.delete', 'save.undelete', 'save.revert'])
      await game.tell(type, { file: 'A.json' });
    expect(await game.file()).toBe('A One 1');
  });

  test('another save taking its name, by going to the deleted saves', async () => {
    const game = await startWithBackup();
    await game.tell('save.delete', { file: 'A.json' });
    await game.tell('save.import', { files: [new File([jsonText('Other')], 'A.json')] });
    expect(await game.files()).toEqual({
      'saves/A.json': 'Other One 0',
      'saves/B.json': 'B One 0',
      'deleted/A.json': 'A One 2',
      'deleted/A (1).json': 'A One 1',
    });
  });

  test('the erasing of an older save of that name', async () => {
    const game = await startWithBackup();
    await game.store.create('Old.json', new Blob([jsonText('Old')]));
    await game.store.move('A.json', 'saves', 'deleted');
    await game.store.create('A.json', new Blob([jsonText('A')]));
    await game.tell('save.erase', { file: 'A.json' });
    expect(await backup(game)).toBe('A One 1');
  });

  test('but not the erasing of its own', async () => {
    const game = await startWithBackup();
    for (const type of ['save.delete', 'save.erase']) await game.tell(type, { file: 'A.json' });
    expect(Object.keys(await game.files())).toEqual(['saves/B.json']);
  });
});

test('a save that changes nothing still notices a file that has changed elsewhere', async () => {
  const game = await startWithBackup();
  const { data, revision } = await game.store.read('saves', 'A.json');
  await game.store.replace(
    { file: 'A.json', revision },
    new Blob([(await data.text()).replace('2', '3')]),
  );
  await game.save(2);
  expect(game.view().saveJob.failed.error.code).toBe('conflict');
});

test('a save that is deleted under a numbered name leaves no history for the one before', async () => {
  const game = await startGame();
  await game.tell('save.delete', { file: 'A.json' });
  await game.store.create('A.json', new Blob([jsonText('Other')]));
  await game.tell('save.rename', { file: 'A.json', name: 'Renamed' });
  await game.tell('save.delete', { file: 'A.json' });
  await game.tell('save.undelete', { file: 'A.json' });
  expect([await backup(game), Object.values(await game.files())]).toEqual([
    undefined,
    expect.arrayContaining(['A One 0', 'Other One 0', 'Renamed One 0']),
  ]);
});

describe('a press that is repeated while its job runs counts once', () => {
  test.each([
    ['save.revert', 'replace'],
    ['save.delete', 'move'],
    ['save.export', 'read'],
  ])('%s', async (type, method) => {
    const game = await startWithBackup();
    const calls = hold(game.store, method);
    for (let presses = 0; presses < 3; presses++) await game.tell(type, { file: 'A.json' });
    await calls.go();
    expect([calls.calls, game.view().saveJob]).toMatchObject([[], { busy: false, failed: null }]);
  });

  test('but a job that undoes the one between is no repeat', async () => {
    const game = await startGame();
    for (const name of ['X', 'Y', 'X'])
      game.menu.send({ type: 'save.rename', file: 'A.json', name });
    await pass();
    expect(await game.file()).toBe('X One 0');
  });
});

test('Retry after a picker that failed opens the picker, and imports nothing again', async () => {
  const platform = createMemoryPlatform({ picks: [pcFile('b.pc')] });
  const { send, press, view } = await startMenu({ platform });
  await send('files.drop', { files: [pcFile('a.pc')] });
  const { pickFiles } = platform;
  platform.pickFiles = () => Promise.reject(new Error('no dialog'));
  await press('Import');
  platform.pickFiles = pickFiles;
  await press('import.retry');
  expect(view().saves.slots.map(({ file }) => file)).toEqual(['b.pc', 'a.pc']);
});
