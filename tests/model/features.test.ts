// The tools know a game's own feature with no code from its author.
import { createMenu, defineFeature } from 'menu-machines';
import { loading } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import * as kit from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { createMachine, fromPromise } from 'xstate';
import { shop } from '../../examples/recipes/shop.ts';
import { createRecorder } from '../../machines/core/recording/recorder.ts';
import { example } from '../support/example.ts';
import { pass } from '../support/game.ts';

const core = { createMenu, features: [shop] };

test("the explorer tries a feature's states, its service's outcomes and its delay", async () => {
  const coverage = kit.createCoverage();
  const scenes = { load: async () => ({ activate() {} }) };
  const { problems } = await kit.exploreMenu({
    features: [loading({ scenes }), shop],
    events: [{ type: 'scene.load', scene: 1 }],
    inspect: coverage.inspect,
    bounds: { maxContexts: 3 },
  });
  const { states, transitions } = coverage.report(['shop']);
  expect([problems, states.missed, transitions.missed]).toEqual([[], [], []]);
  expect(transitions.total).toBe(5);
});

test('it finds a trap that only a failed service and a delay lead into', async () => {
  const machine = createMachine({
    initial: 'idle',
    states: {
      idle: { on: { 'news.fetch': 'fetching' } },
      fetching: { invoke: { src: fromPromise(async () => {}), onDone: 'idle', onError: 'failed' } },
      failed: { after: { 3000: 'stuck' } },
      stuck: {},
    },
  });
  const news = defineFeature({
    id: 'news',
    machine,
    view: ({ value }) => value,
    entries: [
      { page: 'Main', elements: [{ type: 'button', name: 'x', send: { type: 'news.fetch' } }] },
    ],
    dialogs: (state) => [{ type: 'modal', id: 'oops', open: state.news === 'stuck', elements: [] }],
  });
  const { problems } = await kit.exploreMenu({ createMenu, features: [news] });
  expect(problems.map(({ kind, message }) => [kind, message])).toEqual([
    ['dead-end', expect.stringMatching(/"oops".*fetching.*3000/s)],
  ]);
});

test('a service of a first state is held, even inside a machine of its own', async () => {
  const waitingFor = (id, src) =>
    createMachine({
      initial: 'busy',
      states: { busy: { invoke: { id, src, onDone: 'done' } }, done: { type: 'final' } },
    });
  const ask = () => fromPromise(async () => {});
  const features = [
    defineFeature({ id: 'plain', machine: waitingFor('askPlain', ask()) }),
    defineFeature({ id: 'nested', machine: waitingFor('inner', waitingFor('askInner', ask())) }),
  ];
  for (const [count, pending] of [
    [1, ['askPlain']],
    [2, ['askPlain', 'askInner']],
  ]) {
    const script = kit.createScriptedMenu({ createMenu, features: features.slice(0, count) });
    script.menu.start();
    expect(script.pending()).toEqual(pending);
    script.menu.stop();
  }
});

test("a recording replays a feature's service with the answer that it gave then", async () => {
  const delivering = (deliver) => ({ ...shop, setup: () => ({ actors: { deliver } }) });
  const menu = createMenu({
    platform: createMemoryPlatform(),
    features: [delivering(fromPromise(async () => 'shield'))],
  });
  const recorder = createRecorder(menu);
  menu.start();
  for (const id of ['Shop', 'Buy']) menu.send({ type: 'element.press', id });
  await pass();
  const recording = JSON.stringify(recorder.recording());
  menu.stop();

  const offline = delivering(fromPromise(() => Promise.reject(new Error('offline'))));
  const { views, differences } = await kit.replayRecording(recording, {
    ...core,
    features: [offline],
  });
  expect([differences, views.at(-1).shop]).toEqual([[], { coins: 0, status: 'thanking' }]);
});

test("the example's secret grants its achievement once, stores it, and lists it", async () => {
  const { menu, settleAll, platform } = kit.createScriptedMenu(example);
  const granted = [];
  menu.on('achievement.granted', (notice) => granted.push(notice));
  const listed = () => menu.pages.get('Achievements').view.elements[0].id;
  for (const before of ['none', 'hiddenRoom']) {
    menu.start();
    await settleAll();
    expect(listed()).toBe(before);
    for (let click = 0; click < 5; click++) menu.send({ type: 'title.click' });
    await settleAll();
    await menu.stop();
  }
  expect([granted.length, JSON.parse(await platform.preferences.read())]).toMatchObject([
    1,
    { FoundHiddenRoom: true },
  ]);
});

test('it judges a machine that is made from the tools like any other', async () => {
  const machine = () => createMachine({ id: 'lamp', initial: 'off', states: { off: {}, on: {} } });
  const { problems } = await kit.exploreMenu({
    createMenu,
    features: [defineFeature({ id: 'lamp', machine })],
  });
  expect(problems.map(({ message }) => message.split('\n')[0])).toEqual([
    'No transition leads to the state "lamp.on".',
  ]);
});
