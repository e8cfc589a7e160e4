// The plain model: what each file must hold, and which saves the game is still owed.
import { expect } from 'vitest';
import { dataOf } from './world.ts';

export const isSnapshot = (file) => /save1$/.test(file);

export function createLedger() {
  /** By `shelf/file`: its playthrough, and the least gold that it may hold. */
  const files = new Map(['A', 'B'].map((run) => [`saves/${run}.json`, { run, gold: 0 }]));
  const faults = [];
  /** Accepted, and so far neither stored nor reported. */
  let owed = [];
  /** Requests that have had no `scene.saved` yet, oldest first. */
  let requests = [];
  let hasUnansweredFailure = false;
  let isStopped = false;
  const reverting = new Set();
  /** Changed from outside since the game last wrote them. */
  const tampered = new Set();
  /** A delete that has waited for a write can end before the game hears of that write. */
  const justMoved = new Map();

  /** Saves that the player has agreed to overwrite, and whose history may thus be another's. */
  const givenUp = new Set();
  /** States that the menu has said are kept, beside their saves or in them. */
  const promised = [];
  /** Whether the scene that ends next has been, or will be, autosaved. */
  let isEndingKept = false;

  const pay = ({ run, gold }) => {
    owed = owed.filter((debt) => debt.run !== run || debt.gold > gold);
  };

  return {
    counts: { accepted: 0, acknowledged: 0, failed: 0, kept: 0 },

    requested({ run, gold }) {
      this.counts.accepted++;
      owed.push({ run, gold });
      requests.push({ run, gold });
      hasUnansweredFailure = false;
    },
    acknowledged(file) {
      this.counts.acknowledged++;
      const oldest = requests.shift();
      const path = `saves/${file}`;
      if (oldest && !reverting.has(file) && !tampered.has(file))
        files.set(justMoved.get(path) ?? path, oldest);
    },
    failed() {
      this.counts.failed++;
      [owed, requests] = [[], requests.slice(-1)];
      hasUnansweredFailure = true;
    },
    answered(givesUp) {
      hasUnansweredFailure = false;
      if (givesUp) [owed, requests] = [[], []];
    },
    /** With the menu stopped, the developer is the only one left to tell. */
    reported(error) {
      if (isStopped || error.name === 'SaveRefused') owed = [];
    },
    stopped(value) {
      isStopped = value;
      requests = [];
      hasUnansweredFailure = false;
    },
    moved(from, to) {
      if (files.has(from)) files.set(to, files.get(from));
      files.delete(from);
      justMoved.set(from, to);
      justMoved.delete(to);
    },
    changedFromOutside(file) {
      files.delete(`saves/${file}`);
      tampered.add(file);
    },
    created(file, data) {
      justMoved.delete(`saves/${file}`);
      if (!isSnapshot(file)) pay(data);
    },
    wrote: ({ file }) => tampered.delete(file),
    /** An older version may come back, though only one of the same playthrough. */
    mayRevert(file) {
      reverting.add(file);
      for (const claim of files.keys()) files.set(claim, { ...files.get(claim), gold: 0 });
    },
    /** Play that has gone back to an older state may store that one. */
    loaded({ run, gold }) {
      for (const [path, claim] of files)
        if (claim.run === run && claim.gold > gold) files.set(path, { run, gold });
    },
    jobsEnded: () => reverting.clear(),

    mayOverwrite: (file) => givenUp.add(file),
    expectKept(value) {
      isEndingKept = value;
    },
    kept(state) {
      this.counts.kept++;
      promised.push({ ...state });
    },

    replaced(file, before, after) {
      if (givenUp.has(file)) files.delete(`saves/${file}`);
      else if (before.run && after.run && before.run !== after.run)
        faults.push(`A save of ${after.run} was written over one of ${before.run}.`);
      pay(after);
    },
    disposed(state) {
      if (state && isEndingKept) this.kept(state);
      isEndingKept = false;
      requests = [];
      if (isStopped) return;
      if (hasUnansweredFailure) faults.push('A scene was disposed of under an unanswered failure.');
      if (owed.length > 0) faults.push('A scene was disposed of before its save had ended.');
    },
    quitting() {
      if (hasUnansweredFailure || owed.length > 0) faults.push('The game quit with a save owed.');
    },

    async check({ disk, notes, held }, isBusy) {
      const stored = {};
      justMoved.clear();
      for (const shelf of ['saves', 'deleted']) {
        for (const { file } of await disk.list(shelf)) {
          const data = await dataOf((await disk.read(shelf, file)).data);
          expect(data.gold, `${shelf}/${file}`).not.toBe('disposed');
          stored[`${shelf}/${file}`] = data;
          if (!isSnapshot(file)) pay(data);
        }
      }
      for (const [path, { run }] of Object.entries(stored)) {
        const [, owner] = /^saves\/(.+)\.\d+.*save1$/.exec(path) ?? [];
        if (owner && held.length === 0 && givenUp.size === 0 && stored[`saves/${owner}`])
          expect(run, `${path} is of its save's playthrough`).toBe(stored[`saves/${owner}`].run);
      }
      const noted = notes.keys().map((key) => JSON.parse(notes.get(key).split('\n')[1]).data);
      for (const state of promised.splice(0))
        expect([...Object.values(stored), ...noted]).toContainEqual(expect.objectContaining(state));
      for (const [path, { run, gold }] of files) {
        // A revert can bring back a new game, which holds nothing yet.
        const found = stored[path] && { run, gold: 0, ...stored[path] };
        expect(found?.run, path).toBe(run);
        expect(found.gold, path).toBeGreaterThanOrEqual(gold);
      }
      if (!isBusy) expect(owed, 'saves that were neither stored nor reported').toEqual([]);
      expect(faults).toEqual([]);
    },
  };
}
