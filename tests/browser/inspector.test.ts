import { readFileSync } from 'node:fs';
import { replayRecording } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { button, click, pickFiles, skipTutorial, useBrowser, withKit } from '../support/browser.ts';
import { example } from '../support/example.ts';
import { legacyBytes, pcBytes } from '../support/saves.ts';

const open = useBrowser();
const viewport = { width: 1600, height: 900 };
const openInspected = (before) =>
  open('?inspect', {
    viewport,
    before: (page) => Promise.all([skipTutorial(page), before?.(page)]),
  });
const lit = (page, state) => page.locator(`[data-state$="${state}"].active`);
const setService = (page, service, mode) =>
  click(page, 'Services').then(() => page.getByLabel(service).selectOption(mode));

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, name)]);
  return readFileSync(await download.path(), 'utf8');
}

test('the loading chart lights up through progress, hold and activation, with no request leaving the origin', async () => {
  const requests = [];
  const page = await openInspected((page) =>
    page.on('request', (request) => requests.push(request.url())),
  );
  for (const service of ['loadScene', 'activateScene']) await setService(page, service, 'stalled');
  await page.locator('.chart').evaluate((chart) => {
    window.lit = new Set();
    const note = () =>
      chart
        .querySelectorAll('.active')
        .forEach(({ dataset }) => void window.lit.add(dataset.state.split('.').at(-1)));
    new MutationObserver(note).observe(chart, { subtree: true, attributes: true });
  });
  await click(page, 'Examples', '1.8.0');
  await lit(page, 'advancing').waitFor();
  await page.locator('.actors .service', { hasText: 'loadScene' }).waitFor();
  await setService(page, 'loadScene', 'normal');
  await lit(page, 'activating').waitFor();
  await setService(page, 'activateScene', 'normal');
  await lit(page, 'loading.active').waitFor();

  expect(await page.evaluate(() => [...window.lit])).toEqual(
    expect.arrayContaining(['advancing', 'holding', 'activating', 'active']),
  );
  expect(await page.locator('text.taken').allTextContents()).toEqual(['done']);
  expect(requests.filter((url) => !url.startsWith(new URL(page.url()).origin))).toEqual([]);
});

test('choosing an event shows the state and the context of that moment', async () => {
  const page = await openInspected();
  await click(page, 'Settings', 'Controls', 'Back', 'Back', 'Pages');
  await page.getByLabel('Filter events').fill('navigation page. -back');
  await expect
    .poll(() => page.locator('.timeline li b').allTextContents())
    .toEqual(['navigation', 'navigation']);
  await page.locator('.timeline li button').first().click();
  await page.getByText('Stack: Main › Settings › Controls').waitFor();
  expect(await page.locator('.changed + dd').first().textContent()).toBe(
    '["Main","Settings"]["Main","Settings","Controls"]',
  );
  await click(page, 'Back to now');
  await page.getByText('Stack: Main', { exact: true }).waitFor();
  expect(await page.locator('[data-transitions*="Main Saves"]').count()).toBe(1);
});

test('events can be sent, services made to fail, and charts moved and exported', async () => {
  const page = await openInspected();
  await setService(page, 'createSave', 'disk full');
  await page.locator('.actors button', { hasText: /^saves/ }).click();
  await click(page, 'Send');
  await page.getByLabel('Event', { exact: true }).selectOption('save.create');
  await page.getByLabel('Payload').fill('{');
  await click(page, 'Send event');
  await page.getByText('SyntaxError').waitFor();
  await page.getByLabel('Payload').fill('{ "name": "Sent" }');
  await click(page, 'Send event');
  await page.getByText('There is no storage space left.').waitFor();

  const transform = () => page.locator('svg > g').getAttribute('transform');
  const seen = new Set([await transform()]);
  await page.locator('svg').hover();
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => seen.add(await transform()).size).toBe(2);
  await page.locator('svg').dragTo(page.locator('.actors'));
  expect(seen.add(await transform()).size).toBe(3);
  expect(await downloaded(page, 'Mermaid')).toContain(
    'saves_work_choosing --> saves_work_creating',
  );
});

