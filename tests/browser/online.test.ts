import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useBrowser, withKit } from '../support/browser.ts';

const open = useBrowser();

test.each(['classic', 'bubble', 'pixel'])(
  'all that cloud saves and portals show passes axe in the %s theme',
  async (theme) => {
    const page = await open('blank', { before: (page) => page.addInitScript(axe.source) });
    await withKit(
      page,
      (kit, theme) => kit.startOnlineGame({ theme: kit[`${theme}Theme`] }),
      theme,
    );
    expect(await page.getByRole('dialog').locator('img').count()).toBe(2);
    expect(await withKit(page, (kit) => kit.violationsOn(kit.onlineTour, kit.goToOnline))).toEqual(
      [],
    );
  },
);

test('a scene in another window keeps its save and its account, until that window has gone', async () => {
  const page = await open('blank');
  const states = await withKit(page, async (kit) => {
    const clouds = { ann: kit.createMemoryRemote(), bob: kit.createMemoryRemote() };
    const atRest = (menu) =>
      menu.waitFor(
        ({ sync, saves, saveJob }) =>
          sync.status !== 'syncing' && saves.status === 'ready' && !saveJob.busy,
      );
    async function tell(menu, event) {
      menu.send(event);
      const { sync, saves } = await atRest(menu);
      return `${sync.status} ${saves.slots.map(({ name }) => name)}`;
    }
    async function start(name) {
      const { loading, saving, cloudSync } = kit.features;
      const menu = kit.createMenu({
        platform: kit.createBrowserPlatform({ name }),
        features: [
          loading({ scenes: kit.instantScenes }),
          saving({ format: kit.jsonSave() }),
          cloudSync({ remote: (account) => clouds[account] }),
        ],
      });
      menu.start();
      await tell(menu, { type: 'sync.signIn', account: 'ann' });
      return menu;
    }

    const playing = await start('laptop');
    playing.send({ type: 'save.create', name: 'Old' });
    await playing.waitFor(({ hidden }) => hidden);
    await tell(playing, { type: 'sync.now' });
    const [idle, phone] = [await start('laptop'), await start('phone')];
    await tell(phone, { type: 'save.rename', file: 'Old.json', name: 'New' });
    await tell(phone, { type: 'sync.now' });
    const states = [
      await tell(idle, { type: 'sync.now' }),
      await tell(idle, { type: 'sync.signIn', account: 'bob' }),
    ];
    await playing.stop();
    await navigator.locks.request('laptop.scene:Old.json', () => {});
    return [...states, await tell(idle, { type: 'sync.now' })];
  });
  expect(states).toEqual(['waiting Old', 'waiting Old', 'idle ']);
});
