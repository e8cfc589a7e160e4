import { jsonSave } from 'menu-machines';
import { autosave, quicksave } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { createNodePlatform } from 'menu-machines/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createCloudStore } from '../../examples/recipes/cloud-store.ts';
import { windowOn } from '../support/clocks.ts';
import { createCloud } from '../support/cloud.ts';
import { temporaryFolder } from '../support/folders.ts';
import { hold, jsonText, pass, startGame, startPlaying } from '../support/game.ts';

const MINUTE = 60_000;
const withAutosave = (options) => ({ features: [autosave(options)] });
const start = (options, more) => startPlaying({ ...withAutosave(options), ...more });

async function playFor(game, ...golds) {
  for (const gold of golds) {
    game.earn(gold);
    await game.wait(MINUTE);
  }
}

describe('when it writes', () => {
  test('after each minute of play, beside the save and its backup, with a sign and no focus', async () => {
    const game = await start();
    await game.save(1);
    game.earn(2);
    await game.wait(MINUTE - 1);
    expect(await game.snapshots()).toEqual([]);
    await game.wait(1);
    expect([await game.snapshots(), game.sign()]).toEqual([['A.json 2'], 'Autosaved']);
    expect(game.view()).toMatchObject({
      hidden: true,
      layers: [],
      saves: { slots: { length: 2 } },
    });
    expect(await game.files()).toMatchObject({
      'saves/A.json': 'A One 1',
      'previous/A.json': 'A One 0',
    });
    await game.wait(2000);
    expect(game.view().screens).toEqual([]);
  });

  test('a pause stops the interval, and does not start it afresh', async () => {
    const game = await start();
    game.earn(1);
    await game.wait(40_000);
    await game.tell('menu.pause');
    await game.wait(10 * MINUTE);
    await game.tell('menu.hide', { hidden: true });
    await game.wait(19_000);
    expect(await game.snapshots()).toEqual([]);
    await game.wait(1000);
    expect(await game.snapshots()).toEqual(['A.json 1']);
  });

  test('never while nothing has changed, though the playing time goes on', async () => {
    const game = await start();
    const create = vi.spyOn(game.store, 'create');
    await playFor(game, 0, 0, 1, 1, 1);
    await game.save(2);
    await playFor(game, 2);
    await game.tell('scene.leave');
    expect([create.mock.calls.length, game.view().scene]).toEqual([1, null]);
  });

  test('as a level starts, so that Continue goes on in that level', async () => {
    const game = await start();
    game.earn(3);
    await game.nextLevel('Two');
    expect(game.view().continuing.next).toMatchObject({ kind: 'autosave', scene: 'Two' });
    expect(await game.snapshots()).toEqual(['A.json 3', 'A.json 3']);
  });

  test.each([
    ['scene.leave'],
    ['scene.load', { scene: 'Credits' }],
    ['save.load', { file: 'B.json' }],
    ['save.create', { name: 'C' }],
    ['exit.request'],
  ])('before %s, which waits for it', async (type, fields) => {
    const game = await start();
    const [scene] = game.scenes;
    game.earn(4);
    if (type === 'save.create') await game.tell('menu.pause');
    const reads = hold(game.store, 'list');
    await game.load(type, fields);
    expect([scene.disposals, game.platform.effects.quits]).toEqual([0, 0]);
    await reads.release();
    await game.wait(500);
    expect([await game.snapshots(), scene.disposals + game.platform.effects.quits]).toEqual([
      ['A.json 4'],
      1,
    ]);
  });

  test('an autosave that waits behind another is not swallowed by a save after it', async () => {
    const game = await start();
    const writes = hold(game.store, 'replace');
    await game.save(1);
    game.earn(2);
    await game.tell('autosave.now');
    await game.save(3);
    await writes.release();
    expect([await game.snapshots(), await game.file()]).toEqual([['A.json 2'], 'A One 3']);
  });

  test('Leave no longer asks', async () => {
    const game = await start();
    await game.tell('menu.pause');
    await game.click('Leave');
    expect(game.view().stack).toEqual(['Main']);
  });

  test.each([
    ['at once', (state) => state],
    ['later', (state) => pass().then(() => state)],
  ])('as the menu stops, from a scene that gives its state %s', async (_, give) => {
    const game = await start(
      {},
      { scene: (scene) => ({ save: () => give({ ...scene.given, data: scene.data }) }) },
    );
    game.earn(5);
    expect(await game.menu.stop()).toBe(true);
    expect(Object.values(await game.files())).toContain('A One 5');
  });

  test('not while the game objects, nor in a scene without a save, nor for a deleted one', async () => {
    let isAlive = false;
    const game = await start({ when: () => isAlive });
    await playFor(game, 1);
    isAlive = true;
    await game.tell('save.delete', { file: 'A.json' });
    await game.send('save.import', { files: [new File([jsonText('Other')], 'A.json')] });
    await playFor(game, 2);
    await game.tell('menu.pause');
    expect(game.shown()).toContain('Leave.group');
    await game.load('scene.load', { scene: 'Credits' });
    await playFor(game, 3);
    expect([await game.snapshots(), game.errors]).toEqual([[], []]);
  });

  test.each([{ interval: 0 }, { interval: '1m' }, { keep: 0 }, { keep: 1.5 }])(
    '%o is refused',
    (options) => {
      expect(() => autosave(options)).toThrow(/must be/);
    },
  );
});

