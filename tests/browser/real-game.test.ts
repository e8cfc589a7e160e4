// The guide's game as it ships, with one line added, and then with one fault at a time.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  generatePaths,
  playGame,
  playwrightDriver,
  runPath,
  walkGame,
} from 'menu-machines/testing';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { menuOptions } from '../../examples/guide/menu-options.ts';
import { pages } from '../../examples/recipes/params.ts';
import { problemsOfBuild } from '../../examples/recipes/real-game.ts';
import { launchInTurn } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';
import { buildExample } from '../support/serve.ts';

const scratch = mkdtempSync(join(tmpdir(), 'real-game-'));
const screenshots = join(scratch, 'pictures');
const small = { viewport: { width: 640, height: 480 }, reducedMotion: 'reduce' };
let browser, server, url;

beforeAll(async () => {
  const oneLine = {
    name: 'one-line',
    transform: (code, id) =>
      id.endsWith('guide/main.ts') ? `${code}\nObject.assign(globalThis, { menu });` : undefined,
  };
  const outDir = join(scratch, 'build');
  await buildExample('guide', { outDir, rolldownOptions: { plugins: [oneLine] } });
  server = await preview({
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  [url, browser] = [server.resolvedUrls.local[0], await launchInTurn()];
});
afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(scratch, { recursive: true, force: true });
});

const messages = (problems) => problems.map(({ message }) => message);
const press = (id) => ({ do: 'press', id, says: `press "${id}"` });
const onLoad = (code) => (page) =>
  page.addInitScript(`addEventListener('DOMContentLoaded', () => { ${code} })`);
const css = (rules) =>
  onLoad(`document.head.insertAdjacentHTML('beforeend', '<style>${rules}</style>')`);
/** Runs `code` on the Accessibility button, as soon as the menu has drawn that. */
const inMenu = (code) => (page) =>
  page.addInitScript(`const { attachShadow } = Element.prototype;
    Element.prototype.attachShadow = function (options) {
      const root = attachShadow.call(this, options);
      new MutationObserver(() => {
        const control = root.querySelector('[data-mm-id="Accessibility"]');
        if (control) { ${code} }
      }).observe(root, { childList: true, subtree: true });
      return root;
    }`);
const play = (more) =>
  playGame(browser, { url, screenshots, page: small, path: [press('Settings')], ...more });

test("the manual's walk and paths find nothing wrong with the sound game", async () => {
  expect(messages(await problemsOfBuild(browser, url))).toEqual([]);
});

test.each(['keyboard', 'pad', 'pointer'])(
  'a walk by %s goes through the menu and into the game',
  async (input) => {
    const [events, heard] = [[{ type: 'level.win' }], new Set()];
    async function before(page) {
      await page.exposeFunction('hear', (what) => heard.add(what));
      await onLoad(`const timer = setInterval(() => window.menu && (clearInterval(timer), menu.subscribe(({ device, page }) =>
      [device, page.id].forEach((each) => hear(each)))))`)(page);
    }
    const problems = await walkGame(browser, {
      url,
      screenshots,
      page: small,
      input,
      events,
      before,
      seed: 2,
      length: 25,
    });
    expect([messages(problems), [...heard]]).toEqual([
      [],
      expect.arrayContaining([input.replace('keyboard', 'key'), 'Pause', 'Settings']),
    ]);
  },
);

