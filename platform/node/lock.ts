import { randomUUID } from 'node:crypto';
import { mkdir, open, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isOwnerAlive, OWN_PREFIX, ownerMark } from './owner.ts';
import { codeOf, patiently } from './patience.ts';

// A lock's date cannot be trusted: FAT and other machines have clocks of their own. So its owner
// keeps touching it, and whoever waits counts on their own clock how long it has stood still.
const TOUCH_MS = 300;
const STILL_MS = {
  /** An owner writes its mark at once, unless it is killed in between. */
  unmarked: 2500,
  elsewhere: 8000,
  /** No write holds the lock this long, so its owner's pid must have been reused. */
  alive: 60_000,
};

/** Written into a lock that could not be removed. */
const RELEASED = 'released';
/** The marks of this process's own such locks, in case that could not be written either. */
const leftBehind = new Set<string>();

function patienceFor(mark: string): number {
  if (mark === RELEASED || leftBehind.has(mark)) return 0;
  if (mark === '') return STILL_MS.unmarked;
  const isAlive = isOwnerAlive(mark);
  if (isAlive === undefined) return STILL_MS.elsewhere;
  return isAlive ? STILL_MS.alive : 0;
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
      // Its owner may have ended in good order since, and another have taken the lock.
      (await lookAt(lock))?.state === found.state;
    await (isAbandoned ? patiently(() => rm(lock, { force: true })) : sleep(5));
  }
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
    // The work is done or has failed by now, and nothing from here on may say otherwise.
    clearInterval(touching);
    await file.close().catch(() => {});
    await patiently(() => rm(lock, { force: true })).catch(() => {
      leftBehind.add(mark);
      return writeFile(lock, RELEASED).catch(() => {});
    });
  }
}
