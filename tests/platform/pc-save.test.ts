import fc from 'fast-check';
import { MenuError } from 'menu-machines';
import { pcSave } from 'menu-machines/pc-save';
import { describe, expect, test } from 'vitest';
import { bodyOf, bytesOf, masked, pcBytes, pcText, unmasked, utf8 } from '../support/saves.ts';

const format = pcSave();
const blob = (bytes) => new Blob([bytes]);
const codeOf = (work) =>
  work.then(
    () => 'accepted',
    (error) => (error instanceof MenuError ? error.code : error),
  );
const seeded = { seed: 5, numRuns: 300 };

describe('rename', () => {
  test.each([
    [
      '{"version":"1.8.0", "roomName" : "Old","temperature":20.0,"mod":{"roomName":"x","n":1E+2}}\r\n{ "id":9007199254740993 }',
      '"Old"',
    ],
    ['{"room\\u004eame":"Old","coin":1}\n', '"Old"'],
    ['{"roomName":null,"coin":1}\n{}', 'null'],
  ])('changes only roomName in %s', async (text, old) => {
    const renamed = await format.rename(blob(masked(text)), '$& "新" 🙂');
    expect(unmasked(await bytesOf(renamed))).toBe(text.replace(old, () => '"$& \\"新\\" 🙂"'));
  });

  test('keeps a byte-order mark, and adds a name where there was none', async () => {
    const renamed = await bytesOf(
      await format.rename(blob(Uint8Array.of(0xef, 0xbb, 0xbf, ...masked('{"coin":1}\n{}'))), 'A'),
    );
    expect([...renamed]).toEqual([0xef, 0xbb, 0xbf, ...masked('{"roomName":"A","coin":1}\n{}')]);
  });
});

test('saving keeps the spelling of all that has not changed', async () => {
  const text =
    '{"version":"1.8.0","playtime":1.50,"mod":1.0}\n{"playerData":{"x":1.0},"itemData":[{"id":9007199254740993,"y":-8.7E-06}]}';
  const { save } = await format.read(blob(masked(text)));
  const written = format.write({
    ...save,
    header: { ...save.header, coin: 5 },
    body: { ...save.body, playerData: { x: 2 } },
  });
  expect(unmasked(await bytesOf(written))).toMatch(
    /"coin":5,.*"playtime":1\.50,.*"mod":1\.0\}\n\{"playerData":\{"x":2\},"itemData":\[\{"id":9007199254740993,"y":-8\.7E-06\}\]\}$/,
  );
});

test('absent fields get their zero value, and light is on', async () => {
  const { save } = await format.read(blob(masked('{"roomName":"Bare"}\n')));
  expect(save).toMatchObject({
    header: { coin: 0, room: 0, gravity: false, sign: '', light: true },
    body: null,
  });
});

test('the limits can be changed', async () => {
  const data = blob(pcBytes());
  const limits = [
    { maxFileBytes: 100 },
    { maxHeaderLength: 50 },
    { maxDepth: 3 },
    { oldestVersion: '1.9' },
    { roomCount: 0 },
  ];
  const codes = await Promise.all(limits.map((options) => codeOf(pcSave(options).validate(data))));
  expect(codes).toEqual(['too-large', 'header-too-large', 'too-deep', 'too-old', 'unknown-room']);
});

test('a save cut at any byte of its header or body is cut short', async () => {
  const bytes = pcBytes({ roomName: '新' }, JSON.stringify(bodyOf(1)));
  const headerEnd = masked(pcText({ roomName: '新' }, '')).length;
  const codes = new Set();
  for (let length = 2; length < bytes.length; length++) {
    // Cut just around the line break, it is a whole save with an empty body.
    if (length !== headerEnd && length !== headerEnd - 2)
      codes.add(await codeOf(format.validate(blob(bytes.subarray(0, length)))));
  }
  expect([...codes]).toEqual(['cut-short']);
});

