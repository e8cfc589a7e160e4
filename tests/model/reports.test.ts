// What a report says: where an error came from, what never ran, and in which order.
import { createMenu, defineFeature, jsonSave, link, t } from 'menu-machines';
import { importSaves, language, levels, loading, saving, settings } from 'menu-machines/features';
import { exploreMenu, generatePaths, headlessDriver, runPath } from 'menu-machines/testing';
import { describe, expect, test } from 'vitest';
import { assign, createMachine, fromPromise } from 'xstate';
import { cases } from '../bench/bug-cases/mixed.ts';

const button = (name, more) => ({ type: 'button', name, ...more });
const menuOf = (elements, more) => ({
  createMenu,
  ...more,
  pages: [{ id: 'Main', elements }, ...(more?.pages ?? [])],
});
const sound = async ({ save }) => ({ activate() {}, save: () => save });
const gameOf = ({
  load = sound,
  format = jsonSave({ scene: 'Cave' }),
  features = [],
  ...more
}) => ({
  features: [loading({ scenes: { load } }), saving({ format, askName: false }), ...features],
  ...more,
});
const nothing = undefined;
const HERE = 'at tests/model/reports\\.test\\.ts:\\d+:\\d+\\.$';

test.each([
  ['the onPress of "Buy" on "Main"', menuOf([button('Buy', { onPress: () => nothing.price })])],
  [
    'the onPress of "Buy" on "Main"',
    menuOf([button('Buy', { onPress: async () => nothing.price })]),
  ],
  [
    'the onShow of the page "Shop"',
    menuOf([link('Shop')], { pages: [{ id: 'Shop', elements: [], onShow: () => nothing.price }] }),
  ],
  [
    'a function of the page "Shop"',
    menuOf([link('Shop')], { pages: [{ id: 'Shop', elements: () => nothing.price }] }),
  ],
  ['the scene\'s load\\(\\), in the scene "Cave"', gameOf({ load: async () => nothing.price })],
  [
    'the scene\'s activate\\(\\), in the scene "Cave"',
    gameOf({ load: async () => ({ activate: () => nothing.price }) }),
  ],
  [
    'the scene\'s save\\(\\), in the scene "Cave"',
    gameOf({ load: async () => ({ activate() {}, save: () => nothing.price }) }),
  ],
])('an error from %s names it, and the line', async (source, options) => {
  const errors = (await exploreMenu(options)).problems.filter(({ kind }) => kind === 'error');
  expect(errors.map(({ message }) => message.split('\n').slice(0, 2))).toEqual([
    [expect.stringContaining('price'), expect.stringMatching(`^It came from ${source}, ${HERE}`)],
  ]);
});

test.each([{ coins: 3 }, { data: 1, name: 7 }])(
  'a save() that gives %j is named',
  async (given) => {
    const load = async () => ({ activate() {}, save: () => given });
    const { problems } = await exploreMenu(gameOf({ load }));
    expect(problems[0].message).toMatch(
      /It came from .*the scene's save\(\).*, in the scene "Cave"/,
    );
  },
);

describe("a service of the game's own", () => {
  function gameWith(order, handlers = { onError: 'idle' }) {
    const machine = createMachine(
      {
        initial: 'idle',
        states: {
          idle: { on: { 'shop.buy': 'ordering' } },
          ordering: { invoke: { src: 'order', onDone: 'idle', ...handlers } },
        },
      },
      { actors: { order: fromPromise(order) } },
    );
    const entries = [{ page: 'Main', elements: [button('Buy', { send: { type: 'shop.buy' } })] }];
    return gameOf({ features: [defineFeature({ id: 'shop', machine, entries })] });
  }
  const aboutServices = ({ notes }) => notes.filter((note) => note.startsWith('The service'));

  test('that throws by itself is named in a note, though its state handles that', async () => {
    const found = await exploreMenu(gameWith(async () => nothing.price));
    expect([found.problems, aboutServices(found)]).toEqual([
      [],
      [
        expect.stringMatching(
          `^The service "order" failed by itself: .*'price'.* It came from tests/`,
        ),
      ],
    ]);
    expect(found.missed[0].why).toBe('that service never succeeded');
  });

  test('that has no onError is told so, and the search ends where its feature has', async () => {
    const sound = await exploreMenu(gameWith(async () => {}));
    const broken = await exploreMenu(gameWith(async () => {}, {}));
    expect([sound.problems, aboutServices(sound)]).toEqual([[], []]);
    expect(broken.problems.map(({ message }) => message.split('\n')[1])).toEqual([
      'Nothing handles a failure of the service "order". Give its `invoke` an `onError`.',
    ]);
    expect(broken.transitions).toBeLessThanOrEqual(sound.transitions);
  });
});

describe('one bug is one problem', () => {
  const firstLines = async (options) =>
    (await exploreMenu(options)).problems.map(({ message }) => message.split('\n')[0]);

  test('for an unfinished text whose other words change', async () => {
    const elements = ({ settings }) => [
      { type: 'text', id: 'purse', name: `Coins: ${nothing}, rain: ${settings.Rain}` },
      { type: 'toggle', name: 'Rain', setting: 'Rain' },
    ];
    const features = [settings({ Rain: { default: false } })];
    expect(await firstLines(menuOf(elements, { features }))).toEqual([
      '"purse" on "Main" shows "Coins: undefined, rain: false".',
    ]);
  });

  test('for a dead end that has a dialog', async () => {
    const elements = [
      button('Look', { send: { type: 'modal.open', id: 'wall' } }),
      { type: 'modal', id: 'wall', elements: [button('Close', { send: { type: 'modal.close' } })] },
    ];
    const pages = [{ id: 'Pit', back: false, elements }];
    expect(await firstLines(menuOf([link('Pit')], { pages }))).toEqual([
      'There is no way back from "Pit".',
    ]);
  });
});

