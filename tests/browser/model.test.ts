import { playwrightDriver, replayPath, runPath } from 'menu-machines/testing';
import { expect, onTestFinished, test } from 'vitest';
import { invariants } from '../model/invariants.ts';
import { searchReference } from '../model/reference-search.ts';
import { useBrowser } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';
import { example } from '../support/example.ts';

const open = useBrowser();

test.each([
  ['Preact 11', {}],
  ['Preact 10', { preact: 'preact-10' }],
])(
  'generated paths visit every page of the example in Chromium, on %s',
  { timeout: 600_000 },
  async (_, alias) => {
    const { url, close } = await servePage('./tests/browser/scripted-example.ts', '', { alias });
    onTestFinished(close);
    const page = await open('', { url });
    const visited = new Set();
    const model = {
      ...example,
      invariants: { ...invariants, visit: ({ view }) => visited.add(view.page.id) },
    };
    for (const path of (await searchReference()).paths.pages) {
      const problems = await runPath(model, path, playwrightDriver(page, { url }));
      expect(problems.map(({ message }) => message)).toEqual([]);
    }
    const { menu, settleAll } = await replayPath(example, []);
    await settleAll();
    expect(visited).toEqual(new Set(menu.pages.ids()));
    menu.stop();
  },
);
