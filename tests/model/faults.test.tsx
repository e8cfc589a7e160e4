// @vitest-environment happy-dom
// Each test plants one fault, and expects the kit to find it and to show the way there.
import { act, fireEvent, render } from '@testing-library/preact';
import { createMenu as createCoreMenu, createMainMenu, jsonSave, link, t } from 'menu-machines';
import {
  exploreMenu,
  generatePaths,
  replayPath,
  runPath,
  testingLibraryDriver,
  walkMenu,
} from 'menu-machines/testing';
import { MenuRoot } from 'menu-machines/ui';
import { expect, test } from 'vitest';
import { invariants } from './invariants.ts';

const omitPages = ['NewGame', 'Saves', 'Settings', 'Controls', 'Language', 'About'];
const play = { type: 'button', name: 'Play', send: { type: 'scene.load', scene: 1 } };
const menuOf = (elements, ...pages) => ({
  omitPages,
  pages: [
    { id: 'Main', elements: [play, ...elements] },
    { id: 'Pause', elements: [{ type: 'button', name: 'Leave', send: { type: 'scene.leave' } }] },
    ...pages,
  ],
});
const only = (name) => ({ [name]: invariants[name] });
/** The path in words, without the start-up that every path begins with. */
const wordsOf = ({ path }) =>
  path
    .map(({ says }) => says)
    .filter((words) => !/^(readSettings|scanSaves|loadStrings)/.test(words));

async function expectProblem(options, expected, words) {
  const { problems } = await exploreMenu(options);
  expect(problems).toMatchObject([expected]);
  expect(wordsOf(problems[0])).toEqual(words);
  return problems[0];
}

test('menus without a fault have no problem', async () => {
  expect((await exploreMenu(menuOf([]))).problems).toEqual([]);
  expect((await exploreMenu({})).problems).toEqual([]);
});

test('an orphan page', () =>
  expectProblem(
    menuOf([], { id: 'Extras', elements: [] }),
    { kind: 'unreachable-page', page: 'Extras' },
    [],
  ));

test('a page that only a value on another page reveals is no orphan', async () => {
  const cheats = {
    id: 'Options',
    elements: [{ type: 'toggle', name: 'Cheats', setting: 'cheats' }],
  };
  const gate = [
    { type: 'toggle', name: 'c', setting: 'cheats', hidden: true },
    link('Secret', 'Secret', { visibleWhen: { id: 'c', is: true } }),
  ];
  expect(
    (await exploreMenu(menuOf([link('Options'), ...gate], cheats, { id: 'Secret', elements: [] })))
      .problems,
  ).toEqual([]);
});

test('a link to a missing page', () =>
  expectProblem(menuOf([link('Shop')]), { kind: 'missing-page', page: 'Shop' }, ['press "Shop"']));

test('a page with no way back', async () => {
  const trap = {
    id: 'Trap',
    back: false,
    elements: [{ type: 'toggle', name: 'Busy', setting: 'busy' }],
  };
  const options = menuOf([link('Hall')], { id: 'Hall', elements: [link('Trap')] }, trap);
  const { problems } = await exploreMenu(options);
  expect(problems[0]).toMatchObject({ kind: 'dead-end', page: 'Trap' });
  expect(wordsOf(problems[0])).toEqual(['press "Hall"', 'press "Trap"']);
  const { menu } = await replayPath(options, JSON.parse(JSON.stringify(problems[0].path)));
  expect(menu.getView().stack).toEqual(['Main', 'Hall', 'Trap']);
});

test('a dialog with no way out', async () => {
  const modal = {
    type: 'modal',
    id: 'Offer',
    open: true,
    visibleWhen: { id: 'Offers', is: true },
    elements: [{ type: 'button', name: 'Buy' }],
  };
  const { message } = await expectProblem(
    menuOf([{ type: 'toggle', name: 'Offers' }, modal]),
    { kind: 'dead-end' },
    ['press "Offers"'],
  );
  expect(message).toMatch(/^There is no way back from the dialog "Offer" on "Main"\.\n1\. /);
});

test('a control that the focus skips', () => {
  const elements = [
    { type: 'button', name: 'a', next: { down: 'page.back' } },
    { type: 'button', name: 'b' },
    { type: 'button', name: 'c', next: { up: 'a' } },
  ];
  return expectProblem(
    menuOf([link('Form')], { id: 'Form', elements }),
    { kind: 'unreachable-control', message: expect.stringContaining('"b" on "Form"') },
    ['press "Form"'],
  );
});

test('a missing translation', async () => {
  const german = { code: 'DE', locale: 'de', name: 'Deutsch', load: async () => ({}) };
  const options = {
    ...menuOf([link('Shop')], { id: 'Shop', title: t('shop'), elements: [] }),
    strings: { shop: 'Shop' },
    languages: [german],
  };
  const problem = (await exploreMenu(options)).problems.find(({ message }) =>
    message.startsWith('"shop"'),
  );
  expect([problem.kind, problem.message.split('\n')[0], wordsOf(problem)]).toEqual([
    'missing-translation',
    '"shop" is missing in DE.',
    ['press "Shop"'],
  ]);
});

