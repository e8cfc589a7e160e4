// For a long run: PROGRESS_RUNS=20000 PROGRESS_SEED=2 npx vitest run tests/model/progress
import fc from 'fast-check';
import { autosave, quicksave, saveAs } from 'menu-machines/features';
import { expect, test } from 'vitest';
import { jsonText, pass } from '../../support/game.ts';
import { createLedger, isSnapshot } from './ledger.ts';
import { createWorld, dataOf } from './world.ts';

const { PROGRESS_RUNS = 150, PROGRESS_SEED = 1 } = process.env;

function startPlayer(features) {
  const ledger = createLedger();
  const world = createWorld(ledger, features);
  const { menu, disk, clock, held } = world;
  const send = (type, fields) => menu.send({ type, ...fields });
  let [gold, isRunning, stopping] = [0, true, 0];

  menu.on('scene.saved', ({ file }) => ledger.acknowledged(file));
  menu.on('save.failed', () => menu.getView().playthrough?.failed && ledger.failed());
  // An autosave that meets a conflict asks for a copy itself.
  menu.on(
    'scene.save',
    ({ resolve }) => resolve === 'copy' && world.scene?.data && ledger.requested(world.scene.data),
  );
  menu.start();

  const pick = (list, index) => list[index % list.length];
  const fileAt = (index) => pick(menu.getView().saves.slots, index)?.file ?? 'A.json';
  const take = (index) => held.splice(index % held.length, 1)[0];
  /** A game stands still behind the Loading page, though it may still save there. */
  function play() {
    const data = world.scene?.data;
    return data && (menu.getView().loading ? data : Object.assign(data, { gold: ++gold }));
  }

  const steps = {
    save() {
      const state = play();
      if (state && isRunning) ledger.requested(state);
      if (state) send('scene.save');
    },
    resume: () => send('menu.hide', { hidden: true }),
    load: (index) => send('save.load', { file: fileAt(index) }),
    newGame: (index) => send('save.create', { name: pick(['A', 'B'], index) }),
    nextLevel: (index) => send('scene.load', { scene: index, keepSave: true }),
    otherScene: () => send('scene.load', { scene: 'Credits' }),
    cancelLoad: () => send('loading.cancel'),
    retryLoad: () => send('loading.retry'),
    rename: (index) => send('save.rename', { file: fileAt(index), name: `Name ${index}` }),
    revert(index) {
      ledger.mayRevert(fileAt(index));
      send('save.revert', { file: fileAt(index) });
    },
    delete: (index) => send('save.delete', { file: fileAt(index) }),
    undelete: (index) =>
      send('save.undelete', { file: pick(menu.getView().saves.deleted, index) ?? 'A.json' }),
    leave() {
      const { autosave, loading, layers } = menu.getView();
      play();
      ledger.expectKept(
        isRunning && autosave?.isOn && !loading && layers.length === 0 && held.length === 0,
      );
      send('scene.leave');
    },
    continue: () => send('save.continue'),
    autosave: () => [play(), send('autosave.now')],
    minute: () => [play(), clock.increment(60_000)],
    quicksave: () => [play(), send('save.quicksave')],
    quickload: () => send('save.quickload'),
    restore(index) {
      const { file, from } = pick(menu.getView().saves.snapshots, index) ?? {};
      if (file) send('save.load', { file, from });
    },
    saveAs(index) {
      const name = pick(['A', 'B', 'C', 'D'], index);
      const isNew = menu.getView().saves.slots.every((slot) => slot.name !== name);
      const state = isRunning && play();
      if (state && isNew) ledger.requested(state);
      if (state) send('save.as', { name });
    },
    hideWindow: (index) => [play(), world.window.setHidden(index % 2 === 0)],
    /** The window stays, as when the player thinks better of it. */
    almostClose() {
      const state = isRunning && !menu.getView().loading && play();
      if (state && menu.getView().autosave.isOn && world.window.mayClose()) ledger.kept(state);
    },
    exit: () => send('exit.request'),
    /** Presses any button of the dialog that is showing. */
    answer(index) {
      const dialog = menu.getView().layers.at(-1);
      const buttons = (element) =>
        element.type === 'button' ? [element] : (element.children ?? []).flatMap(buttons);
      const button = dialog && isRunning && pick(buttons(dialog), index);
      if (!button) return;
      const givesUp = /discard|saveFailure.cancel/.test(button.id);
      if (menu.getView().playthrough?.failed || /saveStalled|exitStalled/.test(dialog.id))
        ledger.answered(givesUp);
      if (button.id === 'overwrite/saves.overwrite' && world.scene?.data) {
        ledger.mayOverwrite(menu.getView().overwriting.file);
        ledger.requested(play());
      }
      if (/retry/i.test(button.id) && menu.getView().saveJob.failed?.job.type === 'save.revert')
        ledger.mayRevert(menu.getView().saveJob.failed.job.file);
      send('element.press', { id: button.id });
    },
    stop() {
      ledger.stopped(true);
      isRunning = false;
      stopping++;
      void menu.stop().then(() => stopping--);
    },
    start() {
      if (isRunning || held.length > 0) return;
      isRunning = true;
      ledger.stopped(false);
      menu.start();
    },

    wait: () => clock.increment(500),
    stall: () => clock.increment(15_000),
    slowDown: () => Object.assign(world, { isSlow: true }),
    speedUp: () => Object.assign(world, { isSlow: false }),
    goOn: (index) => take(index)?.go(),
    fail: (index) => take(index)?.fail(),
    async changeFromOutside(index) {
      const { file } =
        pick(
          (await disk.list('saves')).filter(({ file }) => !isSnapshot(file)),
          index,
        ) ?? {};
      if (!file) return;
      ledger.changedFromOutside(file);
      if (index % 3 === 0) return disk.erase('saves', file);
      const { data, revision } = await disk.read('saves', file);
      const theirs = jsonText('Theirs', { ...(await dataOf(data)), gold: 0, index });
      await disk.replace({ file, revision }, new Blob([theirs]));
    },
  };

  async function perform(name, index) {
    // What is done next may call the leaving off, or give its autosave up.
    if (!['goOn', 'speedUp', 'slowDown'].includes(name)) ledger.expectKept(false);
    await steps[name](index);
    await pass();
    const { playthrough, saveJob } = menu.getView();
    if (!saveJob.busy && held.length === 0) ledger.jobsEnded();
    await ledger.check(world, isRunning ? playthrough?.saving : stopping > 0);
  }

  return {
    ledger,
    perform,
    /** Lets all that hangs go on, after which nothing may be owed. */
    async finish() {
      world.isSlow = false;
      while (held.length > 0) await perform('goOn', 0);
      await ledger.check(world, false);
      await perform('stop');
      await ledger.check(world, false);
    },
  };
}

