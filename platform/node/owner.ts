import { createHash } from 'node:crypto';
import { hostname } from 'node:os';
import { codeOf } from './patience.ts';

/** Starts the name of each temporary file and of the lock. No listing shows those. */
export const OWN_PREFIX = '.menu-machines-';

/** A folder may be shared, and a process id means nothing on another machine. */
const machine = () => createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

/** Says whose a lock or a temporary file is. */
export const ownerMark = () => `${process.pid}-${machine()}`;

/** Whether the process behind a mark is running. Undefined where it is not this machine's. */
export function isOwnerAlive(mark: string): boolean | undefined {
  const [pid, owner] = mark.split('-');
  if (owner !== machine()) return undefined;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
