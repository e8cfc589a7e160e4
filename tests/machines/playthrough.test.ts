import { jsonSave } from 'menu-machines';
import { describe, expect, test } from 'vitest';
import { hold, jsonText, pass, startGame, startPlaying } from '../support/game.ts';

async function startFailed() {
  const game = await startPlaying();
  const writes = hold(game.store, 'replace');
  await game.save(5);
  await writes.fail();
  return { ...game, writes };
}

async function changeElsewhere({ store }, gold = 7) {
  const { revision } = await store.read('saves', 'A.json');
  await store.replace({ file: 'A.json', revision }, new Blob([jsonText('A', { gold })]));
}

const hasLeft = ({ view }) => view().scene === null;
const endings = [
  ['scene.leave', {}, hasLeft],
  ['scene.load', { scene: 'Two' }, ({ view }) => view().scene.id === 'Two'],
  ['save.load', { file: 'B.json' }, ({ view }) => view().scene.name === 'B'],
  ['example.load', { name: 'Nope' }, ({ view }) => view().loading !== null],
  ['exit.request', {}, ({ platform }) => platform.effects.quits === 1],
];

describe.each(endings)('after a failed save, %s', (type, fields, hasHappened) => {
  async function startWaiting() {
    const game = await startFailed();
    await game.load(type, fields);
    expect([game.dialog(), game.scenes[0].disposals, hasHappened(game)]).toEqual([
      'saveFailure',
      0,
      false,
    ]);
    return game;
  }

  test('waits through another failure, until Retry has worked', async () => {
    const game = await startWaiting();
    await game.click('saveFailure/retry');
    await game.writes.fail();
    await game.click('saveFailure/retry');
    await game.writes.go();
    await game.wait(500);
    expect([await game.file(), hasHappened(game)]).toEqual(['A One 5', true]);
  });

  test('goes ahead once the player chooses to lose the progress', async () => {
    const game = await startWaiting();
    await game.click('saveFailure/saving.discard');
    await game.wait(500);
    expect([await game.file(), hasHappened(game)]).toEqual(['A One 0', true]);
  });

  test('is called off by Cancel', async () => {
    const game = await startWaiting();
    await game.click('saveFailure/cancel');
    await game.wait(500);
    expect([game.dialog(), hasHappened(game), game.view().playthrough.unsaved]).toEqual([
      undefined,
      false,
      true,
    ]);
  });
});

test("a retried write never lands in the next playthrough's file, nor the next one's in its", async () => {
  const game = await startFailed();
  await game.open('B.json');
  await game.tell('saves.retry');
  await game.wait(800);
  await game.writes.go();
  game.writes.restore();
  await game.wait(500);
  await game.save(1);
  await game.save(2);
  expect(await game.files()).toEqual({
    'saves/A.json': 'A One 5',
    'previous/A.json': 'A One 0',
    'saves/B.json': 'B One 2',
    'previous/B.json': 'B One 1',
  });
});

test('Retry stores the state as it is by then', async () => {
  const game = await startFailed();
  game.writes.restore();
  game.earn(6);
  await game.click('saveFailure/retry');
  expect(await game.file()).toBe('A One 6');
});

test('a load whose hold ends as a save fails leaves the scene running', async () => {
  const game = await startPlaying();
  const writes = hold(game.store, 'replace');
  await game.tell('scene.load', { scene: 'Two' });
  await game.tell('scene.save');
  await game.wait(500);
  await writes.fail();
  expect([game.scenes[0].disposals, game.dialog()]).toEqual([0, 'saveFailure']);
});

test('no other job wipes a failure away', async () => {
  const game = await startFailed();
  await game.tell('save.export', { file: 'B.json' });
  await game.tell('save.edit', { file: 'B.json' });
  await game.tell('menu.hide', { hidden: true });
  await game.tell('scene.leave');
  expect(game.view()).toMatchObject({ hidden: false, layers: [{ id: 'saveFailure' }] });
});

test('a later save that works makes up for one that failed', async () => {
  const game = await startPlaying();
  const writes = hold(game.store, 'replace');
  await game.save(1);
  await game.save(2);
  await writes.fail();
  await writes.go();
  expect([await game.file(), game.dialog(), game.view().hidden]).toEqual([
    'A One 2',
    undefined,
    true,
  ]);
});