test.each([
  [
    'error',
    'At every click',
    onLoad("addEventListener('click', () => { throw new Error('At every click') }, true)"),
  ],
  [
    'error',
    'Never caught',
    onLoad("addEventListener('click', () => Promise.reject(new Error('Never caught')), true)"),
  ],
  ['unreachable-control', '<body> has opacity: 0', css('body { opacity: 0 }')],
  [
    'unreachable-control',
    '<canvas id="game"> lies over it',
    onLoad(
      `document.body.insertAdjacentHTML('beforeend', '<canvas id="game" style="position: fixed; inset: 0; width: 100%; height: 100%; z-index: 2147483647"></canvas>')`,
    ),
  ],
  [
    'unreachable-control',
    '"Accessibility" cannot be reached',
    inMenu("control.style.cssText = 'position: fixed; top: 900px'"),
  ],
  ['mismatch', 'The view lacks the control "Accessibility"', inMenu('control.remove()')],
])('%s: %s', async (kind, text, before) => {
  const [problem, ...others] = await play({ before, input: 'pointer' });
  expect([problem.kind, problem.message, others]).toEqual([
    kind,
    expect.stringContaining(text),
    [],
  ]);
  expect(readFileSync(problem.screenshot).subarray(1, 4).toString()).toBe('PNG');
});

test('a problem has the steps that led to it, and they replay', async () => {
  const before = inMenu('control.remove()');
  const [found] = await walkGame(browser, { url, screenshots, page: small, before });
  expect(found.message).toMatch(/\d\. press "Settings"\n(.*\n)*Screenshot: /);
  expect(await play({ before, path: found.path })).toMatchObject([
    { kind: found.kind, path: found.path },
  ]);
});

test('a pointer scrolls to a row far down a long list', async () => {
  const served = await servePage('./tests/browser/long-list.ts');
  onTestFinished(served.close);
  expect(await play({ url: served.url, input: 'pointer', path: [press('Row 180')] })).toEqual([]);
});

test('a game that swallows the keys is found out', async () => {
  const before = (page) =>
    page.addInitScript(
      "addEventListener('keydown', (event) => event.stopImmediatePropagation(), true)",
    );
  expect(messages(await play({ before }))).toEqual([
    expect.stringContaining('The keyboard cannot move the focus to "Settings".'),
  ]);
});

test('a press that leads elsewhere than in the headless menu is a mismatch', async () => {
  const [path] = (await generatePaths(menuOptions, { cover: 'pages', realGame: true })).filter(
    (each) => each.at(-1).id === 'Levels',
  );
  const turnBack = onLoad(
    `const timer = setInterval(() => window.menu && (clearInterval(timer), menu.on('page.entered', ({ page }) => page === 'Levels' && menu.send({ type: 'page.back' }))))`,
  );
  expect(await play({ path, options: menuOptions })).toEqual([]);
  expect(messages(await play({ path, options: menuOptions, before: turnBack }))).toEqual([
    expect.stringContaining('The game shows "Pause" instead of "Levels".'),
  ]);
});

test.each([
  [{ menu: 'game.menu', timeout: 300 }, 'has no menu called `game.menu`'],
  [{ path: {} }, 'must be a list of steps'],
  [{ input: 'touch' }, 'The input must be'],
  [{ path: [{ do: 'fail', service: 'scanSaves', says: 'scanSaves fails' }] }, 'realGame: true'],
])('%j gets a clear error', (options, text) => expect(play(options)).rejects.toThrow(text));

describe('on a scripted page that is built as the manual says', () => {
  async function run(input, before, paths) {
    const served = await servePage('./examples/recipes/audit-page.ts');
    const page = await browser.newPage(small);
    onTestFinished(() => Promise.all([page.close(), served.close()]));
    await before?.(page);
    const problems = [];
    for (const path of paths ?? (await generatePaths({ pages }, { cover: 'pages' })))
      problems.push(
        ...(await runPath(
          { pages },
          path,
          playwrightDriver(page, { url: served.url, input, screenshots }),
        )),
      );
    return problems;
  }

  test('paths pass by keyboard', async () => {
    expect(messages(await run('keyboard'))).toEqual([]);
  });

  test.each([
    [
      'error',
      onLoad("addEventListener('click', () => { throw new Error('At every click') }, true)"),
    ],
    ['unreachable-control', css('body { opacity: 0 }')],
  ])('%s is a problem too', async (kind, before) => {
    const [path] = await generatePaths({ pages }, { cover: 'pages' });
    expect(await run('pointer', before, [path])).toMatchObject([
      { kind, screenshot: expect.any(String) },
    ]);
  });
});