describe('the history', () => {
  test('is bounded, and spread over time', { tags: 'slow' }, async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(vi.useRealTimers);
    const game = await start(
      {},
      {
        platform: createMemoryPlatform({
          saves: { 'A.json': jsonText('A') },
          now: () => Date.now(),
        }),
      },
    );
    for (let minute = 1; minute <= 120; minute++) {
      vi.advanceTimersByTime(MINUTE);
      await playFor(game, minute);
    }
    const ages = (await game.snapshots()).map((each) => 120 - each.split(' ')[1]);
    const hasAgeWithin = ([from, to]) => ages.some((age) => age >= from && age <= to);
    expect(ages).toHaveLength(8);
    expect(
      [
        [0, 0],
        [1, 4],
        [5, 15],
        [16, 60],
        [61, 120],
      ].filter((span) => !hasAgeWithin(span)),
      `${ages}`,
    ).toEqual([]);
  });

  test('can be browsed, and an old state played on into the same save', async () => {
    const game = await start();
    await playFor(game, 1, 2, 3);
    await game.tell('scene.leave');
    await game.press('Saves', 'History');
    await game.click(
      game
        .shown()
        .filter((id) => id.startsWith('load:'))
        .at(-1),
    );
    await game.wait(500);
    expect([game.given().data.gold, await game.file()]).toEqual([1, 'A One 0']);
    await game.tell('scene.leave');
    expect((await game.snapshots())[0]).toBe('A.json 1');
    await game.load('save.continue');
    await game.save(7);
    expect([await game.file(), game.errors]).toEqual(['A One 7', []]);
  });

  test('an autosave that is ahead of its save stands above it in the list', async () => {
    const game = await start();
    await playFor(game, 1, 2);
    await game.tell('scene.leave');
    game.show('Saves');
    const rows = game.elements().filter(({ variant }) => variant === 'slot');
    expect(
      rows.map(({ label, hint, subject = hint }) => [label, subject.startsWith('Autosave')]),
    ).toEqual([
      ['A', true],
      ['B', false],
      ['A', false],
    ]);
  });

  test("Export on the save's page gives its newest progress, under its present name", async () => {
    const game = await start();
    await playFor(game, 1);
    await game.tell('scene.leave');
    await game.tell('save.rename', { file: 'A.json', name: 'New' });
    await game.tell('save.edit', { file: 'A.json' });
    await game.click('Export');
    const [{ file, data }] = game.platform.effects.exports;
    expect([file, JSON.parse(await data.text())]).toMatchObject([
      'A.json',
      { name: 'New', data: { gold: 1 } },
    ]);
  });

  test('goes and comes back with its save, and is never left to another of that name', async () => {
    const game = await start();
    await playFor(game, 1, 2);
    await game.tell('scene.leave');
    await game.tell('save.delete', { file: 'A.json' });
    expect(game.view().continuing.next.file).toBe('B.json');
    await game.load('save.create', { name: 'A' });
    await playFor(game, 50);
    await game.tell('save.undelete', { file: 'A.json' });
    expect(await game.snapshots()).toEqual(['A.json 50', 'A (1).json 2', 'A (1).json 1']);
    await game.tell('save.delete', { file: 'A (1).json' });
    await game.tell('save.erase', { file: 'A (1).json' });
    expect(Object.keys(await game.files()).filter((path) => path.includes('(1)'))).toEqual([]);
  });

  test('is not given to a new game that takes the name of the vanished save in play', async () => {
    const game = await start();
    game.earn(1);
    await game.store.erase('saves', 'A.json');
    await game.load('save.create', { name: 'A' });
    expect([game.scenes.length, await game.snapshots()]).toEqual([2, []]);
  });

  test('of a vanished save is not inherited by a deleted one that comes back', async () => {
    const game = await startGame(withAutosave());
    await game.tell('save.delete', { file: 'A.json' });
    await game.load('save.create', { name: 'A' });
    await playFor(game, 1);
    await game.store.erase('saves', 'A.json');
    await game.tell('save.undelete', { file: 'A.json' });
    await playFor(game, 2);
    expect([await game.snapshots(), await game.file()]).toEqual([[], 'A One 0']);
  });

  test('cannot be loaded into another save', async () => {
    const game = await start();
    await playFor(game, 1);
    await game.load('save.load', { file: 'B.json', from: game.view().continuing.next.from });
    expect(game.view().loading.error.code).toBe('not-found');
  });

  test("is in order where the store's clock is ahead of the player's", async () => {
    const now = () => Date.now() + 10 * MINUTE;
    const game = await start(
      {},
      { platform: createMemoryPlatform({ saves: { 'A.json': jsonText('A') }, now }) },
    );
    await playFor(game, 1);
    expect(game.view().continuing.next.kind).toBe('autosave');
  });

  test('outlasts a save that has vanished, but is not inherited by a new game', async () => {
    const game = await start();
    await playFor(game, 1);
    await game.store.erase('saves', 'A.json');
    await game.tell('scene.leave');
    await game.load('save.continue');
    expect(game.given().data.gold).toBe(1);
    await game.tell('scene.leave');
    await game.load('save.create', { name: 'A' });
    expect([await game.snapshots(), (await game.files())['deleted/A (1).json']]).toEqual([
      [],
      'A One 1',
    ]);
  });
});

