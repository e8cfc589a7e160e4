import fc from 'fast-check';
import { jsonSave, MenuError } from 'menu-machines';
import { expect, test } from 'vitest';
import { startMenu } from '../support/menu.ts';

const format = jsonSave();
const textOf = (fields, space) =>
  JSON.stringify(
    { format: 'json-save', version: 1, name: 'Run', scene: 'Cave', ...fields },
    null,
    space,
  );

test('is the default, and a new game carries the values of its page', async () => {
  const { press, loads } = await startMenu({
    saveFormat: undefined,
    newGame: [{ type: 'toggle', name: 'hard' }],
  });
  await press('NewGame', 'hard', 'Start');
  expect(loads[0]).toMatchObject({
    scene: 'Game',
    save: { name: 'My game', data: { hard: true } },
  });
});

test('lists a save however a tool has ordered, indented or encoded it', async () => {
  const data = 'x'.repeat(600_000);
  const saves = {
    'a.json': textOf({ data }),
    'b.json': JSON.stringify({ data, format: 'json-save', name: 'Run', scene: 'Cave' }),
    'c.json': `\ufeff${textOf({ data: [] }, 2).replaceAll('\n', '\r\n')}\r\n`,
    'd.json': Buffer.from(`\ufeff${textOf({ data })}`, 'utf16le'),
  };
  const { view } = await startMenu({ saveFormat: format, seed: { saves } });
  expect(view().saves.slots.map(({ name, scene }) => name + scene)).toEqual(
    Array(4).fill('RunCave'),
  );
});

test.each([
  ['', 'empty'],
  ['[]', 'not-a-save'],
  ['{"name":"package"}', 'not-a-save'],
  [textOf().slice(0, -5), 'cut-short'],
  [`${textOf()}}`, 'damaged-body'],
  [textOf({ name: 4 }), 'wrong-type'],
  [textOf({ version: 2 }), 'too-new'],
])('refuses %j as %s', (text, code) =>
  expect(format.validate(new Blob([text]))).rejects.toMatchObject({ code }),
);

test('rename keeps every other character', async () => {
  const text = '{"format":"json-save", "name":"Run", "data":{"name":1.0}}';
  expect(await (await format.rename(new Blob([text]), 'New')).text()).toBe(
    text.replace('Run', 'New'),
  );
});

test('any name and data survive a round trip, and any text gives a save or a typed error', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: 'binary' }), fc.json(), async (name, json) => {
      const data = JSON.parse(JSON.stringify(JSON.parse(json)));
      expect((await format.read(format.write({ name, scene: 2, data }))).save).toMatchObject({
        name,
        scene: 2,
        data,
      });
      for (const text of [name, json])
        await expect(format.read(new Blob([text]))).rejects.toBeInstanceOf(MenuError);
    }),
    { seed: 5, numRuns: 200 },
  ));

test('a save in Windows-1252 is refused by its encoding, and a damaged UTF-8 one as damaged', async () => {
  const latin = Buffer.from(textOf({ name: 'Café du port' }), 'latin1');
  await expect(format.validate(new Blob([latin]))).rejects.toThrow(/not UTF-8.*Windows-1252/);
  const damaged = Buffer.from(textOf({ name: 'Café du port' })).map((byte) =>
    byte === 0x64 ? 0xe9 : byte,
  );
  await expect(format.validate(new Blob([damaged]))).rejects.toMatchObject({
    code: 'damaged-body',
  });
});

test('an import stops reading at a header that has outgrown its limit', async () => {
  let progress = 0;
  const data = new Blob([textOf({ screenshot: 'A'.repeat(8e6), data: {} })]);
  const onProgress = (part) => {
    progress = part;
  };
  await expect(format.validate(data, { onProgress })).rejects.toMatchObject({
    code: 'header-too-large',
  });
  expect(progress).toBeLessThan(0.2);
});

test('a save whose header comes after megabytes of data is listed', async () => {
  const saves = {
    'a.json': JSON.stringify({ data: 'x'.repeat(7e6), format: 'json-save', name: 'Run' }),
  };
  const { view } = await startMenu({ saveFormat: format, seed: { saves } });
  expect(view().saves.slots).toMatchObject([{ name: 'Run' }]);
});
