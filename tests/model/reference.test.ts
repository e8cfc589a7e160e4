import { importMachine, importServices } from 'menu-machines';
import { levels, quicksave } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { createCoverage, createScriptedMenu, exploreMenu, walkMenu } from 'menu-machines/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { createActor, waitFor } from 'xstate';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { example } from '../support/example.ts';
import { pcFile } from '../support/saves.ts';
import { invariants, LINKS } from './invariants.ts';
import { progressScenarios } from './progress-scenarios.ts';
import { searchReference } from './reference-search.ts';
import { savingScenarios, widerScenarios } from './saving-scenarios.ts';
import { scenarios, workshop } from './scenarios.ts';

const messages = ({ problems }) => problems.map(({ message }) => message);
const withFeatures = (features, list) =>
  list.map(([name, steps, expected, seed]) => ({ name, steps, expected, seed, features }));
const allScenarios = [
  ...withFeatures(pcSimulator.features, [...scenarios, ...progressScenarios]),
  ...withFeatures(example.features, savingScenarios),
  ...withFeatures(
    [...example.features, quicksave(), levels([3, 4], { remember: 'player' })],
    widerScenarios,
  ),
];

async function play({ steps, features, seed }, inspect) {
  const script = createScriptedMenu({ ...example, features, seed, inspect, pages: [workshop] });
  script.menu.start();
  for (const step of steps) await Promise.resolve(step(script)).then(script.idle);
  const view = script.menu.getView();
  script.menu.stop();
  return view;
}

/** The names of all the states and transitions, which a coverage that sees nothing run has missed. */
function namesInCharts() {
  const { inspect, report } = createCoverage();
  const { menu } = createScriptedMenu({
    ...example,
    inspect: (event) => event.type === '@xstate.event' && inspect(event),
  });
  menu.start();
  const { states, transitions } = report();
  menu.stop();
  return [...states.missed, ...transitions.missed];
}

describe('the explorer, on the reference menu,', () => {
  let exploration, paths;
  beforeAll(async () => {
    ({ exploration, paths } = await searchReference());
  }, 600_000);

  test('finds no problem, and is not cut short', () => {
    expect([messages(exploration), exploration.boundsHit]).toEqual([[], []]);
  });

  test('finds none when it walks on either, and runs no less of the charts', async () => {
    const fast = await exploreMenu({ ...example, invariants });
    expect([messages(fast), fast.boundsHit]).toEqual([[], []]);
    expect(fast.missed.length).toBeLessThanOrEqual(exploration.missed.length);
    // This delay passes only while the search waits for another.
    expect(fast.missed.filter(({ name }) => name.startsWith('snapshots.lasting'))).toEqual([]);
  });

  test('saves a scene, by hand and by itself, and fails to', () => {
    const wanted = ['writing.save', 'writing.autosave', 'failed'].map(
      (state) => `playthrough.open.${state}`,
    );
    expect(namesInCharts()).toEqual(expect.arrayContaining(wanted));
    expect(exploration.missed.filter(({ name }) => wanted.includes(name))).toEqual([]);
  });

  test('presses every link that the invariants name', () => {
    const pressed = paths.charts.flat().map(({ id }) => id);
    expect(LINKS.filter((id) => !pressed.includes(id))).toEqual([]);
  });

  test('names only such states and transitions as the scenarios and walks do run', async () => {
    const coverage = createCoverage();
    for (const scenario of allScenarios) await play(scenario, coverage.inspect);
    await walkMenu({ ...example, inspect: coverage.inspect }, { seed: 1, runs: 150 });
    // Only a chart that runs alone has no list of saves to wait for.
    const services = importServices({ ...example, platform: createMemoryPlatform() });
    const alone = createActor(importMachine.provide(services), {
      inspect: coverage.inspect,
    }).start();
    alone.send({ type: 'save.import', files: [pcFile('a.pc')] });
    await waitFor(alone, (snapshot) => snapshot.matches('finished'));

    const { states, transitions } = coverage.report();
    const neverRun = exploration.missed.filter(({ name }) =>
      [...states.missed, ...transitions.missed].includes(name),
    );
    expect(neverRun).toEqual([]);
    // That says something only while the explorer and the coverage use the same names.
    expect(namesInCharts()).toEqual(
      expect.arrayContaining(exploration.missed.map(({ name }) => name)),
    );
  });
});

test('random walks of the reference menu find no problem', async () => {
  expect(messages(await walkMenu({ ...example, invariants }, { seed: 2, runs: 100 }))).toEqual([]);
});

test.each(allScenarios)('$name', async (scenario) => {
  expect(await play(scenario)).toMatchObject(scenario.expected);
});
