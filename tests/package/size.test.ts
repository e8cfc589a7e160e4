import { createMainMenu } from 'menu-machines';
import { language, settings } from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform } from 'menu-machines/memory';
import { expect, test } from 'vitest';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { coreStrings } from '../../machines/core/text/english.ts';
import { bundle } from '../support/bundle.ts';
import {
  ARCADE,
  CORE,
  firstLoadOf,
  HEADLESS,
  kilobytes,
  MACHINES,
  MOUNTED,
  machineAlone,
  sizeOf,
  XSTATE,
} from '../support/sizes.ts';

// These limits only ever go down. docs/performance.md has the targets.
test.each([
  ['createMenu alone', 31, CORE],
  ['createMenu with loading and settings', 38.4, ARCADE],
  ['createMainMenu', 65.75, HEADLESS],
  ['createMenu with mount', 49, MOUNTED],
])('%s is %d kB or less, XState included', async (_, limit, source) => {
  expect(await sizeOf(source)).toBeLessThanOrEqual(limit);
});

test.each(MACHINES)('the %s machine alone adds 3 kB or less to XState', async (name) => {
  expect((await sizeOf(machineAlone(name))) - (await sizeOf(XSTATE))).toBeLessThanOrEqual(3);
});

test("the example's first load is 103.3 kB or less, with no inspector and no other language", async () => {
  const { size, modules } = await firstLoadOf('pc-simulator');
  expect(size).toBeLessThanOrEqual(103.3);
  expect(
    modules.filter((path) => /inspect|dagre|recording|languages\/(?!index)/.test(path)),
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
      /inspect|testing|recording|charts|mods\/mods|bsml|parse-xml|autosave|snapshots|backup|adopt|pc-save|languages\//.test(
        path,
      ),
    ),
  ).toEqual([]);
});

test('a game gets no touch controls, players, prompts, scores or achievements unless it names them', async () => {
  const { inputs } = await bundle(
    `${HEADLESS} ${MOUNTED} export { createBrowserPlatform } from 'menu-machines/browser';`,
  );
  expect(inputs.filter((path) => /touch|players|prompts|scores|achieve/.test(path))).toEqual([]);
});

test('a game gets no cloud saves or portal unless it names them, whichever other features it has', async () => {
  const others = Object.keys(await import('menu-machines/features')).filter(
    (name) => !/^(cloudSync|portal|showBreak|showReward)$/.test(name),
  );
  const { inputs } = await bundle(
    `${HEADLESS} ${MOUNTED} export * from 'menu-machines/browser'; export { ${others} } from 'menu-machines/features';`,
  );
  expect(inputs.filter((path) => /cloud|portal|s3/.test(path))).toEqual([]);
});

test('an arcade game gets no feature but its own, and no format', async () => {
  const { inputs } = await bundle(`${ARCADE} export * from 'menu-machines/ui';`);
  const folders = inputs.flatMap(
    (path) => /features\/\w+\/[\w-]+|formats|main-menu/.exec(path) ?? [],
  );
  expect(new Set(folders)).toEqual(
    new Set(['features/play/loading', 'features/settings/settings']),
  );
});

test.each(builtInLanguages())(
  'of $code, the smallest menu with languages and the preset each fetch under 2 kB that they do not use',
  async ({ load }) => {
    const preset = createMainMenu({ platform: createMemoryPlatform(), scenes: { load() {} } });
    const smallest = { ...coreStrings, ...settings().strings, ...language([]).strings };
    const sizeWith = (entries) => kilobytes(JSON.stringify(Object.fromEntries(entries)));
    for (const used of [smallest, internalsOf(preset).plan.strings]) {
      const all = Object.entries(await load(used));
      expect(sizeWith(all) - sizeWith(all.filter(([key]) => key in used))).toBeLessThan(2);
      expect(Object.keys(used).filter((key) => !all.some(([each]) => each === key))).toEqual([]);
    }
  },
);
