// Each driver gives `{ goto(url), evaluate(expression), press(key), drag(from, to), changeTab(), close() }`, with storage of its own.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { launchInTurn } from '../support/browser.ts';
import { startWebKit } from './webkit.ts';

/** For Playwright and Puppeteer alike. */
async function drive(browser, tabs) {
  let page = await tabs.newPage();
  return {
    goto: (url) => page.goto(url, { timeout: 120_000 }),
    evaluate: (expression) => page.evaluate(expression),
    press: (key) => page.keyboard.press(key),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
      await page.mouse.up();
    },
    /** Closes the tab while it is in front, and opens another. */
    async changeTab() {
      await page.close();
      page = await tabs.newPage();
    },
    close: () => browser.close(),
  };
}

async function startChromium() {
  const browser = await launchInTurn();
  return drive(
    browser,
    await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] }),
  );
}

const OFFLINE = {
  'app.update.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
};

async function startFirefox() {
  const executablePath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error('Firefox is not installed. Run .ci/install-engines.');
  const puppeteer = await import('puppeteer-core');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: OFFLINE,
    // The packaged Chromium sets this to its own few fonts, with which Firefox lays text out very slowly.
    env: { ...process.env, FONTCONFIG_PATH: undefined },
    timeout: 120_000,
  });
  return drive(browser, browser);
}

const all = {
  Chromium: startChromium,
  Firefox: startFirefox,
  'WebKit on disk': () => startWebKit({ isPrivate: false }),
  'WebKit in private': () => startWebKit({ isPrivate: true }),
};

/** `ENGINES=all` adds Firefox and WebKit, and fails where one is missing. */
export const engines = Object.entries(all).slice(0, process.env.ENGINES === 'all' ? undefined : 1);
