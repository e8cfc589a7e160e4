import fc from 'fast-check';
import { pcSave } from 'menu-machines/pc-save';
import { expect, test } from 'vitest';
import { bytesOf, masked, unmasked } from '../support/saves.ts';

const format = pcSave();
const HEADER = '{"version":"1.8.0","roomName":"A","coin":1,"temperature":20.0}\n';

/** The body's text after `change` has had it, the same whether written at once or in pieces. */
async function rewritten(body, change) {
  const { save } = await format.read(new Blob([masked(HEADER + body)]));
  change(save.body);
  const [atOnce, finish] = [format.write(save), format.write.inPieces?.(save, console.error)];
  save.body.late = true;
  const text = unmasked(await bytesOf(atOnce));
  expect(unmasked(await bytesOf(await (finish?.() ?? atOnce))) === text).toBe(true);
  return text.slice(text.indexOf('\n') + 1);
}

// Neighbouring ids are one and the same number to JavaScript.
const item = (index, x = `${index}.0`) =>
  `{"spawnId":"Part ${index}","id":63841234567890123${index},"pos":{"x":${x},"y":20.0},"data":"a\\/\\u00e9"}`;
const bodyOf = (...items) => `{"itemData":[${items.join(',')}],"scene":{"t":-8.7E-06,"z":-0.0}}`;
const three = bodyOf(item(1), item(2), item(3));

test.each([
  [
    'one is moved',
    ({ itemData }) => Object.assign(itemData[1].pos, { x: 7 }),
    [item(1), item(2, 7), item(3)],
  ],
  ['the first is removed', ({ itemData }) => itemData.shift(), [item(2), item(3)]],
  ['they are reversed', ({ itemData }) => itemData.reverse(), [item(3), item(2), item(1)]],
  [
    'one is put first',
    ({ itemData }) => itemData.unshift({ id: 9 }),
    ['{"id":9}', item(1), item(2), item(3)],
  ],
  [
    'the first is removed, and the rest moved',
    (body) => {
      body.itemData = body.itemData
        .slice(1)
        .map((each) => ({ ...each, pos: { ...each.pos, x: 7 } }));
    },
    [item(2, 7), item(3, 7)],
  ],
])('items keep their text where %s', async (_, change, expected) => {
  expect(await rewritten(three, change)).toBe(bodyOf(...expected));
});

test('blanks stay where they were', async () => {
  const body = (x) => `{\n  "a": [ 1.0, 2.0 ],\n  "b" : { "x": ${x}, "y": 1.50 }\n}`;
  expect(await rewritten(body('1.0'), ({ b }) => Object.assign(b, { x: 2 }))).toBe(body(2));
});

test('a large body is spelt as a small one is, and no character is cut in two', async () => {
  const items = (x) =>
    Array.from({ length: 3000 }, (_, index) =>
      item(index, index === 1500 ? x : undefined).replace('a\\/', '🙂'.repeat(40)),
    );
  const text = await rewritten(bodyOf(...items()), ({ itemData }) =>
    Object.assign(itemData[1500].pos, { x: 7 }),
  );
  expect(text === bodyOf(...items(7))).toBe(true);
});

test('whatever the text was, what is written means what the scene gave', () =>
  fc.assert(
    fc.asyncProperty(
      fc.jsonValue(),
      fc.jsonValue(),
      fc.jsonValue(),
      fc.nat(2),
      async (a, b, c, indent) => {
        const next = JSON.parse(JSON.stringify({ a: [c, a], b: { c, b }, d: a }));
        const text = await rewritten(
          JSON.stringify({ a: [a, b], b: { b, a }, d: b }, null, indent),
          (body) => Object.assign(body, next),
        );
        expect(JSON.parse(text)).toEqual(next);
      },
    ),
    { seed: 5, numRuns: 200 },
  ));

test('a value of the body that JSON cannot hold is named', () => {
  const losses = [];
  const save = { ...format.create('a', {}), body: { itemData: [{ pos: { x: Infinity } }] } };
  format.write.inPieces(save, ({ message }) => losses.push(message));
  expect(losses).toEqual([expect.stringContaining('body.itemData[0].pos.x (Infinity)')]);
});

test.each([Infinity, -Infinity])(
  '%d in the header is refused, when written and when read',
  async (playtime) => {
    const save = format.create('a', {});
    expect(() => format.write({ ...save, header: { ...save.header, playtime } })).toThrow(
      '"playtime"',
    );
    const text = `{"roomName":"A","playtime":${Math.sign(playtime)}e999}\n`;
    await expect(format.validate(new Blob([masked(text)]))).rejects.toThrow('"playtime"');
  },
);

test('what is no save is refused by name', () => {
  expect(() => format.write({ gold: 5 })).toThrow('"header"');
});
