import { createMainMenu, createMenu, defineFeature, link, t, withLiveChanges } from 'menu-machines';
import * as ours from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, onTestFinished, test } from 'vitest';
import { assign, createMachine, emit, fromCallback, SimulatedClock, sendParent } from 'xstate';
import { createArcadeMenu } from '../../examples/recipes/arcade.ts';
import { shop } from '../../examples/recipes/shop.ts';
import { pass } from '../support/game.ts';
import { allElements } from '../support/menu.ts';

const scenes = { load: async ({ save }) => ({ activate() {}, save: () => save }) };
const idsOn = (menu) => allElements(menu.getView().page.elements).map(({ id }) => id);

async function start(features, { create = createMenu, seed, ...options } = {}) {
  const [errors, clock, platform] = [[], new SimulatedClock(), createMemoryPlatform(seed)];
  const onError = ({ message }) => errors.push(message);
  const menu = create({ platform, features, clock, onError, ...options });
  onTestFinished(menu.stop);
  menu.start();
  await pass();
  async function send(type, fields) {
    menu.send({ type, ...fields });
    await pass();
    clock.increment(500);
    await pass();
  }
  return { menu, errors, clock, platform, send, view: menu.getView };
}

const counter = (id, on, more) =>
  defineFeature({
    id,
    machine: createMachine({ id, context: { count: 0 }, on }),
    view: ({ context }) => context.count,
    ...more,
  });
const count = assign({ count: ({ context }) => context.count + 1 });
function breakDown() {
  throw new Error('out of order');
}

describe('a menu has only the features named', () => {
  test('the core alone navigates, and knows of no saves or settings', async () => {
    const pages = [
      { id: 'Main', elements: [link('Help')] },
      { id: 'Help', elements: [] },
    ];
    const { send, view, errors } = await start([], { pages });
    await send('input.intent', { intent: 'confirm' });
    await send('save.load', { file: 'a.json' });
    expect([view().ready, view().stack]).toEqual([true, ['Main', 'Help']]);
    expect(Object.keys(view()).filter((key) => /save|setting|import|title/i.test(key))).toEqual([]);
    expect(errors).toEqual([expect.stringContaining('no event "save.load"')]);
  });

  test('an arcade game plays, pauses, leaves and shops', async () => {
    const given = [];
    const menu = createArcadeMenu(createMemoryPlatform(), scenes, (item) => given.push(item));
    onTestFinished(menu.stop);
    menu.start();
    await menu.waitFor(({ ready }) => ready);
    expect([idsOn(menu), menu.getView().settings.Lives]).toEqual([['Play', 'Shop', 'Settings'], 3]);
    menu.send({ type: 'element.press', id: 'Play' });
    await menu.waitFor(({ scene }) => scene);
    menu.send({ type: 'menu.pause' });
    expect(idsOn(menu)).toEqual(['Resume', 'Settings', 'Leave']);
    for (const id of ['Leave', 'Shop']) menu.send({ type: 'element.press', id });
    expect(menu.getView().page.elements[0].label).toBe('Coins: 2');
    menu.send({ type: 'element.press', id: 'Buy' });
    await menu.waitFor((view) => view.shop.status === 'thanking');
    expect([given, menu.getView().shop.coins]).toEqual([['sword'], 1]);
  });

  const all = () => ({
    title: ours.title('Game'),
    secret: ours.secret({ example: 'Hidden' }),
    tutorial: ours.tutorial({ version: 1 }),
    exit: ours.exit(),
    language: ours.language([]),
    settings: ours.settings(),
    import: ours.importing(),
    loading: ours.loading({ scenes }),
    saves: ours.saves({ format: { extension: '.json', load: breakDown } }),
    playthrough: ours.playthrough(),
    examples: ours.examples(['Demo']),
    about: ours.about(['Hello']),
    rebinding: ours.rebinding(),
    modHost: ours.modHost(),
  });

  test.each(Object.keys(all()))('without %s, and what needs it, every page opens', async (id) => {
    const platform = createMemoryPlatform();
    const needsOf = ({ needs, settings }) =>
      Object.keys(settings(platform)).length > 0 ? [...needs, 'settings'] : needs;
    const isGone = (feature) =>
      feature.id === id || needsOf(feature).some((need) => isGone(all()[need]));
    const { menu, send, view, errors } = await start(
      Object.values(all()).filter((feature) => !isGone(feature)),
    );
    const labels = [];
    for (const page of menu.pages.ids()) {
      await send('page.show', { page });
      labels.push(...allElements(view().page.elements).map(({ label }) => label));
    }
    expect([view().ready, errors]).toEqual([true, []]);
    expect(labels.filter((label) => /^[a-z]+\.[a-z.]+$/i.test(label ?? ''))).toEqual([]);
  });

  test('live changes are there for the asking', async () => {
    const { menu, view } = await start([shop]);
    withLiveChanges(menu).pages.get('Main').find('Shop').update({ disabled: true });
    const remove = menu.pages.addEntry({ page: 'Main', elements: [{ type: 'text', name: 'New' }] });
    expect(view().page.elements).toMatchObject([{ disabled: true }, { label: 'New' }]);
    remove();
    expect(idsOn(menu)).toEqual(['Shop']);
  });
});

