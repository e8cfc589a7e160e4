import * as engine from 'menu-machines';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform } from 'menu-machines/memory';
import { pcSave } from 'menu-machines/pc-save';
import { expect, test } from 'vitest';
import { createActor, SimulatedClock, waitFor } from 'xstate';
import { jsonText } from '../support/game.ts';
import { pcBytes, pcFile } from '../support/saves.ts';

const world = () => ({
  platform: createMemoryPlatform({ saves: { 'a.pc': pcBytes() } }),
  saveFormat: pcSave(),
});

test('navigation', () => {
  const actor = createActor(engine.navigationMachine, {
    input: { root: 'A', pages: ['A', 'B'] },
  }).start();
  actor.send({ type: 'page.show', page: 'B' });
  expect(actor.getSnapshot().context.stack).toEqual(['A', 'B']);
});

test('loading', async () => {
  const [clock, started] = [new SimulatedClock(), []];
  const scenes = { load: async ({ scene }) => ({ activate: () => void started.push(scene) }) };
  const actor = createActor(
    engine.loadingMachine.provide(engine.loadingServices({ ...world(), scenes })),
    { clock },
  ).start();
  actor.send({ type: 'save.load', file: 'a.pc' });
  await waitFor(actor, ({ context }) => context.percent === 100);
  clock.increment(500);
  expect(started).toEqual([3]);
});

test('a machine without its services says what it lacks', async () => {
  const actor = createActor(engine.loadingMachine).start();
  actor.send({ type: 'scene.load', scene: 1 });
  const { context } = await waitFor(actor, (snapshot) => snapshot.matches('failed'));
  expect(context.error.params.cause).toContain('Provide the "loadScene" actor');
});

test('tutorial', async () => {
  const { platform } = world();
  const actor = createActor(engine.tutorialMachine.provide(engine.tutorialServices({ platform })), {
    input: { version: 4 },
  }).start();
  actor.send({ type: 'tutorial.accept' });
  await waitFor(actor, (snapshot) => snapshot.matches('available'));
  expect(await platform.preferences.read()).toContain('"TutorialVersion": 4');
});

test('saves', async () => {
  const actor = createActor(engine.savesMachine.provide(engine.savesServices(world()))).start();
  actor.send({ type: 'save.rename', file: 'a.pc', name: 'Alone' });
  const { context } = await waitFor(actor, (snapshot) =>
    snapshot.matches({ list: 'ready', work: 'idle' }),
  );
  expect(context.slots[0].name).toBe('Alone');
});

test('saves, which then stores a scene itself, and asks about a conflict', async () => {
  const platform = createMemoryPlatform({ saves: { 'A.json': jsonText('A') } });
  const save = JSON.parse(jsonText('A'));
  const services = engine.savesServices({
    platform,
    saveFormat: engine.jsonSave(),
    getSave: () => save,
  });
  const actor = createActor(engine.savesMachine.provide(services)).start();
  const read = (file) => platform.saves.read('saves', file);
  const goldIn = async (file) => JSON.parse(await (await read(file)).data.text()).data.gold;
  async function store(gold, resolve) {
    save.data.gold = gold;
    actor.send({ type: 'scene.save', resolve });
    return (await waitFor(actor, (snapshot) => !snapshot.hasTag('busy'))).context;
  }
  const version = async () => ({ file: 'A.json', revision: (await read('A.json')).revision });

  actor.send({ type: 'save.open', version: await version() });
  for (const gold of [1, 2]) await store(gold);
  expect(await goldIn('A.json')).toBe(2);
  await platform.saves.replace(await version(), new Blob([jsonText('A', { gold: 9 })]));
  expect((await store(3)).failed.error.code).toBe('conflict');
  await store(3, 'copy');
  expect([await goldIn('A.json'), await goldIn('A (1).json')]).toEqual([9, 3]);
});

test('import', async () => {
  const actor = createActor(engine.importMachine.provide(engine.importServices(world()))).start();
  actor.send({ type: 'save.import', files: [pcFile('a.pc')] });
  const { context } = await waitFor(actor, (snapshot) => snapshot.matches('finished'));
  expect(context.results[0].file).toBe('a (1).pc');
});

test('settings, changed even before they are restored', async () => {
  const platform = createMemoryPlatform({ preferences: { Volume: 0.1, TargetFps: 90 } });
  const actor = createActor(
    engine.settingsMachine.provide(engine.settingsServices({ platform })),
  ).start();
  actor.send({ type: 'settings.change', key: 'Volume', value: 0.7 });
  await waitFor(actor, (snapshot) => snapshot.matches({ storage: 'stored' }));
  expect(platform.effects).toMatchObject({ volume: 0.7, frameCap: 90 });
});

test('language', async () => {
  const actor = createActor(
    engine.languageMachine.provide(engine.languageServices({ languages: builtInLanguages() })),
  ).start();
  actor.send({ type: 'language.select', code: 'FR' });
  const { context } = await waitFor(actor, (snapshot) => snapshot.matches('ready'));
  expect(context.strings.back).toBe('Retour');
});
