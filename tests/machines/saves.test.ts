import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { startMenu } from '../support/menu.ts';
import { bytesOf, legacyBytes, pcBytes, pcFile, unmasked } from '../support/saves.ts';

const saves = {
  'old.pc': pcBytes({ roomName: 'Old', sign: 'Ada' }),
  'broken.pc': 'nonsense',
  'notes.txt': 'not a save',
  'new.PC': pcBytes({ roomName: 'New', hardcore: true }),
};
const names = (view) => view().saves.slots.map(({ name }) => name);

test('the list has every save, newest first, and the unreadable ones apart', async () => {
  const { view, press, element } = await startMenu({ seed: { saves } });
  expect(view().saves).toMatchObject({
    status: 'ready',
    slots: [
      { file: 'new.PC', name: 'New', hardcore: true },
      { file: 'old.pc', hardcore: false },
    ],
    unreadable: [{ file: 'broken.pc', error: { code: 'not-a-save' } }],
  });
  await press('Saves');
  expect([element('load:new.PC').description, element('load:old.pc').description]).toEqual([
    'Hardcore',
    undefined,
  ]);
});

test('an empty list says so', async () => {
  const { press, text } = await startMenu();
  await press('Saves');
  expect(text()).toContain('No saves yet');
});

test('a list that cannot be read says why, and can be read again', async () => {
  const platform = createMemoryPlatform({ saves });
  const { list } = platform.saves;
  platform.saves.list = () => Promise.reject(new Error('drive asleep'));
  const { press, text, view } = await startMenu({ platform });
  await press('Saves');
  expect([view().saves.status, text()]).toEqual([
    'failed',
    expect.stringContaining('drive asleep'),
  ]);
  platform.saves.list = list;
  await press('retry');
  expect(names(view)).toEqual(['New', 'Old']);
});

test('File information shows the facts, renames and exports', async () => {
  const { press, send, text, view, platform } = await startMenu({ seed: { saves } });
  await press('Saves', 'edit:old.pc');
  expect(text()).toMatch(/1 hr 2 min 5 sec.*Ada.*old\.pc/s);
  await press('Export');
  expect(await bytesOf(platform.effects.exports[0].data)).toEqual(saves['old.pc']);
  await send('element.edit', { id: 'name', text: 'saves.title {file}' });
  await press('Rename', 'page.back');
  expect(view().saves.slots[0]).toMatchObject({ file: 'old.pc', name: 'saves.title {file}' });
  expect(text()).toContain('saves.title {file}');
});

test('an unreadable file can be exported and deleted, after a confirmation', async () => {
  const { press, view, platform } = await startMenu({ seed: { saves } });
  await press('Saves', 'edit:broken.pc', 'Export', 'Delete', 'Delete.no');
  expect([await platform.effects.exports[0].data.text(), view().saves.unreadable.length]).toEqual([
    'nonsense',
    1,
  ]);
  await press('Delete', 'Delete.yes');
  expect(view()).toMatchObject({ stack: ['Main', 'Saves'], saves: { unreadable: [] } });
});

test('New game writes 2000 coins and an empty body, then loads it, once', async () => {
  const { press, send, menu, settle, loads, platform } = await startMenu({
    newGame: pcSimulator.newGame,
  });
  await press('NewGame', 'room', 'gravity', 'hardcore');
  await send('element.edit', { id: 'name', text: 'Lab' });
  for (let clicks = 0; clicks < 2; clicks++) menu.send({ type: 'element.press', id: 'Start' });
  await settle();
  expect(unmasked(await bytesOf((await platform.saves.read('saves', 'Lab.pc')).data))).toBe(
    '{"version":"1.8.0","roomName":"Lab","coin":2000,"room":1,"gravity":false,"hardcore":true,' +
      '"playtime":0.0,"temperature":20.0,"ac":false,"light":true,"sign":""}\n',
  );
  expect([loads.map(({ scene }) => scene), (await platform.saves.list('saves')).length]).toEqual([
    [4],
    1,
  ]);
});

