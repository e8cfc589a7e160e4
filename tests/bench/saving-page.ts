// The half of the saving benchmarks that runs in the browser.
import LZString from 'lz-string';
import { createMainMenu, jsonSave } from 'menu-machines';
import { createBrowserPlatform, thumbnailOf } from 'menu-machines/browser';
import { autosave, pictures } from 'menu-machines/features';
import { mount } from 'menu-machines/ui';
import { race } from './measure.ts';

const SAVES = 1000;
const rest = () => new Promise((resume) => setTimeout(resume, 200));

function worldOf(bytes) {
  const itemAt = (id) => ({
    id,
    kind: `crate ${id % 97}`,
    at: [id * 0.37, id % 311, 4.25],
    open: id % 3 === 0,
  });
  const count = Math.round(bytes / JSON.stringify(itemAt(12_345)).length);
  return { turn: 0, items: Array.from({ length: count }, (_, id) => itemAt(id)) };
}

function makeMenu(name, options) {
  const features = [autosave(), pictures()];
  const menu = createMainMenu({
    platform: createBrowserPlatform({ name }),
    scenes: { load() {} },
    features,
    ...options,
  });
  const unmount = mount(menu, document.body);
  return { menu, close: () => menu.stop().then(unmount) };
}

/** Messages get a turn between any two tasks, where a timer is held to 4 ms. */
async function longestBlockOf(work) {
  const { port1, port2 } = new MessageChannel();
  let [beat, longest] = [performance.now(), 0];
  port1.onmessage = () => {
    longest = Math.max(longest, performance.now() - beat);
    beat = performance.now();
    port2.postMessage(0);
  };
  port2.postMessage(0);
  await work();
  await rest();
  port1.close();
  return longest;
}

function noisyPicture() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 144 });
  const image = new ImageData(256, 144);
  for (let at = 0; at < image.data.length; at++)
    image.data[at] = at % 4 === 3 ? 255 : (at * at) % 251;
  canvas.getContext('2d').putImageData(image, 0, 0);
  return thumbnailOf(canvas);
}

async function lister(name, picture) {
  const [format, { saves }] = [jsonSave(), createBrowserPlatform({ name })];
  const save = { name: 'Run', scene: 1, data: worldOf(5000) };
  const file = format.write(format.stamp(save, { playtime: () => 60, picture }));
  for (let index = 0; index < SAVES; index++) await saves.create(`${index}.json`, file);
  return async () => {
    const { menu, close } = makeMenu(name, { saveFormat: format });
    await rest();
    const start = performance.now();
    menu.start();
    await menu.waitFor(({ ready, saves }) => ready && saves.slots.length === SAVES);
    const time = performance.now() - start;
    await close();
    return time;
  };
}

window.bench = {
  async autosave() {
    const data = worldOf(1e6);
    const scenes = {
      load: async ({ save }) => ({ activate() {}, save: () => ({ ...save, data }) }),
    };
    const { menu, close } = makeMenu('autosave', { scenes });
    menu.start();
    menu.send({ type: 'save.create', name: 'Run' });
    await menu.waitFor(({ scene }) => scene);

    function autosaveOnce() {
      data.turn++;
      const { promise, resolve } = Promise.withResolvers();
      const stop = menu.on('autosave.written', resolve);
      menu.send({ type: 'autosave.now' });
      return promise.then(stop);
    }
    const timed = (work) => async () => {
      await rest();
      const start = performance.now();
      work();
      return performance.now() - start;
    };
    const times = await race(
      [
        () => rest().then(() => longestBlockOf(autosaveOnce)),
        timed(() => JSON.stringify(data)),
        timed(() => localStorage.setItem('save', LZString.compressToUTF16(JSON.stringify(data)))),
      ],
      15,
    );
    await close();
    return times;
  },
  listing: async () => race([await lister('pictured', noisyPicture()), await lister('plain')], 11),
};
