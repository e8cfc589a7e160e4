// @module-tag slow
import { unzipSync } from 'fflate';
import { jsonSave } from 'menu-machines';
import { autosave, backup } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test, vi } from 'vitest';
import { hold, jsonText, startGame } from '../support/game.ts';
import { zipOf } from '../support/zips.ts';

const year = (number) => new Date(number, 0).getTime();
const dated = (number) => ({ date: new Date(number, 0) });
const save = (gold) => jsonText('S', { gold });
const manifest = (dates, more) =>
  JSON.stringify({
    format: 'menu-machines-backup',
    version: 1,
    dates,
    settings: { Volume: 0.5 },
    ...more,
  });

/** A backup's files, in a folder. */
const unpacked = (folder = '', { file = 'A.json', gold = 1, from = 2021 } = {}) => [
  [`${folder}backup.json`, manifest({ [file]: year(from) })],
  [`${folder}saves/${file}`, save(gold)],
  [`${folder}saves/${file}.${year(from) + 1}.autosave1`, save(gold + 1)],
];
const WHOLE = { saves: ['A.json 1 2021'], history: ['A.json 2'], volume: 0.5, refused: [] };

async function start({ limits, seed, ...options } = {}) {
  const game = await startGame({
    features: [autosave(), backup(limits)],
    platform: createMemoryPlatform(seed),
    ...options,
  });
  async function found() {
    await game.settle();
    await game.menu.waitFor((view) => !view.backup.busy);
    await game.settle();
    const [files, { saves, backup }] = [await game.files(), game.view()];
    const goldOf = (file) => files[`saves/${file}`].split(' ').at(-1);
    return {
      saves: saves.slots
        .map(({ file, modified }) => `${file} ${goldOf(file)} ${new Date(modified).getFullYear()}`)
        .sort(),
      history: (await game.snapshots()).sort(),
      volume: (await game.stored())?.Volume,
      refused: backup.error
        ? backup.error.code
        : backup.imported?.arrivals.flatMap(({ source, error }) =>
            error ? `${source} ${error.code}` : [],
          ),
    };
  }
  function bring(files, type = 'backup.import') {
    game.menu.send({ type, files });
    return found();
  }
  return { ...game, found, bring };
}

const fileOf = (entries, options) => new File([zipOf(entries, options)], 'b.zip');
const restore = async (...zip) => (await start()).bring([fileOf(...zip)]);

describe('names', () => {
  const pair = (spell) => [
    ['backup.json', manifest({ 'Jörg.json': year(2021), 'Jürg.json': year(2022) })],
    ...Object.entries({ 'Jörg.json': 1, 'Jürg.json': 3, 'Jürg.json.5.autosave1': 4 }).map(
      ([file, gold], index) => {
        const [name, options] = spell(`saves/${file}`, index);
        return [name, save(gold), options];
      },
    ),
  ];
  const cp437 = (path) => Buffer.from(path.replace('ö', '\x94').replace('ü', '\x81'), 'latin1');

  test.each([
    ['UTF-8 with its flag', (path) => [path, { flags: 0x800 }]],
    ['UTF-8 without it', (path) => [path]],
    ['CP437', (path) => [cp437(path)]],
    ['Windows-1252', (path) => [Buffer.from(path, 'latin1')]],
    ["Info-ZIP's field", (path) => [path.replace(/[öü]/, '_'), { unicode: path }]],
    ['NFD', (path) => [path.normalize('NFD')]],
    ['NFD for some', (path, index) => [path.normalize(index === 1 ? 'NFD' : 'NFC')]],
    ['backslashes', (path) => [path.replace('/', '\\')]],
  ])('in %s keep their date and history', async (_, spell) => {
    expect(await restore(pair(spell))).toMatchObject({
      saves: ['Jörg.json 1 2021', 'Jürg.json 3 2022'],
      history: ['Jürg.json 4'],
    });
  });

  test.each([
    ['Мир', [0x8c, 0xa8, 0xe0]],
    ['表', [0x95, 0x5c]],
    ['存档', [0xb4, 0xe6, 0xb5, 0xb5]],
  ])('in the code page of %s are known from the manifest', async (name, bytes) => {
    const spelt = (rest) => Buffer.concat([Buffer.from(bytes), Buffer.from(rest)]);
    const entries = [
      ['backup.json', manifest({ [`${name}.json`]: year(2021) })],
      [spelt('.json'), save(1)],
      [spelt('.json.5.autosave1'), save(2)],
    ];
    expect(await restore(entries)).toMatchObject({
      saves: [`${name}.json 1 2021`],
      history: [`${name}.json 2`],
    });
  });

  test('of our own are flagged as UTF-8 from Unix, which unzip leaves alone', async () => {
    const game = await start({ seed: { saves: { 'Jörg.json': save(1) } } });
    await game.bring(undefined, 'backup.export');
    const zip = Buffer.from(await game.platform.effects.exports[0].data.arrayBuffer());
    const entry = zip.lastIndexOf('PK\x01\x02');
    expect([zip[entry + 5], zip[entry + 9] & 8, Object.keys(unzipSync(zip))]).toEqual([
      3,
      8,
      ['backup.json', 'saves/Jörg.json'],
    ]);
  });
});

