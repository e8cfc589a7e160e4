import { jsonSave } from 'menu-machines';
import { takeOver } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { oldGame } from '../../examples/recipes/old-saves.ts';
import { richFormat } from '../../examples/recipes/rich-data.ts';
import { jsonText, startGame, startPlaying } from '../support/game.ts';

const migrations = [
  (data) => ({ ...data, gold: data.gold + 1 }),
  (data) => ({ ...data, gold: data.gold * 10 }),
];
const schema = z.object({
  gold: z.number(),
  bag: z.array(z.object({ id: z.string() })).default([]),
});
const read = async (format, data) => (await format.read(new Blob([data]))).save.data;
const importInto = async (game, ...files) => {
  await game.send('save.import', { files: files.map(([name, text]) => new File([text], name)) });
  return game.view().import.results;
};

describe('migrations', () => {
  test('run in order on load, once, and the file changes only at the next save', async () => {
    const game = await startPlaying({ saveFormat: jsonSave({ migrations }) });
    expect([game.given().data.gold, await game.file()]).toEqual([10, 'A One 0']);
    await game.nextLevel('Two');
    await game.tell('scene.save');
    await game.tell('save.rename', { file: 'A.json', name: 'New' });
    await game.open();
    expect([game.given().data.gold, await game.file()]).toEqual([10, 'New Two 10']);
  });

  test('take a save up from the version that it has, and refuse a newer one', async () => {
    const [one, two] = [1, 2].map((count) => jsonSave({ migrations: migrations.slice(0, count) }));
    const fileOf = (format) => format.write(format.create('A', { gold: 5 }));
    expect([await read(two, fileOf(one)), await read(two, fileOf(two))]).toEqual([
      { gold: 50 },
      { gold: 5 },
    ]);
    for (const saveFormat of [one, undefined]) {
      const game = await startGame({
        saveFormat,
        platform: createMemoryPlatform({ saves: { 'A.json': fileOf(two) } }),
      });
      const [{ error }] = await importInto(game, ['B.json', fileOf(two)]);
      expect([error.code, game.view().saves.unreadable[0].error.code]).toEqual([
        'too-new',
        'too-new',
      ]);
    }
  });

  test.each([() => JSON.parse(''), () => {}])(
    'one that fails is named, and the file stays',
    async (broken) => {
      const game = await startPlaying({
        saveFormat: jsonSave({ migrations: [migrations[0], broken] }),
      });
      expect([game.view().loading.error.message, await game.file()]).toEqual([
        expect.stringContaining('migrations[1]'),
        'A One 0',
      ]);
    },
  );

  test("a game's own header fields are not taken for ours", async () => {
    const own = {
      format: 'json-save',
      name: 'A',
      scene: 1,
      dataVersion: 9,
      thumbnail: 1,
      data: { gold: 0 },
    };
    expect(await read(jsonSave({ migrations }), JSON.stringify(own))).toEqual({ gold: 10 });
  });
});

describe('a schema', () => {
  const bad = jsonText('A', { gold: 1, bag: [{ id: 'key' }, { id: 7 }] });

  test("refuses a bad import, load or save by the field's path", async () => {
    const game = await startGame({
      saveFormat: jsonSave({ schema }),
      platform: createMemoryPlatform({ saves: { 'A.json': bad, 'B.json': jsonText('B') } }),
    });
    const [{ error }] = await importInto(game, ['C.json', bad]);
    await game.open();
    expect([error, game.view().loading.error]).toMatchObject(
      Array(2).fill({ code: 'bad-data', message: expect.stringContaining('data.bag[1].id') }),
    );
    await game.open('B.json');
    expect(game.given().data).toEqual({ gold: 0, bag: [] });
    await game.save('much');
    expect([game.text(), await game.file('B.json')]).toEqual([
      expect.stringContaining('data.gold'),
      'B One 0',
    ]);
  });

  test('may be asynchronous, and sees the migrated data', async () => {
    const format = jsonSave({ migrations, schema: schema.refine(async ({ gold }) => gold < 15) });
    expect((await read(format, jsonText('A'))).gold).toBe(10);
    await expect(read(format, jsonText('A', { gold: 1 }))).rejects.toMatchObject({
      code: 'bad-data',
    });
  });

  test.each([
    [{}, {}],
    [{ newData: () => ({ gold: 3 }) }, { gold: 3, bag: [] }],
  ])('lets a new game start', async (options, data) => {
    const game = await startGame({ saveFormat: jsonSave({ schema, ...options }) });
    await game.load('save.create', { name: 'C' });
    expect(game.given()).toEqual({
      name: 'C',
      scene: 'Game',
      hardcore: false,
      playtime: 0,
      sign: '',
      data,
    });
  });

  test.each([{ schema: {} }, { migrations: () => {} }, { codec: JSON }])(
    '%o is refused at once',
    (options) => {
      expect(() => jsonSave(options)).toThrow(TypeError);
    },
  );
});

