import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { jsonSave } from 'menu-machines';
import { copyPaste } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { oldGame } from '../../examples/recipes/old-saves.ts';
import { jsonText, startGame } from '../support/game.ts';

async function start(options) {
  const game = await startGame({
    features: [copyPaste()],
    platform: createMemoryPlatform(),
    ...options,
  });
  game.show('Paste');
  async function paste(text) {
    game.menu.send({ type: 'save.pasteText', text });
    const { copyPaste } = await game.menu.waitFor((view) => !view.copyPaste.busy);
    await game.settle();
    return copyPaste.pasted.error?.code ?? (await game.file(copyPaste.pasted.file));
  }
  return { ...game, paste };
}

/** Without its full stop. */
const codeOf = (text) => `save1:${gzipSync(text).toString('base64')}`;
const noise = (length) =>
  createHash('shake256', { outputLength: length }).update('').digest('base64');
/** One for each way that Base64 can end. */
const codesOf = (length) => {
  const [map, codes] = [noise(length), new Map()];
  for (let more = 0; codes.size < 3; more++) {
    const code = codeOf(
      jsonText('A', { gold: 3, map, more: noise(more * 7 + 1).repeat((more % 3) + 1) }),
    );
    const padding = /=*$/.exec(code.slice(-2))[0];
    if (!codes.has(padding)) codes.set(padding, code);
  }
  return ['', '=', '=='].map((padding) => codes.get(padding));
};
const lines = (code) => code.match(/.{1,60}/g);

function testTextsOf(length) {
  let codes;
  beforeAll(() => {
    codes = codesOf(length);
  });

  test.each([
    ['in quotes', (code) => `"${code}"`],
    ['in curly quotes', (code) => `Try “${code}”, and tell me.`],
    ['in a fence', (code) => `\`\`\`text\n${code}\n\`\`\``],
    ['before more words', (code) => `${code} Have fun with it. GG`],
    ['before a signature', (code) => `${code}\n\nSent from my phone\nAAAA 12:30 a=b`],
    ['twice', (code) => code + code],
    ['after a preview of itself', (code) => `> ${code.slice(0, 40)}…\n${code}.`],
    ['with marks of direction', (code) => `\u202a${lines(code).join('\u202c\n\u202a')}.\u202c`],
    ['with isolates', (code) => `\u2066${[...code].join('\u2069')}`],
    ['with escapes', (code) => `**${code.replace(/[+/]/g, '\\$&')}**`],
    ['quoted with bars', (code) => `| ${lines(code).join('\n| ')}`],
    ['as HTML', (code) => `&gt; ${lines(code).join('<br>&gt;&nbsp;')}`],
  ])('is read %s', async (_, mangle) => {
    const game = await start();
    for (const code of codes) expect(await game.paste(mangle(code))).toBe('A One 3');
  });

  test('that is cut short says so, whatever follows', async () => {
    const game = await start();
    for (const after of ['', '"', '...', ' Have fun.'])
      for (const cut of [9, 10, 11, 12])
        expect(await game.paste(codes[0].slice(0, -cut) + after)).toBe('cut-short');
  });

  test('that lacks a letter or has a wrong one is damaged', async () => {
    const game = await start();
    for (const code of codes)
      for (const letter of ['', code[50] === 'A' ? 'B' : 'A'])
        expect(await game.paste(`${code.slice(0, 50)}${letter}${code.slice(51)}.`)).toBe('damaged');
  });
}

describe('a text of some 20 bytes', () => testTextsOf(20));
describe('a text of some 400000 bytes', { tags: 'slow' }, () => testTextsOf(400_000));

describe("an old game's export", () => {
  const old = btoa('{"gold":4,"bag":["rope","lamp"]}');

  test.each([`\`\`\`\n${old}\n\`\`\``, `\`${old}\``, `\u202a${old}\u202c`, `“${old}”`])(
    'is read as %j',
    async (text) => {
      const game = await start({ saveFormat: oldGame.saveFormat });
      expect(await game.paste(text)).toMatch(/Village 4$/);
    },
  );

  test('that is cut short may be so, pasted or imported', async () => {
    const game = await start({ saveFormat: oldGame.saveFormat });
    const cut = old.slice(0, -8);
    expect(await game.paste(cut)).toBe('not-a-save');
    await game.send('save.import', { files: [new File([cut], 'Hero.txt')] });
    for (const said of [game.text(), game.view().import.results[0].error.message]) {
      expect(said).toMatch(/could not be read.*may be cut short/);
      expect(said).not.toMatch(/version/);
    }
  });
});

describe('a paste past the limit', () => {
  const large = codeOf(jsonText('A').padEnd(2 ** 22));
  const startSmall = () => start({ saveFormat: jsonSave({ maxFileBytes: 2 ** 20 }) });

  test.each([
    ['as it says', `${large}.`],
    ['longer than any copy', `save1:H4sI${'A'.repeat(12 * 2 ** 20)}`],
    ['as plain text', jsonText('A', { map: 'x'.repeat(2 ** 21) })],
  ])('%s is refused with nothing unpacked', async (_, text) => {
    const unpack = vi.spyOn(globalThis, 'DecompressionStream');
    onTestFinished(() => unpack.mockRestore());
    expect([await (await startSmall()).paste(text), unpack.mock.calls]).toEqual(['too-large', []]);
  });

  test('is too large even where it has lost its end', async () => {
    expect(await (await startSmall()).paste(large.slice(0, -40))).toBe('too-large');
  });
});

test('a copy begins inside the press where the platform can wait for its text', async () => {
  const game = await start({
    platform: createMemoryPlatform({ saves: { 'A.json': jsonText('A') } }),
  });
  const given = [];
  game.platform.copyText.whenReady = async (text) => void given.push(text);
  game.menu.send({ type: 'save.copyText', file: 'A.json' });
  expect(given).toHaveLength(1);
  expect(await given[0]).toMatch(/^save1:/);

  game.platform.copyText.whenReady = () => Promise.reject(new Error('No ClipboardItem.'));
  for (const [file, outcome] of [
    ['A.json', { copied: true }],
    ['Gone.json', { error: { code: 'not-found' } }],
  ]) {
    await game.menu.waitFor((view) => !view.copyPaste.busy);
    game.menu.send({ type: 'save.copyText', file });
    expect((await game.menu.waitFor((view) => !view.copyPaste.busy)).copyPaste).toMatchObject(
      outcome,
    );
  }
  expect(game.platform.effects.clipboard).toBe(await given[0]);
});
