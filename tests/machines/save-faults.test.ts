// @module-tag slow
import { createMemoryPlatform } from 'menu-machines/memory';
import { createNodePlatform } from 'menu-machines/node';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { startMenu } from '../support/menu.ts';
import { expectedReport, importPlayerFiles } from '../support/player-files.ts';
import { dump, pcBytes, pcFile, unmasked } from '../support/saves.ts';

describe.each([
  ['memory', () => createMemoryPlatform()],
  ['Node', () => createNodePlatform({ dataDir: temporaryFolder() })],
])('on the %s platform', (_, createPlatform) => {
  const coins = async ({ saves }) =>
    Object.fromEntries(
      Object.entries(await dump(saves)).map(([name, bytes]) => [
        name,
        JSON.parse(unmasked(bytes).split('\n')[0]).coin,
      ]),
    );

  /** Paused in a scene that has earned its way from 120 coins to 500. */
  async function startPaused() {
    const platform = createPlatform();
    await platform.saves.create('a.pc', new Blob([pcBytes()]));
    const player = await startMenu({ platform });
    await player.send('save.load', { file: 'a.pc' });
    const [{ save }] = player.loads;
    await player.play({ save: () => ({ ...save, header: { ...save.header, coin: 500 } }) });
    await player.send('menu.pause');
    return player;
  }

  test('files are taken as players bring them, or refused with their cause', async () => {
    expect(await importPlayerFiles(createPlatform())).toEqual(expectedReport(expect));
  });

  test.each([
    ['ENOSPC', 'no storage space'],
    ['EACCES', 'No permission to write'],
  ])('%s while saving says so, keeps the scene, and can be retried', async (code, words) => {
    const { platform, press, text, loads } = await startPaused();
    const { replace } = platform.saves;
    platform.saves.replace = () => Promise.reject(Object.assign(new Error(code), { code }));
    await press('Save');
    expect([text(), loads[0].disposals]).toEqual([expect.stringContaining(words), 0]);
    platform.saves.replace = replace;
    await press('saveFailure/retry');
    expect(await coins(platform)).toEqual({ 'saves/a.pc': 500, 'previous/a.pc': 120 });
  });

  test('a save that fails during play opens the menu to say so', async () => {
    const { platform, send, view } = await startPaused();
    await platform.saves.erase('saves', 'a.pc');
    await send('menu.hide', { hidden: true });
    await send('scene.save');
    expect(view()).toMatchObject({ hidden: false, layers: [{ id: 'saveFailure' }] });
  });

  test('a file that vanished can be saved anew', async () => {
    const { platform, press, text } = await startPaused();
    await platform.saves.erase('saves', 'a.pc');
    await press('Save');
    expect(text()).toContain('no longer exists');
    await press('saveFailure/saves.copy');
    expect(await coins(platform)).toEqual({ 'saves/a.pc': 500 });
  });

  test.each([
    ['saves.copy', { 'saves/a.pc': 7, 'saves/a (1).pc': 500, 'previous/a.pc': 120 }],
    ['saves.overwrite', { 'saves/a.pc': 500, 'previous/a.pc': 7 }],
    ['cancel', { 'saves/a.pc': 7, 'previous/a.pc': 120 }],
  ])('a file that changed meanwhile is not lost after %s', async (answer, expected) => {
    const { platform, press } = await startPaused();
    await platform.saves.replace(
      { file: 'a.pc', ...(await platform.saves.read('saves', 'a.pc')) },
      new Blob([pcBytes({ coin: 7 })]),
    );
    await press('Save', `saveFailure/${answer}`);
    expect(await coins(platform)).toEqual(expected);
  });

  test('a scene cannot save what could not be read back', async () => {
    const { platform, press, loads, text } = await startPaused();
    loads[0].save.header.playtime = 'long';
    await press('Save');
    expect([text(), await coins(platform)]).toEqual([
      expect.stringContaining('"playtime"'),
      { 'saves/a.pc': 120 },
    ]);
  });

  test('the version before the last overwrite can be restored, and that undone', async () => {
    const { platform, press } = await startPaused();
    await press('Save', 'Leave', 'Saves', 'edit:a.pc', 'Revert');
    expect(await coins(platform)).toEqual({ 'saves/a.pc': 120, 'previous/a.pc': 500 });
    await press('Revert');
    expect(await coins(platform)).toEqual({ 'saves/a.pc': 500, 'previous/a.pc': 120 });
  });

  test('delete can be undone, at once or after a restart, until it is made final', async () => {
    const platform = createPlatform();
    const first = await startMenu({ platform });
    for (const coin of [1, 2, 3]) {
      await first.send('save.import', { files: [pcFile('a.pc', { coin })] });
      await first.send('save.delete', { file: 'a.pc' });
    }
    await first.press('Saves', 'deleted.undo');
    const { press } = await startMenu({ platform });
    await press('Saves', 'Deleted', 'undo:a.pc', 'erase:a (1).pc', 'erase:a (1).pc.yes');
    expect(await coins(platform)).toEqual({ 'saves/a.pc': 1, 'saves/a (2).pc': 3 });
  });

  test('an import that found the disk full can be retried', async () => {
    const { platform, send, press } = await startMenu({ platform: createPlatform() });
    const { create } = platform.saves;
    platform.saves.create = (file, ...rest) =>
      file === 'b.pc' ? Promise.reject({ code: 'ENOSPC' }) : create(file, ...rest);
    await send('files.drop', { files: [pcFile('a.pc', { coin: 1 }), pcFile('b.pc', { coin: 2 })] });
    platform.saves.create = create;
    await press('import.retry');
    expect(await coins(platform)).toEqual({ 'saves/a.pc': 1, 'saves/b.pc': 2 });
  });

  test.each(['validating', 'copying'])(
    'a large import shows progress, and can be cancelled while %s',
    async (step) => {
      const { platform, menu, view, settle } = await startMenu({ platform: createPlatform() });
      const file = pcFile('big.pc', {}, JSON.stringify({ picture: 'A'.repeat(4_000_000) }));
      menu.send({ type: 'save.import', files: [file, pcFile('next.pc')] });
      await menu.waitFor(
        ({ importing }) =>
          importing?.step === step && importing.percent > 0 && importing.percent < 100,
      );
      menu.send({ type: 'input.intent', intent: 'back' });
      await settle();
      expect([view().import.results.map(({ error }) => error.code), await coins(platform)]).toEqual(
        [['cancelled', 'cancelled'], {}],
      );
    },
  );

  test('no name leads out of its folder, or fails obscurely', async () => {
    const { send, view, platform } = await startMenu({ platform: createPlatform() });
    for (const name of ['../preferences', 'a\\b', 'n'.repeat(300)]) {
      await send('example.load', { name });
      expect(view().loading.error.code).toBe('bad-name');
      await send('loading.cancel');
      await send('save.delete', { file: name });
      expect(view().saveJob.failed.error.code).toBe('bad-name');
    }
    await send('save.create', { name: '../aux.' });
    expect([await coins(platform), view().saves.slots[0].name]).toEqual([
      { 'saves/_aux.pc': 2000 },
      '../aux.',
    ]);
  });
});
