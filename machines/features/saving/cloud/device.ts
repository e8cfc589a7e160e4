import { own } from '../../../core/json.ts';
import type { StoredFile } from '../../../core/ports.ts';
import {
  aheadIn,
  baseOf,
  createJobRunner,
  type Family,
  familiesIn,
  fold,
  hasExtension,
  orderAmong,
  type Repository,
  savedAt,
  timeOf,
} from '../store/index.ts';
import { digestOf } from './digest.ts';

/** A save's newest progress on this device, which may be an autosave. */
export interface Head {
  file: string;
  stored: StoredFile;
  digest: string;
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
  isInPlay(file: string): boolean;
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
    return ahead ?? (family.save && { stored: family.save, time: undefined });
  }

  /** An arrival becomes the newest progress, whatever date it shows. */
  function nextTime(date: number) {
    latest = Math.max(Math.floor(latest) + 1, date);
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

  async function add(file: string, data: Blob, date: number) {
    const modified = Math.min(date, Date.now());
    return (await repository.add(file, data, { modified, at: nextTime(modified) })).file;
  }

  return {
    keyOf,
    /** Whether the cloud's save under this key is one that this game can hold. */
    isOurs: (key: string, file: string) => hasExtension(file, extension) && key === keyOf(file),
    add,
    /** Adds a save that Continue does not prefer to `head`. */
    addBehind: ({ order }: Head, file: string, data: Blob, date: number) =>
      repository.add(file, data, { modified: Math.min(date, Date.now()), at: order - 2 }),
    /** `known` are the digests that the last look has left. An unreadable save has no digest. */
    async look(known: Record<string, string>) {
      await repository.settle();
      const files = await repository.list('saves');
      const placeOf = orderAmong(files);
      const [heads, trusted] = [new Map<string, Head>(), new Map<string, string>()];
      latest = files.reduce((most, stored) => Math.max(most, timeOf(stored, extension)), 0);
      for (const family of familiesIn(files, extension).values()) {
        const { stored, time } = newestIn(family) ?? {};
        if (!stored) continue;
        const look = lookOf(stored);
        const isSettled = Math.abs(Date.now() - stored.modified) > DATE_STEP_MS;
        const digest =
          own(digests, look) ?? own(known, look) ?? (await read(stored).then(digestOf, () => ''));
        if (isSettled && digest) trusted.set(look, digest);
        const head = { file: family.file, stored, digest, order: time ?? placeOf(stored) };
        const rival = heads.get(keyOf(head.file));
        if (!rival || rival.order < head.order) heads.set(keyOf(head.file), head);
      }
      digests = Object.fromEntries(trusted);
      return { heads, digests };
    },
    read: (head: Head) => ifUnchanged(head, async (data) => data),
    /** The old version becomes the save's previous one. Resolves true where it was replaced. */
    replace: (head: Head, data: Blob) =>
      ifUnchanged(head, async (current, { file, save }) => {
        const { store, history } = repository;
        const version = save && (await store.read('saves', file));
        if (isInPlay(file)) return false;
        if (!version) return (await add(file, data, Date.now())) === file;
        const commit = () => store.replace({ file, revision: version.revision }, data);
        await (history?.rewrite(file, data, current, commit) ?? commit());
        repository.noteWrite(file, nextTime(Date.now()));
        return true;
      }),
    /** Moves a save to the deleted saves, as the player would. Resolves true where it has. */
    delete: (head: Head) =>
      ifUnchanged(head, async (_, { file }) => {
        if (isInPlay(file)) return false;
        const inThisTurn: Repository = { ...repository, inTurn: (_, work) => work() };
        await createJobRunner(inThisTurn, { async exportFile() {} })({ type: 'save.delete', file });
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