describe.each([
  ['memory', () => createMemoryPlatform()],
  ['a folder', () => createNodePlatform({ dataDir: temporaryFolder() })],
  [
    "a game's own store",
    () => ({ ...createMemoryPlatform(), saves: createCloudStore(createCloud()) }),
  ],
])('in %s', (_, createPlatform) => {
  test('a rename keeps the autosave ahead, and the name stays', async () => {
    const platform = createPlatform();
    const { file } = await platform.saves.create('A.json', new Blob([jsonText('A')]));
    const game = await startGame({ ...withAutosave(), platform });
    async function enter(type, fields) {
      await game.send(type, fields);
      await game.menu.waitFor(({ loading }) => loading?.percent === 100);
      await game.wait(500);
    }
    await enter('save.load', { file });
    game.earn(6);
    await game.send('scene.leave');
    await game.menu.waitFor(({ scene }) => !scene);
    await game.send('save.rename', { file, name: 'New' });
    await enter('save.continue');
    expect([game.given().data.gold, game.view().scene.name]).toEqual([6, 'New']);
    await game.send('scene.save');
    expect([await game.file(), game.errors]).toEqual(['New One 6', []]);
  });
});

describe('when it fails', () => {
  function limitFiles({ store }, limit) {
    for (const method of ['create', 'replace']) {
      const write = store[method];
      store[method] = async (...args) =>
        (await store.list('saves')).length >= limit()
          ? Promise.reject({ code: 'ENOSPC' })
          : write(...args);
    }
  }

  test('for want of space, the oldest autosaves go, but never the newest', async () => {
    const game = await start();
    let limit = 5;
    limitFiles(game, () => limit);
    await playFor(game, 1, 2, 3, 4, 5);
    expect(await game.snapshots()).toEqual(['A.json 5', 'A.json 4', 'A.json 3']);
    await game.save(6);
    expect([await game.file(), await game.snapshots()]).toEqual([
      'A One 6',
      ['A.json 5', 'A.json 4'],
    ]);
    await playFor(game, 7);
    limit = 0;
    await playFor(game, 8);
    await game.tell('saves.scan');
    expect([await game.snapshots(), await game.file('B.json')]).toEqual([['A.json 7'], 'B One 0']);
  });

  test.each(['autosave.now', 'save.quicksave', 'scene.save'])(
    '%s of a state that can never fit costs no autosave',
    async (type) => {
      const game = await start({}, { features: [autosave(), quicksave()] });
      await playFor(game, 1, 2, 3);
      const before = [await game.files(), game.view().saves.snapshots];
      for (const method of ['create', 'replace']) {
        const write = game.store[method];
        game.store[method] = (file, data, how) =>
          data.size > 5000 ? Promise.reject({ code: 'ENOSPC' }) : write(file, data, how);
      }
      game.earn('x'.repeat(5000));
      await game.tell(type);
      expect(game.text()).toContain('There is no storage space left.');
      await game.tell('saves.scan');
      expect([await game.files(), game.view().saves.snapshots]).toEqual(before);
    },
  );

  test('for want of space, no quicksave goes', async () => {
    const game = await start({}, { features: [autosave(), quicksave()] });
    for (const _ of [1, 2]) await game.tell('save.quicksave');
    limitFiles(game, () => 0);
    await playFor(game, 1);
    await game.tell('saves.scan');
    expect(await game.snapshots('quicksave')).toHaveLength(2);
  });

  test('a state that could not be loaded again is not stored', async () => {
    const game = await start({}, { saveFormat: jsonSave({ maxFileBytes: 500 }) });
    await playFor(game, 'x'.repeat(500));
    expect([await game.snapshots(), game.view().autosave.error.code]).toEqual([[], 'too-large']);
  });

  test('that is told once, without pausing, and again only after one has worked', async () => {
    const game = await start();
    let [limit, told] = [0, 0];
    limitFiles(game, () => limit);
    game.menu.on('autosave.failed', () => told++);
    await playFor(game, 1);
    expect([game.sign(), game.view().hidden]).toEqual([
      'Autosave is not working. There is no storage space left.',
      true,
    ]);
    await playFor(game, 2, 3);
    expect([told, game.sign(), game.view().autosave.error.code]).toEqual([
      1,
      undefined,
      'storage-full',
    ]);
    limit = 9;
    await playFor(game, 4);
    limit = 0;
    await playFor(game, 5);
    expect(told).toBe(2);
  });

  test.each([
    ['retry', 1, ['A.json 2']],
    ['saving.discard', 1, []],
    ['cancel', 0, []],
  ])('on leaving, the scene waits for the answer: %s', async (answer, disposals, stored) => {
    const game = await start();
    const writes = hold(game.store, 'create');
    game.earn(1);
    await game.tell('scene.leave');
    await writes.fail('EACCES');
    expect([game.dialog(), game.scenes[0].disposals]).toEqual(['autosaveFailure', 0]);
    writes.restore();
    game.earn(2);
    await game.click(`autosaveFailure/${answer}`);
    expect([game.scenes[0].disposals, await game.snapshots()]).toEqual([disposals, stored]);
  });

  test("a store that hangs holds up neither the player's save nor their leaving", async () => {
    const game = await start();
    hold(game.store, 'create');
    game.earn(1);
    await game.tell('scene.leave');
    await game.wait(15_000);
    expect(game.text()).toContain('has not answered');
    await game.click('autosaveFailure/cancel');
    await game.save(2);
    expect(await game.file()).toBe('A One 2');
  });

  test("what the game's save() throws reaches the developer", async () => {
    const game = await start(
      {},
      { scene: () => ({ save: () => Promise.reject(new Error('No hero.')) }) },
    );
    await game.wait(MINUTE);
    expect([game.messages(), game.sign()]).toEqual([
      ['No hero.'],
      expect.stringContaining('No hero.'),
    ]);
  });
});

