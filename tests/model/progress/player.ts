// All that a player, a game and a store can do in one window.
import { jsonText } from '../../support/game.ts';
import { createDebts } from './debts.ts';
import { isSave, ownerOf } from './disk.ts';
import { strayOn } from './ledger.ts';
import { LEVELS, openWindow } from './window.ts';

const pick = (list = [], index) => list[index % list.length];
const buttonsIn = (element) =>
  element.type === 'button' ? [element] : (element.children ?? []).flatMap(buttonsIn);

export function startPlayer(world) {
  const { newest, counts, fault } = world;
  const debts = createDebts(fault, counts);
  const player = { isRunning: true, stopping: 0, debts, best: {} };
  /** The next scene to end has been, or will be, autosaved. */
  let isEndingKept = false;

  function newState(kind) {
    const state = { run: `${kind} ${++world.gold}`, gold: 0 };
    newest.begun(player, state, true);
    return state;
  }

  const window = openWindow(world, {
    newGame: () => newState('new'),
    gave: (state) => newest.begun(player, state),
    reported: debts.reported,
    quitting: () => debts.ending('The game quit'),
    moved: (file, from) => from === 'saves' && isSave(file) && newest.disturbed(file),
    // Until a new save has put away the snapshots that it has found, the player can pick one of those.
    read: (file) => strayOn(world.disk).includes(file) && world.mayOverwrite(ownerOf(file)),
    landed(file, state, before) {
      if (!state) return;
      if (state.gold === 'disposed') fault(`${file} was taken from a scene that had ended.`);
      if (!before && isSave(file) && state.run.startsWith('old') && state.gold === 0)
        newest.begun(player, state, true);
      if (world.isNoted(state)) newest.recovered(state, file);
      if (newest.landed(player, state, file) || world.isNoted(state))
        world.excuse('heads', 'previous');
      // A store that cannot be given a date puts a save from a backup first, until it has its mark.
      if (world.disk.isPlain && isSave(file) && !before && view().backup?.busy)
        newest.begun(player, state, true);
      if (isSave(file)) debts.paid(state);
      if (before) world.checkReplacement(file, before, state);
    },
    disposed(state) {
      if (window.isGone) return;
      if (state && isEndingKept) world.promise(state);
      isEndingKept = false;
      debts.ending('A scene was disposed of');
    },
  });
  const { menu, platform, clock, held } = window;
  const [view, send] = [menu.getView, (type, fields) => menu.send({ type, ...fields })];
  const fileAt = (index) => pick(view().saves.slots, index)?.file ?? 'A.json';
  const take = (index) => held.splice(index % held.length, 1)[0];

  function acknowledge() {
    counts.acknowledged++;
    newest.acknowledged(player);
  }
  for (const type of ['scene.saved', 'autosave.written', 'quicksave.written'])
    menu.on(type, acknowledge);
  menu.on('save.failed', () => view().playthrough?.failed && debts.failed());
  // Slots, Save as and levels ask for a save themselves.
  menu.on(
    'scene.save',
    () => window.scene?.data && view().playthrough?.saving && debts.requested(window.scene.data),
  );
  menu.start();

  /** A game stands still behind the Loading page, though it may still save there. */
  function play() {
    clock.increment(1);
    const data = window.scene?.data;
    return data && (view().loading ? data : Object.assign(data, { gold: ++world.gold }));
  }

  /** Says whether the window may close without a word. */
  function askToClose() {
    const state = player.isRunning && !view().loading && play();
    const isSafe = platform.window.mayClose();
    if (!state || !isSafe || !view().autosave?.isOn) return false;
    world.promise(state);
    return newest.landed(player, state, view().playthrough.file);
  }

  function vanish() {
    window.isGone = true;
    world.isPristine &&= held.length === 0;
    held.length = 0;
  }

  const steps = {
    save() {
      const state = play();
      if (state && player.isRunning) debts.requested(state);
      if (state) send('scene.save');
    },
    resume: () => send('menu.hide', { hidden: true }),
    load: (index) => send('save.load', { file: fileAt(index) }),
    newGame: (index) => send('save.create', { name: pick(['A', 'B'], index) }),
    nextLevel: (index) => send('scene.load', { scene: pick(LEVELS, index), keepSave: true }),
    otherScene: () => send('scene.load', { scene: 'Credits' }),
    cancelLoad: () => send('loading.cancel'),
    retryLoad: () => send('loading.retry'),
    rename(index) {
      world.excuse('previous');
      send('save.rename', { file: fileAt(index), name: `Name ${index}` });
    },
    revert(index) {
      world.mayChange(fileAt(index));
      send('save.revert', { file: fileAt(index) });
    },
    delete: (index) => send('save.delete', { file: fileAt(index) }),
    undelete: (index) =>
      send('save.undelete', { file: pick(view().saves.deleted, index) ?? 'A.json' }),
    import: () =>
      send('save.import', { files: [new File([jsonText('A', newState('import'))], 'A.json')] }),
    leave() {
      const { autosave, loading, layers } = view();
      play();
      isEndingKept =
        player.isRunning && autosave?.isOn && !loading && layers.length === 0 && held.length === 0;
      send('scene.leave');
    },
    continue: () => send('save.continue'),
    exit: () => send('exit.request'),
    /** Presses any button of the dialog that is showing. */
    answer(index) {
      const { layers, playthrough, overwriting, saveJob } = view();
      const button = layers.length > 0 && player.isRunning && pick(buttonsIn(layers.at(-1)), index);
      if (!button) return;
      if (/^(saveFailure|autosaveFailure|saveStalled|exitStalled)/.test(button.id))
        debts.answered(/discard|saveFailure.cancel/.test(button.id));
      if (button.id === 'overwrite/saves.overwrite') world.mayOverwrite(overwriting.file);
      if (button.id === 'saveFailure/saves.overwrite') world.mayOverwrite(playthrough.file);
      if (/retry/.test(button.id) && saveJob.failed?.job.type === 'save.revert')
        world.mayChange(saveJob.failed.job.file);
      if (/retry/.test(button.id) && saveJob.failed?.job.type === 'save.rename')
        world.excuse('previous');
      send('element.press', { id: button.id });
    },
    stop() {
      debts.stopped(true);
      player.isRunning = false;
      player.stopping++;
      void menu.stop().then(() => player.stopping--);
    },
    start() {
      if (player.isRunning) return;
      player.isRunning = true;
      player.best = {};
      debts.stopped(player.stopping > 0);
      menu.start();
    },
    /** The window goes, and with it every write that is under way. */
    close() {
      // One that was left paused gives way to another that has been played since.
      if (askToClose() && view().hidden) acknowledge();
      vanish();
    },
    crash: vanish,

    autosave: () => [play(), send('autosave.now')],
    minute: () => [play(), clock.increment(60_000)],
    quicksave() {
      // It is also the Retry of one that has failed.
      if (view().playthrough?.queue?.jobs[0]?.type === 'save.quicksave') debts.answered(false);
      play();
      send('save.quicksave');
    },
    quickload: () => send('save.quickload'),
    restore(index) {
      const { file, from } = pick(view().saves.snapshots, index) ?? {};
      if (file) send('save.load', { file, from });
    },
    saveAs: (index) => play() && send('save.as', { name: pick(['A', 'B', 'C', 'D'], index) }),
    slot: (index) => [
      play(),
      send(pick(['slot.save', 'slot.load', 'slot.replace'], index), { slot: 1 + (index % 2) }),
    ],
    hideWindow: (index) => [play(), platform.window.setHidden(index % 2 === 0)],
    loseFocus: () => [play(), platform.window.setFocused(false)],
    paste: () => send('save.pasteText', { text: jsonText('A', newState('paste')) }),
    /** The window stays, as when the player thinks better of it. */
    almostClose: askToClose,
    win(index) {
      play();
      send('level.win', { result: index });
    },
    exportBackup: () => send('backup.export'),
    importBackup() {
      const zip = platform.effects.exports.at(-1)?.data ?? world.backup;
      if (!zip) return;
      world.backup = zip;
      newest.disturbed();
      send('backup.import', { files: [new File([zip], 'backup.zip')] });
    },

    wait: () => clock.increment(500),
    stall: () => clock.increment(15_000),
    slowDown: () => Object.assign(window, { isSlow: true }),
    speedUp: () => Object.assign(window, { isSlow: false }),
    goOn: (index) => take(index)?.go(),
    fail(index) {
      world.isPristine &&= held.length === 0;
      take(index)?.fail(
        Object.assign(new Error('The disk refuses.'), { code: pick(['ENOSPC', 'EIO'], index) }),
      );
    },
  };

  return Object.assign(player, {
    window,
    perform(name, index) {
      // What is done next may call the leaving off, or give its autosave up.
      if (!['goOn', 'speedUp', 'slowDown'].includes(name)) isEndingKept = false;
      steps[name](index);
    },
    isBusy: () => held.length > 0 || player.stopping > 0 || view().backup?.busy === true,
  });
}
