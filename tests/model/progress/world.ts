// Two windows on one store and one wall clock, and the checks that hold after every step.
import { createMemoryPlatform } from 'menu-machines/memory';
import { expect, vi } from 'vitest';
import { jsonText, pass } from '../../support/game.ts';
import { createDisk, isSave } from './disk.ts';
import { createNewest, keyOf, savedStates, storedStates, strayOn, versionsOn } from './ledger.ts';
import { startPlayer } from './player.ts';
import { openWindow } from './window.ts';

const HOUR = 3600_000;
const moveClock = (ms) => vi.setSystemTime(Date.now() + ms);
const bestsIn = ({ levels }) =>
  Object.fromEntries(levels?.all.map(({ scene, best }) => [scene, best ?? -1]) ?? []);

/** It asks the player about a failed write, or carries a state that a failed level change would store. */
function holdsState({ window }) {
  const { playthrough, loading } = window.menu.getView();
  return playthrough?.queue?.failure || (playthrough && loading);
}

export function createWorld({ isPlain, hasAllFeatures }, counts) {
  const { notes, oldStorage, preferences } = createMemoryPlatform();
  const [disk, newest, faults] = [createDisk(isPlain), createNewest(), []];
  for (const run of ['A', 'B']) {
    disk.create(`${run}.json`, jsonText(run, { run, gold: 0 }));
    moveClock(10);
  }
  /** States that the menu has said are kept. */
  const promised = [];
  /** Saves that the player has agreed to lose. */
  const givenUp = new Set();
  /** The best result of each level that any window has shown. */
  const earned = {};
  /** As of the last rest. Only a write that has landed, or a job that the player wanted, may take one away. */
  let versions = versionsOn(disk);
  let [isChanging, hasClockGoneBack] = [false, false];

  const world = {
    ...{ disk, notes, oldStorage, preferences, newest, counts, hasAllFeatures },
    watchers: new Set(),
    gold: 0,
    /** No write has failed or been cut off, and nothing has been changed from outside. */
    isPristine: true,
    fault: (text) => faults.push(text),
    promise: (state) => promised.push(keyOf(state)),
    excuse(...kinds) {
      for (const kind of kinds) versions[kind] = [];
    },
    isNoted: (state) => notedStates().includes(keyOf(state)),
    mayOverwrite: (file) => givenUp.add(file),
    mayChange(file) {
      isChanging = true;
      givenUp.add(file);
      world.excuse('heads', 'previous');
    },
    checkReplacement(file, before, after) {
      if (!givenUp.has(file) && before.run !== after.run)
        world.fault(`A save of ${after.run} was written over ${file}, which was of ${before.run}.`);
    },
  };
  const players = [startPlayer(world), startPlayer(world)];

  const notedStates = () =>
    notes
      .keys()
      .flatMap((key) =>
        key.startsWith('lastMoment') ? keyOf(JSON.parse(notes.get(key).split('\n')[1]).data) : [],
      );

  /** Starts a third window on a copy of all that is stored, and presses Continue. */
  async function lookAfresh() {
    const copy = createMemoryPlatform({ preferences: (await preferences.read()) ?? undefined });
    for (const key of notes.keys()) copy.notes.set(key, notes.get(key));
    const window = openWindow({
      ...world,
      ...copy,
      disk: createDisk(isPlain, disk),
      watchers: new Set(),
    });
    window.menu.start();
    await pass();
    const bests = bestsIn(window.menu.getView());
    for (const [scene, best] of Object.entries(earned))
      expect(bests[scene], `the best result of level ${scene}`).toBeGreaterThanOrEqual(best);
    const allowed = newest.allowed();
    // Without a history, a save has its place in the order only once its write has ended.
    const isCutOff =
      !hasAllFeatures && (!world.isPristine || players.some((each) => each.isBusy()));
    if (!allowed || isChanging || (isCutOff && hasClockGoneBack)) return;
    counts.continued++;
    window.menu.send({ type: 'save.continue' });
    await pass();
    window.clock.increment(500);
    await pass();
    expect(allowed, 'what Continue may give').toContain(keyOf(window.scene?.data));
  }

  function changeFromOutside(index) {
    const files = [...disk.shelves.saves.keys()].filter(isSave);
    const file = files[index % files.length];
    if (!file) return;
    world.isPristine = false;
    world.excuse('heads', 'previous');
    newest.disturbed();
    const { state, revision } = disk.get('saves', file);
    if (index % 3 === 0) disk.erase('saves', file);
    else disk.replace({ file, revision }, jsonText(`Theirs ${++world.gold}`, state));
    for (const tell of world.watchers) tell();
  }

  function check() {
    const stored = new Set([...storedStates(disk), ...notedStates()]);
    const isAtRest = players.every((player) => !player.isBusy());
    expect(
      promised.splice(0).filter((state) => !stored.has(state)),
      'promised, and not kept',
    ).toEqual([]);
    for (const player of players) {
      const view = player.window.menu.getView();
      // A state that a save holds already is not written again.
      for (const state of savedStates(disk)) player.debts.paid(state);
      const isWaiting = player.isRunning && (view.playthrough?.saving || view.autosave?.isAsking);
      if (!isWaiting && !player.stopping) player.debts.checkSettled();
      for (const [scene, best] of Object.entries(player.isRunning ? bestsIn(view) : {})) {
        if (best < player.best[scene]) world.fault(`The best of level ${scene} has shrunk.`);
        player.best[scene] = best;
        earned[scene] = Math.max(earned[scene] ?? best, best);
      }
    }
    if (isChanging) newest.disturbed();
    if (isAtRest) {
      const lost = [...versions.heads, ...versions.previous].filter((state) => !stored.has(state));
      expect(lost, 'lost by a job that stored nothing').toEqual([]);
      if (world.isPristine && givenUp.size === 0)
        expect(strayOn(disk), "beside another's save").toEqual([]);
      versions = versionsOn(disk);
      isChanging = false;
      newest.cameToRest(notedStates(), players.filter(holdsState));
    }
    expect(faults).toEqual([]);
  }

  const ownSteps = {
    changeFromOutside,
    lookAfresh,
    /** An older build of the game stores a save, which the next window to start takes over. */
    playOldBuild() {
      const run = `old ${++world.gold}`;
      oldStorage.set(run, jsonText('Old', { run, gold: 0 }));
    },
    clockForward: () => moveClock(HOUR),
    clockBack() {
      hasClockGoneBack = true;
      moveClock(-HOUR);
    },
  };

  async function perform(name, side, index) {
    moveClock(7);
    if (ownSteps[name]) await ownSteps[name](index);
    else players[side].perform(name, index);
    if (players[side].window.isGone) players[side] = startPlayer(world);
    do await pass();
    while (
      players.some(
        ({ window, isRunning }) =>
          isRunning && window.menu.getView().backup?.busy && window.held.length === 0,
      )
    );
    check();
  }

  return {
    perform,
    players,
    disk,
    notes,
    /** Lets all that hangs go on, after which nothing may be owed. */
    async finish() {
      for (const [side, { window }] of players.entries()) {
        window.isSlow = false;
        while (window.held.length > 0) await perform('goOn', side, 0);
      }
      await lookAfresh();
      for (const side of [0, 1]) await perform('stop', side);
      for (const { debts } of players) debts.checkSettled();
      await lookAfresh();
      check();
    },
  };
}
