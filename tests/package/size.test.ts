import { expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { firstLoadOf, HEADLESS, MACHINES, machineAlone, sizeOf, XSTATE } from '../support/sizes.ts';

// Its target is 30 kB, which it misses: see docs/performance.md. This only keeps it from growing.
test('the headless menu is 48 kB or less, XState included', async () => {
  expect(await sizeOf(HEADLESS)).toBeLessThanOrEqual(48);
});

test.each(MACHINES)('the %s machine alone adds 3 kB or less to XState', async (name) => {
  expect((await sizeOf(machineAlone(name))) - (await sizeOf(XSTATE))).toBeLessThanOrEqual(3);
});

test("the example's first load is 65 kB or less, with no inspector and no other language", async () => {
  const { size, modules } = await firstLoadOf('pc-simulator');
  expect(size).toBeLessThanOrEqual(65);
  expect(
    modules.filter((path) => /inspect|dagre|recording|translations\/(?!index)/.test(path)),
  ).toEqual([]);
});

test('the Phaser example ships no Preact, even with its inspector', async () => {
  const { allModules } = await firstLoadOf('phaser');
  expect([
    allModules.some((path) => path.includes('inspector')),
    allModules.filter((path) => path.includes('preact')),
  ]).toEqual([true, []]);
});

test('a game pays no bytes for what it does not ask for', async () => {
  const { inputs } = await bundle(
    `${HEADLESS} export * from 'menu-machines/ui'; export * from 'menu-machines/browser';`,
  );
  expect(
    inputs.filter((path) =>
      /inspect|testing|recording|charts|mods|bsml|parse-xml|pc-save|translations/.test(path),
    ),
  ).toEqual([]);
});
