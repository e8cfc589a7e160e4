// The half of the benchmarks that runs in the browser.
import { getNextFocus } from '@bbc/tv-lrud-spatial';
import GUI from 'lil-gui';
import { createMainMenu } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { pcSave } from 'menu-machines/pc-save';
import { mount } from 'menu-machines/ui';
import { Pane } from 'tweakpane';
import { race } from './measure.ts';
import { timeImport } from './time-import.ts';

const COUNT = 1000;
const MOVES = 50;
const names = Array.from({ length: COUNT }, (_, index) => `Setting ${index}`);
const rest = () => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume, 30)));

async function startMenu(options) {
  const scenes = { load: async () => ({ activate() {} }) };
  const menu = createMainMenu({
    platform: createBrowserPlatform(),
    saveFormat: pcSave(),
    scenes,
    clickSound: false,
    ...options,
  });
  const unmount = mount(menu, document.body);
  menu.start();
  await menu.waitFor(({ ready }) => ready);
  await rest();
  return {
    menu,
    root: document.body.lastElementChild.shadowRoot,
    close: () => [menu.stop(), unmount()],
  };
}

/** Times `work`, Preact's render after it, and the layout that they call for. */
async function throughLayout(work) {
  const start = performance.now();
  work();
  await Promise.resolve();
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

function check(holds) {
  if (!holds) throw new Error('The work was not done.');
}

const peerSliders = (create, add, destroy) => async () => {
  const values = Object.fromEntries(names.map((name) => [name, 0.5]));
  let panel;
  await rest();
  const time = await throughLayout(() => {
    panel = create();
    for (const name of names) add(panel, values, name);
  });
  destroy(panel);
  return time;
};

async function ourSliders() {
  const { menu, root, close } = await startMenu();
  const time = await throughLayout(() => {
    menu.pages.add({
      id: 'Long',
      elements: names.map((name) => ({ type: 'slider', name, value: 0.5 })),
    });
    menu.send({ type: 'page.show', page: 'Long' });
  });
  check(root.activeElement.type === 'range');
  close();
  return time;
}

async function perMove(move, isPaced) {
  let total = 0;
  for (let count = 0; count < MOVES; count++) {
    if (isPaced) await new Promise(requestAnimationFrame);
    total += await throughLayout(move);
  }
  return total / MOVES;
}

async function ourFocus(isPaced) {
  const { menu, root, close } = await startMenu({
    pages: [{ id: 'Long', elements: names.map((name) => ({ type: 'button', name })) }],
  });
  menu.send({ type: 'page.show', page: 'Long' });
  await rest();
  const time = await perMove(() => menu.send({ type: 'input.intent', intent: 'down' }), isPaced);
  check(root.activeElement.textContent === names[MOVES]);
  close();
  return time;
}

/** The browser's share of a move: the same nodes and CSS, with no menu behind them. */
async function bareFocus(isPaced) {
  const { menu, root, close } = await startMenu({
    pages: [{ id: 'Long', elements: names.slice(0, 99).map((name) => ({ type: 'button', name })) }],
  });
  menu.send({ type: 'page.show', page: 'Long' });
  await rest();
  const host = document.body.appendChild(document.createElement('div'));
  const copy = host.attachShadow({ mode: 'open' });
  copy.innerHTML = root.innerHTML;
  copy.adoptedStyleSheets = [...root.adoptedStyleSheets];
  close();
  let button = copy.querySelector('[data-focused]');
  button.focus();
  await rest();
  const time = await perMove(() => {
    button.toggleAttribute('data-focused');
    button = button.nextElementSibling;
    button.toggleAttribute('data-focused');
    button.focus({ preventScroll: true });
    button.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, isPaced);
  check(copy.activeElement.textContent === names[MOVES]);
  host.remove();
  return time;
}

async function peerFocus(isPaced) {
  const list = document.body.appendChild(document.createElement('section'));
  list.innerHTML = names.map((name) => `<button style="display:block">${name}</button>`).join('');
  list.firstChild.focus();
  await rest();
  const time = await perMove(
    () => getNextFocus(document.activeElement, 'ArrowDown').focus(),
    isPaced,
  );
  check(document.activeElement.textContent === names[MOVES]);
  list.remove();
  return time;
}

let running;

window.bench = {
  sliders: () =>
    race(
      [
        ourSliders,
        peerSliders(
          () => new GUI(),
          (gui, values, name) => gui.add(values, name, 0, 1),
          (gui) => gui.destroy(),
        ),
        peerSliders(
          () => new Pane(),
          (pane, values, name) => pane.addBinding(values, name, { min: 0, max: 1 }),
          (pane) => pane.dispose(),
        ),
      ],
      5,
    ),
  focus: (isPaced) =>
    race(
      [ourFocus, peerFocus, bareFocus].map((job) => () => job(isPaced)),
      5,
    ),

  async prepareImport() {
    running = await startMenu();
    document.body.append(
      Object.assign(document.createElement('input'), { type: 'file', id: 'file' }),
    );
  },
  runImport: () => timeImport(running.menu, document.querySelector('#file').files[0]),

  async preparePlay() {
    running = await startMenu({ title: { text: 'Game', cursor: true }, delays: { hold: 0 } });
  },
  async play() {
    running.menu.send({ type: 'scene.load', scene: 1 });
    await running.menu.waitFor(({ hidden }) => hidden);
  },
  /** Counts timers, frame callbacks and changes to the DOM for two seconds. */
  async countActivity() {
    await rest();
    const wait = setTimeout;
    let count = 0;
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
      const original = window[name];
      window[name] = (...args) => ++count && original(...args);
    }
    new MutationObserver(() => count++).observe(running.root, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    await new Promise((resume) => wait(resume, 2000));
    return count;
  },
  async rounds(count) {
    for (let round = 0; round < count; round++) {
      await this.play();
      for (const type of ['menu.pause', 'scene.leave'])
        await throughLayout(() => running.menu.send({ type }));
    }
    await rest();
    const countActors = (actor) =>
      Object.values(actor.getSnapshot().children ?? {}).reduce(
        (sum, child) => sum + countActors(child),
        1,
      );
    return countActors(running.menu.actor);
  },
};
