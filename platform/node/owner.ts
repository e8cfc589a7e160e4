import { createHash } from 'node:crypto';
import { hostname } from 'node:os';
import { codeOf } from './patience.ts';

/** The names of the lock and of temporary files start with this. Listings skip them. */
export const OWN_PREFIX = '.menu-machines-';

/** A folder may be shared, and a process id means nothing on another machine. */
const machine = () => createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

/** Identifies this process as the owner of a lock or a temporary file. */
export const ownerMark = () => `${process.pid}-${machine()}`;

/** Whether the process behind a mark is running. Undefined if the mark is from another machine. */
export function isOwnerAlive(mark: string): boolean | undefined {
  const [pid, owner] = mark.split('-');
  if (owner !== machine()) return undefined;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
