import { bundle } from '../support/bundle.ts';
import { figure, row } from './measure.ts';

export default async function* explorer() {
  // Bundled, because Node cannot import the markup of the example's mods.
  const source =
    "export { exploreMenu } from 'menu-machines/testing'; export { example } from './tests/support/example.ts';";
  const { code } = await bundle(source, { platform: 'node' });
  const { exploreMenu, example } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const start = performance.now();
  const { states, transitions } = await exploreMenu(example);
  const seconds = (performance.now() - start) / 1000;
  yield row(
    'Explore the reference menu',
    figure(seconds, ' s'),
    `${states} situations, ${transitions} steps`,
    'under 10 s',
    seconds < 10,
  );
}
