// Which old saves have been dealt with. A note has the marks at once when the menu starts. A game
// may clear `localStorage`, and the note with it, so the platform's `marks` have a copy.
import type { Platform } from '../../../core/ports.ts';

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
/** The last digit is the version of this form. Its text is that of the note. */
const FILE = 'taken-over.marks1';

function parse(text: string | null | undefined): Marks {
  try {
    const { taken, refused } = JSON.parse(text ?? '');
    return { version: 1, taken: [...taken], refused: [...refused] };
  } catch {
    return { version: 1, taken: [], refused: [] };
  }
}

const union = (all: readonly Marks[]): Marks => ({
  version: 1,
  taken: [...new Set(all.flatMap(({ taken }) => taken))],
  refused: [...new Set(all.flatMap(({ refused }) => refused))],
});

export function createMarks({ notes, marks: store }: Pick<Platform, 'notes' | 'marks'>) {
  const readNote = () => parse(notes?.get(NOTE));

  /** No copy is ever changed, so two windows cannot undo each other's. */
  async function readCopies() {
    const files = (await store?.list('saves')) ?? [];
    const texts = files.map(async ({ file }) => (await store?.read('saves', file))?.data.text());
    return union((await Promise.all(texts)).map(parse));
  }

  return {
    readNote,
    read: async () => union([readNote(), await readCopies()]),
    writeNote: (marks: Marks) => notes?.set(NOTE, JSON.stringify(marks)),
    /** Copies the note, if it has a mark that the store lacks. */
    async copy() {
      const noted = readNote();
      if (noted.taken.length === 0) return;
      const copied = await readCopies();
      if (noted.taken.every((name) => copied.taken.includes(name))) return;
      await store?.create(FILE, new Blob([JSON.stringify(noted)]));
    },
  };
}
