import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bodyOf, masked, pcBytes } from '../support/saves.ts';
import { figure, row } from './measure.ts';

const PLAYER = fileURLToPath(new URL('large-save-player.ts', import.meta.url));

/** In the proportions of a real save: a room's parts, and a few drives whose files are long texts. */
function writeSave(path, bytes) {
  const drives = [30_000, 24_000, 18_000, 9000].map((length) => ({ dat: 'A'.repeat(length) }));
  const block = masked(`${JSON.stringify([...bodyOf(150).itemData, ...drives]).slice(1, -1)},`);
  appendFileSync(path, pcBytes({}, '{"itemData":['));
  while (statSync(path).size < bytes) appendFileSync(path, block);
  appendFileSync(path, masked('{}]}'));
  return statSync(path).size;
}

export default async function* largeSave() {
  for (const megabytes of [20, 200]) {
    const folder = mkdtempSync(join(tmpdir(), 'menu-machines-bench-'));
    try {
      mkdirSync(join(folder, 'saves'));
      const size = writeSave(join(folder, 'saves/large.pc'), megabytes * 1e6);
      // A process of its own, so that its peak memory is this work's alone.
      const args = ['--expose-gc', ...process.execArgv, PLAYER, folder];
      const results = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
      for (const { verb, call, bare, longestBlock, seconds, grown, percents } of results) {
        const [blocks, memory] = [longestBlock / bare, grown / size];
        yield row(
          `${verb} ${megabytes} MB in Node`,
          `longest block ${figure(longestBlock, ' ms')} (${figure(blocks, '×')}), memory +${figure(memory, '×')} the file`,
          `\`${call}\`: ${figure(bare, ' ms')}. In all ${figure(seconds, ' s')}${percents ? `, ${percents} steps of the bar` : ''}`,
          '3×, 4×',
          blocks <= 3 && memory <= 4,
        );
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
