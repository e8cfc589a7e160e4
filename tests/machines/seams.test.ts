import {
  createMainMenu,
  createMenu,
  createMods,
  defineFeature,
  extensionPoint,
} from 'menu-machines';
import * as ours from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, onTestFinished, test } from 'vitest';
import { assign, createMachine, emit, fromPromise, SimulatedClock } from 'xstate';
import { sale, till } from '../../examples/recipes/seams.ts';
import { shop } from '../../examples/recipes/shop.ts';
import { pass } from '../support/game.ts';

const scenes = { load: async () => ({ activate() {} }) };

async function start(features, { create = createMenu, seed, ...options } = {}) {
  const errors = [];
  const onError = ({ message }) => errors.push(message);
  const menu = create({ platform: createMemoryPlatform(seed), features, onError, ...options });
  onTestFinished(menu.stop);
  menu.start();
  await pass();
  return { menu, errors, view: menu.getView };
}

const count = assign({ count: ({ context }) => context.count + 1 });
const counter = (id, on, more) =>
  defineFeature({
    id,
    machine: createMachine({ id, context: { count: 0 }, on }),
    view: ({ context }) => context.count,
    ...more,
  });

describe('a need', () => {
  test.each(
    Object.entries({
      levels: () => ours.levels(['One']),
      tutorial: () => ours.tutorial({ version: 1 }),
      language: () => ours.language([]),
      accessibility: ours.accessibility,
      controlSettings: ours.controlSettings,
      display: ours.display,
      modHost: ours.modHost,
      rebinding: ours.rebinding,
      settingsTabs: ours.settingsTabs,
      sound: ours.sound,
    }),
  )('of %s for the settings brings them', async (_, make) => {
    const seed = { preferences: { Volume: 0.25 } };
    const { view, errors } = await start([ours.loading({ scenes }), make()], { seed });
    expect([view().ready, view().settings.Volume, errors]).toEqual([true, 0.25, []]);
  });

  test("gives way to the game's own, wherever that is listed", async () => {
    const own = ours.settings({ Lives: { default: 3 } });
    for (const features of [
      [own, ours.sound()],
      [ours.sound(), own],
    ])
      expect((await start(features)).view().settings).toMatchObject({ Lives: 3, Muted: false });
  });

  test("brings a game's feature once, however many need it", async () => {
    const fans = ['a', 'b'].map((id) => defineFeature({ id, needs: [shop] }));
    const { view, errors } = await start(fans);
    expect([view().shop.coins, errors]).toEqual([1, []]);
  });

  test('may be a list of features, but not a function that makes one', async () => {
    const { view, errors } = await start([defineFeature({ id: 'a', needs: [ours.sound()] })]);
    expect([view().settings.Muted, errors]).toEqual([false, []]);
    expect(() => defineFeature({ id: 'a', needs: [ours.toasts] })).toThrow('"a" is a function');
  });

  test('cannot be used by both sides while they are set up', async () => {
    const using = (id, other) =>
      defineFeature({ id, needs: [other], setup: ({ use }) => void use(other) });
    const { view, errors } = await start([using('a', 'b'), using('b', 'a')]);
    expect([view().ready, errors]).toEqual([
      true,
      [expect.stringMatching(/setup of "\w" uses a feature whose setup uses/)],
    ]);
  });

  test('that is only named must be listed', () => {
    const features = [defineFeature({ id: 'till', needs: [{ id: 'bank' }] })];
    expect(() => createMenu({ platform: createMemoryPlatform(), features })).toThrow(
      '"till" needs the feature "bank"',
    );
  });

  test('gives its offer by value and by id', async () => {
    const bank = defineFeature({ id: 'bank', setup: () => ({ offers: { rate: 3 } }) });
    const got = [];
    const teller = defineFeature({
      id: 'teller',
      needs: [bank],
      setup: ({ use }) => void got.push(use(bank), use({ id: 'bank' }), use('bank')),
    });
    await start([teller]);
    expect(got).toEqual([{ rate: 3 }, { rate: 3 }, { rate: 3 }]);
  });

  test('may be mutual', async () => {
    const a = defineFeature({ id: 'a', needs: ['b'], setup: () => ({ offers: 'of a' }) });
    const b = defineFeature({
      id: 'b',
      needs: ['a'],
      view: () => 1,
      setup: ({ use }) => void use('a'),
    });
    for (const features of [
      [a, b],
      [b, a],
    ]) {
      const { view, errors } = await start(features);
      expect([view().b, errors]).toEqual([1, []]);
    }
  });
});

test("the manual's till takes the sale off its prices", async () => {
  const paid = [];
  for (const features of [[till], [till, sale]]) {
    const { menu } = await start(features);
    menu.on('till.paid', ({ coins }) => paid.push(coins));
    menu.send({ type: 'till.buy', price: 10 });
  }
  expect(paid).toEqual([10, 5]);
});