test('a callback that throws', () =>
  expectProblem(
    menuOf([{ type: 'button', name: 'Crash', onPress: () => null.x }]),
    { kind: 'error', page: 'Main' },
    ['press "Crash"'],
  ));

test('no hold', () =>
  expectProblem(
    {
      ...menuOf([]),
      delays: { hold: 0 },
      invariants: only('a scene never activates before the hold ends'),
    },
    { kind: 'invariant', message: expect.stringContaining('before the hold ends') },
    ['press "Play"', 'loadScene finishes', 'the hold delay passes', 'activateScene finishes'],
  ));

/** A menu whose loader is wrapped in faulty glue. */
const withLoader = (change) => (options) =>
  createMainMenu({
    ...options,
    scenes: {
      load: async (request, tools) => change(await options.scenes.load(request, tools), tools),
    },
  });

test('a late activation after a cancel', () => {
  const createMenu = withLoader((scene, { signal }) =>
    signal.aborted ? { ...scene, dispose: scene.activate } : scene,
  );
  return expectProblem(
    { ...menuOf([]), createMenu, invariants: only('a scene never activates after a cancel') },
    { kind: 'invariant' },
    ['press "Play"', 'press "Back"', 'cancelledLoad finishes'],
  );
});

test('a second activation', () => {
  const createMenu = withLoader((scene) => ({
    activate: () => scene.activate() ?? scene.activate(),
  }));
  return expectProblem(
    { ...menuOf([]), createMenu, invariants: only('a scene activates once') },
    { kind: 'invariant' },
    ['press "Play"', 'loadScene finishes', 'the hold delay passes', 'activateScene finishes'],
  );
});

test('a validation that writes', async () => {
  function createMenu(options) {
    const { saveFormat = jsonSave(), platform } = options;
    const validate = (data) =>
      platform.saves.create('scratch.tmp', data).then(() => saveFormat.validate(data));
    return createMainMenu({ ...options, saveFormat: { ...saveFormat, validate } });
  }
  const options = {
    ...menuOf([{ type: 'button', name: 'Import', send: { type: 'save.import' } }]),
    createMenu,
  };
  const { problems } = await exploreMenu({
    ...options,
    invariants: only('an import changes no stored byte until it copies, and then only adds'),
  });
  expect(wordsOf(problems[0])).toEqual([
    'press "Import"',
    'pickFiles finishes',
    'checkAccess finishes',
    'validateFile finishes',
  ]);
});

test('a view whose Back button does nothing', async () => {
  const options = menuOf([link('Hall')], { id: 'Hall', elements: [] });
  const components = {
    elements: {
      'page.back': ({ element }) => (
        <button type="button" data-mm-id={element.id}>
          {element.label}
        </button>
      ),
    },
  };
  const driver = testingLibraryDriver({
    act,
    fireEvent,
    render: (menu) => render(<MenuRoot menu={menu} components={components} />),
  });
  const problems = [];
  for (const path of await generatePaths(options))
    problems.push(...(await runPath(options, path, driver)));
  const problem = problems.find(({ message }) =>
    message.startsWith('The view shows Hall instead of Main.'),
  );
  expect([problem.kind, wordsOf(problem)]).toEqual(['mismatch', ['press "Hall"', 'press "Back"']]);
});

test('paths that cover pages go to each page, and no further', async () => {
  const options = {
    createMenu: createCoreMenu,
    pages: [
      { id: 'Main', elements: [link('Hall')] },
      { id: 'Hall', elements: [] },
    ],
  };
  const paths = await generatePaths(options, { cover: 'pages' });
  expect(paths.map((path) => wordsOf({ path }))).toEqual([['press "Hall"']]);
});

test('a fault that the search cannot see is found by a walk, and shrunk', async () => {
  // Each press leaves the page looking the same, so the search tries only one.
  function model() {
    let coins = 3;
    return {
      ...menuOf([{ type: 'button', name: 'Buy', onPress: () => coins-- }]),
      invariants: { 'no debt': () => coins >= 0 },
    };
  }
  expect((await exploreMenu(model)).problems).toEqual([]);
  const { problems } = await walkMenu(model, { seed: 2 });
  expect(wordsOf(problems[0])).toEqual(Array(4).fill('press "Buy"'));
});

test('a bound that is hit is reported', async () => {
  const { boundsHit, problems } = await exploreMenu({ bounds: { maxStates: 5 } });
  expect([boundsHit.includes('maxStates'), problems[0].message]).toEqual([
    true,
    expect.stringContaining('within the bounds'),
  ]);
});