describe("a game's feature", () => {
  test('joins the preset, which is otherwise as it was', async () => {
    const plain = await start([], { create: createMainMenu, scenes });
    const { menu, view } = await start([shop], { create: createMainMenu, scenes });
    expect(idsOn(menu).filter((id) => id !== 'Shop')).toEqual(idsOn(plain.menu));
    expect([idsOn(menu).includes('Shop'), view().shop.coins]).toEqual([true, 1]);
  });

  test('hears other features and sends them events, but never hears itself', async () => {
    const ping = counter('ping', {
      go: { actions: [emit({ type: 'ball' }), sendParent({ type: 'ball' })] },
      'page.entered': { actions: count },
    });
    const pong = counter('pong', {
      ball: { actions: [count, emit({ type: 'page.show', page: 'Shop' })] },
    });
    const echo = counter('echo', { go: { actions: [count, emit({ type: 'go' })] } });
    const { send, view } = await start([ping, pong, shop]);
    await send('go');
    expect(view()).toMatchObject({ pong: 2, stack: ['Main', 'Shop'] });
    expect(view().ping).toBeGreaterThan(0);
    const alone = await start([echo]);
    await alone.send('go');
    expect(alone.view().echo).toBe(1);
  });

  test('can claim an event ahead of the feature that owns it', async () => {
    const gate = counter(
      'gate',
      { 'scene.load': { guard: ({ event }) => event.scene === 'Locked', actions: count } },
      { claims: ['scene.load'] },
    );
    const { send, view } = await start([ours.loading({ scenes }), gate]);
    await send('scene.load', { scene: 'Locked' });
    expect([view().gate, view().scene]).toEqual([1, null]);
    await send('scene.load', { scene: 'Open' });
    expect(view().scene.id).toBe('Open');
  });

  test('brings settings, strings, actions and dialogs', async () => {
    const tips = counter(
      'tips',
      { 'hints.show': { actions: count } },
      {
        settings: { Hints: { default: 2, min: 0, max: 5 } },
        strings: { 'hints.tip': 'Look up.' },
        actions: [{ id: 'hint', key: 'KeyH' }],
        dialogs: (state) => [
          { type: 'modal', id: 'tip', name: t('hints.tip'), open: state.tips > 0, elements: [] },
        ],
      },
    );
    const { send, view } = await start([ours.settings(), tips], {
      seed: { preferences: { Hints: 9 } },
    });
    await send('hints.show');
    expect(view()).toMatchObject({
      settings: { Hints: 2 },
      bindings: { hint: { key: { code: 'KeyH' } } },
      layers: [{ label: 'Look up.' }],
    });
  });

  test('may name its buttons as another does, and each still does its own', async () => {
    const naming = (id) => {
      const elements = [{ type: 'button', name: 'OK', send: { type: id } }];
      return counter(
        id,
        { [id]: { actions: count } },
        {
          entries: [{ page: 'Main', elements }],
          dialogs: (state) => [{ type: 'modal', id, open: state[id] === 1, elements }],
        },
      );
    };
    const { send, view, errors } = await start([naming('a'), naming('b')]);
    for (const intent of ['down', 'confirm']) await send('input.intent', { intent });
    expect(view().layers.map(({ id }) => id)).toEqual(['b']);
    await send('input.intent', { intent: 'confirm' });
    expect([view().a, view().b, view().layers, errors]).toEqual([0, 2, [], []]);
  });

  test('starts and stops with the menu, afresh each time, and apart in each menu', async () => {
    const log = [];
    const src = fromCallback(() => {
      log.push('listening');
      return () => log.push('deaf');
    });
    const radio = defineFeature({
      id: 'radio',
      machine: createMachine({ invoke: { src } }),
      setup: () => ({ stop: () => pass().then(() => log.push('stored')) }),
    });
    const [first, second] = [await start([shop, radio]), await start([shop])];
    await first.send('shop.buy');
    expect([first.view().shop.coins, second.view().shop.coins]).toEqual([0, 1]);
    expect([await first.menu.stop(), log]).toEqual([true, ['listening', 'deaf', 'stored']]);
    first.menu.start();
    expect([first.view().shop.coins, log.at(-1)]).toEqual([1, 'listening']);
  });
});

