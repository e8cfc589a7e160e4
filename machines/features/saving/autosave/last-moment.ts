// A closing window waits for no database, so the state goes into a note, and from there into the
// store when the game next starts. A note is a line of JSON, and then the save's text.
import type { FileVersion, TextStore } from '../../../core/ports.ts';

interface Heading extends FileVersion {
  /** When its window last loaded or stored that playthrough. */
  since: number;
  /** When the note was written. */
  time: number;
}

export type LastMoment = Heading & { data: Blob };

const PREFIX = 'lastMoment.';
const VERSION = 1;

function parseNote(note: string): LastMoment | undefined {
  const end = note.indexOf('\n');
  try {
    const { version, file, revision, since, time } = JSON.parse(note.slice(0, end));
    const isOurs =
      version === VERSION && typeof file === 'string' && [since, time].every(Number.isFinite);
    return isOurs
      ? { file, revision, since, time, data: new Blob([note.slice(end + 1)]) }
      : undefined;
  } catch {
    return undefined;
  }
}

export function createLastMoments(notes: TextStore | undefined) {
  // Each window has a note of its own, as two may close together.
  const own = PREFIX + Math.random().toString(36).slice(2);
  let written: Heading | undefined;

  /** Those that cannot be read stay, for a version that can. */
  const all = () =>
    (notes?.keys() ?? [])
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => {
        const text = notes?.get(key) ?? '';
        const moment = parseNote(text);
        // Its window may still be open, and have written a newer one by then.
        return moment
          ? { moment, remove: () => notes?.get(key) === text && notes.remove(key) }
          : [];
      });

  return {
    all,
    /** Returns false where there is no room for it. */
    put(heading: Heading, text: string) {
      try {
        notes?.set(own, `${JSON.stringify({ version: VERSION, ...heading })}\n${text}`);
        written = heading;
        return notes !== undefined;
      } catch {
        return false;
      }
    },
    /** Gives a way to remove the note about a save as it is now, for when a later state is stored. */
    outdate(file: string | undefined) {
      const then = written;
      return () => then && then === written && then.file === file && notes?.remove(own);
    },
  };
}
