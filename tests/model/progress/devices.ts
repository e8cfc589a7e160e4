// Three devices and the clouds of two accounts, and the checks that hold after every step.
import { expect, vi } from 'vitest';
import { createDevice } from './device.ts';
import { isSave, isSnapshot } from './disk.ts';
import { keyOf } from './ledger.ts';
import { createLineage } from './lineage.ts';
import { createCloud } from './network.ts';

const START = Date.UTC(2026, 0);
const accountOf = (key) => key.split('/')[0];

/** The model's stores and lines answer without a timer, so work is over once a turn has brought none. */
async function pass(getWork) {
  for (let [last, quiet] = [-1, 0]; quiet < 2; ) {
    await new Promise(setImmediate);
    [last, quiet] = [getWork(), last === getWork() ? quiet + 1 : 0];
  }
}

/** What the player would get from each save of a device, by its file. */
function headsOn({ disk, view }) {
  const { slots, snapshots = [] } = view().saves;
  const newest = ({ file }) => snapshots.find((each) => each.file === file && each.isAhead);
  const files = new Set([...slots, ...snapshots].map(({ file }) => file));
  return Object.fromEntries(
    [...files].map((file) => [
      file,
      keyOf(disk.get('saves', newest({ file })?.from ?? file).state),
    ]),
  );
}

export async function createDevices({ hasSlots, isCalm }, counts) {
  const [lineage, faults] = [createLineage(), []];
  const clouds = { ann: createCloud(), bob: createCloud() };
  const world = { clouds, lineage, counts, hasSlots, gold: 0, medals: [] };
  world.fault = (text) => faults.push(text);
  let now = START;
  vi.setSystemTime(now);
  const devices = [false, false, true].map((isPlain) => createDevice(world, isPlain));
  const settle = () =>
    pass(() => devices.reduce((sum, { disk }) => sum + disk.counter.writes, counts.requests));
  await settle();
  const seen = new WeakSet();

  function check() {
    const stored = devices.flatMap(({ disk: { shelves } }) =>
      [...shelves.saves.values(), ...shelves.deleted.values()].map(({ state }) => keyOf(state)),
    );
    for (const [account, cloud] of Object.entries(clouds))
      for (const object of cloud.listed()) {
        if (!object) faults.push('The catalogue lists an object that is gone.');
        else if (accountOf(object.state.run) !== account)
          faults.push(`${account} has ${object.state.run}.`);
        else stored.push(keyOf(object.state));
      }
    for (const key of lineage.missingFrom(stored))
      faults.push(`${key} cannot even be brought back.`);
    for (const conflict of devices.flatMap(({ view }) => view().sync.conflicts)) {
      if (seen.has(conflict)) continue;
      seen.add(conflict);
      counts.conflicts++;
      const [ours, theirs] = [conflict.device.detail, conflict.cloud.detail];
      if (isCalm && ours && theirs && lineage.areRelated(ours, theirs))
        faults.push(`A conflict between ${ours} and ${theirs}, where only one side has changed.`);
    }
    if (faults.length > 0) throw new Error(faults.join('\n'));
  }

  async function perform(name, side, index = 0) {
    now += 700;
    vi.setSystemTime(now + devices[side].clockError);
    devices[side].steps[name](index);
    await settle();
    check();
  }

  async function comeToRest(side) {
    const { line, window, view, send } = devices[side];
    await perform('goodLine', side);
    await perform('fastStore', side);
    while (window.held.length > 0) await perform('storeGoesOn', side);
    while (line.held.length > 0) await perform('arrive', side);
    while (line.strays.length > 0) await perform('stray', side);
    for (let tries = 0; tries < 3; tries++) {
      await perform('dismiss', side);
      if (view().scene) send('scene.leave');
      await perform('wait', side);
    }
  }

  /** Gives the states that the devices agree on. */
  async function agreeAs(accountIndex) {
    const sides = [...devices.keys()];
    for (const side of sides) await perform('signIn', side, accountIndex);
    const isAgreed = () =>
      devices.every(({ view }) => view().sync.status === 'idle') &&
      new Set(devices.map((each) => JSON.stringify(Object.entries(headsOn(each)).sort()))).size ===
        1;
    for (let round = 0; round < 2 || (round < 12 && !isAgreed()); round++)
      for (const side of sides) {
        await perform('sync', side);
        for (let left = 30; left > 0 && devices[side].view().sync.conflicts.length > 0; left--)
          await perform('answer', side, world.gold + left);
      }
    const [{ account }] = devices;
    const heads = headsOn(devices[0]);
    const medals = world.medals.filter((key) => accountOf(key) === account).sort();
    for (const device of devices) {
      const { sync, earned } = device.view();
      expect([sync.status, headsOn(device)]).toEqual(['idle', heads]);
      expect(Object.keys(earned.medals ?? {}).sort()).toEqual(medals);
      const shown = [...device.disk.shelves.saves].filter(
        ([file]) => isSave(file) || isSnapshot(file),
      );
      expect(shown.filter(([, { state }]) => accountOf(state.run) !== account)).toEqual([]);
    }
    return Object.values(heads);
  }

  return {
    perform,
    /** With the network back and every conflict answered, all must agree, and have all that was not given up. */
    async finish() {
      for (const side of devices.keys()) await comeToRest(side);
      const agreed = [...(await agreeAs(0)), ...(await agreeAs(1))];
      expect(lineage.missingFrom(agreed, { unlessGivenUp: true }), 'lost').toEqual([]);
    },
  };
}
