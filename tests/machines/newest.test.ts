// Whatever the order of writes, the clocks and the windows, Continue finds the newest progress.
import { jsonSave } from 'menu-machines';
import { autosave, quicksave, saveAs, slots } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test, vi } from 'vitest';
import { createCloudStore } from '../../examples/recipes/cloud-store.ts';
import { createCloud } from '../support/cloud.ts';
import { hold, jsonText, pass, startGame, startPlaying } from '../support/game.ts';

const features = [autosave({ keep: 3 }), quicksave(), saveAs(), slots()];
const start = (options) => startPlaying({ features, ...options });
const withSaveA = (more) => createMemoryPlatform({ saves: { 'A.json': jsonText('A') }, ...more });

async function autosaveWith(game, ...golds) {
  for (const gold of golds) {
    game.earn(gold);
    await game.tell('autosave.now');
  }
}

/** The gold that Continue gives at the next start. */
async function continued({ store, platform: { notes } }, options) {
  const platform = { ...createMemoryPlatform(), saves: store, notes };
  const next = await startGame({ features, platform, ...options });
  await next.load('save.continue');
  return next.given().data.gold;
}

describe('where writes are slow', () => {
  test('an autosave that has waited does not outrank a later save', async () => {
    const game = await start();
    const writes = hold(game.store, 'create');
    await autosaveWith(game, 1, 2);
    await game.save(3);
    await writes.release();
    expect(await continued(game)).toBe(3);
  });

  test('nor does one that was given up on', async () => {
    const game = await start();
    const lists = hold(game.store, 'list');
    await autosaveWith(game, 1);
    lists.restore();
    await game.wait(15_000);
    await game.save(2);
    await lists.release();
    expect(await continued(game)).toBe(2);
  });

  test('a save that has waited does not outrank the autosave of a stop', async () => {
    const game = await start();
    const writes = hold(game.store, 'replace');
    for (const gold of [1, 2]) await game.save(gold);
    game.earn(3);
    const stopping = game.menu.stop();
    await writes.release();
    expect([await stopping, await continued(game)]).toEqual([true, 3]);
  });

  test('a menu that is started again at once hears of that autosave', async () => {
    const game = await start();
    game.earn(2);
    const stopping = game.menu.stop();
    game.menu.start();
    await stopping.then(pass);
    expect(game.view().continuing.next.kind).toBe('autosave');
  });

  test('a Continue that waits is called off by another load', async () => {
    const game = await startGame();
    const lists = hold(game.store, 'list');
    await game.tell('saves.scan');
    await game.tell('save.continue');
    await game.open();
    await lists.release();
    expect(game.scenes.map(({ given }) => given.name)).toEqual(['A']);
  });
});

describe('where dates mislead', () => {
  test('a save from the future hides no autosave', async () => {
    const platform = createMemoryPlatform();
    await platform.saves.create('A.json', new Blob([jsonText('A')]), {
      modified: Date.now() + 1e7,
    });
    const game = await start({ platform });
    await autosaveWith(game, 4, 5);
    expect(await continued(game)).toBe(5);
  });

  test.each([
    [[1], 1],
    [[1, 'save'], 2],
  ])(
    'a copy of the folder, with one date for all, changes nothing: %j',
    async (steps, expected) => {
      const game = await start({ platform: withSaveA() });
      for (const step of steps) await (step === 'save' ? game.save(2) : autosaveWith(game, step));
      const { list } = game.store;
      game.store.list = async (shelf) =>
        (await list(shelf)).map((file) => ({ ...file, modified: 4e12 }));
      expect(await continued(game)).toBe(expected);
    },
  );

  test('a save that a listing cannot tell from the one before is still the newer', async () => {
    const data = { padding: 'x'.repeat(2000), gold: 0 };
    const game = await start({
      platform: createMemoryPlatform({ saves: { 'A.json': jsonText('A', data) } }),
    });
    await game.save(1);
    await autosaveWith(game, 2);
    await game.save(3);
    expect(await continued(game)).toBe(3);
    await autosaveWith(game, 4);
    await game.tell('scene.leave');
    await game.tell('save.revert', { file: 'A.json' });
    expect(await continued(game)).toBe(1);
  });

  test('a store that dates a move like a write keeps the autosave ahead', async () => {
    const platform = { ...createMemoryPlatform(), saves: createCloudStore(createCloud()) };
    await platform.saves.create('A.json', new Blob([jsonText('A')]));
    const game = await start({ platform });
    game.earn(50);
    await game.tell('scene.leave');
    for (const type of ['save.delete', 'save.undelete']) await game.tell(type, { file: 'A.json' });
    expect(await continued(game)).toBe(50);
  });
});

