import { jsonSave } from 'menu-machines';
import { autosave, backup, copyPaste, loading, saving, settings } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { exploreMenu } from 'menu-machines/testing';
import { describe, expect, test, vi } from 'vitest';
import { windowOn } from '../support/clocks.ts';
import { hold, jsonText, pass, startGame } from '../support/game.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

const format = jsonSave({ newData: () => ({ gold: 0 }) });
const start = (options, platform = createMemoryPlatform(), ...more) =>
  startGame({ features: [saving({ format, ...options }), ...more], platform: windowOn(platform) });
const startSingle = (...args) => start({ single: true }, ...args);
const fileWith = (gold) => new File([jsonText('Theirs', { gold })], 'Theirs.json');

async function begin(game, id) {
  await game.click(id);
  await game.wait(500);
  return game.given().data.gold;
}

async function playUntil(game, gold, id = 'Play') {
  await begin(game, id);
  game.earn(gold);
  await game.tell('scene.leave');
}

async function underSettings(game, ...ids) {
  game.show('Settings');
  for (const id of ids) await game.click(id);
}

async function backUp(game) {
  await game.tell('backup.export');
  await game.menu.waitFor((view) => view.backup.exported);
  return new File([game.platform.effects.exports.at(-1).data], 'b.zip');
}

async function restore(game, zip) {
  await game.tell('save.import', { files: [zip] });
  await game.menu.waitFor((view) => view.backup.imported);
  await pass();
}

const continued = async ({ platform }) => begin(await startSingle(platform), 'Continue');

describe('saving()', () => {
  test('is New game, Saves, Continue and autosave, beside a loader alone', async () => {
    const { controls, press, send, view, wait } = await startShell([
      loading({ scenes: { load: async ({ save }) => ({ activate() {}, save: () => save }) } }),
      saving({ format, askName: false }),
    ]);
    await press('NewGame');
    await wait(500);
    expect(view().autosave.isOn).toBe(true);
    await send('scene.leave');
    expect(controls()).toEqual(['Continue', 'NewGame', 'Saves']);
  });

  test("gives way to the game's own autosave(), and passes on its options", async () => {
    for (const game of [
      await start({ interval: 1000 }),
      await start({}, undefined, autosave({ interval: 1000 })),
    ]) {
      await game.load('save.create', { name: 'A' });
      game.earn(1);
      await game.wait(1000);
      expect(await game.snapshots()).toEqual(['A.json 1']);
    }
  });

  test('says on Main why there is no Continue, where the store cannot be listed', async () => {
    const platform = createMemoryPlatform({ saves: { 'A.json': jsonText('A') } });
    const list = vi.spyOn(platform.saves, 'list').mockRejectedValue({ code: 'EACCES' });
    const game = await start({}, platform);
    expect(game.text()).toContain('No permission');
    list.mockRestore();
    await game.click('retry');
    expect(game.shown()).toContain('Continue');
  });

  test.each([
    [undefined, /need a format/],
    [{ format, single: true, askName: true }, /no New game page/],
  ])('refuses %o', (options, message) => {
    expect(() => saving(options)).toThrow(message);
  });
});