const weights = {
  ...{ save: 12, load: 5, nextLevel: 5, wait: 12, goOn: 12, answer: 8, fail: 6, slowDown: 5 },
  ...{ leave: 2, exit: 2, rename: 2, revert: 2, delete: 2, undelete: 2, stall: 3, resume: 2 },
  ...{ changeFromOutside: 2, speedUp: 2, start: 3, cancelLoad: 1, retryLoad: 1 },
  ...{ newGame: 1, otherScene: 1, stop: 1, continue: 2 },
};
const featureWeights = {
  ...{ autosave: 3, minute: 3, hideWindow: 2, almostClose: 3, restore: 3, leave: 6 },
  ...{ quicksave: 3, quickload: 2, saveAs: 4, continue: 5, newGame: 2 },
};
const stepOf = (weights) =>
  fc.tuple(
    fc.oneof(
      ...Object.entries(weights).map(([name, weight]) => ({
        weight,
        arbitrary: fc.constant(name),
      })),
    ),
    fc.nat(5),
  );
const opening = [
  ['wait', 0],
  ['load', 0],
  ['wait', 0],
];

test.each([
  ['the preset', [], weights],
  [
    'autosave, quicksave and Save as',
    [autosave({ keep: 3 }), quicksave(), saveAs()],
    { ...weights, ...featureWeights },
  ],
])(
  'with %s, no order of events loses a save, over a store that is slow, fails, hangs or is changed',
  {
    timeout: 0,
  },
  async (_, features, weights) => {
    const totals = { steps: 0, accepted: 0, acknowledged: 0, failed: 0, kept: 0 };
    await fc.assert(
      fc.asyncProperty(fc.array(stepOf(weights), { maxLength: 50, size: 'max' }), async (steps) => {
        const { perform, finish, ledger } = startPlayer(features);
        for (const [name, index] of [...opening, ...steps]) await perform(name, index);
        await finish();
        totals.steps += steps.length;
        for (const [name, count] of Object.entries(ledger.counts)) totals[name] += count;
      }),
      { numRuns: Number(PROGRESS_RUNS), seed: Number(PROGRESS_SEED) },
    );
    if (process.env.PROGRESS_RUNS) console.info(totals);
    // A model that never reaches a failure would prove little.
    expect(Math.min(totals.acknowledged, totals.failed)).toBeGreaterThan(PROGRESS_RUNS / 10);
    expect(totals.kept > PROGRESS_RUNS / 10).toBe(features.length > 0);
  },
);