test('a save holds the state of the moment that it was asked for', async () => {
  const game = await startPlaying();
  game.earn(1);
  game.menu.send({ type: 'scene.save' });
  game.earn(2);
  await pass();
  expect(await game.file()).toBe('A One 1');
});

describe('Leave asks', () => {
  const asks = ({ shown }) => shown().includes('Leave.group');

  test('until the game is saved, and again once it has run', async () => {
    const game = await startPlaying();
    const seen = [];
    for (const [type, fields] of [
      ['menu.pause'],
      ['scene.save'],
      ['menu.hide', { hidden: true }],
      ['scene.save'],
    ]) {
      await game.tell(type, fields);
      seen.push(asks(game));
    }
    expect(seen).toEqual([true, false, true, true]);
  });

  test('where the game has run while its save was being written', async () => {
    const game = await startPlaying();
    const writes = hold(game.store, 'replace');
    await game.tell('menu.pause');
    await game.click('Save');
    await game.click('Resume');
    await game.tell('menu.pause');
    await writes.go();
    expect(asks(game)).toBe(true);
  });
});

describe('stop', () => {
  test('stores every accepted save, with the state from before dispose', async () => {
    const game = await startPlaying();
    const writes = hold(game.store, 'replace');
    await game.save(1);
    await game.save(2);
    const stopping = game.menu.stop();
    writes.restore();
    await writes.go();
    expect([await stopping, await game.file(), game.scenes[0].disposals]).toEqual([
      true,
      'A One 2',
      1,
    ]);
  });

  test('does not dispose of a scene that is still giving its state', async () => {
    const game = await startPlaying({
      scene: ({ given, data }) => ({ save: () => pass().then(() => ({ ...given, data })) }),
    });
    game.earn(5);
    game.menu.send({ type: 'scene.save' });
    await game.menu.stop();
    expect([await game.file(), game.scenes[0].disposals]).toEqual(['A One 5', 1]);
  });

  test("takes a save that a button's callback has sent just before it", async () => {
    let stopping;
    const onPress = ({ send }) => {
      send({ type: 'scene.save' });
      stopping = game.menu.stop();
    };
    const game = await startPlaying({
      pages: [{ id: 'Pause', elements: [{ type: 'button', name: 'Quit', onPress }] }],
    });
    game.earn(5);
    await game.tell('menu.pause');
    await game.click('Quit');
    expect([await stopping, await game.file()]).toEqual([true, 'A One 5']);
  });

  test('reports a write that fails', async () => {
    const game = await startPlaying();
    const writes = hold(game.store, 'replace');
    await game.save(1);
    const stopping = game.menu.stop();
    await writes.fail();
    expect([await stopping, game.errors[0].cause]).toEqual([false, { code: 'ENOSPC' }]);
  });

  test('reports a write that never answers, and does not hang', async () => {
    const game = await startPlaying({ delays: { stall: 600 } });
    hold(game.store, 'replace');
    await game.save(1);
    expect([await game.menu.stop(), game.messages()]).toEqual([
      false,
      [expect.stringContaining('not answered')],
    ]);
  });

  test('tries a failed save once more, with the present state', async () => {
    const game = await startFailed();
    game.writes.restore();
    game.earn(6);
    expect([await game.menu.stop(), await game.file()]).toEqual([true, 'A One 6']);
  });

  test('keeps both where the file has changed elsewhere', async () => {
    const game = await startPlaying();
    await changeElsewhere(game);
    game.earn(5);
    game.menu.send({ type: 'scene.save' });
    await game.menu.stop();
    expect([await game.file(), await game.file('A (1).json'), game.messages()]).toEqual([
      'A One 7',
      'A One 5',
      [expect.stringContaining('"A (1).json"')],
    ]);
  });

  test('stores the scene anew where the file has vanished', async () => {
    const game = await startPlaying();
    await game.store.erase('saves', 'A.json');
    game.earn(5);
    game.menu.send({ type: 'scene.save' });
    expect([await game.menu.stop(), await game.file()]).toEqual([true, 'A One 5']);
  });

  test('finishes the jobs of the list, each once', async () => {
    const game = await startGame();
    await game.tell('save.rename', { file: 'A.json', name: 'New' });
    game.menu.send({ type: 'save.revert', file: 'A.json' });
    game.menu.send({ type: 'save.delete', file: 'B.json' });
    expect([await game.menu.stop(), await game.files()]).toEqual([
      true,
      { 'saves/A.json': 'A One 0', 'previous/A.json': 'New One 0', 'deleted/B.json': 'B One 0' },
    ]);
  });
});

