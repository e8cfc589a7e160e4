import { expect, onTestFinished, test } from 'vitest';
import { ANIMATED, button, click, useBrowser, withKit } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';

const open = useBrowser();

test("the README's whole menu starts a game, saves it, and has it after a reload", async () => {
  const { url, close } = await servePage('./examples/recipes/whole-menu.ts');
  onTestFinished(close);
  const page = await open('', { url });
  await click(page, 'New game', 'Start', 'Ore: 0', 'Ore: 1');
  await page.keyboard.press('Escape');
  await click(page, 'Save');
  await page.getByText('Saved.').waitFor();
  await page.reload();
  await click(page, 'Saves', 'My game');
  await expect.poll(() => button(page, 'Ore: 2').count()).toBe(1);
});

test('a hidden menu keeps no timer and no frame, and stop releases every listener and actor', async () => {
  const page = await open('blank', ANIMATED);
  const devtools = await page.context().newCDPSession(page);
  async function listeners() {
    const counts = [];
    for (const expression of ['window', 'document']) {
      const { objectId } = (await devtools.send('Runtime.evaluate', { expression })).result;
      counts.push(
        (await devtools.send('DOMDebugger.getEventListeners', { objectId })).listeners.length,
      );
    }
    return counts;
  }
  await withKit(page, () => {});
  const before = await listeners();

  const pending = await withKit(
    page,
    async ({ createMainMenu, createBrowserPlatform, mount, instantScenes }) => {
      const timers = new Set();
      const clock = {
        setTimeout(fire, ms) {
          const id = setTimeout(() => timers.delete(id) && fire(), ms);
          timers.add(id);
          return id;
        },
        clearTimeout: (id) => timers.delete(id) && clearTimeout(id),
      };
      let frames = 0;
      window.requestAnimationFrame = () => ++frames;
      const title = { text: 'Game', cursor: true };
      window.menu = createMainMenu({
        platform: createBrowserPlatform(),
        scenes: instantScenes,
        title,
        clock,
        delays: { hold: 0 },
      });
      window.unmount = mount(window.menu, document.body);
      window.menu.start();
      const onTitle = timers.size;
      window.menu.send({ type: 'scene.load', scene: 1 });
      await window.menu.waitFor(({ hidden }) => hidden);
      return { onTitle, inPlay: timers.size, frames };
    },
  );
  expect(pending).toEqual({ onTitle: 1, inPlay: 0, frames: 0 });
  expect(await listeners()).not.toEqual(before);

  const actors = await page.evaluate(() => {
    window.unmount();
    window.menu.stop();
    return Object.keys(window.menu.actor.system.getAll());
  });
  expect([actors, await listeners()]).toEqual([[], before]);
});
