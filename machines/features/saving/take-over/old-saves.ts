import { messageOf } from '../../../core/errors/unknown-error.ts';
import type { Platform } from '../../../core/ports.ts';
import type { Repository } from '../store/index.ts';
import { type Arrival, createTwinFinder, takeIn } from '../store/index.ts';
import { createMarks } from './marks.ts';

/** A key that holds a save, a pattern for such keys, or the keys that hold one save between them. */
export type OldKey = string | RegExp | readonly string[];

/** What a key is marked as. A list of keys goes by its first. */
const nameOf = (key: OldKey) => String([key].flat()[0] ?? '');

export function createOldSaves(
  { keys, isSave = () => true }: { keys: readonly OldKey[]; isSave?(text: string): boolean },
  repository: Repository,
  platform: Platform,
) {
  const { oldStorage } = platform;
  const marks = createMarks(platform);
  const isStoreDurable = async () => (await repository.store.isDurable?.()) ?? true;

  function textsUnder(key: OldKey): [name: string, text: string | null | undefined][] {
    if (typeof key === 'string') return [[key, oldStorage?.get(key)]];
    if (key instanceof RegExp)
      return (oldStorage?.keys() ?? [])
        .filter((each) => each.search(key) >= 0)
        .sort()
        .flatMap(textsUnder);
    const parts = key.flatMap(textsUnder).filter(([, text]) => text);
    return [[nameOf(key), parts.length > 0 ? JSON.stringify(Object.fromEntries(parts)) : null]];
  }

  /** A text that makes the game's test throw goes on to `adopt`, which says what is wrong with it. */
  function mayBeSave(text: string) {
    try {
      return isSave(text);
    } catch {
      return true;
    }
  }

  function waiting(among = keys, { taken } = marks.readNote()) {
    const open = among.filter((key) => !taken.includes(nameOf(key)));
    return [...new Map(open.flatMap(textsUnder))].filter(
      ([name, text]) => text && !taken.includes(name) && mayBeSave(text),
    );
  }

  /**
   * A game that still has its old code goes on writing to its keys. Once it is played through the
   * menu, what appears there is no old save.
   */
  async function closeKeys() {
    const known = marks.readNote();
    const closing = keys.filter((key) => waiting([key]).length === 0).map(nameOf);
    const added = closing.filter((name) => !known.taken.includes(name));
    if (added.length === 0 || !(await isStoreDurable())) return;
    marks.writeNote({ ...known, taken: [...known.taken, ...added] });
    await marks.copy();
  }

  /**
   * Returns the refusals that the player has not seen. A refused save is tried at each start, as
   * the game may learn to read it.
   */
  async function takeAll(onError: (error: Error) => void) {
    const news: Arrival[] = [];
    // Where another window was first, or the mark could not be written, the save is there already.
    const findTwin = createTwinFinder(repository, await repository.store.list('saves'));
    const isDurable = await isStoreDurable();
    const known = await marks.read();

    function note(name: string) {
      try {
        if (isDurable) marks.writeNote(known);
      } catch (cause) {
        onError(
          new Error(`"${name}" could not be marked as taken over: ${messageOf(cause)}`, { cause }),
        );
      }
    }

    const [takenBefore] = known.taken;
    // Where the game has cleared the note, this brings it back.
    if (takenBefore) note(takenBefore);
    for (const [name, text] of waiting(keys, known)) {
      const file = new File([text ?? ''], name + repository.source.extension);
      const arrival = await takeIn(repository, name, () => file, { findTwin });
      if (arrival.error && known.refused.includes(name)) continue;
      if (arrival.error) news.push(arrival);
      known[arrival.error ? 'refused' : 'taken'].push(name);
      note(name);
    }
    await marks.copy().catch(onError);
    await repository.settle();
    return news;
  }

  return { takeAll, closeKeys, copyMarks: marks.copy, hasWaiting: () => waiting().length > 0 };
}

export type OldSaves = ReturnType<typeof createOldSaves>;
