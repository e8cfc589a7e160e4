import { generatePaths, playwrightDriver, replayPath, runPath } from 'menu-machines/testing';
import { expect, onTestFinished, test } from 'vitest';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { invariants } from '../model/invariants.ts';
import { useBrowser } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';

const open = useBrowser();

test('generated paths visit every page of the example in Chromium', async () => {
  const { url, close } = await servePage('./tests/browser/scripted-example.ts');
  onTestFinished(close);
  const page = await open('', { url, reducedMotion: 'reduce' });
  const visited = new Set();
  const model = {
    ...pcSimulator,
    invariants: { ...invariants, visit: ({ view }) => visited.add(view.page.id) },
  };
  for (const path of await generatePaths(pcSimulator, { cover: 'pages' })) {
    const problems = await runPath(model, path, playwrightDriver(page, { url }));
    expect(problems.map(({ message }) => message)).toEqual([]);
  }
  expect(visited).toEqual(new Set((await replayPath(pcSimulator, [])).menu.pages.ids()));
});
