// Helpers for the features that bring saves in by other ways than the Import button.

import { checkSize } from '../../../core/bytes.ts';
import { type Failure, toFailure } from '../../../core/errors/failure.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import type { StoredFile } from '../../../core/ports.ts';
import { t } from '../../../core/text/text.ts';
import { formatOf, haveSameBytes } from '../format/index.ts';
import { safeFileName } from './file-names.ts';
import { baseOfData } from './history/family.ts';
import type { Repository } from './repository.ts';
import type { Coming } from './seams.ts';

/** What became of one save. */
export interface Arrival {
  /** Where the save came from, such as its file name or storage key. */
  source: string;
  /** The file name that the save is stored under. */
  file?: string;
  /** An identical save was already stored. */
  wasThere?: boolean;
  /** Why the save was refused. */
  error?: Failure;
}

/** A backup or a paste has brought these saves, or found them there already. */
export type ArrivalNotice = { type: 'saves.arrived'; files: readonly string[] };

export const noticeOf = (arrivals: readonly Arrival[]): ArrivalNotice => ({
  type: 'saves.arrived',
  files: arrivals.flatMap(({ file }) => file ?? []),
});

interface Options {
  /** Returns the stored save that has the same data, if any. */
  findTwin?(data: Blob): Promise<string | undefined>;
  /** The save's date, and its time in the order. Without them it is the newest. */
  modified?: number;
  at?: number;
  coming?: Coming;
  /** Names the file, where `source` is not a usable file name. */
  nameOf?(data: Blob): Promise<string>;
}

const digestOf = (data: Blob) => baseOfData(data, data.size);

/**
 * Finds the stored save with the same bytes. It returns each save once, and reads each about once.
 */
export function createTwinFinder({ store }: Repository, known: readonly StoredFile[]) {
  const read = async ({ file }: StoredFile) => (await store.read('saves', file)).data;
  // Saves are grouped by size until a save of that size arrives, and by digest from then on.
  const groups = new Map<number | string, Set<StoredFile>>();
  const add = (key: number | string, stored: StoredFile) =>
    groups.set(key, (groups.get(key) ?? new Set()).add(stored));
  for (const stored of known) add(stored.size, stored);

  return async (data: Blob, isSamePlaythrough = async (_: StoredFile) => true) => {
    const unread = groups.get(data.size);
    if (!unread) return undefined;
    for (const stored of unread) {
      unread.delete(stored);
      add(await read(stored).then(digestOf, () => 'unreadable'), stored);
    }
    const alike = groups.get(await digestOf(data)) ?? new Set();
    for (const stored of alike) {
      if (!(await isSamePlaythrough(stored)) || !(await haveSameBytes(await read(stored), data)))
        continue;
      alike.delete(stored);
      return stored.file;
    }
    return undefined;
  };
}

/** Checks a save as an import does, and stores it under a free name. It never rejects. */
export async function takeIn(
  repository: Repository,
  source: string,
  getFile: () => File | Promise<File>,
  { findTwin, nameOf, coming, ...when }: Options = {},
): Promise<Arrival> {
  try {
    const format = await formatOf(repository.source);
    const given = await getFile();
    checkSize(given.size, format);
    const data = await format.validate(given);
    const twin = await findTwin?.(data);
    if (twin) return { source, file: twin, wasThere: true };
    const name = safeFileName((await nameOf?.(data)) ?? given.name, repository.source.extension);
    return {
      source,
      file: (await repository.add(repository.fileFor(name, coming), data, when)).file,
    };
  } catch (error) {
    return { source, error: toFailure(error) };
  }
}

export const arrivalLine = (
  { source, file = '', wasThere, error }: Arrival,
  index = 0,
): Element => ({
  type: 'text',
  id: `arrival.${index}`,
  name: source,
  description: error
    ? t(`error.${error.code}`, error.params)
    : t(wasThere ? 'arrival.wasThere' : 'arrival.done', { file }),
  variant: error ? 'error' : 'success',
});