describe('with a second window', () => {
  async function twoWindows() {
    const first = await start({ platform: withSaveA() });
    await first.tell('menu.pause');
    const { notes } = first.platform;
    const second = await start({
      platform: { ...createMemoryPlatform(), saves: first.store, notes },
    });
    return [first, second];
  }
  /** The window is gone before any write can end. */
  async function close(game) {
    const lists = hold(game.store, 'list');
    game.platform.window.mayClose();
    await pass();
    lists.restore();
  }

  test.each([
    ['hidden', 'scene.save', (game) => pass(game.platform.window.setHidden(true))],
    ['closed', 'scene.save', close],
    ['closed', 'autosave.now', close],
  ])(
    'one that was forgotten and is %s does not outrank the %s of the other',
    async (_, type, end) => {
      const [forgotten, other] = await twoWindows();
      await autosaveWith(other, 20);
      other.earn(21);
      await other.tell(type);
      await end(forgotten);
      expect(await continued(other)).toBe(21);
    },
  );

  test('one that plays on while the other deletes and brings back the save loses nothing', async () => {
    const [first, second] = await twoWindows();
    await second.tell('save.delete', { file: 'A.json' });
    first.earn(3);
    await first.tell('scene.leave');
    await second.tell('save.undelete', { file: 'A.json' });
    expect([await continued(second), second.view().saves.deleted]).toEqual([3, []]);
  });

  test("one that plays on never writes into another playthrough's history, but into a save of its own", async () => {
    const [first, second] = await twoWindows();
    await second.tell('scene.leave');
    await second.tell('save.delete', { file: 'A.json' });
    await second.load('save.create', { name: 'B', as: 'A.json' });
    first.earn(13);
    await first.tell('scene.leave');
    expect([
      await first.snapshots(),
      await first.file(),
      await first.file('A (1).json'),
      first.view().scene,
    ]).toEqual([[], 'B Game undefined', 'A One 13', null]);
  });
});

describe('going back', () => {
  test('to the save itself, and leaving at once, makes no progress', async () => {
    const game = await start();
    await autosaveWith(game, 7);
    await game.open();
    await game.tell('scene.leave');
    expect(await continued(game)).toBe(7);
  });

  test('on a rename takes back only the name', async () => {
    const game = await start();
    game.earn(20);
    await game.tell('scene.leave');
    await game.tell('save.rename', { file: 'A.json', name: 'New' });
    await game.tell('save.revert', { file: 'A.json' });
    expect([game.view().continuing.next.name, await continued(game)]).toEqual(['A', 20]);
  });

  test('by a quickload outranks the state that was fled', async () => {
    const game = await start();
    game.earn(1);
    await game.tell('save.quicksave');
    game.earn('dead');
    await game.load('save.quickload');
    expect(await continued(game)).toBe(1);
  });

  test.each([0, 1, 2])(
    'to autosave %i is not thwarted by the autosave before the load',
    async (index) => {
      const game = await start();
      await autosaveWith(game, 1, 2, 3);
      const { file, from } = game.view().saves.snapshots[index];
      game.earn(4);
      await game.load('save.load', { file, from });
      expect(game.given().data.gold).toBe(3 - index);
    },
  );

  test("to an older game drops none of the newer one's autosaves", async () => {
    const saveFormat = jsonSave({ migrations: [(data) => data] });
    const newer = await start({ saveFormat });
    await autosaveWith(newer, 50, 51, 52);
    await newer.menu.stop();
    const older = await start({ platform: newer.platform });
    await autosaveWith(older, 1, 2, 3, 4, 5);
    expect(await older.snapshots()).toContain('A.json 52');
  });
});

test.each([
  ['never starts', { activate: () => new Promise(() => {}) }],
  ['has nothing to save', { save: undefined }],
])('what a level carries is kept where the next %s', async (_, next) => {
  const game = await start({ scene: ({ id }) => id === 'Two' && next });
  game.earn(9);
  await game.nextLevel('Two');
  expect(await continued(game)).toBe(9);
});

test('a name that the game gives in its save() outlasts Continue', async () => {
  const game = await start({
    scene: (scene) =>
      scene.given.name === 'A' && { save: () => ({ ...scene.given, name: 'Hero' }) },
  });
  await autosaveWith(game, 1);
  game.scenes[0].given.data.gold = 1;
  await game.tell('scene.leave');
  await game.load('save.continue');
  await game.save(2);
  expect(await game.file()).toBe('Hero One 2');
});

test("a full store never takes a save's last autosave, as the save may be damaged", async () => {
  const game = await start();
  await autosaveWith(game, 50);
  await game.open('B.json');
  await game.store.replace(
    { file: 'A.json', ...(await game.store.read('saves', 'A.json')) },
    new Blob([]),
  );
  vi.spyOn(game.store, 'create').mockRejectedValueOnce({ code: 'ENOSPC' });
  await autosaveWith(game, 1);
  await game.tell('saves.scan');
  expect(await game.snapshots()).toContain('A.json 50');
});

test.each([
  ['slot.save', { slot: 1 }],
  ['save.as', { name: 'B' }],
])(
  '%s over another playthrough keeps its newest progress as the previous version, and none as history',
  async (type, fields) => {
    const saves = { 'A.json': jsonText('A'), 'Slot 1.json': jsonText('B') };
    const game = await startGame({ features, platform: createMemoryPlatform({ saves }) });
    await game.open('Slot 1.json');
    await game.tell('save.quicksave');
    game.earn(99);
    await game.open();
    await game.tell(type, fields);
    expect(game.text()).toContain('Autosave');
    await game.tell('overwrite.confirm');
    expect([(await game.files())['previous/Slot 1.json'], game.view().saves.snapshots]).toEqual([
      'B One 99',
      [],
    ]);
  },
);
