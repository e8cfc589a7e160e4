// A file's date is that of its last write, even a write that saved no progress, such as a rename.
// This record keeps the date of the last progress, until the file changes again.
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isObject, own, pick } from '../../machines/core/json.ts';
import type { StoredFile } from '../../machines/core/ports.ts';
import { writeWhole } from './atomic.ts';

type Dates = Record<string, { modified: number; saved: number }>;

const VERSION = 1;
/** The record drops its oldest entries beyond this many. */
const MAX_ENTRIES = 1000;

export function createSavedDates(path: string, savesFolder: string) {
  /** A missing or damaged record is harmless: a renamed save only looks newer than it is. */
  async function read(): Promise<Dates> {
    try {
      const { version, files } = JSON.parse(await readFile(path, 'utf8'));
      return version === VERSION && isObject(files) ? (files as Dates) : {};
    } catch {
      return {};
    }
  }

  const modifiedOf = async (file: string) => (await stat(join(savesFolder, file))).mtimeMs;
  function savedIn(dates: Dates, file: string, modified: number) {
    const known = own(dates, file);
    return known?.modified === modified && Number.isFinite(known.saved) ? known.saved : undefined;
  }

  return {
    async addTo(files: StoredFile[]) {
      const dates = await read();
      return files.map((stored) => {
        const saved = savedIn(dates, stored.file, stored.modified);
        return saved === undefined ? stored : { ...stored, saved };
      });
    },
    /** Lets `write` replace a file, and remembers the date that it had. Call it under the lock. */
    async keepOver(file: string, write: () => Promise<void>) {
      const [dates, before] = [await read(), await modifiedOf(file)];
      await write();
      async function remember() {
        const others = Object.entries(pick(dates, (other) => other !== file)).slice(
          1 - MAX_ENTRIES,
        );
        const entry = {
          modified: await modifiedOf(file),
          saved: savedIn(dates, file, before) ?? before,
        };
        const files = Object.fromEntries([...others, [file, entry]]);
        await writeWhole(path, new Blob([JSON.stringify({ version: VERSION, files })]));
      }
      // The save is already stored, so a failure here must not be reported as a failed write.
      await remember().catch(() => {});
    },
  };
}
