import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { autosave, backup, copyPaste } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { createCloudStore } from '../../examples/recipes/cloud-store.ts';
import { createCloud } from '../support/cloud.ts';
import { jsonText, startGame, startPlaying } from '../support/game.ts';

const features = [autosave(), copyPaste(), backup({ maxBytes: 2 ** 20, maxFiles: 10 })];
const startWith = (seed) => startGame({ features, platform: createMemoryPlatform(seed) });

async function ask(game, feature, type, fields) {
  game.menu.send({ type, ...fields });
  await game.menu.waitFor((view) => !view[feature].busy);
  await game.settle();
  return game.view()[feature];
}

describe('a save as text', () => {
  const paste = async (game, text) =>
    (await ask(game, 'copyPaste', 'save.pasteText', { text })).pasted;
  async function copied() {
    const game = await startWith({ saves: { 'x.json': jsonText('Höhle 🗝', { gold: 3 }) } });
    await ask(game, 'copyPaste', 'save.copyText', { file: 'x.json' });
    return game.platform.effects.clipboard;
  }

  test('survives line wrapping, stray blanks, quoting and a double paste', async () => {
    const [text, game] = [await copied(), await startWith()];
    const noise = fc.array(
      fc.tuple(fc.nat(text.length), fc.constantFrom(' ', '\n', '\r\n> ', '\u00a0', '\u200b', '\t')),
    );
    await fc.assert(
      fc.asyncProperty(noise, fc.constantFrom('', text, ' Have fun.'), async (blanks, after) => {
        const mangled = blanks.reduce(
          (all, [at, blank]) => all.slice(0, at) + blank + all.slice(at),
          text,
        );
        const { file } = await paste(game, `My save: ${mangled}${after}`);
        expect(await game.file(file)).toBe('Höhle 🗝 One 3');
      }),
      { seed: 1, numRuns: 20 },
    );
    expect(game.view().saves.slots).toHaveLength(20);
  });

  test('that is cut, changed, newer or no save is refused by cause', async () => {
    const [text, game] = [await copied(), await startWith()];
    const changed = text.slice(0, 60) + (text[60] === 'A' ? 'B' : 'A') + text.slice(61);
    const codes = [];
    for (const bad of [text.slice(0, -20), changed, text.replace('save1', 'save2'), 'hello', ' '])
      codes.push((await paste(game, bad)).error.code);
    expect([codes, await game.files()]).toEqual([
      ['cut-short', 'damaged', 'too-new', 'not-a-save', 'empty'],
      {},
    ]);
  });

  test('is of the newest progress, and shows on the page where there is no clipboard', async () => {
    const game = await startPlaying({ features });
    game.platform.copyText = () => Promise.reject(new Error('Denied.'));
    game.earn(8);
    await game.tell('scene.leave');
    await game.tell('save.edit', { file: 'A.json' });
    await ask(game, 'copyPaste', 'element.press', { id: 'Copy' });
    const { value } = game.element('copyText');
    game.show('Paste');
    await game.tell('element.edit', { id: 'text', text: value });
    await ask(game, 'copyPaste', 'element.press', { id: 'Add' });
    expect([game.text(), await game.file('A (1).json')]).toEqual([
      expect.stringContaining('Stored as A (1).json.'),
      'A One 8',
    ]);
  });
});

