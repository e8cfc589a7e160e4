import { importMachine, importServices } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { createCoverage, createScriptedMenu, exploreMenu, walkMenu } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { createActor, waitFor } from 'xstate';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { example } from '../support/example.ts';
import { pcFile } from '../support/saves.ts';
import { invariants } from './invariants.ts';
import { progressScenarios } from './progress-scenarios.ts';
import { savingScenarios } from './saving-scenarios.ts';
import { scenarios, workshop } from './scenarios.ts';

const messages = ({ problems }) => problems.map(({ message }) => message);

test('the reference menu has no problem, and every state and transition of every machine has run', async () => {
  const coverage = createCoverage();
  const model = { ...example, invariants, inspect: coverage.inspect };

  const exploration = await exploreMenu(model);
  expect(messages(exploration)).toEqual([]);
  expect(exploration.boundsHit.sort()).toEqual(['maxFaults', 'maxInterruptions', 'maxRacing']);
  expect(messages(await walkMenu(model, { seed: 1, runs: 150 }))).toEqual([]);

  const withFeatures = (features, list) => list.map((scenario) => [features, ...scenario]);
  for (const [features, name, steps, expected, seed] of [
    ...withFeatures(pcSimulator.features, [...scenarios, ...progressScenarios]),
    ...withFeatures(example.features, savingScenarios),
  ]) {
    const script = createScriptedMenu({ ...model, features, seed, pages: [workshop] });
    script.menu.start();
    for (const step of steps) await Promise.resolve(step(script)).then(script.idle);
    expect(script.menu.getView(), name).toMatchObject(expected);
    script.menu.stop();
  }

  // Only a chart that runs alone has no list of saves to wait for.
  const services = importServices({ ...example, platform: createMemoryPlatform() });
  const alone = createActor(importMachine.provide(services), { inspect: coverage.inspect }).start();
  alone.send({ type: 'save.import', files: [pcFile('a.pc')] });
  await waitFor(alone, (snapshot) => snapshot.matches('finished'));

  const { states, transitions } = coverage.report();
  // The sign also serves quicksaves, which the example does without.
  const missed = [...states.missed, ...transitions.missed].filter(
    (name) => !/^snapshots: quicksave/.test(name),
  );
  expect(missed).toEqual([]);
});