describe('a backup that was zipped again', () => {
  const [own, ...files] = unpacked();
  const litter = [
    ['__MACOSX/x/saves/._A.json', '?'],
    ['__MACOSX/x/saves/A.json', '?'],
    ['x/._backup.json', '?'],
    ['x/.DS_Store', '?'],
    ['x/saves/Thumbs.db', '?'],
    ['x/saves/', ''],
  ];
  test.each([
    ...['my saves/', 'saves/', 'a/b/c/', 'deleted/', './'].map((at) => [`in ${at}`, unpacked(at)]),
    ['among litter', [...litter, ...unpacked('x/')]],
    ['flat', unpacked().map(([path, text]) => [path.replace('saves/', ''), text])],
    ['with its manifest renamed', [['Sicherung (2).json', own[1]], ...files]],
    ['with its manifest elsewhere', [['notes/backup.json', `\ufeff${own[1]}`], ...files]],
    ['with its autosaves apart', [own, files[0], [files[1][0].replace('saves', 'x'), save(2)]]],
    ['as a zip in a zip', [['x/b.ZIP', zipOf([['c.zip', zipOf(unpacked())]])]]],
    ['beside its own zip', [['b.zip', zipOf(unpacked())], ...unpacked('b/')]],
  ])('%s is whole', async (_, entries) => {
    expect(await restore(entries)).toEqual(WHOLE);
  });

  test.each([{ zip64: true }, { method: 0 }])('with %o is whole', async (options) => {
    expect(await restore(unpacked(), options)).toEqual(WHOLE);
  });

  test.each(['backup.json', 'preferences.json', 'dates.json'])(
    'keeps a save that is called %s',
    async (file) => {
      const entries = unpacked('saves/', { file });
      expect(await restore(entries.toReversed())).toEqual({
        ...WHOLE,
        saves: [`${file} 1 2021`],
        history: [`${file} 2`],
      });
      expect((await restore([[file, save(1)]])).saves).toEqual([`${file} 1 2020`]);
    },
  );

  test('beside another keeps its own history and dates', async () => {
    const entries = [...unpacked('new/', { gold: 5, from: 2024 }), ...unpacked()];
    expect(await restore([...entries, ['old/A.json', save(9), dated(2025)]])).toMatchObject({
      saves: ['A (1).json 5 2024', 'A (2).json 9 2025', 'A.json 1 2021'],
      history: ['A (1).json 6', 'A.json 2'],
    });
  });

  test('with a manifest that is cut short keeps what is whole, and says so', async () => {
    expect(await restore([[own[0], own[1].slice(0, -8)], ...files])).toEqual({
      ...WHOLE,
      volume: undefined,
      refused: ['backup.json damaged'],
    });
  });

  test('with a manifest that fails its checksum keeps its saves', async () => {
    expect(await restore([[...own, { checksum: 1 }], ...files])).toMatchObject({
      saves: ['A.json 1 2020'],
      refused: ['backup.json damaged'],
    });
  });
});

test('loose saves have the dates of their entries', async () => {
  const game = await start();
  const entries = [
    ['New.json', save(2), dated(2025)],
    ['Old.json', save(1), dated(2021)],
  ];
  await game.bring([fileOf(entries)]);
  await game.load('save.continue');
  expect(game.given().data.gold).toBe(2);
});

test("of Node's data folder, the saves shelf and the settings count", async () => {
  const dates = { version: 1, files: { 'A.json': { modified: year(2020), saved: year(2019) } } };
  const entries = [
    ...unpacked('data/').slice(1),
    ['data/previous/A.json', save(7)],
    ['data/deleted/B.json', save(8)],
    ['data/deleted/B.json.5.autosave1', save(9)],
    ['data/exports/old.zip', zipOf(unpacked('', { gold: 10 }))],
    ['data/preferences.json', '{"formatVersion":1,"Volume":0.5}'],
    ['data/dates.json', JSON.stringify(dates)],
  ];
  expect(await restore(entries)).toEqual({ ...WHOLE, saves: ['A.json 1 2019'] });
});

