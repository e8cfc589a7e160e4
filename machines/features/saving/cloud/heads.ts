import { own } from '../../../core/json.ts';
import type { StoredFile } from '../../../core/ports.ts';
import {
  aheadIn,
  baseOf,
  type Family,
  familiesIn,
  fold,
  hasExtension,
  orderAmong,
  type Repository,
  type Snapshot,
  timeOf,
} from '../store/index.ts';
import { digestOf } from './digest.ts';

/** A save's newest progress on this device, which may be an autosave. */
export interface Head {
  file: string;
  stored: StoredFile;
  /** Empty where the file cannot be read. */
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

/** Finds and reads each save's newest progress. */
export function createHeads(repository: Repository, isSingle: () => boolean) {
  const { extension } = repository.source;
  let digests: Record<string, string> = {};
  let latest = 0;

  const read = async ({ file }: StoredFile) => (await repository.store.read('saves', file)).data;
  const keyOf = (file: string) => (isSingle() ? SINGLE : fold(file));

  function newestIn(family: Family) {
    const [ahead] = repository.history ? aheadIn(family) : [];
    return ahead ?? (family.save && { stored: family.save, time: undefined, kind: undefined });
  }

  /** The saves that sync under this file's key. A game with one save can have a second by mishap. */
  async function namesakesOf(file: string) {
    const files = await repository.store.list('saves', isSingle() ? '' : file);
    return [...familiesIn(files, extension).keys()].filter((each) => keyOf(each) === keyOf(file));
  }

  return {
    namesakesOf,
    isSingle,
    keyOf,
    /** Whether the cloud's save under this key is one that this game can hold. */
    isOurs: (key: string, file: string) => hasExtension(file, extension) && key === keyOf(file),
    /** Gives the heads by key. `known` are the digests that the last look has left. */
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
    /** A time after all that the last look has seen. It is the date, where that will do. */
    nextTime(date: number) {
      latest = Math.max(Math.floor(latest) + 1, Math.min(date, Date.now()));
      repository.history?.note(latest);
      return latest;
    },
    /** Does the work in the save's turn. Gives undefined where the save has changed since `head`. */
    ifUnchanged: <Result>(
      { file, digest }: Head,
      work: (data: Blob, family: Family) => Promise<Result>,
    ) =>
      repository.inTurn(file, async () => {
        const family = familiesIn(await repository.store.list('saves', file), extension).get(file);
        const newest = family && newestIn(family);
        const data = newest && (await read(newest.stored));
        return data && (await digestOf(data)) === digest ? work(data, family) : undefined;
      }),
  };
}