describe('a backup', () => {
  const bring = (game, zip, type = 'backup.import') =>
    ask(game, 'backup', type, { files: [new File([zip], 'b.zip')] });
  const zipOf = (texts, level = 6) =>
    zipSync(
      Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)])),
      { level },
    );
  async function exported() {
    const game = await startPlaying({ features });
    for (const [key, value] of Object.entries({ Volume: 0.5, 'mod.speed': 2 }))
      await game.tell('settings.change', { key, value });
    game.earn(1);
    await game.tell('scene.leave');
    await ask(game, 'backup', 'backup.export');
    return { game, zip: game.platform.effects.exports[0].data };
  }

  test('is a zip that another program reads', async () => {
    const files = unzipSync(new Uint8Array(await (await exported()).zip.arrayBuffer()));
    expect([Object.keys(files).length, new TextDecoder().decode(files['saves/B.json'])]).toEqual([
      4,
      jsonText('B'),
    ]);
  });

  test.each([
    ['ours', () => createMemoryPlatform()],
    [
      'one that takes no dates',
      () => ({ ...createMemoryPlatform(), saves: createCloudStore(createCloud()) }),
    ],
  ])('brings saves, autosaves and settings into a store that is %s', async (_, createPlatform) => {
    const game = await startGame({ features, platform: createPlatform() });
    await bring(game, (await exported()).zip);
    expect([game.view().settings.Volume, (await game.stored())['mod.speed']]).toEqual([0.5, 2]);
    expect(game.view().saves.snapshots).toMatchObject([{ file: 'A.json', isAhead: true }]);
  });

  test('overwrites nothing, and adds nothing the second time', async () => {
    const { zip } = await exported();
    const game = await startWith({
      saves: { 'A.json': jsonText('Mine') },
      preferences: { Volume: 0.1 },
    });
    await bring(game, zip, 'files.drop');
    const first = await game.files();
    expect([
      first['saves/A.json'],
      await game.snapshots(),
      game.view().settings.Volume,
      game.view().page.id,
    ]).toEqual(['Mine One 0', ['A (1).json 1'], 0.1, 'Backup']);
    const { imported } = await bring(game, zip);
    expect([await game.files(), imported.arrivals.map(({ wasThere }) => wasThere)]).toEqual([
      first,
      [true, true],
    ]);
  });

  test('that was played on elsewhere adds its newer autosave, and says so', async () => {
    const { game: there, zip } = await exported();
    const here = await startWith();
    await bring(here, zip);
    await there.load('save.continue');
    there.earn(13);
    await there.tell('scene.leave');
    await ask(there, 'backup', 'backup.export');
    const { imported } = await bring(here, there.platform.effects.exports[1].data);
    expect([await here.snapshots(), imported.arrivals.at(-1).wasThere]).toEqual([
      ['A.json 13', 'A.json 1'],
      undefined,
    ]);
  });

  test('is stored whole where the menu stops at once, as is a paste', async () => {
    const [{ zip }, game] = [await exported(), await startWith()];
    game.menu.send({ type: 'backup.import', files: [new File([zip], 'b.zip')] });
    game.menu.send({ type: 'save.pasteText', text: jsonText('P') });
    await game.menu.stop();
    expect([Object.keys(await game.files()).length, (await game.stored()).Volume]).toEqual([
      4, 0.5,
    ]);
  });

  test('keeps two playthroughs apart that began with the same bytes', async () => {
    const game = await startWith({ saves: { 'A.json': jsonText('A') }, now: () => 0 });
    await bring(game, (await exported()).zip);
    expect(await game.snapshots()).toEqual(['A (1).json 1']);
  });

  test('that was packed by hand, in a folder, keeps its good saves and names the bad', async () => {
    const game = await startWith();
    const texts = {
      'x/../../A.json': jsonText('A'),
      'x\\B.json': '{',
      '__MACOSX/._A.json': '?',
      'readme.txt': '',
    };
    const { imported } = await bring(game, zipOf(texts, 0));
    expect([imported.arrivals, await game.files()]).toMatchObject([
      [{ file: 'A.json' }, { source: 'B.json', error: { code: 'cut-short' } }],
      { 'saves/A.json': 'A One 0' },
    ]);
  });

  test.each([0, 6])(
    'in which a byte has changed never gives a changed save, at level %i',
    { tags: 'slow' },
    async (level) => {
      const game = await startWith();
      const zip = zipOf({ 'A.json': jsonText('A', { gold: 11111 }) }, level);
      for (let at = 0; at < zip.length; at += 2) await bring(game, zip.with(at, zip[at] ^ 1));
      expect([new Set(Object.values(await game.files())), game.errors]).toEqual([
        new Set(['A One 11111']),
        [],
      ]);
    },
  );

  const many = Object.fromEntries(
    Array.from({ length: 11 }, (_, index) => [`${index}.json`, jsonText('A')]),
  );
  test.each([
    ['too-large', zipOf({ 'A.json': jsonText('A'), 'B.json': ' '.repeat(2 ** 20) })],
    ['too-many', zipOf(many)],
    [
      'too-new',
      zipOf({
        'backup.json': '{"format":"menu-machines-backup","version":2}',
        'A.json': jsonText('A'),
      }),
    ],
    ['cut-short', zipOf(many).slice(0, 200)],
    ['not-a-backup', zipOf({ 'holiday.jpg': '' })],
    ['not-a-backup', jsonText('A')],
    ['empty', ''],
  ])('is refused whole as %s', async (code, zip) => {
    const game = await startWith();
    expect([(await bring(game, zip)).error.code, await game.files()]).toEqual([code, {}]);
  });

  test('that understates its size is not unpacked beyond that', async () => {
    const zip = zipOf({ 'A.json': jsonText('A').padEnd(2 ** 24) });
    new DataView(zip.buffer).setUint32(zip.length - 22 - 'A.json'.length - 22, 100, true);
    expect((await bring(await startWith(), zip)).imported.arrivals).toMatchObject([
      { error: { code: 'damaged' } },
    ]);
  });
});
