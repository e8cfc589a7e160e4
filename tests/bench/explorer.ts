import { exploreMenu } from 'menu-machines/testing';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { figure, row } from './measure.ts';

export default async function* explorer() {
  const start = performance.now();
  const { states, transitions } = await exploreMenu(pcSimulator);
  const seconds = (performance.now() - start) / 1000;
  yield row(
    'Explore the reference menu',
    figure(seconds, ' s'),
    `${states} situations, ${transitions} steps`,
    'under 10 s',
    seconds < 10,
  );
}