test('a run recorded in the browser replays without one', async () => {
  const page = await open('', { viewport, before: skipTutorial });
  await click(page, 'Inspector', 'Restart and record');
  await button(page, 'Mods').waitFor();
  await click(page, 'Saves');
  await pickFiles(page, () => click(page, 'Import'), { 'a.pc': pcBytes(), 'b.pc': legacyBytes() });
  await click(page, 'OK', 'Garage');
  await button(page, 'Pause').click();
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await page.keyboard.press('Enter');
  const { views, differences } = await replayRecording(
    await downloaded(page, 'Save recording'),
    example,
  );
  expect(differences).toEqual([]);
  expect(views.at(-1)).toMatchObject({
    stack: ['Pause', 'Settings'],
    scene: { name: 'Garage' },
    import: { results: [{}, { error: { code: 'too-old' } }] },
  });
});

test("the timeline is bounded, and Stately's viewer hears only once it is asked for", async () => {
  const page = await open('blank', { viewport });
  await withKit(
    page,
    async ({ createMainMenu, createMemoryPlatform, instantScenes, attachInspector }) => {
      // A stand-in for the viewer's window, so that nothing leaves the machine.
      window.posted = [];
      window.open = (url) => {
        window.opened = url;
        setTimeout(() => postMessage({ type: '@statelyai.connected' }));
        return { postMessage: (message) => window.posted.push(message) };
      };
      const menu = createMainMenu({ platform: createMemoryPlatform(), scenes: instantScenes });
      attachInspector(menu, { maxEvents: 20, statelyUrl: '/blank' });
      menu.start();
      for (let count = 0; count < 50; count++) menu.send({ type: 'input.intent', intent: 'down' });
    },
  );
  await expect.poll(() => page.locator('.timeline li').count()).toBe(20);
  expect(await page.evaluate(() => window.opened)).toBe(undefined);
  await click(page, 'Open in Stately');
  // Its client sends when the page is idle, which a headless page is only after a frame.
  const names = () =>
    new Promise(requestAnimationFrame).then(() => window.posted.map(({ name }) => name));
  await expect
    .poll(() => page.evaluate(names))
    .toEqual(expect.arrayContaining(['mainMenu', 'loading']));
  expect(await page.locator('aside').count()).toBe(1);
  await click(page, 'Close');
  expect(await page.locator('aside').count()).toBe(0);
});

test("a game's own feature is drawn, and its service can be stalled and failed", async () => {
  const page = await open('blank', { viewport });
  await withKit(page, ({ createMenu, createMemoryPlatform, shop, mount, attachInspector }) => {
    const menu = createMenu({ platform: createMemoryPlatform(), features: [shop] });
    mount(menu, document.body);
    attachInspector(menu);
    menu.start();
    menu.send({ type: 'page.show', page: 'Shop' });
  });
  const buy = () => button(page, 'Buy').dispatchEvent('click');
  await setService(page, 'deliver', 'disk full');
  await page.locator('.actors button', { hasText: /^shop/ }).click();
  await buy();
  await page.locator('text.taken', { hasText: 'error' }).waitFor();
  await setService(page, 'deliver', 'stalled');
  await buy();
  await lit(page, 'shop.buying').waitFor();
  await setService(page, 'deliver', 'normal');
  await page.getByText('Coins: 0').waitFor();
  expect(await lit(page, 'shop.open').count()).toBe(1);
});

test("a mod's service can be stalled, whether the mod came before the inspector or after", async () => {
  const page = await open('blank', { viewport });
  await withKit(page, async (kit) => {
    const modOf = (id, feature) => ({ id, name: id, setup: (mod) => mod.addFeature(feature) });
    const mods = kit.createMods([modOf('early', kit.shop)]);
    const platform = kit.createMemoryPlatform();
    const menu = kit.createMenu({ platform, features: [kit.features.modHost(mods)] });
    menu.start();
    await menu.waitFor(({ shop }) => shop);
    kit.attachInspector(menu);
    mods.register(modOf('late', kit.defineFeature({ id: 'stall', machine: kit.shop.machine })));
    window.buy = async () => {
      menu.send({ type: 'shop.buy' });
      await new Promise((resume) => setTimeout(resume));
      return ['shop', 'stall'].map((id) => menu.actor.system.get(id).getSnapshot().value);
    };
  });
  await click(page, 'Services');
  for (const service of ['deliver', 'stall.deliver'])
    await page.getByLabel(service, { exact: true }).selectOption('stalled');
  expect(await page.evaluate(() => window.buy())).toEqual(['buying', 'buying']);
});
