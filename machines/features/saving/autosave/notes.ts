// A closing window waits for no database, so the state goes into a note, and from there into the
// store when the game next starts. A note is a line of JSON, and then the save's text.
import type { FileVersion, TextStore } from '../../../core/ports.ts';

export interface Heading extends FileVersion {
  /** The time in the order of writes at which the note was written. */
  time: number;
  /** The time of the state that the note's window had last loaded or stored. */
  since: number;
  /** The latest time that the window knew of at that load or write. */
  seen?: number;
  /** The `baseOf` of that state. */
  lastBase?: string;
  /** The game has run since that load or write. */
  isPlayed?: boolean;
  /** A save was under way. If it has landed, it may still lack its place in the order. */
  isSaving?: boolean;
  isOnNewGame?: boolean;
  /** The time of the progress that another window has stored since the note was written. */
  overtakenAt?: number;
}

export interface Note {
  key: string;
  heading: Heading;
  text: string;
}

const PREFIX = 'lastMoment.';
const VERSION = 1;

/** The notes of all windows. */
export function createNotes(store: TextStore | undefined) {
  const keys = () => store?.keys().filter((key) => key.startsWith(PREFIX)) ?? [];

  /** A note that cannot be read stays, for a version of the engine that can read it. */
  function read(key: string): Note | undefined {
    const note = store?.get(key) ?? '';
    const end = note.indexOf('\n');
    try {
      const { version, ...heading } = JSON.parse(note.slice(0, end));
      const { file, since, time } = heading;
      const isOurs =
        version === VERSION && typeof file === 'string' && [since, time].every(Number.isFinite);
      return isOurs ? { key, heading, text: note.slice(end + 1) } : undefined;
    } catch {
      return undefined;
    }
  }

  /** Returns false where there is no room for the note. */
  function put({ key, heading, text }: Note) {
    try {
      store?.set(key, `${JSON.stringify({ version: VERSION, ...heading })}\n${text}`);
      return store !== undefined;
    } catch {
      return false;
    }
  }

  /** The note's window may have written a newer note since this one was read. */
  function isCurrent({ key, heading, text }: Note) {
    const now = read(key);
    return now?.heading.time === heading.time && now.text === text;
  }

  return {
    /** Each window has a note of its own, as two may close together. */
    ownKey: PREFIX + Math.random().toString(36).slice(2),
    put,
    /** Oldest first. */
    all: () =>
      keys()
        .flatMap((key) => read(key) ?? [])
        .sort((a, b) => a.heading.time - b.heading.time),
    remove: (note: Note) => isCurrent(note) && store?.remove(note.key),
    overtake: (note: Note, overtakenAt: number) =>
      isCurrent(note) && put({ ...note, heading: { overtakenAt, ...note.heading } }),
  };
}

export type Notes = ReturnType<typeof createNotes>;
