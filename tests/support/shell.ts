import { createMenu } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { onTestFinished } from 'vitest';
import { SimulatedClock } from 'xstate';
import { pass } from './game.ts';
import { allElements } from './menu.ts';

/** A menu of the core and these features alone, on a simulated clock. */
export async function startShell(features, { platform = createMemoryPlatform(), ...options } = {}) {
  const [clock, errors] = [new SimulatedClock(), []];
  const onError = ({ message }) => errors.push(message);
  const menu = createMenu({ platform, features, clock, onError, ...options });
  onTestFinished(menu.stop);
  const view = menu.getView;

  const player = {
    menu,
    platform,
    effects: platform.effects,
    errors,
    view,
    top: () => view().stack.at(-1),
    elements: () =>
      allElements(view().layers.length ? view().layers.slice(-1) : view().page.elements),
    element: (id) => player.elements().find((element) => element.id === id),
    /** The ids of all but containers and texts. */
    controls: () =>
      player
        .elements()
        .flatMap(({ id, type, children }) =>
          children || ['text', 'title'].includes(type) ? [] : id,
        ),
    texts: () => player.elements().flatMap(({ type, label }) => (type === 'text' ? label : [])),
    async send(type, fields) {
      menu.send({ type, ...fields });
      await pass();
    },
    async press(...ids) {
      for (const id of ids) {
        if (!player.element(id)) throw new Error(`No "${id}" among ${player.controls()}.`);
        await player.send('element.press', { id });
      }
    },
    /** Whether the menu took the last of these keys or pad buttons. */
    async tap(...codes) {
      let isTaken;
      for (const code of codes) {
        const press = { device: /^(Button|Axis)/.test(code) ? 'pad' : 'key', code };
        isTaken = menu.controls.press(press);
        menu.controls.release(press);
        await pass();
      }
      return isTaken;
    },
    /** One after another, since a timer that a timer starts counts from the end of the wait. */
    async wait(...times) {
      for (const ms of times) {
        clock.increment(ms);
        await pass();
      }
    },
    /** Lists each such notice from now on. */
    hear(type) {
      const heard = [];
      menu.on(type, (notice) => heard.push(notice));
      return heard;
    },
    async play(scene = 'One') {
      await player.send('scene.load', { scene });
      await player.wait(500);
    },
  };
  menu.start();
  await pass();
  return player;
}

export const emptyScenes = { load: async () => ({ activate() {} }) };
