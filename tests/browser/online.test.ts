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
