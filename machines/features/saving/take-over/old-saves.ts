import { messageOf } from '../../../core/errors/unknown-error.ts';
import type { Platform } from '../../../core/ports.ts';
import type { Repository } from '../store/index.ts';
import { type Arrival, createTwinFinder, takeIn } from '../store/index.ts';

/** A key that holds a save, a pattern for such keys, or the keys that hold one save between them. */
export type OldKey = string | RegExp | readonly string[];

/**
 * The names of the old saves that have been stored, and of the refused ones that the player has
 * been told about.
 */
interface Marks {
  version: 1;
  taken: string[];
  refused: string[];
}

const NOTE = 'takenOver';

export function createOldSaves(
  keys: readonly OldKey[],
  repository: Repository,
  { notes, oldStorage }: Platform,
) {
  function readMarks(): Marks {
    try {
      const { taken, refused } = JSON.parse(notes?.get(NOTE) ?? '');
      return { version: 1, taken: [...taken], refused: [...refused] };
    } catch {
      return { version: 1, taken: [], refused: [] };
    }
  }

  function textsUnder(key: OldKey): [name: string, text: string | null | undefined][] {
    if (typeof key === 'string') return [[key, oldStorage?.get(key)]];
    if (key instanceof RegExp)
      return (oldStorage?.keys() ?? [])
        .filter((each) => each.search(key) >= 0)
        .sort()
        .flatMap(textsUnder);
    const parts = key.flatMap(textsUnder).filter(([, text]) => text);
    return [[key[0] ?? '', parts.length > 0 ? JSON.stringify(Object.fromEntries(parts)) : null]];
  }

  function waiting() {
    const { taken } = readMarks();
    return [...new Map(keys.flatMap(textsUnder))].filter(
      ([name, text]) => text && !taken.includes(name),
    );
  }

  /**
   * Returns the refusals that the player has not seen. A refused save is tried at each start, as
   * the game may learn to read it.
   */
  async function takeAll(onError: (error: Error) => void) {
    const news: Arrival[] = [];
    // Where another window was first, or the mark could not be written, the save is there already.
    const findTwin = createTwinFinder(repository, await repository.store.list('saves'));
    const isDurable = (await repository.store.isDurable?.()) ?? true;
    for (const [name, text] of waiting()) {
      const file = new File([text ?? ''], name + repository.source.extension);
      const arrival = await takeIn(repository, name, () => file, { findTwin });
      const marks = readMarks();
      if (arrival.error && marks.refused.includes(name)) continue;
      if (arrival.error) news.push(arrival);
      marks[arrival.error ? 'refused' : 'taken'].push(name);
      try {
        if (isDurable) notes?.set(NOTE, JSON.stringify(marks));
      } catch (cause) {
        onError(
          new Error(`"${name}" could not be marked as taken over: ${messageOf(cause)}`, { cause }),
        );
      }
    }
    await repository.settle();
    return news;
  }

  return { takeAll, hasWaiting: () => waiting().length > 0 };
}

export type OldSaves = ReturnType<typeof createOldSaves>;
