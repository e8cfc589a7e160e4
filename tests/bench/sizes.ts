import {
  ARCADE,
  CORE,
  firstLoadOf,
  HEADLESS,
  MACHINES,
  MOUNTED,
  machineAlone,
  sizeOf,
  XSTATE,
} from '../support/sizes.ts';
import { figure, row } from './measure.ts';
import { partsOfBundle, partsOfChunks } from './parts.ts';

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
