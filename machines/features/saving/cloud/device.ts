import { own } from '../../../core/json.ts';
import type { StoredFile } from '../../../core/ports.ts';
import { thinOut } from '../autosave/index.ts';
import { formatOf, nameIn } from '../format/index.ts';
import {
  aheadIn,
  baseOf,
  createJobRunner,
  type Family,
  familiesIn,
  fold,
  type History,
  hasExtension,
  type ListJob,
  orderAmong,
  type Policy,
  type Repository,
  type Snapshot,
  savedAt,
  timeOf,
} from '../store/index.ts';
import type { Listed } from './catalogue.ts';
import { digestOf } from './digest.ts';

/** A save's newest progress on this device, which may be an autosave. */
export interface Head {
  file: string;
  stored: StoredFile;
  digest: string;
  /** Absent where it is the save itself. */
  kind?: Snapshot['kind'];
  /** Its time in the order of writes. */
  order: number;
}

/** A game with one save syncs it under this key, whatever each device calls its file. */
const SINGLE = 'single';
/** Some stores date in steps this long, so a younger file could change and still look the same. */
const DATE_STEP_MS = 2000;

const lookOf = (stored: StoredFile) => `${stored.file} ${stored.modified} ${baseOf(stored)}`;

export interface Circumstances {
  isSingle(): boolean;
  isInPlay(file: string): Promise<boolean>;
}

/** Reads and changes this device's saves. Each change first makes sure that the save is as expected. */
export function createDevice(repository: Repository, { isSingle, isInPlay }: Circumstances) {
  const { extension } = repository.source;
  let digests: Record<string, string> = {};
  let latest = 0;

  const read = async ({ file }: StoredFile) => (await repository.store.read('saves', file)).data;
  const keyOf = (file: string) => (isSingle() ? SINGLE : fold(file));

  function newestIn(family: Family) {
    const [ahead] = repository.history ? aheadIn(family) : [];
    return ahead ?? (family.save && { stored: family.save, time: undefined, kind: undefined });
  }

  /** A time after all others in the order of writes. It is the date, where that will do. */
  function nextTime(date: number) {
    latest = Math.max(Math.floor(latest) + 1, Math.min(date, Date.now()));
    repository.history?.note(latest);
    return latest;
  }

  /** Does the work in the save's turn. Gives undefined where the save has changed since `head`. */
  const ifUnchanged = <Result>(
    { file, digest }: Head,
    work: (data: Blob, family: Family) => Promise<Result>,
  ) =>
    repository.inTurn(file, async () => {
      const family = familiesIn(await repository.store.list('saves', file), extension).get(file);
      const newest = family && newestIn(family);
      const data = newest && (await read(newest.stored));
      return data && (await digestOf(data)) === digest ? work(data, family) : undefined;
    });

  const add = async (file: string, data: Blob, date: number, at: number) =>
    (await repository.add(file, data, { modified: Math.min(date, Date.now()), at })).file;

  /** Does a job of the list, in a turn that has been taken already. */
  const runNow = (job: ListJob) =>
    createJobRunner({ ...repository, inTurn: (_, work) => work() }, { async exportFile() {} })(job);

  /** An autosave or a quicksave from elsewhere leaves the player's own save alone, as one from here does. */
  async function addBeside(
    history: History,
    save: StoredFile,
    data: Blob,
    kind: Snapshot['kind'],
    time: number,
  ) {
    const [{ file }, format] = [save, await formatOf(repository.source)];
    const name = await nameIn(format, data);
    // The name is the save's too. A save that cannot take it must not keep the progress out.
    await runNow({ type: 'save.rename', file, name }).catch(() => {});
    const family = await history.look(file);
    const latest = Math.max(time, (family.snapshots[0]?.time ?? 0) + 1);
    // The history stays as long as it is, since its limit is the autosave's business.
    const surplusOf: Policy['surplusOf'] = (all) => thinOut(all, Math.max(2, all.length - 1));
    const label = { time: latest, base: family.save && baseOf(family.save) };
    await history.add(family, data, label, { kind, skipsSame: false, surplusOf });
  }

  return {
    isSingle,
    nextTime,
    keyOf,
    /** Whether the cloud's save under this key is one that this game can hold. */
    isOurs: (key: string, file: string) => hasExtension(file, extension) && key === keyOf(file),
    add,
    /** `known` are the digests that the last look has left. An unreadable save has no digest. */
    async look(known: Record<string, string>) {
      await repository.settle();
      const files = await repository.list('saves');
      const placeOf = orderAmong(files);
      const [heads, trusted] = [new Map<string, Head>(), new Map<string, string>()];
      latest = files.reduce((most, stored) => Math.max(most, timeOf(stored, extension)), 0);
      for (const family of familiesIn(files, extension).values()) {
        const { stored, time, kind } = newestIn(family) ?? {};
        if (!stored) continue;
        const look = lookOf(stored);
        const isSettled = Math.abs(Date.now() - stored.modified) > DATE_STEP_MS;
        const digest =
          own(digests, look) ?? own(known, look) ?? (await read(stored).then(digestOf, () => ''));
        if (isSettled && digest) trusted.set(look, digest);
        const head = { file: family.file, stored, digest, kind, order: time ?? placeOf(stored) };
        const rival = heads.get(keyOf(head.file));
        if (!rival || rival.order < head.order) heads.set(keyOf(head.file), head);
      }
      digests = Object.fromEntries(trusted);
      return { heads, digests };
    },
    read: (head: Head) => ifUnchanged(head, async (data) => data),
    /** Makes `data` the save's newest progress, at the time `at`. Resolves true where it has. */
    update: (head: Head, data: Blob, { kind, modified }: Listed, at: number) =>
      ifUnchanged(head, async (current, { file, save }) => {
        const { store, history } = repository;
        if (await isInPlay(file)) return false;
        if (!save) return (await add(file, data, modified, at)) === file;
        if (kind && history) {
          await addBeside(history, save, data, kind, at);
          return true;
        }
        const { revision } = await store.read('saves', file);
        const commit = () => store.replace({ file, revision }, data);
        await (history?.rewrite(file, data, current, commit) ?? commit());
        repository.noteWrite(file, at);
        return true;
      }),
    /** Moves a save to the deleted saves, as the player would. Resolves true where it has. */
    delete: (head: Head) =>
      ifUnchanged(head, async (_, { file }) => {
        if (await isInPlay(file)) return false;
        await runNow({ type: 'save.delete', file });
        return true;
      }),
    /** Puts a version straight among the deleted saves, from where the player can bring it back. */
    async setAside({ file, stored }: Head, data: Blob, date: number) {
      // Should the window close before the move, the copy must not pass for the newest progress.
      const modified = Math.min(date, savedAt(stored) - 1);
      const copy = await repository.store.create(file, data, { modified });
      await repository.store.move(copy.file, 'saves', 'deleted');
    },
  };
}

export type Device = ReturnType<typeof createDevice>;
