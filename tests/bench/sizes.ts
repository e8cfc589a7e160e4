import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  ARCADE,
  CORE,
  firstLoadOf,
  HEADLESS,
  kilobytes,
  MACHINES,
  MOUNTED,
  machineAlone,
  sizeOf,
  XSTATE,
} from '../support/sizes.ts';
import { figure, row } from './measure.ts';
import { partsOfBundle, partsOfChunks } from './parts.ts';

const LEAST_SCRIPT = `${HEADLESS} ${MOUNTED}
  export { jsonSave } from 'menu-machines';
  export { createBrowserPlatform } from 'menu-machines/browser';
  export { importLocalStorage, loading, saving, title } from 'menu-machines/features';`;

export default async function* sizes() {
  const kB = (size) => figure(size, ' kB');
  const xstate = await sizeOf(XSTATE);
  for (const [work, source, target] of [
    ['`createMenu` alone', CORE, 31],
    ['With `loading` and `settings`', ARCADE, 37],
    ['`createMainMenu`', HEADLESS, 60],
    ['`createMenu` with `mount`', MOUNTED, 48],
  ]) {
    const size = await sizeOf(source);
    const ours = `${size.toFixed(2)} kB`;
    yield row(
      work,
      ours,
      await partsOfBundle(size, source),
      `${target} kB or less`,
      size <= target,
    );
  }

  const outdir = mkdtempSync(join(tmpdir(), 'script-'));
  execFileSync(process.execPath, ['--import', 'tsx', 'platform/script/build.ts', outdir]);
  const script = kilobytes(readFileSync(join(outdir, 'menu-machines.global.js')));
  rmSync(outdir, { recursive: true });
  yield row(
    'The script for a script tag',
    kB(script),
    `only what the old-style game and \`createMainMenu\` need: ${kB(await sizeOf(LEAST_SCRIPT))}`,
    '100 kB or less',
    script <= 100,
  );

  const added = await Promise.all(
    MACHINES.map(async (name) => (await sizeOf(machineAlone(name))) - xstate),
  );
  yield row(
    'One machine alone',
    `adds ${kB(Math.min(...added))} to ${kB(Math.max(...added))}`,
    `XState alone: ${kB(xstate)}`,
    'adds 3 kB or less',
    Math.max(...added) <= 3,
  );

  const { size, chunks } = await firstLoadOf('pc-simulator');
  yield row(
    "The example's first load",
    kB(size),
    partsOfChunks(size, chunks),
    '90 kB or less',
    size <= 90,
  );
}