describe('a single save', () => {
  test('has Play or Continue, and no name or list', async () => {
    const game = await startSingle();
    const buttons = () => game.shown().filter((id) => /Play|Continue|NewGame|Saves/.test(id));
    expect([buttons(), game.view().focus]).toEqual([['Play'], 'Play']);
    await playUntil(game, 5);
    expect([buttons(), await continued(game)]).toEqual([['Continue'], 5]);
    expect(game.menu.pages.ids().filter((id) => /Saves|NewGame|FileInf/.test(id))).toEqual([]);
  });

  test('shows no name after an import, in the history or among the deleted saves', async () => {
    const game = await startSingle();
    await playUntil(game, 5);
    game.show('Settings');
    await game.send('save.import', { files: [new File([jsonText('Theirs')], 'Theirs.json')] });
    await pass();
    const texts = [game.text()];
    await game.click('page.back');
    await playUntil(game, 6, 'Continue');
    for (const page of ['History', 'Deleted']) {
      game.show(page);
      texts.push(game.text());
    }
    expect(texts.join()).toMatch(/has been restored.*Autosave.*Earlier progress/s);
    expect(texts.join()).not.toMatch(/Theirs|My game/);
  });

  test('offers no Play where the store cannot be listed', async () => {
    const platform = createMemoryPlatform({ saves: { 'A.json': jsonText('A') } });
    const list = vi.spyOn(platform.saves, 'list').mockRejectedValue({ code: 'EACCES' });
    const game = await startSingle(platform);
    expect(game.shown()).not.toContain('Play');
    list.mockRestore();
    await game.click('retry');
    expect(game.shown()).toContain('Continue');
  });

  test('is reset only once the player has said yes, and that can be undone after a reload', async () => {
    const game = await startSingle();
    await playUntil(game, 5);
    await underSettings(game, 'Reset', 'Reset.no');
    expect(game.view().continuing.next).toMatchObject({ file: expect.any(String) });
    await underSettings(game, 'Reset', 'Reset.yes', 'page.back');
    expect(game.shown()).toContain('Play');
    await underSettings(await startSingle(game.platform), 'Undo');
    expect(await continued(game)).toBe(5);
  });

  test('offers what was set aside last after a reload, though other progress is newer', async () => {
    const old = await startSingle(undefined, backup());
    await playUntil(old, 25);
    const game = await startSingle(undefined, backup());
    await playUntil(game, 1);
    await restore(game, await backUp(old));
    await underSettings(game, 'Reset', 'Reset.yes');
    await underSettings(await startSingle(game.platform), 'Undo');
    expect(await continued(game)).toBe(25);
  });

  test('is said to be reset only once it is, and offers no Undo before', async () => {
    const game = await startSingle();
    await playUntil(game, 5);
    const moving = hold(game.store, 'move');
    await underSettings(game, 'Reset', 'Reset.yes');
    await moving.go();
    await game.tell('saves.scan');
    expect([game.view().progress.outcome, game.shown().includes('Undo')]).toEqual([null, false]);
    await moving.release();
    expect([game.view().progress.outcome, game.shown().includes('Undo')]).toEqual(['reset', true]);
  });

  describe.each([0, 1, 2])('whose reset fails after %i files', (count) => {
    async function failToReset() {
      const game = await startSingle();
      await playUntil(game, 4);
      await playUntil(game, 5, 'Continue');
      const moving = hold(game.store, 'move');
      await underSettings(game, 'Reset', 'Reset.yes');
      for (let moved = 0; moved < count; moved++) await moving.go();
      await moving.fail('EIO');
      await moving.release();
      return game;
    }

    test('says so, and goes on from where it was', async () => {
      const game = await failToReset();
      await game.click('saveFailure/cancel');
      expect([game.view().progress.outcome, await continued(game)]).toEqual([null, 5]);
    });

    test('is reset by Retry, and comes back whole', async () => {
      const game = await failToReset();
      await game.click('saveFailure/retry');
      expect(game.view().progress).toMatchObject({ isNew: true, outcome: 'reset' });
      await game.click('Undo');
      expect(await continued(game)).toBe(5);
    });
  });

  test('asks nothing where it is saved after a reset in another window', async () => {
    const game = await startSingle();
    await begin(game, 'Play');
    await underSettings(await startSingle(game.platform), 'Reset', 'Reset.yes');
    await game.save(3);
    expect([game.view().layers, await continued(game)]).toEqual([[], 3]);
  });

  test('says on Backup that bringing one in replaces the progress', async () => {
    const game = await startSingle(undefined, backup());
    game.show('Backup');
    expect(game.text()).toContain('replaces your progress');
  });

  test('keeps both, where a reset is undone after more play', async () => {
    const game = await startSingle();
    await playUntil(game, 5);
    await underSettings(game, 'Reset', 'Reset.yes', 'page.back');
    await playUntil(game, 1);
    await underSettings(game, 'Undo');
    expect(await continued(game)).toBe(5);
    expect(game.shown()).not.toContain('Undo');
    await game.click('page.back');
    await underSettings(game, 'Undo');
    expect(await continued(game)).toBe(1);
  });

  test('is reset from the pause menu, and Undo brings back the last moment', async () => {
    const game = await startSingle();
    await begin(game, 'Play');
    game.earn(7);
    await underSettings(game, 'Reset', 'Reset.yes');
    expect([game.view().scene, game.view().continuing.next]).toEqual([null, null]);
    expect(game.text()).toContain('has been reset');
    await game.click('Undo');
    expect(await continued(game)).toBe(7);
  });

  test('is not reset where the scene cannot be stored first', async () => {
    const game = await startSingle();
    await begin(game, 'Play');
    game.earn(7);
    const create = vi.spyOn(game.store, 'create').mockRejectedValue({ code: 'EIO' });
    await underSettings(game, 'Reset', 'Reset.yes', 'autosaveFailure/cancel');
    create.mockRestore();
    await game.tell('scene.leave');
    expect(await continued(game)).toBe(7);
  });

  test('keeps what another window has saved within reach, though this one was played last', async () => {
    const stale = await startSingle();
    await begin(stale, 'Play');
    const other = await startSingle(stale.platform);
    await begin(other, 'Continue');
    await other.save(100);
    stale.earn(4);
    await stale.tell('scene.leave');
    expect(await continued(stale)).toBe(4);
    await underSettings(stale, 'History');
    expect(await begin(stale, 'load:My game.json')).toBe(100);
  });

  test('asks nothing where two windows have saved, and keeps both in the history', async () => {
    const first = await startSingle();
    await begin(first, 'Play');
    const second = await startSingle(first.platform);
    await begin(second, 'Continue');
    await second.save(13);
    for (const gold of [3, 4, 5]) await first.save(gold);
    expect([first.view().layers, await continued(first)]).toEqual([[], 5]);
    await underSettings(first, 'History');
    expect(await begin(first, 'load:My game.json')).toBe(13);
  });

  test('has no row in the history for the new game itself', async () => {
    const game = await startSingle();
    await playUntil(game, 5);
    game.show('History');
    expect(game.shown().filter((id) => id.startsWith('load:'))).toEqual([
      expect.stringContaining('autosave'),
    ]);
  });

  test('puts the progress of this moment into a backup', async () => {
    const game = await startSingle(undefined, backup());
    await begin(game, 'Play');
    game.earn(7);
    await underSettings(game, 'Backup', 'Export');
    await game.menu.waitFor((view) => view.backup.exported);
    const other = await startSingle(undefined, backup());
    const files = [new File([game.platform.effects.exports[0].data], 'b.zip')];
    await other.tell('backup.import', { files });
    await other.menu.waitFor((view) => view.backup.imported);
    expect(await continued(other)).toBe(7);
  });

  test('exports the progress of this moment', async () => {
    const game = await startSingle();
    await begin(game, 'Play');
    game.earn(7);
    await underSettings(game, 'Export');
    expect(JSON.parse(await game.platform.effects.exports[0].data.text()).data).toEqual({
      gold: 7,
    });
  });

  test.each(['save.import', 'files.drop'])(
    'makes way for what %s brings, until Undo',
    async (type) => {
      const game = await startSingle();
      await playUntil(game, 5);
      game.show('Settings');
      await game.send(type, { files: [fileWith(9)] });
      await pass();
      expect([game.view().saves.slots.length, await continued(game)]).toEqual([1, 9]);
      await game.click('Undo');
      expect([await continued(game), game.errors]).toEqual([5, []]);
    },
  );

  test('stays where an import is refused, and says why', async () => {
    const game = await startSingle();
    await playUntil(game, 5);
    game.show('Settings');
    await game.send('save.import', { files: [new File(['nonsense'], 'a.json')] });
    expect([game.text(), await continued(game)]).toEqual([expect.stringMatching(/not a save/), 5]);
  });

  test('makes way for an older backup, and has the buttons of backup() and copyPaste()', async () => {
    const old = await startSingle(undefined, backup());
    await playUntil(old, 5);
    await underSettings(old, 'Backup', 'Export');
    await old.menu.waitFor((view) => view.backup.exported);
    const game = await startSingle(undefined, backup(), copyPaste());
    await playUntil(game, 1);
    game.show('Settings');
    expect(game.shown()).toEqual(expect.arrayContaining(['Backup', 'Paste', 'Copy']));
    await game.tell('save.import', {
      files: [new File([old.platform.effects.exports[0].data], 'b.zip')],
    });
    await game.menu.waitFor((view) => view.saves.deleted.length > 0);
    await pass();
    expect(await continued(game)).toBe(5);
  });

  test('makes way for a backup of the same game, and names no file', async () => {
    const carry = async (from, to) => restore(to, await backUp(from));
    const game = await startSingle(undefined, backup());
    const other = await startSingle(undefined, backup());
    await playUntil(game, 20);
    await carry(game, other);
    await playUntil(await startSingle(other.platform), 520, 'Continue');
    await playUntil(game, 21, 'Continue');
    await carry(other, game);
    expect(game.text()).toContain('has been restored');
    expect(game.text()).not.toMatch(/json|My game/);
    expect(await continued(game)).toBe(520);
    await underSettings(game, 'Undo');
    expect(await continued(game)).toBe(21);
  });

  test('makes way for a backup in play, though nothing has been stored since that', async () => {
    const game = await startSingle(undefined, backup());
    await playUntil(game, 1);
    const zip = await backUp(game);
    await begin(game, 'Continue');
    game.earn(50);
    await game.tell('backup.import', { files: [zip] });
    await game.menu.waitFor((view) => view.progress.outcome);
    await pass();
    expect(await continued(game)).toBe(1);
    await game.click('Undo');
    expect(await continued(game)).toBe(50);
  });

  test('makes way for a backup whose save is there already, behind a later one', async () => {
    const game = await startSingle(undefined, backup());
    await playUntil(game, 1);
    const zip = await backUp(game);
    await game.store.create('Later.json', fileWith(50));
    await game.tell('saves.scan');
    expect(game.view().continuing.next.file).toBe('Later.json');
    await restore(game, zip);
    expect(await continued(game)).toBe(1);
  });

  test.each([
    ['retry', 0],
    ['cancel', 1],
  ])('after a failed autosave and its %s, a reset leaves %i saves', async (answer, count) => {
    const game = await startSingle();
    await begin(game, 'Play');
    game.earn(7);
    const create = vi.spyOn(game.store, 'create').mockRejectedValue({ code: 'EIO' });
    await underSettings(game, 'Reset', 'Reset.yes');
    create.mockRestore();
    await game.click(`autosaveFailure/${answer}`);
    await game.tell('scene.leave');
    expect(game.view().saves.slots).toHaveLength(count);
  });

  test('leaves the deleted saves once one is back, so that a second click cannot swap again', async () => {
    const game = await startSingle();
    await playUntil(game, 5);
    await underSettings(game, 'Reset', 'Reset.yes', 'page.back');
    await playUntil(game, 1);
    await underSettings(game, 'Deleted', 'undo:My game.json');
    expect([game.view().stack, await continued(game)]).toEqual([['Main', 'Settings'], 5]);
    expect(game.text()).toContain('has been restored');
  });

  test('keeps the saves of a game that had a list, and gives them back to one that has', async () => {
    const saves = { 'A.json': jsonText('A', { gold: 1 }), 'B.json': jsonText('B', { gold: 2 }) };
    const game = await startSingle(createMemoryPlatform({ saves }));
    await playUntil(game, 3, 'Continue');
    await underSettings(game, 'Reset', 'Reset.yes', 'Undo');
    const listed = await start({}, game.platform);
    expect([
      listed.view().saves.slots.map(({ name }) => name),
      await begin(listed, 'Continue'),
    ]).toEqual([['B', 'A'], 3]);
  });

  test('resets a damaged save, and the autosaves of one that has vanished', async () => {
    const saves = { 'A.json': '{"format', 'B.json.5.autosave1': jsonText('B') };
    const game = await startSingle(createMemoryPlatform({ saves }));
    await underSettings(game, 'Reset', 'Reset.yes', 'page.back');
    expect([game.shown().includes('Play'), game.view().saves.deleted.length]).toEqual([true, 2]);
  });

  test('passes the explorer', { tags: 'slow', timeout: 120_000 }, async () => {
    const scenes = {
      load: async (request) => ({ ...(await emptyScenes.load()), save: () => request.save }),
    };
    const { problems } = await exploreMenu({
      features: [loading({ scenes }), settings(), saving({ format, single: true })],
    });
    expect(problems.map(({ message }) => message)).toEqual([]);
  });
});