describe('the order', () => {
  const point = extensionPoint();
  function logging(log) {
    const make = (id, needs) =>
      defineFeature({
        id,
        needs,
        setup: ({ extensionsAt }) => ({
          extensions: [point(id), extensionPoint()('elsewhere')],
          start: () => void log.started.push([id, extensionsAt(point).join('')]),
          stop: () => void log.stopped.push(id),
        }),
      });
    return [make('a', ['c']), make('b'), make('c'), make('d')];
  }

  test('of starting is that of the list, and extensions come after those of their needs', async () => {
    const log = { started: [], stopped: [] };
    await start(logging(log));
    expect(log.started).toEqual([...'abcd'].map((id) => [id, 'cabd']));
  });

  test('of stopping has each feature before its needs', async () => {
    const log = { started: [], stopped: [] };
    await (await start(logging(log))).menu.stop();
    expect(log.stopped.join('')).toBe('dbac');
  });
});

describe('a machine that is a function', () => {
  const gate = defineFeature({
    id: 'gate',
    machine: ({ getState }, { step }) =>
      createMachine({
        context: { count: 0 },
        on: {
          knock: {
            guard: () => !getState().hidden,
            actions: assign({ count: ({ context }) => context.count + step }),
          },
        },
      }),
    view: ({ context }) => context.count,
    setup: () => ({ helpers: { step: 2 } }),
  });

  test("gets each menu's tools, and its setup's helpers", async () => {
    const [shown, hidden] = [await start([gate]), await start([gate])];
    hidden.menu.send({ type: 'menu.hide', hidden: true });
    for (const { menu } of [shown, hidden]) menu.send({ type: 'knock' });
    expect([shown.view().gate, hidden.view().gate]).toEqual([2, 0]);
  });

  test('works in a mod', async () => {
    const mods = createMods([{ id: 'm', name: 'M', setup: (mod) => void mod.addFeature(gate) }]);
    const { menu, view } = await start([ours.modHost(mods)]);
    menu.send({ type: 'knock' });
    expect(view().gate).toBe(2);
  });

  test('is named where it gives no machine', async () => {
    const { errors } = await start([defineFeature({ id: 'odd', machine: () => ({}) })]);
    expect(errors).toEqual([expect.stringContaining('"odd" must come from createMachine')]);
  });
});

test('a setup that is async is named', async () => {
  const { errors } = await start([defineFeature({ id: 'late', setup: async () => ({}) })]);
  expect(errors).toEqual([expect.stringMatching(/"late" failed: setup cannot be async/)]);
});

test('a tag is announced as cleared to a chart that has never asked for it', async () => {
  const busy = (id) =>
    defineFeature({
      id,
      machine: createMachine({
        initial: 'idle',
        states: {
          idle: { on: { work: 'busy' } },
          busy: { tags: 'digging', on: { [`${id}.rest`]: 'idle' } },
        },
      }),
    });
  const { menu, view } = await start([
    busy('a'),
    busy('b'),
    counter('heard', { 'digging.cleared': { actions: count } }),
  ]);
  const heard = ['work', 'a.rest', 'b.rest', 'work'].map(
    (type) => menu.send({ type }) ?? view().heard,
  );
  expect(heard).toEqual([0, 0, 1, 1]);
});

describe("a game's feature supplies the core", () => {
  const pages = [{ id: 'Main', elements: [{ type: 'toggle', id: 'Music', setting: 'Music' }] }];

  test.each([
    { id: 'own', supplies: { storedValues: () => ({ Music: true }) } },
    { id: 'settings', view: () => ({ Music: true }) },
  ])('as $id', async (definition) => {
    const { view } = await start([defineFeature(definition)], { pages });
    expect(view().page.elements[0].value).toBe(true);
    expect(Object.keys(view()).filter((name) => name.includes('storedValues'))).toEqual([]);
  });
});

