import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { servePage } from '../support/bundle.ts';
import { launchOptions } from '../support/chromium.ts';
import { figure, row } from './measure.ts';

const ms = (time) => figure(time, ' ms');

/** In a profile on disk, as a player has. */
export default async function* saving() {
  const profile = mkdtempSync(join(tmpdir(), 'menu-machines-bench-'));
  const context = await chromium.launchPersistentContext(profile, await launchOptions());
  const { url, close } = await servePage('./tests/bench/saving-page.ts');
  try {
    const page = await context.newPage();
    await page.goto(url);
    // A browser that has just started keeps both cores busy for a while.
    await page.waitForTimeout(3000);

    const [ours, bare, packed] = await page.evaluate('bench.autosave()');
    yield row(
      'Autosave 1 MB in Chromium',
      `longest block ${ms(ours)} (${figure(ours / bare, '×')}; ${figure(packed / ours, '×')} shorter)`,
      `\`JSON.stringify\`: ${ms(bare)}; lz-string into \`localStorage\`: ${ms(packed)}`,
      'within 3×; 10× shorter',
      ours / bare <= 3 && packed / ours >= 10,
    );

    const [pictured, plain] = await page.evaluate('bench.listing()');
    yield row(
      'From `start()` to 1,000 JSON saves with thumbnails, in Chromium',
      `${ms(pictured)} (${figure(pictured / plain, '×')})`,
      `without thumbnails: ${ms(plain)}`,
      'within 1.5×',
      pictured / plain <= 1.5,
    );
  } finally {
    await context.close();
    close();
    rmSync(profile, { recursive: true, force: true });
  }
}