test('a character, an escape or a number may straddle two chunks', async () => {
  const body = (padding) => `{"p":"${'a'.repeat(padding)}","x":["🙂\\u00e9\\n",-12.5e3,true]}`;
  const start = 2 ** 14 - pcText({}, body(0)).length;
  for (let padding = start; padding < start + 36; padding++) {
    expect((await format.read(blob(pcBytes({}, body(padding))))).save.body.x).toEqual([
      '🙂é\n',
      -12500,
      true,
    ]);
  }
});

describe('properties', () => {
  const anyText = fc
    .array(fc.integer({ min: 0, max: 0xffff }))
    .map((units) => String.fromCharCode(...units));

  test('any text survives a round trip', () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(anyText, fc.string({ unit: 'binary' })),
        anyText,
        fc.jsonValue(),
        async (name, newName, data) => {
          const body = { scene: JSON.parse(JSON.stringify([name, data])) };
          const written = format.write({ ...format.create(name, {}), body });
          expect(await format.validate(written)).toBe(written);
          expect((await format.read(written)).save).toMatchObject({
            header: { roomName: name },
            body,
          });
          expect((await format.read(await format.rename(written, newName))).save).toMatchObject({
            header: { roomName: newName },
            body,
          });
        },
      ),
      seeded,
    ));

  const spliced = (whole, parts) =>
    fc
      .tuple(fc.nat(whole.length), fc.nat(3), parts)
      .map(([at, drop, added]) => [...whole.slice(0, at), ...added, ...whole.slice(at + drop)]);

  test('any bytes give a save or a typed error, never a crash', () => {
    const damaged = spliced(pcBytes(), fc.uint8Array({ maxLength: 3 })).map((bytes) =>
      Uint8Array.from(bytes),
    );
    return fc.assert(
      fc.asyncProperty(
        fc.oneof(fc.uint8Array(), damaged, fc.json().map(utf8), fc.json().map(masked)),
        async (bytes) => {
          const outcome = await codeOf(format.validate(blob(bytes)));
          expect(outcome).toBeTypeOf('string');
          expect(await codeOf(format.read(blob(bytes)))).toBe(outcome);
          expect(await codeOf((async () => format.summarise(bytes, true))())).toBeTypeOf('string');
        },
      ),
      { ...seeded, numRuns: 1500 },
    );
  });

  test('a header reads the same from the head of a file as from all of it', () => {
    const outcomeOf = (text, isWhole, options) => {
      try {
        return pcSave(options).summarise(masked(text), isWhole);
      } catch (error) {
        return error.code;
      }
    };
    const texts = spliced(
      [...pcText({ roomName: 'Jörg 新' }, '')],
      fc.array(fc.constantFrom(...'{}[]",:\\01J \r\n'), { maxLength: 2 }),
    ).map((chars) => `${chars.join('')}\n{"a":"b"}`);
    const limits = fc.constantFrom({}, { maxHeaderLength: 100 }, { maxDepth: 1 });
    fc.assert(
      fc.property(texts, limits, (text, options) => {
        expect(outcomeOf(text, false, options) ?? 'cut-short').toEqual(
          outcomeOf(text, true, options),
        );
      }),
      { ...seeded, numRuns: 1500 },
    );
  });

  test('a body is accepted exactly where JSON.parse accepts it', () => {
    const whole = '{"a":[1,-0.5e+3,true,null,{"b":"x\\n\\u00e9"}],"c":{},"d":[]}';
    const bodies = spliced(
      [...whole],
      fc.array(fc.constantFrom(...'{}[]",:\\01.e-tu \n'), { maxLength: 2 }),
    ).map((chars) => chars.join(''));
    return fc.assert(
      fc.asyncProperty(bodies, async (body) => {
        const isJson = await (async () => JSON.parse(body))().then(
          () => true,
          () => false,
        );
        expect((await codeOf(format.validate(blob(pcBytes({}, body))))) === 'accepted').toBe(
          isJson,
        );
      }),
      { ...seeded, numRuns: 1500 },
    );
  });
});

test('a number that JSON cannot hold is refused, not written as zero', () => {
  const save = format.create('a', {});
  expect(() => format.write({ ...save, header: { ...save.header, coin: Number.NaN } })).toThrow(
    '"coin"',
  );
});
