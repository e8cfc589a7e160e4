// No file here is ever changed. A write adds a file with everything that it could read, and then
// erases the files that it read. So two windows that write at once leave two files, and the next
// read merges them.
import { toFailure } from '../../../core/errors/failure.ts';
import { isSame } from '../../../core/json.ts';
import type { Platform } from '../../../core/ports.ts';
import { type Earned, type EarnedChange, merge, withChange } from './records.ts';

const FORMAT = 'menu-machines-earned';
const PREFIX = 'earned.';
/** The last digit is the version of this form. */
const SUFFIX = '.earned1';

export const isEarnedFile = (name: string) => name.startsWith(PREFIX) && name.endsWith(SUFFIX);

const newName = () => PREFIX + Math.random().toString(36).slice(2) + SUFFIX;

const textOf = (data: Earned) => JSON.stringify({ format: FORMAT, data });

/** Undefined for a damaged text. */
export function parseEarned(text: string | null | undefined) {
  try {
    const { format, data } = JSON.parse(text ?? '');
    return format === FORMAT ? merge({}, data) : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps what the player has earned beside their saves, and in a note until it is stored there. */
export function createEarnedStore(
  platform: Pick<Platform, 'saves' | 'notes'>,
  onDamaged?: (file: string) => void,
) {
  const noted = () => platform.notes?.keys().filter(isEarnedFile) ?? [];

  /** A damaged file is left as it is. */
  async function readFiles(): Promise<Map<string, Earned>> {
    const files = new Map<string, Earned>();
    const list = async () => (await platform.saves.list('saves', PREFIX)).map(({ file }) => file);
    for (const file of (await list()).filter(isEarnedFile)) {
      try {
        const earned = parseEarned(await (await platform.saves.read('saves', file)).data.text());
        if (earned) files.set(file, earned);
        else onDamaged?.(file);
      } catch (error) {
        if (toFailure(error).code !== 'not-found' || (await list()).includes(file)) throw error;
        // Another window has just merged this file into a newer one.
        return readFiles();
      }
    }
    return files;
  }

  async function read() {
    const notes = noted();
    const unstored = notes.map((key) => parseEarned(platform.notes?.get(key)));
    const files = await readFiles();
    const stored = [...files.values()].reduce(merge, {});
    return { notes, files, stored, all: unstored.reduce<Earned>(merge, stored) };
  }

  return {
    read: async () => (await read()).all,
    /** Changes what is stored now, never an earlier copy, and returns the result. */
    async update(change: (earned: Earned) => Earned) {
      const { notes, files, stored, all } = await read();
      const earned = change(all);
      if (!isSame(earned, stored)) {
        const data = new Blob([textOf(earned)]);
        await platform.saves.create(newName(), data, { hasOwnName: true });
        for (const file of files.keys()) await platform.saves.erase('saves', file);
        // A store that watches for changes would take the new file for another window's, unless it
        // has listed it.
        await platform.saves.list('saves', PREFIX);
      }
      if ((await platform.saves.isDurable?.()) ?? true)
        for (const key of notes) platform.notes?.remove(key);
      return earned;
    },
    /** A closing window waits for no store, but a note is written at once. */
    note(change: EarnedChange) {
      const { notes } = platform;
      try {
        if (change.type === 'earned.add')
          return notes?.set(newName(), textOf(withChange({}, change)));
        for (const key of noted())
          notes?.set(key, textOf(withChange(parseEarned(notes.get(key)) ?? {}, change)));
      } catch {
        // If there is no room for a note, the change still goes to the store.
      }
    },
  };
}