test('the recipe keeps Maps, Sets, BigInts and Dates whole, and still opens older saves', async () => {
  const game = await startPlaying({ saveFormat: richFormat });
  const rich = { bag: new Map([['key', new Set([1n, 2n ** 70n])]]), since: new Date(5) };
  game.earn(rich);
  await game.nextLevel('Two');
  await game.tell('scene.save');
  await game.open();
  expect([game.scenes[1].given.data.gold, game.given().data.gold, game.errors]).toEqual([
    rich,
    rich,
    [],
  ]);
  await expect(
    jsonSave().read((await game.store.read('saves', 'A.json')).data),
  ).rejects.toMatchObject({ code: 'too-new' });
});

describe('adopt', () => {
  const old = btoa('{"gold":4}');

  test('reads old exports of any name, and refuses the rest by theirs', async () => {
    const game = await startGame({
      saveFormat: oldGame.saveFormat,
      platform: createMemoryPlatform(),
    });
    const utf16 = Buffer.from(`\ufeff${old}`, 'utf16le');
    const results = await importInto(
      game,
      ['Hero.txt', `${old}\r\n`],
      ['v1.2 run', utf16],
      ['Twice.txt', old + old],
      ['Ours.json', jsonText('A').slice(0, -3)],
    );
    expect(results.map(({ source, file, error }) => [source, file ?? error.code])).toEqual([
      ['Hero.txt', 'Hero.json'],
      ['v1.2 run', 'v1.2 run.json'],
      ['Twice.txt', 'not-a-save'],
      ['Ours.json', 'cut-short'],
    ]);
    await game.open('Hero.json');
    expect(game.given()).toMatchObject({
      name: 'Hero',
      scene: 'Village',
      data: { gold: 4, lives: 3 },
    });
  });

  test('may give a name and a scene, takes JSON, and opens the picker to any file', async () => {
    const adopt = (text) => ({ data: JSON.parse(text), name: 'Own', scene: 7 });
    const platform = createMemoryPlatform({ picks: [new File(['{"gold":1,"name":5}'], 'a.sav')] });
    const pickFiles = vi.spyOn(platform, 'pickFiles');
    const game = await startGame({ saveFormat: jsonSave({ adopt }), platform });
    await game.send('save.import');
    expect([await game.file('a.json'), pickFiles.mock.calls[0][0]]).toEqual(['Own 7 1', '']);
  });

  describe('with takeOver', () => {
    const oldStorage = { save: old, slot1: btoa('{"gold":5}'), slot2: '!', volume: '1' };
    const start = (platform) => startGame({ ...oldGame, platform, continueButton: true });

    test('takes each old key over once, before Main shows, and leaves the originals', async () => {
      const platform = createMemoryPlatform({ oldStorage });
      const first = await start(platform);
      expect([await first.files(), first.text()]).toEqual([
        { 'saves/save.json': 'save Village 4', 'saves/slot1.json': 'slot1 Village 5' },
        expect.stringContaining('slot2'),
      ]);
      await first.click('takeOverFailure/ok');
      expect(first.view().focus).toBe('Continue');
      await first.send('save.delete', { file: 'save.json' });
      const second = await start(platform);
      expect([
        second.view().saves.slots.length,
        second.dialog(),
        platform.oldStorage.get('save'),
      ]).toEqual([1, undefined, old]);
    });

    test('tries again where the store was full, and makes no twin where the mark was lost', async () => {
      const platform = createMemoryPlatform({ oldStorage: { save: old } });
      vi.spyOn(platform.saves, 'create').mockRejectedValueOnce({ code: 'ENOSPC' });
      expect((await start(platform)).text()).toContain('no storage space');
      await start(platform);
      platform.notes.remove('takenOver');
      expect((await start(platform)).view().saves.slots).toHaveLength(1);
    });

    test('marks nothing where the store keeps nothing', async () => {
      const platform = createMemoryPlatform({ oldStorage: { save: old } });
      platform.saves.isDurable = async () => false;
      expect([(await start(platform)).view().saves.slots.length, platform.notes.keys()]).toEqual([
        1,
        [],
      ]);
    });

    test('joins keys that hold one save between them', async () => {
      const game = await startGame({
        saveFormat: jsonSave({ adopt: (text) => ({ data: JSON.parse(text) }) }),
        features: [takeOver({ keys: [['gold', 'lives', 'absent']] })],
        platform: createMemoryPlatform({ oldStorage: { gold: '1', lives: '2' } }),
      });
      await game.load('save.continue');
      expect(game.given().data).toEqual({ gold: '1', lives: '2' });
    });
  });
});

test('a long text is written in pieces without splitting a character', async () => {
  const format = jsonSave();
  for (const name of ['A', 'AB']) {
    const save = format.create(name, { text: '🗝'.repeat(100_000) });
    expect(await (await format.write.inPieces(save)()).text()).toBe(format.write.asText(save));
  }
});

test('a scene may give an instance of its own class, to our format or one that is made from it', async () => {
  class World {
    name = 'A';
    scene = 'One';
    get data() {
      return { gold: 5 };
    }
    toSave() {
      return { ...this, data: { gold: 6 } };
    }
  }
  const [format, stored] = [jsonSave(), []];
  for (const saveFormat of [
    undefined,
    format,
    { ...format, write: (world) => format.write(world.toSave()) },
  ]) {
    const game = await startPlaying({ saveFormat, scene: () => ({ save: () => new World() }) });
    await game.tell('scene.save');
    stored.push(await game.file());
  }
  expect(stored).toEqual(['A One 5', 'A One 5', 'A One 6']);
});
