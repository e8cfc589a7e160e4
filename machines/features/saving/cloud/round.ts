import type { AnyFormat } from '../format/index.ts';
import type { Catalogue } from './catalogue.ts';
import type { Device } from './device.ts';
import type { Ledger } from './ledger.ts';
import { isConflict, type Link } from './link.ts';
import type { Problem } from './sync.types.ts';

/** So many requests may fail before a round gives up. One save's failure must not hold up the rest. */
const MOST_FAILURES = 3;

/** Has the menu hold loads back during the work, and read the store again after it. */
export type WhileStoring = (work: (onFile: () => void) => Promise<unknown>) => Promise<void>;

/** What the parts of one exchange with the cloud share. */
export interface Round {
  link: Link;
  ledger: Ledger;
  device: Device;
  format: AnyFormat;
  whileStoring: WhileStoring;
  /** As last read or written, with its revision. That is null while the cloud has none. */
  catalogue: Catalogue;
  revision: string | null;
  /** The catalogue's `serial` at the sync before this one. */
  seen: number;
  problems: Problem[];
  /** The errors that the round has gone on after. It ends with the first. */
  failures: unknown[];
}

/** Does the work for each item. A conflict ends the round, as what it has read is then out of date. */
export async function forEachSave<Item>(
  { failures }: Round,
  items: Iterable<Item>,
  work: (item: Item) => Promise<unknown>,
) {
  const most = failures.length + MOST_FAILURES;
  for (const item of items) {
    if (failures.length >= most) return;
    await work(item).catch((error: unknown) => {
      if (isConflict(error)) throw error;
      failures.push(error);
    });
  }
}
