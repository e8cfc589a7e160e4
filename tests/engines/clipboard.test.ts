import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useExample } from '../support/example-site.ts';
import { engines } from './drivers.ts';

/** Runs in the page: a menu with the real clipboard, over one save that packs into `bytes`. */
async function startCopying({ createMainMenu, createBrowserPlatform, features, mount }, bytes) {
  const platform = createBrowserPlatform({ name: crypto.randomUUID() });
  const map = Array.from({ length: bytes / 5 }, () => Math.random().toString(36).slice(2, 10));
  const save = { format: 'json-save', version: 1, name: 'A', data: map.join('') };
  await platform.saves.create('A.json', new Blob([JSON.stringify(save)]));
  // As a large save's does, the read outlasts what a browser grants a press.
  const { read } = platform.saves;
  platform.saves.read = (...args) =>
    new Promise((resume) => setTimeout(resume, 1500)).then(() => read(...args));
  const menu = createMainMenu({
    platform,
    features: [features.copyPaste()],
    scenes: { load() {} },
  });
  mount(menu, document.body);
  menu.start();
  await menu.waitFor(({ ready, saves }) => ready && saves.slots.length === 1);
  const find = (id, root = document) =>
    root.querySelector(`[data-mm-id="${id}"]`) ??
    [...root.querySelectorAll('*')]
      .map(({ shadowRoot }) => shadowRoot && find(id, shadowRoot))
      .find(Boolean);
  Object.assign(window, { menu, platform, find });
  menu.send({ type: 'save.edit', file: 'A.json' });
}

const exampleUrl = useExample();

describe.each(engines)('%s', (_, start) => {
  let browser;
  beforeAll(async () => {
    browser = await start();
  });
  afterAll(() => browser?.close());

  const poll = (expression) => expect.poll(() => browser.evaluate(expression), { timeout: 60_000 });
  async function focus(id) {
    await poll(`Boolean(find('${id}'))`).toBe(true);
    await browser.evaluate(`void find('${id}').focus()`);
  }
  async function open(bytes) {
    await browser.goto(`${await exampleUrl()}blank`);
    await browser.evaluate(
      `import(location.origin + '/kit.js').then((kit) => (${startCopying})(kit, ${bytes}))`,
    );
    await focus('Copy');
  }

  test('a press on Copy reaches the clipboard', async () => {
    await open(100);
    await browser.press('Enter');
    await poll('Object.keys(menu.getView().copyPaste).length').toBe(2);
    expect(await browser.evaluate('menu.getView().copyPaste')).toEqual({
      copied: true,
      busy: false,
    });
  });

  test('600,000 characters show whole, and are pasted whole', async () => {
    await open(450_000);
    await browser.evaluate('delete platform.copyText');
    await browser.press('Enter');
    await poll("(window.text = find('copyText')?.value)?.length ?? 0").toBeGreaterThan(0);
    expect(await browser.evaluate('text.length')).toBeGreaterThan(600_000);

    await browser.evaluate("void menu.send({ type: 'page.show', page: 'Paste' })");
    await focus('text');
    await browser.evaluate("document.execCommand('insertText', false, text)");
    await browser.press('Enter');
    await poll('menu.getView().copyPaste.pasted ?? null').toMatchObject({ file: 'A (1).json' });
  });
});