describe('as the window closes', () => {
  /** The window is gone before any write can end. */
  function close(game) {
    const writes = vi.spyOn(game.store, 'create').mockImplementation(() => new Promise(() => {}));
    const mayClose = game.platform.window.mayClose();
    onTestFinished(() => game.clock.increment(15_000));
    return {
      mayClose,
      reopen: async () => {
        await pass();
        writes.mockRestore();
        return startGame({ ...withAutosave(), platform: game.platform });
      },
    };
  }

  test('the state is there at the next start, before Main shows, and only once', async () => {
    const game = await start({}, { delays: { stall: 50 } });
    game.earn(9);
    const { mayClose, reopen } = close(game);
    const next = await reopen();
    expect([mayClose, next.view().focus, game.platform.notes.keys()]).toEqual([
      true,
      'Continue',
      [],
    ]);
    await next.load('input.intent', { intent: 'confirm' });
    expect([next.given().data.gold, await next.snapshots()]).toEqual([9, ['A.json 9']]);
  });

  test.each([
    ['the save', ['autosave.now'], 0],
    ['an autosave', ['autosave.now', 'scene.save'], 1],
  ])(
    'a state is kept that has gone back to that of %s since a later one was stored',
    async (_, writes, gold) => {
      const game = await start({}, { delays: { stall: 50 } });
      for (const [index, type] of writes.entries()) {
        game.earn(index + 1);
        await game.tell(type);
      }
      game.earn(gold);
      const next = await close(game).reopen();
      await next.load('save.continue');
      expect(next.given().data.gold).toBe(gold);
    },
  );

  test('a save that has landed is the newest, though the clock was put back and its mark was cut off', async () => {
    const game = await start({}, { delays: { stall: 50 } });
    await game.store.create('C.json', new Blob([jsonText('C')]), {
      modified: Date.now() + 60 * MINUTE,
    });
    await game.tell('saves.scan');
    vi.spyOn(game.store, 'create').mockImplementation(() => new Promise(() => {}));
    await game.save(3);
    const next = await close(game).reopen();
    await next.load('save.continue');
    expect([next.given().name, next.given().data.gold]).toEqual(['A', 3]);
  });

  /** What another window leaves as it closes, once this one has started. */
  async function closeAnother({ platform, store }, gold) {
    const { revision } = await store.read('saves', 'A.json');
    const heading = {
      version: 1,
      file: 'A.json',
      revision,
      since: 1,
      time: Date.now(),
      isPlayed: true,
    };
    platform.notes.set('lastMoment.x', `${JSON.stringify(heading)}\n${jsonText('A', { gold })}`);
  }

  test('Continue waits for the state of a window that has closed meanwhile, and loads it', async () => {
    const game = await startGame(withAutosave());
    await closeAnother(game, 9);
    await game.load('save.continue');
    expect(game.given().data.gold).toBe(9);
  });

  test("another window's state is stored even while this one plays", async () => {
    const game = await startGame(withAutosave());
    await game.open('B.json');
    await closeAnother(game, 9);
    await game.tell('page.show', { page: 'Settings' });
    expect([await game.snapshots(), game.platform.notes.keys()]).toEqual([['A.json 9'], []]);
  });

  test('a window that was only left open brings back no save that another has deleted', async () => {
    const game = await start();
    const other = await startGame({ ...withAutosave(), platform: windowOn(game.platform) });
    await other.tell('save.delete', { file: 'A.json' });
    const next = await close(game).reopen();
    expect([await next.snapshots(), game.platform.notes.keys()]).toEqual([[], []]);
  });

  test('being hidden stores it too, and leaves no note behind', async () => {
    const game = await start();
    game.earn(1);
    game.platform.window.setHidden(true);
    expect(game.platform.notes.keys()).toHaveLength(1);
    await pass();
    expect([await game.snapshots(), game.platform.notes.keys()]).toEqual([['A.json 1'], []]);
  });

  test('an earlier write that ends does not take a later note with it', async () => {
    const game = await start();
    const writes = hold(game.store, 'create');
    for (const gold of [1, 2]) {
      game.earn(gold);
      game.platform.window.mayClose();
    }
    await writes.go();
    expect(game.platform.notes.keys().map(game.platform.notes.get)).toEqual([
      expect.stringContaining('"gold":2'),
    ]);
  });

  test('a note stays where the store keeps nothing', async () => {
    const platform = createMemoryPlatform();
    platform.saves.isDurable = async () => false;
    platform.notes.set(
      'lastMoment.x',
      `{"version":1,"file":"A.json","since":1,"time":2}\n${jsonText('A')}`,
    );
    const game = await startGame({ ...withAutosave(), platform });
    expect([await game.snapshots(), platform.notes.keys()]).toEqual([
      ['A.json 0'],
      ['lastMoment.x'],
    ]);
  });

  test('a note that cannot be read stays, for a version that can', async () => {
    const platform = createMemoryPlatform();
    for (const [key, text] of Object.entries({ y: '{"version":2}\n', z: '?' }))
      platform.notes.set(`lastMoment.${key}`, text);
    const game = await startGame({ ...withAutosave(), platform });
    expect([await game.files(), platform.notes.keys().length]).toEqual([{}, 2]);
  });

  test.each([['autosave.discard'], ['save.delete', { file: 'A.json' }]])(
    'a note does not outlast %s',
    async (type, fields) => {
      const game = await start();
      vi.spyOn(game.store, 'create').mockRejectedValue({ code: 'ENOSPC' });
      game.earn(1);
      game.platform.window.setHidden(true);
      await game.tell('scene.leave');
      await game.tell(type, fields);
      expect(game.platform.notes.keys()).toEqual([]);
    },
  );

  test("where the game wants no autosave, the browser still asks during the player's own save", async () => {
    const game = await start({ when: () => false });
    expect(game.platform.window.mayClose()).toBe(true);
    hold(game.store, 'replace');
    await game.save(1);
    expect(game.platform.window.mayClose()).toBe(false);
  });

  const format = jsonSave();
  test.each([
    ['autosave is off', { features: [] }],
    ['save() is asynchronous', { scene: ({ given }) => ({ save: async () => given }) }],
    [
      'the format gives no text',
      { saveFormat: { ...format, write: (save) => format.write(save) } },
    ],
    [
      'there is no room',
      {
        platform: {
          ...createMemoryPlatform({ saves: { 'A.json': jsonText('A') } }),
          notes: undefined,
        },
      },
    ],
  ])('the browser is to ask where %s, unless all is saved', async (_, options) => {
    const game = await start({}, options);
    await game.wait(1000);
    expect(game.platform.window.mayClose()).toBe(false);
    await game.tell('menu.pause');
    await game.tell('scene.save');
    expect(game.platform.window.mayClose()).toBe(true);
  });
});