describe('a refusal names its cause', () => {
  test.each([
    ['encrypted', { flags: 1 }, /password/],
    ['unknown-method', { method: 12 }, /compression/],
    ['unknown-method', { method: 14 }, /compression/],
  ])('as %s for %o', async (code, options, words) => {
    const game = await start();
    game.show('Backup');
    const [zip, inner] = [fileOf(unpacked(), options), zipOf(unpacked(), options)];
    for (const file of [zip, fileOf([['inner.zip', inner]])]) {
      expect(await game.bring([file])).toMatchObject({ saves: [], refused: code });
      expect(game.text()).toMatch(words);
    }
  });

  test.each([10, 200_000])('for one entry of %i bytes, and the rest go on', async (length) => {
    const text = save(1).padEnd(length);
    const entries = [
      ['A.json', text],
      ['B.json', text, { flags: 1 }],
      ['C.json', text, { checksum: 1 }],
      ['D.json', text, { checksum: 1, method: 0 }],
      ['E.json', text.padEnd(2 ** 24), { size: length }],
      ['F.json', `${text} `, { size: text.length, method: 0 }],
    ];
    expect(await restore(entries)).toMatchObject({
      saves: ['A.json 1 2020'],
      refused: ['B.json encrypted', ...[...'CDEF'].map((name) => `${name}.json damaged`)],
    });
  });

  test.each([
    ['too-many', { maxFiles: 6 }],
    ['too-large', { maxBytes: 3500 }],
  ])('as %s, for all zips in a zip together', async (code, limits) => {
    const inner = zipOf([...unpacked(), ['notes.txt', ' '.repeat(1500)]]);
    const zip = fileOf(['a.zip', 'b.zip'].map((name) => [name, inner]));
    expect(await (await start({ limits })).bring([zip])).toMatchObject({
      saves: [],
      refused: code,
    });
  });

  test("but not for folders and a Mac's litter, which are no files", async () => {
    const litter = unpacked('__MACOSX/._').concat([['saves/', '']]);
    const game = await start({ limits: { maxFiles: 3 } });
    expect(await game.bring([fileOf([...unpacked(), ...litter])])).toEqual(WHOLE);
  });
});

describe('the wrong door', () => {
  const mixed = () => [new File([save(7)], 'B.json'), fileOf(unpacked()), new File(['?'], 'x.jpg')];
  const MIXED = {
    ...WHOLE,
    saves: ['A.json 1 2021', expect.stringMatching(/^B.json 7/)],
    refused: ['x.jpg not-a-save'],
  };

  test.each(['save.import', 'files.drop', 'backup.import'])(
    '%s takes a backup among other files',
    async (type) => {
      expect(await (await start()).bring(mixed(), type)).toEqual(MIXED);
    },
  );

  test("Import's picker offers a backup, and restores it", async () => {
    const game = await start({ seed: { picks: mixed() } });
    const pickFiles = vi.spyOn(game.platform, 'pickFiles');
    game.show('Saves');
    await game.press('Import');
    expect([await game.found(), pickFiles.mock.calls[0][0], game.view().page.id]).toEqual([
      MIXED,
      '',
      'Backup',
    ]);
  });

  test("Import's picker still imports a save itself", async () => {
    const game = await start({ seed: { picks: [new File([save(7)], 'B.json')] } });
    await game.send('save.import');
    expect(game.view().import.results).toEqual([{ source: 'B.json', file: 'B.json' }]);
  });

  test("the backup's picker takes a single save, and an old game's export", async () => {
    const saveFormat = jsonSave({ adopt: (text) => ({ data: JSON.parse(atob(text)) }) });
    const picks = [new File([save(7)], 'B.json'), new File([btoa('{"gold":4}')], 'Hero.txt')];
    const game = await start({ saveFormat, seed: { picks } });
    await game.tell('backup.import');
    await game.found();
    expect(Object.keys(await game.files())).toEqual(['saves/B.json', 'saves/Hero.json']);
  });

  test.each([
    ['an import', 'create', { type: 'backup.import', files: [fileOf([['B.json', save(7)]])] }],
    ['an export', 'list', { type: 'backup.export' }],
  ])('a backup that is dropped during %s waits its turn', async (_, method, event) => {
    const game = await start();
    const held = hold(game.store, method);
    game.menu.send(event);
    await expect.poll(() => held.calls.length).toBe(1);
    await game.tell('files.drop', { files: [fileOf(unpacked())] });
    await held.release();
    expect(await game.found()).toMatchObject({ history: WHOLE.history, refused: [] });
  });
});
