import { createMods, defineFeature, link } from 'menu-machines';
import { createScriptedMenu, exploreMenu, replayRecording } from 'menu-machines/testing';
import { expect, onTestFinished, test } from 'vitest';
import { fromPromise, setup } from 'xstate';
import { createRecorder } from '../../machines/core/recording/recorder.ts';

function newsMod(id, service, { onError } = { onError: 'failed' }) {
  const machine = setup({ actors: { [service]: fromPromise(async () => 'News') } }).createMachine({
    initial: 'fetching',
    states: {
      fetching: { invoke: { src: service, onDone: 'shown', onError } },
      shown: {},
      failed: {},
    },
  });
  const feature = defineFeature({ id, machine, view: ({ value }) => value });
  return { id, name: id, setup: (mod) => mod.addFeature(feature) };
}

test("the kit holds, fails and settles the services of a mod's feature, at each of its starts", async () => {
  const list = [newsMod('a', 'fetchNews'), newsMod('b', 'fetchNews'), newsMod('c', 'scanSaves')];
  const mods = createMods(list);
  const hold = ['fetchNews', 'b.fetchNews', 'c.scanSaves'];
  const { menu, idle, pending, fail, settle } = createScriptedMenu({ mods, hold });
  onTestFinished(menu.stop);
  menu.start();
  await idle();
  expect(pending()).toEqual(hold);
  await fail('fetchNews');
  await settle('b.fetchNews');
  expect(menu.getView()).toMatchObject({ a: 'failed', b: 'shown', c: 'fetching' });

  mods.remove('a');
  mods.register(list[0]);
  await settle('fetchNews');
  expect(menu.getView().a).toBe('shown');
});

test("a mod's service that is not named in hold runs by itself", async () => {
  const { menu, settle, idle, pending } = createScriptedMenu({
    mods: createMods([newsMod('a', 'fetchNews')]),
  });
  onTestFinished(menu.stop);
  menu.start();
  await idle();
  while (!menu.getView().ready) await settle(pending()[0]);
  await idle();
  expect([menu.getView().a, pending().includes('fetchNews')]).toEqual(['shown', false]);
});

test("the explorer finds a mod's feature that has no answer to a failure", async () => {
  const { problems } = await exploreMenu({
    mods: createMods([newsMod('news', 'fetchNews', {})]),
    pages: [{ id: 'Main', elements: [link('About')] }],
  });
  expect(problems[0]?.message).toMatch(/"news" was switched off.*fetchNews/s);
});

test("a replay has a mod's failure, and runs the service where the recording predates that", async () => {
  const options = { mods: createMods([newsMod('news', 'fetchNews')]) };
  const { menu, idle, fail } = createScriptedMenu({ ...options, hold: ['fetchNews'] });
  const recorder = createRecorder(menu);
  menu.start();
  await idle();
  await fail('fetchNews');
  const recording = recorder.recording();
  await menu.stop();

  const withNews = async (steps) => {
    const later = { type: 'event', event: { type: 'page.show', page: 'About' } };
    const { views } = await replayRecording({ ...recording, steps: [...steps, later] }, options);
    return views.at(-1).news;
  };
  const older = recording.steps.filter(({ service }) => service !== 'fetchNews');
  expect([await withNews(recording.steps), await withNews(older)]).toEqual(['failed', 'shown']);
});
