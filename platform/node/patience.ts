import { setTimeout as sleep } from 'node:timers/promises';

export const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

/** How Windows says that a virus scanner or an indexer has the file open for a moment. */
const TEMPORARY_CODES =
  process.platform === 'win32' ? ['EPERM', 'EBUSY', 'EACCES'] : ['EPERM', 'EBUSY'];
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640];

/** Retries a file operation for about a second while its error may be temporary. */
export async function patiently<Result>(operation: () => Promise<Result>): Promise<Result> {
  for (const pause of PAUSES_MS) {
    try {
      return await operation();
    } catch (error) {
      if (!TEMPORARY_CODES.includes(codeOf(error) ?? '')) throw error;
      await sleep(pause);
    }
  }
  return operation();
}