describe('a feature that throws is named, and the menu goes on', () => {
  const on = { go: { actions: count } };
  const onMain = (...elements) => ({ entries: [{ page: 'Main', elements }] });
  test.each(
    Object.entries({
      'an action': counter('faulty', { go: { actions: breakDown } }),
      'a guard': counter('faulty', { go: { guard: breakDown } }),
      'the guard of a claim': counter(
        'faulty',
        { 'element.press': { guard: breakDown } },
        { claims: ['element.press'] },
      ),
      'its first state': counter('faulty', on, { machine: createMachine({ entry: breakDown }) }),
      'its context': counter('faulty', on, { machine: createMachine({ context: breakDown }) }),
      'its view': counter('faulty', on, { view: breakDown }),
      'its setup': counter('faulty', on, { setup: breakDown }),
      'its start': counter('faulty', on, { setup: () => ({ start: breakDown }) }),
      'an entry': counter('faulty', on, { entries: [{ page: 'Main', elements: breakDown }] }),
      'a dialog': counter('faulty', on, { dialogs: breakDown }),
      'a button': counter('faulty', on, onMain({ type: 'button', id: 'x', onPress: breakDown })),
    }),
  )('in %s', async (_, faulty) => {
    const { send, view, errors } = await start([faulty, counter('sound', on), shop]);
    await send('go');
    for (const id of ['x', 'Shop', 'Buy']) await send('element.press', { id });
    expect([...new Set(errors)]).toEqual([
      expect.stringMatching(/^The feature "faulty" failed: .*out of order$/s),
    ]);
    expect(view()).toMatchObject({ ready: true, sound: 1, shop: { coins: 0 } });
  });
});

describe('features that do not fit are refused at creation', () => {
  const rival = (parts) => [shop, ours.settings(), defineFeature({ id: 'rival', ...parts })];
  const page = { id: 'Shop', elements: [] };
  test.each([
    [[shop, shop], /"shop" clashes with the feature "shop".*id.*leave one out/],
    [rival({ pages: [page] }), /"rival" clashes with the feature "shop".*page "Shop"/],
    [rival({ fields: { shop: () => 1 } }), /"rival" clashes.*view field "shop"/],
    [rival({ strings: { 'settings.title': 'Mine' } }), /"rival" clashes.*"settings.title"/],
    [[counter('stack', {})], /"stack" clashes with the core/],
    [[counter('fan', {}, { needs: ['shop'] })], /"fan" needs the feature "shop"/],
    [[ours.playthrough()], /"playthrough" needs the feature "loading". Add/],
    [[counter('own', {}, { settings: { A: { default: 1 } } })], /needs the feature "settings"/],
    [[shop, ours.settings], /Item 2 of features is no feature. Call its function/],
  ])('%#: %2$s', (features, message) => {
    expect(() => createMenu({ platform: createMemoryPlatform(), features })).toThrow(message);
  });
});
