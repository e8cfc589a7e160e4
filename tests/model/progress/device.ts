// One of a player's devices: its store, its clock, its line to the cloud, and the window that is open.
import { autosave, cloudSync, earned, quicksave, slots } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { createDisk, isSave, isSnapshot, ownerOf } from './disk.ts';
import { keyOf } from './ledger.ts';
import { createLine } from './network.ts';
import { openWindow } from './window.ts';

const DAY = 86_400_000;
const pick = (list, index) => list[index % list.length];
const FATES = ['vanish', 'loseReply', 'loseReply', 'arriveTwice', 'stray', 'echo'];

export function createDevice(world, isPlain) {
  const { clouds, lineage, counts, fault } = world;
  const { notes, oldStorage, preferences } = createMemoryPlatform();
  const [disk, line] = [createDisk(isPlain), createLine(counts)];
  const device = { disk, line, clockError: 0, account: 'ann', window: undefined };
  const features = [
    autosave({ keep: 2 }),
    quicksave({ keep: 1 }),
    world.hasSlots && slots({ count: 2 }),
    earned(),
    cloudSync({ remote: (account) => line.to(clouds[account]) }),
  ];
  const view = () => device.window.menu.getView();
  const send = (type, fields) => device.window.menu.send({ type, ...fields });
  const fileAt = (index) => pick(view().saves.slots, index)?.file;
  const ledger = () => JSON.parse(disk.shelves.saves.get('cloud.sync1')?.text ?? '{}');
  /** The files that the player has asked to delete. */
  const doomed = new Set();

  /** Whose saves the device shows. Undefined while it is passing from one account to another. */
  function owner() {
    const { move, owner = '' } = ledger();
    return move || owner !== `name:${device.account}` ? undefined : device.account;
  }

  /** The save has just been moved to `moved` among the deleted ones, and its snapshots are to follow. */
  const statesOf = (file, moved) =>
    [[file, disk.get('deleted', moved)], ...disk.shelves.saves]
      .filter(([name]) => ownerOf(name) === file)
      .map(([, { state }]) => keyOf(state));

  function open() {
    const given = new Set();
    /** The states that the device had as the scene began. The player's own rename copies them. */
    let had = new Set();
    let landed;
    const isInPlay = (file) => window.scene && view().playthrough?.file === file;
    const window = openWindow(
      { disk, notes, oldStorage, preferences, features, watchers: new Set() },
      {
        newGame: () => ({ run: `${ledger().owner.replace('name:', '')}/${++world.gold}`, gold: 0 }),
        // A new game has no line, so it must not get one by merely being opened.
        describe: (state) => (state.gold === 0 ? undefined : keyOf(state)),
        gave: (state) => given.add(keyOf(state)),
        landed(file, state, before) {
          if (given.has(keyOf(state)) && (isSave(file) || isSnapshot(file))) landed = keyOf(state);
          const isOwn = given.has(keyOf(state)) || keyOf(state) === keyOf(before);
          if (
            isInPlay(ownerOf(file)) &&
            (before || isSnapshot(file)) &&
            !isOwn &&
            !had.has(keyOf(state))
          )
            fault(`${file} was replaced in play.`);
        },
        moved(file, from, moved) {
          if (from !== 'saves' || !isSave(file)) return;
          if (doomed.delete(file)) statesOf(file, moved).forEach(lineage.giveUp);
          else if (isInPlay(file)) fault(`${file} was deleted in play.`);
        },
      },
    );
    for (const type of ['scene.saved', 'autosave.written', 'quicksave.written'])
      window.menu.on(type, () => {
        counts.acknowledged++;
        if (landed) lineage.acknowledged(landed);
      });
    window.menu.on('scene.starting', () => {
      const { saves, deleted } = disk.shelves;
      had = new Set([...saves.values(), ...deleted.values()].map(({ state }) => keyOf(state)));
    });
    device.window = window;
    doomed.clear();
    window.menu.start();
    send('sync.signIn', { account: device.account });
  }

  function play(type) {
    const data = !view().loading && device.window.scene?.data;
    if (!data) return;
    const before = keyOf(data);
    data.gold = ++world.gold;
    lineage.played(before, keyOf(data));
    send(type);
  }

  function answer(index) {
    const [conflict] = view().sync.conflicts;
    if (!conflict || view().scene) return;
    const keep = pick(['device', 'cloud', 'both'], index);
    counts.answered++;
    if (keep !== 'both') lineage.giveUp(conflict[keep === 'device' ? 'cloud' : 'device'].detail);
    send('sync.resolve', { file: conflict.file, keep });
  }

  const steps = {
    newGame: (index) => owner() && send('save.create', { name: pick(['A', 'B', 'C'], index) }),
    load: (index) =>
      !view().scene && fileAt(index) && send('save.continue', { file: fileAt(index) }),
    save: () => play('scene.save'),
    autosave: () => play('autosave.now'),
    quicksave: () => play('save.quicksave'),
    leave: () => play('scene.leave'),
    earn() {
      if (!owner()) return;
      const key = `${owner()}/${++world.gold}`;
      send('earned.add', { record: 'medals', key });
      world.medals.push(key);
    },
    rename: (index) =>
      fileAt(index) && send('save.rename', { file: fileAt(index), name: `N${index}` }),
    delete(index) {
      if (!fileAt(index) || view().scene) return;
      doomed.add(fileAt(index));
      send('save.delete', { file: fileAt(index) });
    },
    undelete(index) {
      const file = pick(view().saves.deleted, index);
      if (file) send('save.undelete', { file });
    },
    answer,
    dismiss: () =>
      ['saves.dismiss', 'earned.retry', 'loading.cancel', 'page.back'].map((type) => send(type)),
    signIn(index) {
      device.account = pick(['ann', 'bob'], index);
      send('sync.signIn', { account: device.account });
    },
    signOut: () => send('sync.signOut'),
    crash() {
      device.window.isGone = true;
      open();
    },
    sync: () => send('sync.now'),
    wait: () => device.window.clock.increment(500),
    // A store that hangs for so long is the matter of the model with two windows.
    waitLong: () => device.window.held.length === 0 && device.window.clock.increment(16_000),
    setClock: (index) => Object.assign(device, { clockError: (index - 3) * 400 * DAY }),
    partition: () => Object.assign(line, { mode: 'down' }),
    slowLine: () => Object.assign(line, { mode: 'slow' }),
    goodLine: () => Object.assign(line, { mode: 'fast' }),
    arrive: (index) => line.decide('arrive', index),
    mishap: (index) => line.decide(pick(FATES, index), 0),
    stray: line.deliverStray,
    slowStore: () => Object.assign(device.window, { isSlow: true }),
    fastStore: () => Object.assign(device.window, { isSlow: false }),
    storeGoesOn: () => device.window.held.shift()?.go(),
  };

  open();
  return Object.assign(device, { view, send, steps, owner });
}
