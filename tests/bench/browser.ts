import { servePage } from '../support/bundle.ts';
import { launch } from '../support/chromium.ts';
import { figure, row } from './measure.ts';

const ms = (time) => figure(time, ' ms');

async function* speeds(open) {
  const [ours, lil, tweakpane] = await (await open()).evaluate('bench.sliders()');
  const faster = Math.min(lil, tweakpane) / ours;
  yield row(
    'Open a page of 1,000 sliders, through layout',
    `${ms(ours)} (${figure(faster, '×')} faster)`,
    `lil-gui: ${ms(lil)}; Tweakpane: ${ms(tweakpane)}`,
    '3× faster',
    faster >= 3,
  );

  for (const [pace, isPaced, target] of [
    ['back to back', false, 5],
    ['once a frame', true, 4],
  ]) {
    const [move, lrud, bare] = await (await open()).evaluate(`bench.focus(${isPaced})`);
    yield row(
      `Move focus among 1,000 buttons, ${pace}`,
      `${ms(move)} (${figure(lrud / move, '×')} faster)`,
      `@bbc/tv-lrud-spatial: ${ms(lrud)}; our DOM with no menu: ${ms(bare)} (${figure(lrud / bare, '×')})`,
      `${target}× faster`,
      lrud / move >= target,
    );
  }
}

async function* costs(open) {
  const activity = await (await open()).evaluate(
    'bench.preparePlay().then(bench.play).then(bench.countActivity)',
  );
  yield row(
    'Menu hidden during play, for 2 s',
    `${activity} timers, frames or renders`,
    'nothing',
    'none',
    activity === 0,
  );

  const page = await open();
  const devtools = await page.context().newCDPSession(page);
  async function after(rounds) {
    const actors = await page.evaluate(`bench.rounds(${rounds})`);
    for (let passes = 0; passes < 3; passes++) await devtools.send('HeapProfiler.collectGarbage');
    const { jsEventListeners: listeners } = await devtools.send('Memory.getDOMCounters');
    return {
      actors,
      listeners,
      heap: (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6,
    };
  }
  await page.evaluate('bench.preparePlay()');
  const [first, middle, last] = [await after(10), await after(490), await after(500)];
  const say = ({ actors, listeners, heap }) =>
    `${actors} actors, ${listeners} listeners, ${figure(heap, ' MB')}`;
  // Compiled code fills the heap for the first few hundred rounds, so flat is judged on the rest.
  const isFlat =
    last.actors <= first.actors &&
    last.listeners <= first.listeners &&
    last.heap < middle.heap * 1.03;
  yield row(
    '1,000 rounds of menu, load, pause, leave',
    say(last),
    `after 10: ${say(first)}; after 500: ${figure(middle.heap, ' MB')}`,
    'no growth; heap flat',
    isFlat,
  );
}

export default async function* browser() {
  const [instance, { url, close }] = [await launch(), await servePage('./tests/bench/page.ts')];
  let page;
  async function open() {
    await page?.close();
    page = await instance.newPage();
    await page.goto(url);
    return page;
  }
  try {
    yield* speeds(open);
    yield* costs(open);
  } finally {
    await instance.close();
    close();
  }
}
