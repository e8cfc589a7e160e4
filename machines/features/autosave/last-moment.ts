// A closing window waits for no database, so the state goes into a note, and from there into the
// store when the game next starts. A note is a line of JSON, and then the save's text.
import type { TextStore } from '../../core/ports.ts';
import type { Draft } from '../snapshots/writer.ts';

const PREFIX = 'lastMoment.';
const VERSION = 1;

function parseNote(note: string | null): Draft | undefined {
  const end = note?.indexOf('\n') ?? -1;
  try {
    const { version, file, modified } = JSON.parse(note?.slice(0, end) ?? '');
    const isOurs = version === VERSION && typeof file === 'string' && Number.isFinite(modified);
    return isOurs ? { file, modified, data: new Blob([note?.slice(end + 1) ?? '']) } : undefined;
  } catch {
    return undefined;
  }
}

export function createLastMoments(notes: TextStore | undefined) {
  // Each window has a note of its own, as two may close together.
  const own = PREFIX + Math.random().toString(36).slice(2);
  let count = 0;

  /** Those that cannot be read stay, for a version that can. */
  const all = () =>
    (notes?.keys() ?? [])
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => {
        const text = notes?.get(key) ?? null;
        const draft = parseNote(text);
        // Its window may still be open, and have written a newer one by then.
        return draft ? { draft, remove: () => notes?.get(key) === text && notes.remove(key) } : [];
      });

  return {
    all,
    /** Returns false where there is no room for it. */
    put(file: string, modified: number, text: string) {
      try {
        notes?.set(own, `${JSON.stringify({ version: VERSION, file, modified })}\n${text}`);
        count++;
        return notes !== undefined;
      } catch {
        return false;
      }
    },
    /** Gives a way to remove the note as it is now, for when a later state has been stored. */
    outdate() {
      const then = count;
      return () => then > 0 && then === count && notes?.remove(own);
    },
  };
}
