import { bundle, servePage } from '../support/bundle.ts';
import { launch } from '../support/chromium.ts';
import { HEADLESS, MOUNTED } from '../support/sizes.ts';
import { figure, row } from './measure.ts';

const TAPS = 100;
const FRAME_MS = 1000 / 60;

const OWN_FILES = /touch-controls|players|prompts|high-scores|achievements/;

export default async function* arcade() {
  const { weights } = await bundle(
    `${HEADLESS} ${MOUNTED} export { createBrowserPlatform } from 'menu-machines/browser';`,
  );
  const bytes = weights.reduce((sum, [path, size]) => sum + (OWN_FILES.test(path) ? size : 0), 0);
  yield row(
    'The preset, the view and the browser platform',
    `${bytes} bytes of touch controls, players, prompts, scores and achievements`,
    'minified, and not gzipped',
    'under 0.5 kB',
    bytes < 500,
  );

  const [browser, { url, close }] = [
    await launch(),
    await servePage('./tests/bench/arcade-page.ts'),
  ];
  async function open() {
    const page = await browser.newPage({ hasTouch: true });
    await page.goto(url);
    return page;
  }
  try {
    const page = await open();
    await page.evaluate('bench.prepareTouch()');
    const { x, y } = await page.locator('[data-action=Jump]').boundingBox();
    for (let tap = 0; tap < TAPS; tap++) await page.touchscreen.tap(x + 30, y + 30);
    const seen = (await page.evaluate('seen')).filter(Boolean).length;
    yield row(
      'A tap on a touch button',
      `${seen} of ${TAPS} in the next \`poll()\``,
      'no frame is waited for',
      'all',
      seen === TAPS,
    );

    const { ms, renders, presses } = await (await open()).evaluate('bench.pollPlayers()');
    const percent = (100 * ms) / FRAME_MS;
    yield row(
      'Poll four players on four busy pads',
      `${figure(ms * 1000, ' µs')} (${figure(percent, '%')} of a 60 Hz frame), ${renders} renders`,
      `${figure(presses, '')} presses seen`,
      'under 1%, no render',
      percent < 1 && renders === 0 && presses > 0,
    );
  } finally {
    await browser.close();
    close();
  }
}
