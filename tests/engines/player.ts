// Runs in the page: a game of three levels on the browser platform, and a player who clicks.
import { createMainMenu, jsonSave } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { mount } from 'menu-machines/ui';
import { collectGarbage } from '../../platform/testing/contract.ts';

async function until(what, find) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; ) {
    const found = find();
    if (found) return found;
    await new Promise((resume) => setTimeout(resume, 20));
  }
  throw new Error(`Never saw ${what()}`);
}

const deepAll = (root, selector) => [
  ...root.querySelectorAll(selector),
  ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? deepAll(shadowRoot, selector) : [],
  ),
];

export async function startPlayer(name, saveFormat = jsonSave(), features = []) {
  const errors = [];
  let level;
  const menu = createMainMenu({
    // Without a clipboard, the text of a copy is in the view.
    platform: { ...createBrowserPlatform({ name }), copyText: undefined },
    saveFormat,
    features,
    delays: { hold: 0 },
    onError: (error) => errors.push(String(error)),
    scenes: {
      load: async ({ scene, save }) => ({
        activate() {
          level = { scene, save };
        },
        save: () => save,
      }),
    },
  });
  // A second player in this page stands for another window, and not for a hot reload.
  mount(menu, document.body.appendChild(document.createElement('div')));
  menu.start();

  const showing = () => deepAll(document, '[data-mm-id]').map((node) => node.dataset.mmId);
  const view = (test) =>
    until(
      () => `${test}: ${JSON.stringify([showing(), menu.getView().saveJob, errors])}`,
      () => test(menu.getView()),
    );
  const rest = () =>
    view(
      ({ ready, saves, saveJob, loading }) =>
        ready && saves.status === 'ready' && !saveJob.busy && !saveJob.failed && !loading,
    );
  await rest();

  async function send(type, fields) {
    menu.send({ type, ...fields });
    await rest();
    await collectGarbage();
  }

  return {
    errors,
    send,
    view: menu.getView,
    level: () => level,
    names: () => menu.getView().saves.slots.map((slot) => slot.name),
    async click(...ids) {
      for (const id of ids) {
        const find = () => deepAll(document, `button[data-mm-id="${id}"]`)[0];
        (await until(() => `"${id}" among ${showing()}`, find)).click();
        await rest();
      }
    },
    /** Sends a feature an event, and gives its view once it is no longer busy. */
    async finish(feature, type, fields) {
      menu.send({ type, ...fields });
      await view((now) => !now[feature].busy);
      await rest();
      return menu.getView()[feature];
    },
    async drop(file) {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(file);
      const drop = new Event('drop', { cancelable: true });
      dispatchEvent(Object.assign(drop, { dataTransfer }));
      await view((now) => now.import.status === 'finished');
      await rest();
    },
    /** Gives the file that `act` has the browser download. */
    async download(act) {
      let link;
      HTMLAnchorElement.prototype.click = function () {
        link = this;
      };
      await act();
      const data = await (await fetch(link.href)).blob();
      return { file: link.download, data, text: await data.text() };
    },
  };
}

/** Fills a database as the release that froze it had left it. */
export async function thaw({ name, version, stores }) {
  const bytes = (text) => Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
  const revive = {
    summaries: (summary) => ({ ...summary, head: bytes(summary.head) }),
    bodies: (body) => new Blob([bytes(body)]),
    pieces: (piece) => bytes(piece).buffer,
  };
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    for (const [store, records] of Object.entries(stores)) {
      const created = request.result.createObjectStore(store);
      for (const [key, value] of records) created.put(revive[store](value), key);
    }
  };
  await new Promise((onsuccess, onerror) => Object.assign(request, { onsuccess, onerror }));
  request.result.close();
}