describe('a write that never answers', () => {
  async function startHanging() {
    const game = await startPlaying();
    const writes = hold(game.store, 'replace');
    await game.save(5);
    writes.restore();
    return { ...game, writes };
  }

  test('shows in the pause menu', async () => {
    const game = await startHanging();
    await game.tell('menu.pause');
    expect([game.text(), game.view().saveJob.busy]).toEqual([
      expect.stringContaining('Saving...'),
      true,
    ]);
  });

  test.each(endings)(
    'holds %s back in sight, and then offers a way out',
    async (type, fields, hasHappened) => {
      const game = await startHanging();
      await game.tell(type, fields);
      expect([game.view().hidden, game.text()]).toEqual([
        false,
        expect.stringMatching(/Saving|Loading/),
      ]);
      await game.wait(15_000);
      expect(game.scenes[0].disposals).toBe(0);
      await game.click('saveStalled/saving.discard');
      await game.wait(500);
      expect(hasHappened(game)).toBe(true);
    },
  );

  test('can be waited for in the game instead', async () => {
    const game = await startHanging();
    await game.tell('scene.leave');
    await game.click('saveWait/cancel');
    await game.writes.go();
    expect([await game.file(), hasLeft(game)]).toEqual(['A One 5', false]);
  });

  test('can be tried again, and does no harm when it does answer', async () => {
    const game = await startHanging();
    game.earn(6);
    await game.wait(15_000);
    await game.click('saveStalled/retry');
    await game.writes.go();
    await game.save(7);
    expect([await game.files(), game.dialog()]).toMatchObject([
      { 'saves/A.json': 'A One 7', 'previous/A.json': 'A One 6' },
      undefined,
    ]);
  });

  test('that lands just before its retry is no conflict', async () => {
    const game = await startHanging();
    const retries = hold(game.store, 'replace');
    game.earn(6);
    await game.wait(15_000);
    await game.click('saveStalled/retry');
    await game.writes.go();
    retries.restore();
    await retries.go();
    expect([await game.file(), game.dialog()]).toEqual(['A One 6', undefined]);
  });

  test('that has landed, but answers only after its retry, is no conflict either', async () => {
    const game = await startPlaying();
    const { replace } = game.store;
    let answer;
    game.store.replace = (...args) =>
      replace(...args).then(
        (version) =>
          new Promise((resolve) => {
            answer = () => resolve(version);
          }),
      );
    await game.save(5);
    game.store.replace = replace;
    game.earn(6);
    await game.wait(15_000);
    await game.click('saveStalled/retry');
    answer();
    await pass();
    await game.save(7);
    expect([await game.file(), game.dialog()]).toEqual(['A One 7', undefined]);
  });

  test('from before a restart is waited for by the next load', async () => {
    const game = await startHanging();
    void game.menu.stop();
    game.menu.start();
    await game.open();
    await game.writes.go();
    await game.wait(500);
    expect(game.scenes[1].given.data.gold).toBe(5);
  });

  test('once given up, does not keep its file from being loaded', async () => {
    const game = await startHanging();
    await game.tell('scene.leave');
    await game.wait(15_000);
    await game.click('saveStalled/saving.discard');
    await game.open();
    expect(game.view().scene?.name).toBe('A');
  });

  test('once given up before it has reached the store, is never made', async () => {
    let give;
    const save = () =>
      new Promise((resolve) => {
        give = resolve;
      });
    const game = await startPlaying({ scene: () => ({ save }) });
    await game.tell('scene.save');
    await game.wait(15_000);
    await game.tell('saves.discard');
    give({ name: 'A', scene: 'One', data: { gold: 5 } });
    await pass();
    expect(await game.file()).toBe('A One 0');
  });

  test('of a new game says so, and can be given up', async () => {
    const game = await startGame();
    const writes = hold(game.store, 'create');
    await game.tell('save.create', { name: 'C' });
    await game.wait(15_000);
    writes.restore();
    await game.click('jobStalled/cancel');
    await game.load('save.create', { name: 'D' });
    expect(game.view().scene.name).toBe('D');
  });

  test('of a rename does not keep its file from being loaded, once given up', async () => {
    const game = await startGame();
    hold(game.store, 'replace');
    await game.tell('save.rename', { file: 'A.json', name: 'New' });
    await game.tell('save.load', { file: 'A.json' });
    await game.wait(15_000);
    await game.click('jobStalled/cancel');
    await game.wait(500);
    expect(game.view().scene.name).toBe('A');
  });
});

