import { checkSize } from '../../../core/bytes.ts';
import { toFailure } from '../../../core/errors/failure.ts';
import type { StoredFile } from '../../../core/ports.ts';
import { formatOf, haveSameBytes } from '../format/index.ts';
import type { Repository } from '../store/index.ts';
import {
  type Arrival,
  createTwinFinder,
  type Entry,
  type Family,
  familiesIn,
  nameFor,
  newestAutosaveIn,
  orderAmong,
  savedAt,
  takeIn,
} from '../store/index.ts';

/** A file of a backup. `at` is its time in the order of writes, where that is not its date. */
export interface Packed extends Pick<StoredFile, 'file' | 'size' | 'modified'> {
  at?: number;
  read(): Promise<Blob>;
}

/**
 * Stores the saves and snapshots that the player does not have, and overwrites nothing. With
 * `isSingle`, nothing is merged with the stored saves, as the backup is to take their place.
 */
export async function restore(repository: Repository, files: readonly Packed[], isSingle = false) {
  const format = await formatOf(repository.source);
  const here = familiesIn(await repository.list('saves'), format.extension);
  const findTwin = createTwinFinder(
    repository,
    isSingle ? [] : [...here.values()].flatMap(({ save }) => save ?? []),
  );
  const historyOf = (file: string) => here.get(file)?.snapshots ?? [];
  const isHere = (file: string, time: number) => historyOf(file).some((each) => each.time === time);
  const dateOf = ({ modified }: Packed) => Math.min(modified, Date.now());
  const coming = familiesIn(files, format.extension);
  // A data folder has no manifest, but it has the store's own marks.
  const markedAt = orderAmong(files);
  const orderOf = (packed?: Packed) => (packed ? (packed.at ?? markedAt(packed)) : 0);
  const arrivals: Arrival[] = [];

  async function fileOf(entry: Packed, name = entry.file) {
    checkSize(entry.size, format);
    return new File([await entry.read()], name);
  }

  /** Two playthroughs can begin with the same bytes, and differ only in their snapshots. */
  async function isSamePlaythrough(
    stored: StoredFile,
    save: Packed,
    theirs: readonly Entry<Packed>[],
  ) {
    const ours = historyOf(stored.file);
    if (theirs.length === 0) return true;
    if (ours.length === 0) return Math.abs(savedAt(stored) - save.modified) <= 1;
    for (const { time, stored: packed } of theirs) {
      const own = ours.find((each) => each.time === time);
      if (!own) continue;
      const { data } = await repository.store.read('saves', own.stored.file);
      if (await haveSameBytes(data, await packed.read().catch(() => new Blob()))) return true;
    }
    return false;
  }

  /** Where the save is damaged or missing, its newest sound snapshot takes its place. */
  async function bringSave(family: Family<Packed>) {
    const history = family.snapshots;
    for (const entry of [family.save ?? [], history.map(({ stored }) => stored)].flat()) {
      const arrival = await takeIn(repository, entry.file, () => fileOf(entry, family.file), {
        findTwin: (data) => findTwin(data, (stored) => isSamePlaythrough(stored, entry, history)),
        modified: dateOf(entry),
        at: orderOf(entry),
        coming,
      });
      arrivals.push(arrival);
      if (arrival.file) return { ...arrival, file: arrival.file, history };
    }
    return undefined;
  }

  /**
   * Where both sides have played on, the side that stopped first is a dead end. Returns the
   * backup's last autosave if that is the dead end.
   */
  async function findDeadEnd(file: string, theirs: readonly Entry<Packed>[]) {
    const [family, theirLast] = [here.get(file), newestAutosaveIn(theirs)];
    const ourLast = newestAutosaveIn(historyOf(file));
    if (!family || !ourLast || !theirLast) return undefined;
    if (theirLast.time < ourLast.time) return theirLast;
    if (!theirs.some(({ time }) => time === ourLast.time))
      await repository.history?.markDeadEnd(family, 0);
    return undefined;
  }

  const homes = [];
  for (const family of [...coming.values()].sort((a, b) => orderOf(a.save) - orderOf(b.save)))
    homes.push(await bringSave(family));
  await repository.settle();

  for (const { file, source, wasThere, history } of homes.flatMap((home) => home ?? [])) {
    const deadEnd = wasThere && (await findDeadEnd(file, history));
    for (const snapshot of history.toReversed()) {
      const { stored, time } = snapshot;
      if (source === stored.file || (wasThere && isHere(file, time))) continue;
      try {
        const data = await format.validate(await fileOf(stored));
        const how = { modified: dateOf(stored), hasOwnName: true };
        await repository.history?.clearName(file);
        const isDeadEnd = snapshot.isDeadEnd || snapshot === deadEnd;
        await repository.store.create(nameFor({ ...snapshot, file, isDeadEnd }), data, how);
        // The save has been played further elsewhere, which the player should be told.
        if (wasThere && snapshot === history[0]) arrivals.push({ source: stored.file, file });
      } catch (error) {
        arrivals.push({ source: stored.file, error: toFailure(error) });
      }
    }
  }
  return arrivals;
}
