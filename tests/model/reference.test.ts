import { createCoverage, createScriptedMenu, exploreMenu, walkMenu } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { example } from '../support/example.ts';
import { invariants } from './invariants.ts';
import { scenarios, workshop } from './scenarios.ts';

const messages = ({ problems }) => problems.map(({ message }) => message);

test('the reference menu has no problem, and every state and transition of every machine has run', async () => {
  const coverage = createCoverage();
  const model = { ...example, invariants, inspect: coverage.inspect };

  const exploration = await exploreMenu(model);
  expect(messages(exploration)).toEqual([]);
  expect(exploration.boundsHit.sort()).toEqual(['maxFaults', 'maxInterruptions', 'maxRacing']);
  expect(messages(await walkMenu(model, { seed: 1, runs: 150 }))).toEqual([]);

  for (const [name, steps, expected, seed] of scenarios) {
    const script = createScriptedMenu({ ...model, seed, pages: [workshop] });
    script.menu.start();
    for (const step of steps) await Promise.resolve(step(script)).then(script.idle);
    expect(script.menu.getView(), name).toMatchObject(expected);
    script.menu.stop();
  }

  const { states, transitions } = coverage.report();
  expect([...states.missed, ...transitions.missed]).toEqual([]);
});