test('a step that was written by hand, with no words, is shown as it is', async () => {
  const options = menuOf([button('Buy', { onPress: () => nothing.price })]);
  const [{ message }] = await runPath(options, [{ do: 'press', id: 'Buy' }], headlessDriver());
  expect(message).toContain('\n1. {"do":"press","id":"Buy"}');
});

describe('a load from the pause menu', () => {
  const kindsWith = async (fields) => {
    const travel = button('Travel', { send: { type: 'scene.load', scene: 'Town', ...fields } });
    const map = defineFeature({ id: 'map', entries: [{ page: 'Pause', elements: [travel] }] });
    return (await exploreMenu(gameOf({ features: [map] }))).problems.map(({ kind }) => kind);
  };

  test('that ends all saving is a problem', async () => {
    expect(await kindsWith({})).toEqual(['unsaved']);
  });

  test.each([true, false])('with keepSave: %s is meant', async (keepSave) => {
    expect(await kindsWith({ keepSave })).toEqual([]);
  });
});

describe('migrations', () => {
  const format = jsonSave({
    scene: 'Cave',
    migrations: [(data) => data, (data) => data.bag.items],
  });

  test('that no save needs are named', async () => {
    const { problems, notes } = await exploreMenu(gameOf({ format }));
    expect([problems, notes[0]]).toEqual([[], expect.stringContaining('the first 2 migrations')]);
  });

  test('run on an older save that is seeded', async () => {
    const old = jsonSave({ scene: 'Cave' });
    const seed = { saves: { 'Old.json': old.write(old.create('Old', {})) } };
    const { problems, notes } = await exploreMenu(gameOf({ format, seed }));
    expect(notes.join()).not.toContain('migration');
    expect(problems[0].message).toMatch(/items.*reports\.test\.ts/s);
  });
});

test('a callback that never ran is named', async () => {
  const { notes } = await exploreMenu(menuOf([button('Cheat', { hidden: true, onPress() {} })]));
  expect(notes).toEqual(['The search never called the onPress of "Cheat" on "Main".']);
});

test("the engine's missing strings are one problem, after the game's own", async () => {
  const languages = [{ code: 'FI', locale: 'fi', name: 'Suomi', load: async () => ({}) }];
  const { problems } = await exploreMenu(
    menuOf([link('Language'), button(t('shop.buy'))], {
      features: [settings(), language(languages)],
      strings: { 'shop.buy': 'Buy' },
      opens: ['Settings'],
    }),
  );
  expect(problems.map(({ message }) => message.split('\n')[0])).toEqual([
    '"shop.buy" is missing in FI.',
    expect.stringMatching(/^\d+ of the engine's strings are missing in FI\. They are .*"back"/),
  ]);
});

test("what was missed is grouped by chart, with the game's own first", async () => {
  const machine = createMachine({
    id: 'lamp',
    initial: 'off',
    states: { off: { on: { 'lamp.light': 'on' } }, on: {} },
  });
  const { missed, missedByChart } = await exploreMenu(
    menuOf([], { features: [defineFeature({ id: 'lamp', machine })] }),
  );
  const [own, ...others] = missedByChart;
  expect([own.chart, own.isGameOwned, missed[0].name]).toEqual(['lamp', true, 'lamp.on']);
  expect(others.map(({ chart, isGameOwned }) => [chart, isGameOwned])).toContainEqual([
    'pages',
    false,
  ]);
});

test('a game with levels and no saves has words for a store that does not answer', async () => {
  const features = [loading({ scenes: { load: sound } }), levels([1, 2])];
  expect((await exploreMenu({ features })).problems).toEqual([]);
});

test('a count that rises with each level does not make the search incomplete', async () => {
  const machine = createMachine({
    context: { wins: 0 },
    on: { 'level.won': { actions: assign({ wins: ({ context }) => context.wins + 1 }) } },
  });
  const features = [
    loading({ scenes: { load: sound } }),
    levels([1]),
    defineFeature({ id: 'lamp', machine }),
  ];
  const { problems, notes } = await exploreMenu({ features, bounds: { maxDepth: 30 } });
  expect([problems, notes]).toEqual([
    [],
    expect.arrayContaining([expect.stringContaining('"lamp" in a long game')]),
  ]);
});

test('paths for the real game get into it by playable steps, though an import comes first', async () => {
  const options = gameOf({ features: [importSaves(), settings()] });
  const paths = await generatePaths(options, { cover: 'pages', realGame: true });
  const steps = paths.flat().map(({ says }) => says);
  expect([steps.includes('pause'), steps.includes('pickFiles finishes')]).toEqual([true, false]);
});

test.each(['reset pays again', 'still writes to its setting', 'moved to another page'])(
  'the bug "%s" is found, and its twin is not accused',
  async (words) => {
    const { menu } = cases.find(({ name }) => name.includes(words));
    const [bug, twin] = [await exploreMenu(() => menu(true)), await exploreMenu(() => menu(false))];
    expect([bug.problems.length, twin.problems]).toEqual([1, []]);
  },
);
