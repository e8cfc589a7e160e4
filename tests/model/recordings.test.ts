// Whatever a player has done, and whatever an earlier visit has left behind, a recording replays.
import { jsonSave } from 'menu-machines';
import * as features from 'menu-machines/features';
import { createScriptedMenu, replayRecording } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { menuOptions as skyTiles } from '../../examples/three/menu.ts';
import { createRecorder } from '../../machines/core/recording/recorder.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { OUTER_GUARDS } from '../../machines/core/tooling/outer-guards.ts';
import { playerMoves, worldMoves } from '../../platform/testing/search/moves.ts';
import { performStep } from '../../platform/testing/steps.ts';
import { outcomeOf } from '../../ui/inspector/save-test.ts';
import { arcadeActions, arcadeFeatures } from '../support/arcade.ts';
import { example } from '../support/example.ts';

const RUNS = Number(process.env.RECORDING_RUNS ?? 4);
let ticks = 0;
const scenes = {
  load: async ({ save }) => ({
    activate() {},
    save: save && (() => ({ ...save, playtime: ++ticks })),
  }),
};
const format = jsonSave({ scene: 1, adopt: (text) => ({ data: text }) });
const withSaving = (options, ...more) => ({
  features: [
    features.loading({ scenes }),
    features.levels([1, 2, 3]),
    features.saving({ format, askName: false, ...options }),
    features.settings(),
    ...more,
  ],
});
const GAMES = {
  'Sky Tiles': () => skyTiles(scenes),
  'the reference menu': () => example,
  'a game with players and scores': () => ({
    ...withSaving({}, ...arcadeFeatures()),
    actions: arcadeActions,
    events: [
      { type: 'score.submit', score: 5 },
      { type: 'achievement.unlock', id: 'ore' },
    ],
  }),
  'a game with slots': () =>
    withSaving(
      { when: () => ticks % 5 > 0 },
      features.slots(),
      features.quicksave(),
      features.exit(),
    ),
  'a game with one save from localStorage': () =>
    withSaving({ single: true }, features.importLocalStorage({ keys: ['old'] })),
};

async function wander(script, options, random, length) {
  for (let count = 0; count < length; count++) {
    const [ending, ...detours] = worldMoves(script);
    const inPlay = script.menu.getView().hidden;
    const moves = playerMoves(script, options);
    const towardsPlay = moves.filter(({ id }) => /^(Continue|NewGame|Start|Next|Resume)$/.test(id));
    const choices =
      ending && !inPlay && random(8) > 0
        ? [ending]
        : towardsPlay.length > 0 && random(2) > 0
          ? towardsPlay
          : [ending ?? [], detours, moves].flat();
    if (choices.length > 0) await performStep(script, choices[random(choices.length)]);
  }
}

test.each(Object.keys(GAMES))('of %s, after the window was closed in play', async (game) => {
  const failures = [];
  let recoveries = 0;
  for (let seed = 1; seed <= RUNS; seed++) {
    let state = seed * 7919;
    const random = (below) => {
      state = (state * 48271) % 2147483647;
      return state % below;
    };
    const options = GAMES[game]();
    const before = createScriptedMenu({ ...options, seed: { oldStorage: { old: 'text' } } });
    before.menu.start();
    for (let tries = 0; tries < 200 && !before.menu.getView().scene?.canSave; tries++)
      await wander(before, options, random, 1);
    before.clock.advance(5000);
    before.platform.window.setHidden(true);
    before.platform.window.mayClose();

    const { saves, notes, marks, preferences, oldStorage } = before.platform;
    const script = createScriptedMenu({
      ...options,
      ports: { saves, notes, marks, preferences, oldStorage },
    });
    const recorder = createRecorder(script.menu);
    script.menu.start();
    await script.idle();
    recoveries += Number(script.pending().includes('recoverAutosaves'));
    await wander(script, options, random, 90);

    const [recording, outcome] = [JSON.stringify(recorder.recording()), outcomeOf(script.menu)];
    const { differences, views } = await replayRecording(recording, GAMES[game]());
    failures.push(...differences.slice(0, 1).map((each) => `${seed}: ${each}`));
    if (differences.length === 0)
      expect(JSON.parse(JSON.stringify(views.at(-1)))).toMatchObject(outcome);
    void script.menu.stop();
  }
  expect([failures, recoveries > 0]).toEqual([[], true]);
});

test('each guard whose answers are recorded exists', () => {
  const { features: all } = withSaving(
    { single: true },
    features.quicksave(),
    features.importLocalStorage({ keys: ['old'] }),
    features.reloadBetweenScenes(),
  );
  const { members } = internalsOf(createScriptedMenu({ features: all }).menu);
  const guards = Object.fromEntries(
    members.map(({ id, logic }) => [id, Object.keys(logic?.implementations.guards ?? {})]),
  );
  for (const [id, names] of Object.entries(OUTER_GUARDS))
    expect(guards[id]).toEqual(expect.arrayContaining(names));
});
