// The store does not say which save was deleted last, so a note tells Undo after a reload.
import type { TextStore } from '../../../core/ports.ts';

const KEY = 'setAside';
const VERSION = 1;

/** The files among the deleted saves that the last reset, import or Undo has put there. */
export function readSetAside(notes: TextStore | undefined): string[] | undefined {
  try {
    const { version, files } = JSON.parse(notes?.get(KEY) ?? '');
    return version === VERSION && Array.isArray(files) ? files : undefined;
  } catch {
    return undefined;
  }
}

export function writeSetAside(notes: TextStore | undefined, files: readonly string[]) {
  try {
    // Where there is no room for the new note, the old one must not stand for it.
    notes?.remove(KEY);
    notes?.set(KEY, JSON.stringify({ version: VERSION, files }));
  } catch {
    // After a reload, Undo then offers the newest of the deleted saves.
  }
}
