import { expect, test } from 'vitest';
import { button, click } from '../support/browser.ts';
import { useSkyTiles, wayThrough } from '../support/sky-tiles.ts';

const start = useSkyTiles();

const PLAY = 'gameplayStart gameplayStop';

test.each([
  [
    'poki',
    new RegExp(`^init gameLoadingFinished (${PLAY} )+rewardedBreak (${PLAY} )+commercialBreak$`),
  ],
  [
    'crazyGames',
    new RegExp(
      `^init loadingStart loadingStop .*${PLAY} requestAd rewarded ${PLAY} requestAd midgame$`,
    ),
  ],
  [
    'youTubePlayables',
    /^loadData firstFrameReady gameReady requestRewardedAd requestInterstitialAd$/,
  ],
])(
  'Sky Tiles plays through on %s, with no broken rule',
  { timeout: 400_000 },
  async (portal, calls) => {
    const { page, status, roll, byKey, end } = await start({
      path: `?portal=${portal}`,
      hasTouch: true,
    });
    const broken = () => page.evaluate(() => standIn.broken);
    const adIsOver = async () => {
      await page.waitForFunction(() => standIn.isInAd());
      await page.evaluate(() => standIn.endAd());
    };
    const holdAds = () => page.evaluate(() => Object.assign(standIn, { adMs: Infinity }) && 0);

    // One press leads into play, and it brings up the touch controls.
    await button(page, 'New game').tap();
    await page.locator('[data-touch=cross]').waitFor();
    await holdAds();
    await page.keyboard.press('KeyX');
    await page.keyboard.press('Escape');
    await click(page, 'Resume');
    await page.keyboard.press('KeyH', { delay: 100 });
    await button(page, 'Free, with an ad').waitFor();
    await page.locator('[data-variant="guarded"]').waitFor({ state: 'detached' });
    await click(page, 'Free, with an ad');
    await byKey('left');
    await adIsOver();
    await page.getByText('Next: Right').first().waitFor();
    await roll(wayThrough('meadow'), byKey);
    await adIsOver();
    expect(await end('Won')).toEqual(['12 moves']);
    expect((await page.evaluate(() => standIn.calls)).join(' ')).toMatch(calls);

    await page.locator('[data-mm-id="Next"]').click();
    await roll(wayThrough('ridge').slice(0, 3), byKey);
    await page.keyboard.press('Escape');
    await click(page, 'Save');
    await page.getByText('Saved.').first().waitFor();
    expect(await broken()).toEqual([]);
    await page.reload();
    await page.locator('[data-mm-id="Continue"]').click();
    await holdAds();
    await expect.poll(() => status.textContent()).toMatch(/^3 moves/);
    await roll(wayThrough('ridge').slice(3), byKey);
    await adIsOver();
    await end('Won');
    await page.locator('[data-mm-id="Next"]').click();
    await roll(wayThrough('summit'), byKey);
    await adIsOver();
    await end('Won');
    expect(await broken()).toEqual([]);
  },
);

test.each([
  ['poki', ["fetch('http://127.0.0.1:1/')", 'open()']],
  ['crazyGames', ['document.body.requestFullscreen()']],
  [
    'youTubePlayables',
    [
      "document.addEventListener('visibilitychange', () => {})",
      "new KeyboardEvent('keydown', { code: 'Escape' }).preventDefault()",
      ...['document.hidden', 'navigator.languages', 'localStorage', 'indexedDB', 'close()'],
      "navigator.clipboard.writeText('')",
    ],
  ],
])("%s's stand-in throws for what a page must not do", async (portal, deeds) => {
  const { page } = await start({ path: `?portal=${portal}` });
  await button(page, 'New game').waitFor();
  for (const deed of deeds) await expect(page.evaluate(deed)).rejects.toThrow('forbids this');
  expect(await page.evaluate(() => standIn.broken.length)).toBe(deeds.length);
});
