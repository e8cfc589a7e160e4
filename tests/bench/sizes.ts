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
    yield row(work, ours, `XState alone: ${kB(xstate)}`, `${target} kB or less`, size <= target);
  }

  const added = await Promise.all(
    MACHINES.map(async (name) => (await sizeOf(machineAlone(name))) - xstate),
  );
  yield row(
    'One machine alone',
    `adds ${kB(Math.min(...added))} to ${kB(Math.max(...added))}`,
    'the same',
    'adds 3 kB or less',
    Math.max(...added) <= 3,
  );

  const { size } = await firstLoadOf('pc-simulator');
  const both = await sizeOf(
    `${XSTATE} export { h, render } from 'preact'; export { useLayoutEffect, useState } from 'preact/hooks';`,
  );
  yield row(
    "The example's first load",
    kB(size),
    `XState and Preact: ${kB(both)}`,
    '90 kB or less',
    size <= 90,
  );
}
