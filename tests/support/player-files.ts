// Files as players bring them, and what importing them must lead to on every platform.
import { createMainMenu } from 'menu-machines';
import { pcSave } from 'menu-machines/pc-save';
import {
  bodyOf,
  dump,
  headerOf,
  legacyBytes,
  masked,
  pcBytes,
  pcText,
  utf8,
  xor,
} from './saves.ts';

const join = (...parts) => Uint8Array.from(parts.flatMap((part) => [...part]));
const BOM = [0xef, 0xbb, 0xbf];
const body = JSON.stringify(bodyOf());
const pretty = (value) => JSON.stringify(value, null, 2).replaceAll('\n', '\r\n');
const utf16 = (text, isBigEndian) =>
  join(
    ...`\ufeff${text}`
      .split('')
      .map((unit) =>
        [unit.charCodeAt(0) & 255, unit.charCodeAt(0) >> 8][isBigEndian ? 'reverse' : 'slice'](),
      ),
  );

/** By file name: the bytes, whether they must be converted, and what differs from a clean save. */
export const ordinary = {
  'clean.pc': [pcBytes(), false],
  'mark before.pc': [join(BOM, pcBytes()), false],
  'mark under.pc': [masked(`\ufeff${pcText()}`), true],
  'crlf.pc': [masked(`${pcText().replace('\n', '\r\n')}\r\n`), false],
  'newline.pc': [join(pcBytes(), utf8('\n')), true],
  'trailing spaces.pc': [join(pcBytes(), utf8('  \n \t')), true],
  'windows newline.pc': [join(pcBytes(), utf8('\r\n')), true],
  'newline after no body.pc': [join(pcBytes({}, ''), utf8('\r\n')), true, { items: undefined }],
  'notepad.pc': [utf16(xor(pcText())), true],
  'notepad big-endian.pc': [utf16(xor(pcText()), true), true],
  'SHOUTED.PC': [pcBytes(), false],
  'pretty body.pc': [pcBytes({}, pretty(bodyOf())), false],
  'pretty header.pc': [masked(`${pretty(headerOf())}\r\n${body}`), true],
  'absent fields.pc': [masked(`{"roomName":"Garage"}\n${body}`), false],
  'unknown fields.pc': [pcBytes({ mods: { a: ['}', 1] } }), false],
  'Café 部屋 🙂.pc': [pcBytes({ roomName: 'Café 部屋 🙂' }), false, { name: 'Café 部屋 🙂' }],
  'long name.pc': [pcBytes({ roomName: 'n'.repeat(30_000) }), false, { name: 'n'.repeat(30_000) }],
  'empty body.pc': [pcBytes({}, ''), false, { items: undefined }],
  'beta.pc': [pcBytes({ version: '1.8.40 - beta' }), false],
  'ten.pc': [pcBytes({ version: '1.10.0' }), false],
  'oldest.pc': [pcBytes({ version: '1.7' }), false],
  'decoded.pc': [utf8(pcText()), true],
  'decoded in Notepad.pc': [utf16(`${pretty(headerOf())}\r\n${pretty(bodyOf())}\r\n`), true],
};

/** By file name: the bytes, the code, and words that the message must have. */
export const refused = {
  'empty.pc': [utf8(''), 'empty', 'empty'],
  'blank.pc': [join(BOM, utf8('\r\n')), 'empty', 'empty'],
  'picture.pc': [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10), 'not-a-save', '1.7.0'],
  'other json.pc': [utf8('{"name":"x"}'), 'not-a-save', 'not a save'],
  'cut header.pc': [pcBytes().subarray(0, 101), 'cut-short', 'cut short'],
  'cut body.pc': [pcBytes().subarray(0, 600), 'cut-short', 'cut short'],
  'damaged.pc': [
    pcBytes({}, '{"a":[1,,2]}'),
    'damaged-body',
    `character ${pcText({}, '').length + 9}`,
  ],
  'zeroed.pc': [join(pcBytes().subarray(0, 600), new Uint8Array(99)), 'damaged-body', 'damaged'],
  'coin.pc': [pcBytes({ coin: '12' }), 'wrong-type', '"coin"'],
  'items.pc': [pcBytes({}, '{"itemData":{}}'), 'wrong-type', '"itemData"'],
  'legacy.pc': [legacyBytes(), 'too-old', '1.6.0'],
  'old.pc': [pcBytes({ version: '1.6.99' }), 'too-old', '1.7.0'],
  'room.pc': [pcBytes({ room: 4 }), 'unknown-room', 'room 4'],
  'header.pc': [pcBytes({ roomName: 'n'.repeat(2 ** 20) }), 'header-too-large', '1 MiB'],
  'deep.pc': [pcBytes({}, `{"a":${'['.repeat(256)}${']'.repeat(256)}}`), 'too-deep', '256'],
};

