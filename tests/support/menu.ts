import { createMainMenu } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { pcSave } from 'menu-machines/pc-save';
import { expect, onTestFinished } from 'vitest';
import { SimulatedClock } from 'xstate';

/** A loader that the test steers. Each load is listed with its own controls. */
export function manualScenes() {
  const loads = [];
  const load = (request, { signal, onProgress }) =>
    new Promise((resolve, reject) => {
      const entry = { ...request, signal, onProgress, reject, activations: 0, disposals: 0 };
      entry.finish = (more) =>
        resolve({
          activate: () => void entry.activations++,
          dispose: () => entry.disposals++,
          ...more,
        });
      loads.push(entry);
    });
  return { loads, load };
}

export const allElements = (elements) =>
  elements.flatMap((element) => [element, ...allElements(element.children ?? [])]);

/** Starts real actors on a simulated clock, and speaks of them in a player's words. */
export async function startMenu({ seed, ...options } = {}) {
  const platform = options.platform ?? createMemoryPlatform(seed);
  const [clock, scenes, errors] = [new SimulatedClock(), manualScenes(), []];
  const menu = createMainMenu({
    saveFormat: pcSave(),
    scenes,
    clock,
    onError: (error) => errors.push(error),
    ...options,
    platform,
  });
  onTestFinished(menu.stop);

  const view = menu.getView;
  const isBusy = () =>
    !view().ready ||
    view().saves.status === 'scanning' ||
    view().saveJob.busy ||
    !['idle', 'finished'].includes(view().import.status) ||
    ['readSave', 'storeSettings', 'loadStrings', 'storeTutorialVersion', 'activateScene'].some(
      (service) =>
        Object.values(menu.actor.getSnapshot().children).some(
          (flow) => flow.getSnapshot().children?.[service],
        ),
    );

  const player = {
    menu,
    platform,
    clock,
    errors,
    view,
    loads: scenes.loads,
    /** Waits for every service but the loader. */
    async settle() {
      do await new Promise((resume) => setImmediate(resume));
      while (isBusy());
    },
    async send(type, fields) {
      menu.send({ type, ...fields });
      await player.settle();
    },
    show: (page) => menu.send({ type: 'page.show', page }),
    async press(...ids) {
      for (const id of ids) {
        expect(player.shown()).toContain(id);
        await player.send('element.press', { id });
      }
    },
    intend(...intents) {
      for (const intent of intents) menu.send({ type: 'input.intent', intent });
    },
    tap(code, more) {
      const press = { device: /^(Button|Axis)/.test(code) ? 'pad' : 'key', code, ...more };
      const isTaken = menu.controls.press(press);
      menu.controls.release(press);
      return isTaken;
    },
    elements: () =>
      allElements(
        view().layers.length > 0
          ? view().layers.slice(-1)
          : [...view().page.elements, ...view().screens],
      ),
    shown: () => player.elements().map(({ id }) => id),
    element: (id) => player.elements().find((element) => element.id === id),
    text: () =>
      player
        .elements()
        .flatMap(({ label, description }) => [label, description ?? ''])
        .join('\n'),
    stored: async () => JSON.parse(await platform.preferences.read()),
    /** Sees the latest load through to a running scene. */
    async play(scene) {
      await player.settle();
      scenes.loads.at(-1).finish(scene);
      await player.settle();
      clock.increment(500);
      await player.settle();
    },
  };
  menu.start();
  await player.settle();
  return player;
}

/** A menu showing one page of these elements. */
export async function startPage(elements, { page, ...options } = {}) {
  const player = await startMenu({
    pages: [{ id: 'Test', title: 'Test', elements, ...page }],
    ...options,
  });
  player.show('Test');
  return Object.assign(player, { page: player.menu.pages.get('Test') });
}
