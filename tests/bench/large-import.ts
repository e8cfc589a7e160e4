import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMainMenu } from 'menu-machines';
import { createNodePlatform, openFile } from 'menu-machines/node';
import { pcSave } from 'menu-machines/pc-save';
import { chromium } from 'playwright-core';
import { servePage } from '../support/bundle.ts';
import { launchOptions } from '../support/chromium.ts';
import { bodyOf, masked, pcBytes } from '../support/saves.ts';
import { figure, row } from './measure.ts';
import { timeImport } from './time-import.ts';

/** Half items and half pictures, as both stress the parser in their own way. */
function writeLargeSave(path) {
  const items = JSON.stringify(bodyOf(5000).itemData).slice(1, -1);
  const block = masked(`${items},{"dat":"${'A'.repeat(items.length)}"},`);
  appendFileSync(path, pcBytes({}, '{"itemData":['));
  while (statSync(path).size < 200e6) appendFileSync(path, block);
  appendFileSync(path, masked('{}]}'));
  return statSync(path).size;
}

async function withPeakMemory(read, work) {
  const before = read();
  let peak = before;
  const sampling = setInterval(() => {
    peak = Math.max(peak, read());
  }, 25);
  const result = await work().finally(() => clearInterval(sampling));
  return { ...result, grown: peak - before };
}

async function inNode(folder, path) {
  const menu = createMainMenu({
    platform: createNodePlatform({ dataDir: folder }),
    saveFormat: pcSave(),
    scenes: { load() {} },
  });
  menu.start();
  return withPeakMemory(process.memoryUsage.rss, async () =>
    timeImport(menu, await openFile(path)),
  ).finally(menu.stop);
}

/** A profile on disk, as a player has. Memory is that of all the browser's processes, so Linux only. */
async function inChromium(folder, path) {
  const context = await chromium.launchPersistentContext(
    join(folder, 'profile'),
    await launchOptions(),
  );
  const { url, close } = await servePage('./tests/bench/page.ts');
  try {
    const page = await context.newPage();
    await page.goto(url);
    await page.evaluate('bench.prepareImport()');
    await page.locator('#file').setInputFiles(path);
    // A browser that has just started keeps both cores busy for a while.
    await page.waitForTimeout(3000);
    const { processInfo } = await (await context.browser().newBrowserCDPSession()).send(
      'SystemInfo.getProcessInfo',
    );
    const resident = ({ id }) =>
      Number(readFileSync(`/proc/${id}/statm`, 'utf8').split(' ')[1]) * 4096;
    const total = () =>
      process.platform === 'linux'
        ? processInfo.reduce((sum, each) => sum + resident(each), 0)
        : Number.NaN;
    return await withPeakMemory(total, () => page.evaluate('bench.runImport()'));
  } finally {
    await context.close();
    close();
  }
}

export default async function* largeImport() {
  const folder = mkdtempSync(join(tmpdir(), 'menu-machines-bench-'));
  try {
    const path = join(folder, 'large.pc');
    const size = writeLargeSave(path);
    for (const [name, run] of Object.entries({ Node: inNode, Chromium: inChromium })) {
      const { longestBlock, seconds, updates, grown } = await run(folder, path);
      const ours = `longest block ${figure(longestBlock, ' ms')}, memory +${figure(grown / size, '×')} the file`;
      yield row(
        `Import 200 MB in ${name}`,
        ours,
        `${figure(seconds, ' s')}, ${updates} progress updates`,
        '50 ms, 3×',
        longestBlock <= 50 && grown / size < 3,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
