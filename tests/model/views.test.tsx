// @vitest-environment happy-dom
import { act, fireEvent, render } from '@testing-library/preact';
import { headlessDriver, runPath, testingLibraryDriver } from 'menu-machines/testing';
import { MenuRoot } from 'menu-machines/ui';
import { beforeAll, expect, test } from 'vitest';
import { example } from '../support/example.ts';
import { invariants } from './invariants.ts';
import { searchReference } from './reference-search.ts';

let paths;
beforeAll(async () => {
  paths = (await searchReference()).paths.charts;
});

test.each([
  ['the headless menu, by focus', headlessDriver()],
  [
    'the Preact view',
    testingLibraryDriver({ act, fireEvent, render: (menu) => render(<MenuRoot menu={menu} />) }),
  ],
])('the generated paths run against %s', async (_, driver) => {
  expect(paths.length).toBeGreaterThan(100);
  for (const path of paths) {
    const problems = await runPath({ ...example, invariants }, path, driver);
    expect(problems.map(({ message }) => message)).toEqual([]);
  }
});
