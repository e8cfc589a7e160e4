import { bundle } from '../support/bundle.ts';
import { figure, row } from './measure.ts';

/** Ten controls on each, all but the first shown by a toggle before them. */
function pagesOf(count) {
  const ids = Array.from({ length: count }, (_, index) => `Page ${index}`);
  const control = (index) => ({
    ...(index % 2 ? { type: 'slider' } : { type: 'toggle', value: index === 0 }),
    name: `Control ${index}`,
    visibleWhen: index > 0 ? { id: `Control ${index % 2 ? index - 1 : 0}`, is: true } : undefined,
  });
  const links = ids.map((page) => ({
    type: 'button',
    name: page,
    send: { type: 'page.show', page },
  }));
  return [
    { id: 'Main', elements: links },
    ...ids.map((id) => ({
      id,
      elements: Array.from({ length: 10 }, (_, index) => control(index)),
    })),
  ];
}

export default async function* explorer() {
  // Bundled, because Node cannot import the markup of the example's mods.
  const source =
    "export { createMenu } from 'menu-machines'; export { exploreMenu } from 'menu-machines/testing'; export { example } from './tests/support/example.ts';";
  const { code } = await bundle(source, { platform: 'node' });
  const { createMenu, exploreMenu, example } = await import(
    `data:text/javascript,${encodeURIComponent(code)}`
  );

  async function time(model) {
    const start = performance.now();
    const { states, transitions, problems } = await exploreMenu(model);
    if (problems.length > 0) throw new Error(problems[0].message);
    return {
      seconds: (performance.now() - start) / 1000,
      size: `${states} situations, ${transitions} steps`,
    };
  }

  const reference = await time(example);
  yield row(
    'Explore the reference menu',
    figure(reference.seconds, ' s'),
    reference.size,
    'under 10 s',
    reference.seconds < 10,
  );

  const [ten, thirty, hundred] = [
    await time({ createMenu, pages: pagesOf(10) }),
    await time({ createMenu, pages: pagesOf(30) }),
    await time({ createMenu, pages: pagesOf(100) }),
  ];
  const [growth, share] = [hundred.seconds / ten.seconds, hundred.seconds / reference.seconds];
  yield row(
    'Explore 100 pages of ten controls',
    `${figure(hundred.seconds, ' s')} (${figure(growth, '×')} ten pages, ${figure(share, '×')} the reference)`,
    `10 pages: ${figure(ten.seconds, ' s')}; 30: ${figure(thirty.seconds, ' s')}`,
    'at most 15× and 4×',
    growth <= 15 && share <= 4,
  );
}