test('jobs that arrive together are done in turn, past one that fails', async () => {
  const { menu, settle, view } = await startMenu({ seed: { saves } });
  menu.send({ type: 'save.rename', file: 'old.pc', name: 'A' });
  menu.send({ type: 'save.rename', file: 'old.pc', name: '  ' });
  menu.send({ type: 'save.delete', file: 'new.PC' });
  await settle();
  expect([names(view), view().saveJob.failed.error.code]).toEqual([['A'], 'bad-name']);
});

describe('import', () => {
  test('takes several files through visible steps, and one bad file stops nothing', async () => {
    const { menu, send, view } = await startMenu({
      seed: { saves: { 'a.pc': pcBytes(), 'b (3).pc': pcBytes() } },
    });
    const steps = [];
    menu.subscribe(({ import: { status } }) => status !== steps.at(-1) && steps.push(status));
    await send('save.import', {
      files: [pcFile('a.pc'), new File([legacyBytes()], 'old.pc'), pcFile('b (3).pc')],
    });
    expect(view().import.results).toEqual([
      { source: 'a.pc', file: 'a (1).pc' },
      {
        source: 'old.pc',
        error: { code: 'too-old', message: expect.stringMatching(/1\.6\.0.*1\.7\.0/) },
      },
      { source: 'b (3).pc', file: 'b (4).pc' },
    ]);
    expect(steps.join(' ')).toBe(
      'checking validating copying checking validating checking validating copying rescanning finished',
    );
    expect(view().saves.slots).toHaveLength(4);
  });

  test('opens the picker, and a cancelled one is no error', async () => {
    const cancelled = await startMenu();
    await cancelled.press('Saves', 'Import');
    expect(cancelled.view().import).toEqual({ status: 'idle', results: [] });

    const picked = await startMenu({ seed: { picks: [pcFile('a.pc')] } });
    await picked.press('Saves', 'Import');
    expect(picked.text()).toContain('Imported as a.pc.');
  });

  test('takes files that arrive during an import too', async () => {
    const { menu, send, view } = await startMenu();
    menu.send({ type: 'save.import', files: [pcFile('a.pc')] });
    await send('save.import', { files: [pcFile('b.pc')] });
    expect(view().import.results.map(({ file }) => file)).toEqual(['a.pc', 'b.pc']);
  });

  test("says when there is no permission to read, in the player's language", async () => {
    const locked = pcFile('a.pc');
    locked.slice = () => ({
      arrayBuffer: () => Promise.reject(new DOMException('', 'NotReadableError')),
    });
    const { send, view } = await startMenu({
      languages: pcSimulator.languages,
      seed: { locales: ['de'] },
    });
    await send('save.import', { files: [locked] });
    expect(view().import.results[0].error).toEqual({
      code: 'no-permission',
      message: 'Keine Berechtigung, die Datei zu lesen.',
    });
  });
});

test('a format that loads on demand is not fetched while there are no saves', async () => {
  let loads = 0;
  const saveFormat = { extension: '.pc', load: async () => ++loads && pcSimulator.saveFormat };
  const { send, view } = await startMenu({ saveFormat });
  expect(loads).toBe(0);
  await send('save.import', { files: [pcFile('a.pc')] });
  expect(names(view)).toEqual(['Garage']);
});

test("a new save does not inherit the history of one that was removed behind the menu's back", async () => {
  const { send, view, platform } = await startMenu({ seed: { saves: { 'a.pc': pcBytes() } } });
  await send('save.rename', { file: 'a.pc', name: 'Renamed' });
  await platform.saves.erase('saves', 'a.pc');
  await send('save.import', { files: [pcFile('a.pc'), undefined] });
  expect([view().saves.slots[0].hasPrevious, view().import.results[1].error.code]).toEqual([
    false,
    'not-found',
  ]);
});

test('a save with a blank name goes by its file, and no heading stands over no unreadable files', async () => {
  const seed = { saves: { 'blank.pc': pcBytes({ roomName: ' ' }) } };
  const { press, element, shown } = await startMenu({ seed });
  await press('Saves');
  expect(element('load:blank.pc').label).toBe('blank.pc');
  expect(shown().filter((id) => /^(slots|unreadable)$/.test(id))).toEqual(['slots']);
});
