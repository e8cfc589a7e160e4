import { bytesOf } from '../../../core/bytes.ts';
import { isSame } from '../../../core/json.ts';
import { type AnyFormat, inFull, summariseLong } from '../format/index.ts';
import { HEAD_WITH_PICTURE, imageOf } from '../pictures/index.ts';
import { freeFileName, NO_SUMMARY, type Repository, savedAt } from '../store/index.ts';
import type { Device } from './device.ts';
import { digestOf } from './digest.ts';
import type { Head } from './heads.ts';
import type { Ledger } from './ledger.ts';
import { APART } from './places.ts';
import { baseFor, type StepOf } from './plan.ts';
import type { Answer, SyncConflict, SyncVersion } from './sync.types.ts';

type Resolution = Extract<Answer, { type: 'sync.resolve' }>;

/** `theirs` is kept, so that the player's answer takes effect without the network. */
type Open = StepOf<'ask'> & { theirs: Blob; shown: SyncConflict };

async function versionOf(format: AnyFormat, data: Blob, modified: number): Promise<SyncVersion> {
  const summary = await summariseLong(format, data.size, async () => data).catch(() => NO_SUMMARY);
  const { name, playtime, detail } = inFull(summary);
  const image = imageOf(format.pictureIn?.(await bytesOf(data.slice(0, HEAD_WITH_PICTURE))));
  return {
    name,
    playtime,
    detail,
    modified,
    picture: image ? URL.createObjectURL(image) : undefined,
  };
}

/** Holds the conflicts that wait for the player, and carries out their answers. */
export function createConflicts(repository: Repository, device: Device) {
  const open = new Map<string, Open>();

  function close(key: string) {
    const { shown } = open.get(key) ?? {};
    for (const picture of [shown?.device.picture, shown?.cloud.picture])
      if (picture) URL.revokeObjectURL(picture);
    open.delete(key);
  }

  /** Resolves with what this device then counts as agreed. */
  async function carryOut({ head, listed, theirs }: Open, keep: Resolution['keep']) {
    if (keep === 'cloud') {
      const isInPlace = await device.replace(
        head,
        theirs,
        listed.modified,
        device.nextTime(listed.modified),
      );
      return isInPlace ? baseFor(listed, await digestOf(theirs)) : undefined;
    }
    if (keep === 'device' || device.isSingle())
      await device.setAside(head, theirs, listed.modified);
    else {
      const free = repository.fileFor(freeFileName(head.file, [head.file]));
      // Continue stays with the save that this device has been playing.
      await device.add(free, theirs, listed.modified, head.order - APART);
    }
    // This device's version differs from that, so the next sync uploads it.
    return { ...baseFor(listed), hasEnded: true };
  }

  async function raise(step: StepOf<'ask'>, ours: Blob, theirs: Blob, format: AnyFormat) {
    const { key, head, listed } = step;
    const known = open.get(key);
    if (known?.head.digest === head.digest && known.listed.object === listed.object) return;
    const shown = {
      file: head.file,
      device: await versionOf(format, ours, savedAt(head.stored)),
      cloud: await versionOf(format, theirs, listed.modified),
    };
    close(key);
    open.set(key, { ...step, theirs, shown });
  }

  return {
    list: () => [...open.values()].map(({ shown }) => shown),
    closeAllBut(keys: readonly string[] = []) {
      for (const key of [...open.keys()]) if (!keys.includes(key)) close(key);
    },
    raise,
    /** Follows what has been played or deleted on the device since, which needs no network. */
    async update(heads: ReadonlyMap<string, Head>, format: AnyFormat) {
      for (const conflict of [...open.values()]) {
        const head = heads.get(conflict.key);
        const ours = head && (await device.read(head));
        if (ours) await raise({ ...conflict, head }, ours, conflict.theirs, format);
        else close(conflict.key);
      }
    },
    /** An answer about other versions than the `shown` ones is dropped, and the next sync asks again. */
    async resolve({ file, keep }: Resolution, shown: readonly SyncConflict[], ledger: Ledger) {
      const conflict = open.get(device.keyOf(file));
      if (!conflict || !shown.some((each) => isSame(each, conflict.shown))) return;
      const base = await carryOut(conflict, keep);
      close(conflict.key);
      if (base) ledger.account.bases[conflict.key] = base;
      await ledger.save();
    },
  };
}

export type Conflicts = ReturnType<typeof createConflicts>;
