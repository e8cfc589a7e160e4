// A page that shows whatever markup a test hands it, so that one load serves every case.
import { createMenu, createMods } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { bsmlView } from 'menu-machines/bsml';
import { modHost } from 'menu-machines/features';
import { mount } from 'menu-machines/ui';
import { measure } from '../../platform/testing/layout/measure.ts';

const [mods, errors] = [createMods(), []];
const menu = createMenu({
  platform: createBrowserPlatform({ name: 'markup' }),
  features: [modHost(mods)],
  onError: ({ message }) => errors.push(message),
});
mount(menu, document.body);
menu.start();

const drawn = () => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

const hostOf = () => ({
  sparks: false,
  get supported() {
    return true;
  },
  token: 'secret',
  mask: (text) => '*'.repeat(text.length),
  long: 'Whoever enters the harbour agrees to all of these conditions. '.repeat(120),
  rows: Array.from({ length: 300 }, (_, index) => ({
    text: `Lighthouse ${index}`,
    owner: 'Northern Shipping',
  })),
});

let view;
Object.assign(window, {
  /** Shows markup, or its bytes, as a mod's settings. */
  async show(markup) {
    await menu.waitFor(({ ready }) => ready);
    if (mods.has('m')) mods.remove('m');
    errors.length = 0;
    window.host = hostOf();
    view = bsmlView(Array.isArray(markup) ? Uint8Array.from(markup) : markup, window.host);
    mods.register({ id: 'm', name: 'Markup', setup: (mod) => mod.addSettings(view) });
    menu.send({ type: 'page.show', page: 'Mods:m' });
    await drawn();
  },
  async emit(event) {
    view.emit(event);
    await drawn();
  },
  faults() {
    const root =
      [...document.querySelectorAll('*')].find((node) => node.shadowRoot)?.shadowRoot ?? document;
    const front = [...root.querySelectorAll('[data-page], [data-layer]')].at(-1);
    return [...errors, ...measure(front).map(({ what }) => what)];
  },
});