describe('Exit during a write of the settings', () => {
  async function startExiting() {
    const game = await startGame();
    const writes = hold(game.platform.preferences, 'write');
    await game.tell('settings.change', { key: 'Volume', value: 0.5 });
    await game.tell('exit.request');
    writes.restore();
    expect([game.platform.effects.quits, game.dialog()]).toEqual([0, 'exitWait']);
    return { ...game, writes };
  }

  test('waits for it', async () => {
    const { writes, platform } = await startExiting();
    await writes.go();
    expect(platform.effects.quits).toBe(1);
  });

  test('is called off where it fails', async () => {
    const { writes, platform, dialog } = await startExiting();
    await writes.fail();
    expect([platform.effects.quits, dialog()]).toEqual([0, 'settingsFailure']);
  });

  test('offers a way out where it stalls', async () => {
    const { wait, click, platform, writes } = await startExiting();
    await wait(15_000);
    await click('exitStalled/saving.discard');
    expect(platform.effects.quits).toBe(1);
    await writes.go();
  });
});

describe('what the menu does to the open save is no conflict', () => {
  test('a rename, whose name the next saves keep, across levels too', async () => {
    const game = await startPlaying();
    game.menu.send({ type: 'save.rename', file: 'A.json', name: 'New' });
    await game.save(1);
    await game.nextLevel('Two');
    await game.save(2);
    expect([await game.files(), game.view().scene.name]).toMatchObject([
      { 'saves/A.json': 'New Two 2', 'previous/A.json': 'New One 1' },
      'New',
    ]);
  });

  test('a rename while it loads', async () => {
    const game = await startGame();
    await game.tell('save.load', { file: 'A.json' });
    await game.load('save.rename', { file: 'A.json', name: 'New' });
    await game.save(1);
    expect(await game.file()).toBe('New One 1');
  });

  test('a name that the game itself gives later wins', async () => {
    const game = await startPlaying({
      scene: ({ given }) => ({ save: () => ({ ...given, name: 'Own' }) }),
    });
    await game.tell('save.rename', { file: 'A.json', name: 'New' });
    await game.tell('scene.save');
    expect(await game.file()).toBe('Own One 0');
  });

  test('a revert', async () => {
    const game = await startPlaying();
    await game.save(1);
    await game.tell('save.revert', { file: 'A.json' });
    await game.save(2);
    expect(await game.file()).toBe('A One 2');
  });

  test('a delete and its undo, even under another name', async () => {
    const game = await startPlaying();
    await game.tell('save.delete', { file: 'A.json' });
    await game.store.create('A.json', new Blob([jsonText('Other')]));
    await game.tell('save.undelete', { file: 'A.json' });
    await game.save(1);
    expect([
      await game.file(),
      await game.file('A (1).json'),
      game.view().playthrough.file,
    ]).toEqual(['Other One 0', 'A One 1', 'A (1).json']);
  });

  test('nor is a later save of its name, deleted after it was erased, taken for it', async () => {
    const game = await startPlaying();
    for (const type of ['delete', 'erase']) await game.tell(`save.${type}`, { file: 'A.json' });
    await game.store.create('A.json', new Blob([jsonText('Other')]));
    for (const type of ['delete', 'undelete']) await game.tell(`save.${type}`, { file: 'A.json' });
    await game.save(5);
    expect([await game.file(), game.view().playthrough.failed.error.code]).toEqual([
      'Other One 0',
      'not-found',
    ]);
  });

  test('but a rename does not hide a change from elsewhere', async () => {
    const game = await startPlaying();
    await changeElsewhere(game);
    await game.tell('save.rename', { file: 'A.json', name: 'New' });
    await game.save(1);
    expect([game.view().saveJob.failed.error.code, await game.file()]).toEqual([
      'conflict',
      'New One 7',
    ]);
  });

  test('and a save that has taken the name of a deleted one is never overwritten', async () => {
    const game = await startPlaying();
    await game.tell('save.delete', { file: 'A.json' });
    await game.store.create('A.json', new Blob([jsonText('Other')]));
    await game.tell('scene.save', { resolve: 'overwrite' });
    await game.click('saveFailure/saves.copy');
    await game.save(1);
    expect([await game.file(), await game.file('A (1).json')]).toEqual(['Other One 0', 'A One 1']);
  });
});