const names = [
  '../../up.pc',
  'a/b\\c.pc',
  'CON.pc',
  'nul.tar.pc',
  'dot..pc',
  `${'名'.repeat(300)}.pc`,
  '.pc',
  'no extension',
  'é.pc',
  'É.pc',
  'e\u0301.pc',
];
const isEqual = (a, b) => JSON.stringify(a) === JSON.stringify(b);

function unread(name, size, slice) {
  return Object.defineProperties(new File(['x'], name), {
    size: { value: size },
    slice: { value: slice },
  });
}

/** Imports them all, and reports in plain data so that it can run inside a page too. */
export async function importPlayerFiles(platform) {
  const format = pcSave();
  const menu = createMainMenu({ platform, saveFormat: format, scenes: { load() {} } });
  menu.start();
  async function importAll(files) {
    menu.send({ type: 'save.import', files });
    return (await menu.waitFor((view) => view.import.status === 'finished')).import.results;
  }
  const filesOf = (cases) =>
    Object.entries(cases).map(([name, [bytes]]) => new File([bytes], name));
  const report = { ordinary: {}, refused: {} };

  for (const { source, file, converted = false } of await importAll(filesOf(ordinary))) {
    const { data } = await platform.saves.read('saves', file);
    const bytes = new Uint8Array(await data.arrayBuffer());
    const [header, ...rest] = xor(new TextDecoder().decode(bytes)).split('\n');
    report.ordinary[source] = {
      converted,
      isCopy: isEqual([...bytes], [...ordinary[source][0]]),
      listed: menu.getView().saves.slots.find((slot) => slot.file === file).name,
      // Read as the game reads it: the first line, and the rest.
      name: JSON.parse(header).roomName,
      items: JSON.parse(rest.join('\n').trim() || '{}').itemData?.length,
    };
  }

  const before = await dump(platform.saves);
  const huge = unread('huge.pc', 256 * 2 ** 20 + 1, () => null.read);
  const broken = unread('broken.pc', 9, () => ({
    arrayBuffer: () => Promise.reject(new Error('bad sector')),
  }));
  for (const { source, error } of await importAll([...filesOf(refused), huge, broken]))
    report.refused[source] = error;
  report.isUntouched = isEqual(await dump(platform.saves), before);
  report.names = (await importAll(names.map((name) => new File([pcBytes()], name)))).map(
    ({ file }) => file,
  );
  menu.stop();
  return report;
}

export function expectedReport(expect) {
  const mapValues = (cases, change) =>
    Object.fromEntries(Object.entries(cases).map(([name, entry]) => [name, change(entry)]));
  const refusals = {
    ...refused,
    'huge.pc': [0, 'too-large', '256 MiB'],
    'broken.pc': [0, 'unreadable', 'bad sector'],
  };
  return {
    ordinary: mapValues(ordinary, ([, converted, differences]) => {
      const { name, items } = { name: 'Garage', items: 2, ...differences };
      return { converted, isCopy: !converted, listed: name, name, items };
    }),
    refused: mapValues(refusals, ([, code, words]) => ({
      code,
      message: expect.stringContaining(words),
    })),
    isUntouched: true,
    names: [
      '_.._up.pc',
      'a_b_c.pc',
      '_CON.pc',
      '_nul.tar.pc',
      'dot.pc',
      `${'名'.repeat(66)}.pc`,
      'Save.pc',
      'no extension.pc',
      'é.pc',
      'É (1).pc',
      'e\u0301 (2).pc',
    ],
  };
}
