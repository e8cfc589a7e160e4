import { createMods, defineFeature } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { expect, test } from 'vitest';
import { assign, createMachine, emit } from 'xstate';
import { startMenu } from '../support/menu.ts';

/** Its `Volume` has the name of one of the game's settings. */
const radio = (id) =>
  defineFeature({
    id,
    settings: { Volume: { default: 3, min: 0, max: 9 } },
    machine: ({ getState }) =>
      createMachine({
        context: () => ({ heard: [getState().settings.Volume] }),
        on: {
          [`${id}.tune`]: {
            actions: emit(({ event }) => ({ ...event, type: 'settings.change' })),
          },
          'settings.changed': {
            guard: ({ event }) => event.key === 'Volume',
            actions: assign({ heard: ({ context, event }) => [...context.heard, event.value] }),
          },
        },
      }),
    view: ({ context }, { settings }) => ({ ...context, volume: settings.Volume }),
    pages: [
      {
        id: 'Radio',
        title: ({ settings }) => `At ${settings.Volume}`,
        elements: ({ settings }) => [
          { type: 'slider', name: 'Volume', setting: 'Volume', min: 0, max: 20, step: 1 },
          { type: 'text', id: 'says', name: `${settings.Volume} at ${settings.TargetFps}` },
        ],
      },
    ],
  });

async function startRadios(stored = {}) {
  const [apis, platform] = [{}, createMemoryPlatform()];
  await platform.preferences.write(JSON.stringify(stored));
  const modOf = (id) => ({
    id,
    name: id,
    setup(mod) {
      apis[id] = mod;
      mod.addFeature(radio(id));
    },
  });
  const mods = createMods([modOf('a'), modOf('b')]);
  const player = await startMenu({ mods, platform });
  player.show('a/Radio');
  return { ...player, apis, mods };
}

test.each([
  [{}, 3],
  [{ 'mod.a.Volume': 7 }, 7],
  [{ 'mod.a.Volume': 12 }, 3],
  [{ 'mod.a.Volume': 'loud' }, 3],
])("with %j stored, every part of a mod's feature reads %i", async (before, volume) => {
  const { view, element, apis, errors, stored } = await startRadios(before);
  expect([
    view().a,
    view().page.title,
    element('a/Radio/Volume').value,
    element('a/Radio/says').label,
    apis.a.getSetting('Volume'),
  ]).toEqual([{ heard: [volume], volume }, `At ${volume}`, volume, `${volume} at 60`, volume]);
  expect([errors, await stored()]).toEqual([[], before]);
});

test("a change is stored under the mod's key, apart from the game's and another mod's", async () => {
  const { view, send, stored, element } = await startRadios();
  await send('element.change', { id: 'a/Radio/Volume', value: 5 });
  await send('b.tune', { key: 'Volume', value: 8 });
  await send('settings.change', { key: 'Volume', value: 0.5 });
  await send('b.tune', { key: 'TargetResolution', value: 1 });
  expect([view().a.heard, view().b, element('a/Radio/says').label]).toEqual([
    [3, 5],
    { heard: [3, 8], volume: 8 },
    '5 at 60',
  ]);
  expect(await stored()).toMatchObject({
    'mod.a.Volume': 5,
    'mod.b.Volume': 8,
    Volume: 0.5,
    TargetResolution: 1,
  });
});

test('a value against the rule is refused, whoever sends it, while the mod is on', async () => {
  const { menu, view, send, apis, errors, mods } = await startRadios();
  const refused = [];
  menu.on('settings.refused', ({ value }) => refused.push(value));
  await send('element.change', { id: 'a/Radio/Volume', value: 10 });
  await send('a.tune', { key: 'Volume', value: 11 });
  apis.a.setSetting('Volume', 12);
  expect([view().a.volume, refused]).toEqual([3, [10, 11, 12]]);
  expect(errors.map(({ message }) => message)).toEqual(
    refused.map((value) => `The setting "mod.a.Volume" cannot be ${value}.`),
  );
  mods.remove('a');
  await send('settings.change', { key: 'mod.a.Volume', value: 13 });
  expect(view().settings['mod.a.Volume']).toBe(13);
});

test("a feature's `start` changes its setting by the short key", async () => {
  const feature = defineFeature({
    id: 'greeter',
    settings: { Seen: { default: false } },
    setup: () => ({
      start: (menu) => menu.send({ type: 'settings.change', key: 'Seen', value: true }),
    }),
  });
  const mods = createMods([{ id: 'a', name: 'A', setup: (mod) => mod.addFeature(feature) }]);
  const { stored } = await startMenu({ mods });
  expect(await stored()).toEqual({ formatVersion: 1, 'mod.a.Seen': true });
});

test('a risky setting is refused, as nothing would put it back', async () => {
  const feature = defineFeature({ id: 'zoom', settings: { Zoom: { default: 1, risky: true } } });
  const mods = createMods([{ id: 'a', name: 'A', setup: (mod) => mod.addFeature(feature) }]);
  const { errors } = await startMenu({ mods });
  expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/"Zoom".*risky/)]);
});