test('where storage is not durable, Pause does not say a plain "Saved."', async () => {
  const game = await startPlaying();
  game.store.isDurable = async () => false;
  await game.tell('menu.pause');
  await game.click('Save');
  expect(game.element('saved').label).toContain('this visit only');
});

describe('data that JSON cannot hold', () => {
  const circle = { gold: 5, list: [] };
  circle.list.push(circle);

  test.each([
    [{ bag: new Map([[1, 2]]) }, 'data.bag (Map)'],
    [{ deep: [{ seen: new Set() }] }, 'data.deep[0].seen (Set)'],
    [{ speed: Number.NaN }, 'data.speed (NaN)'],
    [{ tiles: new Uint8Array(2) }, 'data.tiles (Uint8Array)'],
    [{ id: 5n }, 'data.id (bigint)'],
    [{ circle }, 'data.circle.list[0] (circular)'],
  ])('is named, and the rest is stored: %#', async (data, named) => {
    const game = await startPlaying();
    Object.assign(game.scenes[0].data, data);
    await game.save(5);
    expect([await game.file(), game.messages()]).toEqual([
      'A One 5',
      [expect.stringContaining(named)],
    ]);
  });

  test('does not include what says how it is stored, or is there twice', async () => {
    const game = await startPlaying();
    const shared = { at: new Date(0), absent: undefined, own: new (class Hero {})() };
    Object.assign(game.scenes[0].data, { one: shared, two: shared });
    await game.save(5);
    expect(game.errors).toEqual([]);
  });

  test.each([[{ gold: 5 }], [undefined], [null], ['text'], [{ name: 'A', data: {} }]])(
    '%j is no save at all, and is refused',
    async (state) => {
      const game = await startPlaying({ scene: () => ({ save: () => state }) });
      await game.tell('scene.save');
      expect([await game.file(), game.dialog(), game.errors.length]).toEqual([
        'A One 0',
        'saveFailure',
        1,
      ]);
    },
  );

  test("is the business of a format's own write, where that replaces ours", async () => {
    const format = jsonSave();
    const write = (save) => format.write({ ...save, data: { gold: [...save.data.gold].length } });
    const game = await startPlaying({ saveFormat: { ...format, write } });
    await game.save(new Set([1, 2]));
    expect([await game.file(), game.errors]).toEqual(['A One 2', []]);
  });
});

test('of the answers to a failed save, only Retry is the primary one', async () => {
  const { elements } = await startFailed();
  const primary = elements().filter(({ variant }) => variant === 'primary');
  expect(primary.map(({ label }) => label)).toEqual(['Retry']);
});

test('a save from the pause menu counts as unsaved until it is stored', async () => {
  const game = await startPlaying();
  await game.tell('menu.pause');
  const writes = hold(game.store, 'replace');
  await game.save(1);
  expect(game.view().playthrough.unsaved).toBe(true);
  await writes.go();
  expect(game.view().playthrough.unsaved).toBe(false);
});
