import { randomUUID } from 'node:crypto';
import { mkdir, open, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isOwnerAlive, OWN_PREFIX, ownerMark } from './owner.ts';
import { codeOf, patiently } from './patience.ts';

// A lock's date cannot be compared with our clock, because FAT and other machines keep their own
// time. So the owner keeps touching the lock, and a waiting process times how long it stays
// unchanged.
const TOUCH_MS = 300;
const ABANDONED_AFTER_MS = {
  /** An owner writes its mark right after creating the lock, unless it is killed first. */
  unmarked: 2500,
  elsewhere: 8000,
  /** No write holds the lock this long, so its owner's pid must have been reused. */
  alive: 60_000,
};

/** Written into a lock that could not be removed. */
const RELEASED = 'released';
/**
 * The marks of the locks that this process could not remove, in case writing `RELEASED` failed too.
 */
const leftBehind = new Set<string>();

function patienceFor(mark: string): number {
  if (mark === RELEASED || leftBehind.has(mark)) return 0;
  if (mark === '') return ABANDONED_AFTER_MS.unmarked;
  const isAlive = isOwnerAlive(mark);
  if (isAlive === undefined) return ABANDONED_AFTER_MS.elsewhere;
  return isAlive ? ABANDONED_AFTER_MS.alive : 0;
}

async function lookAt(lock: string) {
  try {
    const mark = (await patiently(() => readFile(lock, 'utf8'))).trim();
    return { mark, state: `${mark} ${(await stat(lock)).mtimeMs}` };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

async function acquire(lock: string) {
  let seen = { state: '', since: 0 };
  for (;;) {
    try {
      return await patiently(() => open(lock, 'wx'));
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    const found = await lookAt(lock);
    if (found && found.state !== seen.state)
      seen = { state: found.state, since: performance.now() };
    const isAbandoned =
      found &&
      performance.now() - seen.since >= patienceFor(found.mark) &&
      // The owner may have released the lock meanwhile, and another process may have taken it.
      (await lookAt(lock))?.state === found.state;
    await (isAbandoned ? patiently(() => rm(lock, { force: true })) : sleep(5));
  }
}

/** A process that was suspended for long may find that another has taken its lock over. */
async function release(lock: string, mark: string) {
  const found = await lookAt(lock);
  // The mark is missing, or cut short, where the disk was full.
  if (found && mark.startsWith(found.mark)) await patiently(() => rm(lock, { force: true }));
}

/** Keeps other processes of this engine out of a folder between a check and its write. */
export async function withLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const [lock, mark] = [join(folder, `${OWN_PREFIX}lock`), `${ownerMark()}-${randomUUID()}`];
  await mkdir(folder, { recursive: true });
  const file = await acquire(lock);
  const touching = setInterval(() => file.utimes(new Date(), new Date()).catch(() => {}), TOUCH_MS);
  try {
    // On a full disk the lock stays empty, and deleting a save to make room still works.
    await writeFile(file, mark).catch(() => {});
    return await work();
  } finally {
    // A failure to clean up must not change the outcome of the work.
    clearInterval(touching);
    await file.close().catch(() => {});
    await release(lock, mark).catch(() => {
      leftBehind.add(mark);
      return writeFile(lock, RELEASED).catch(() => {});
    });
  }
}