describe('answers that never end', () => {
  const answering = (id, heard, ...answers) =>
    counter(id, { [heard]: { actions: [count, ...answers.map((answer) => emit(answer))] } });
  const [ping, pong] = [{ type: 'ping' }, { type: 'pong' }];

  test('are stopped and named, and the menu goes on', async () => {
    const { menu, view, errors } = await start([
      answering('a', 'ping', pong),
      answering('b', 'pong', ping),
      shop,
    ]);
    menu.send(ping);
    expect(errors).toEqual([
      expect.stringMatching(/for ever(?=.*"a" sends "pong")(?=.*"b" sends "ping")/),
    ]);
    menu.send({ type: 'page.show', page: 'Shop' });
    expect(view().page.id).toBe('Shop');
    menu.send(ping);
    expect(errors).toHaveLength(2);
  });

  test('are stopped where each one doubles', async () => {
    const fork = (id, heard, answer) => answering(id, heard, ...Array(20).fill(answer));
    const { menu, errors } = await start([fork('a', 'ping', pong), fork('b', 'pong', ping)]);
    menu.send(ping);
    expect(errors).toEqual([expect.stringMatching(/for ever(?=.*"a")(?=.*"b")/)]);
  });

  test("leave the engine's charts in step, where the loop runs through them", async () => {
    const pages = [
      { id: 'Main', elements: [], onShow: ({ send }) => send({ type: 'page.show', page: 'Away' }) },
      { id: 'Away', elements: [], onShow: ({ send }) => send({ type: 'page.back' }) },
    ];
    const { menu, view, errors } = await start([], { pages });
    menu.send({ type: 'page.show', page: 'Away' });
    expect(errors).toEqual([expect.stringContaining('a callback sends "page.back"')]);
    expect(view().page.id).toBe(view().stack.at(-1));
  });

  test.each([1, 2])('are stopped where a listener answers %i times', async (times) => {
    const { menu, view, errors } = await start([answering('a', 'ping', pong)]);
    const stopAnswering = menu.on('pong', () => Array(times).fill(ping).forEach(menu.send));
    menu.send(ping);
    menu.send(ping);
    const named = /for ever(?=.*a callback sends "ping")(?=.*"a" sends "pong")/;
    expect(errors).toEqual(Array(2).fill(expect.stringMatching(named)));
    stopAnswering();
    const before = view().a;
    menu.send(ping);
    expect(view().a).toBe(before + 1);
  });

  test('are stopped where a subscriber answers each view', async () => {
    const { menu, errors } = await start([answering('a', 'ping')]);
    menu.subscribe(() => menu.send(ping));
    menu.send(ping);
    expect(errors).toEqual([expect.stringContaining('a callback sends "ping"')]);
  });

  /** Answers after a wait, and gives up by itself long after it should have been stopped. */
  const answeringLater = (id, heard, answer, wait) =>
    defineFeature({
      id,
      machine: createMachine({
        context: { count: 0 },
        on: { [heard]: { guard: ({ context }) => context.count < 6000, target: '.waiting' } },
        initial: 'idle',
        states: {
          idle: {},
          waiting: wait({ target: 'idle', actions: [count, emit(answer)] }),
        },
      }),
      view: ({ context }) => context.count,
    });
  const promise = (onDone) => ({ invoke: { src: fromPromise(async () => {}), onDone } });
  const timer = (transition) => ({ after: { 16: transition } });

  test.each([
    ['both wait', answeringLater('b', 'pong', ping, promise)],
    ['one waits', answering('b', 'pong', ping)],
  ])('are stopped where %s for a promise', async (_, b) => {
    const { menu, view, errors } = await start([answeringLater('a', 'ping', pong, promise), b]);
    menu.send(ping);
    await pass();
    expect(errors).toEqual([
      expect.stringMatching(/for ever(?=.*"a" sends "pong")(?=.*"b" sends "ping")/),
    ]);
    expect(view().a).toBeLessThan(6000);
  });

  test('are left alone where a timer lies between them', async () => {
    const clock = new SimulatedClock();
    const features = [answeringLater('a', 'ping', pong, timer), answering('b', 'pong', ping)];
    const { menu, view, errors } = await start(features, { clock });
    menu.send(ping);
    for (let frame = 0; frame < 6000; frame++) clock.increment(16);
    expect([view().a, errors]).toEqual([6000, []]);
  });

  test('are not mistaken for a long exchange that ends', async () => {
    const guard = ({ context }) => context.count < 3000;
    const a = counter('a', { ping: { guard, actions: [count, emit(pong)] } });
    const { menu, view, errors } = await start([a, answering('b', 'pong', ping)]);
    menu.send(ping);
    expect([view().a, errors]).toEqual([3000, []]);
  });
});

describe('an entry for a page that the menu lacks', () => {
  const entryOn = (page) =>
    defineFeature({ id: 'guest', entries: [{ page, elements: [{ type: 'text', name: 'Hi' }] }] });

  test('is named where nothing has ever declared that page', async () => {
    const { errors } = await start([entryOn('Setings'), ours.settings()]);
    expect(errors).toEqual([
      expect.stringMatching(/"guest" has an entry for the page "Setings".*Settings/),
    ]);
  });

  test.each(['Settings', 'Won', 'Mods', 'Shop'])('is left out in silence for %s', async (page) => {
    expect((await start([entryOn(page)])).errors).toEqual([]);
  });

  test('is no mistake where the game or a mod has the page', async () => {
    const mod = {
      id: 'm',
      name: 'M',
      setup: (api) => void api.addPage({ id: 'Own', elements: [] }),
    };
    const options = { create: createMainMenu, scenes, pages: [{ id: 'Map', elements: [] }] };
    for (const page of ['Map', 'm/Own'])
      expect(
        (await start([entryOn(page)], { ...options, mods: createMods([mod]) })).errors,
      ).toEqual([]);
  });
});
