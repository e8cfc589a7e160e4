// What a player has earned only ever merges, except that `earned.clear` must travel too.
import { isSame, own } from '../../../core/json.ts';
import { type Earned, merge } from '../player/index.ts';
import type { Agreed } from './ledger.ts';

type Side = Pick<Agreed, 'earned' | 'clears'>;

/** Whether a record lacks something that it had before, which only emptying it can bring about. */
function hasShrunk(record: string, now: Earned, before: Earned) {
  const items = own(now, record);
  return items !== undefined && !isSame(own(merge(now, before), record), items);
}

/** A record without the items that are still as they were agreed. */
function addedTo(record: string, side: Earned, agreed: Earned) {
  const known = own(agreed, record);
  const items = Object.entries(own(side, record) ?? {});
  return Object.fromEntries(items.filter(([key, item]) => !isSame(item, own(known, key))));
}

/**
 * Where one side has emptied a record, the other keeps only what it has added since they agreed.
 * With `isPartial`, a file of ours is damaged, so what we lack was not removed by the player.
 */
export function mergeEarned(ours: Earned, theirs: Side, agreed: Side, isPartial: boolean): Earned {
  const without = (side: Earned, isEmptied: (record: string) => boolean) =>
    Object.fromEntries(
      Object.entries(side).map(([record, items]) => [
        record,
        isEmptied(record) ? addedTo(record, side, agreed.earned) : items,
      ]),
    );
  const isEmptiedHere = (record: string) => !isPartial && hasShrunk(record, ours, agreed.earned);
  const isEmptiedThere = (record: string) =>
    (own(theirs.clears, record) ?? 0) > (own(agreed.clears, record) ?? 0);
  return merge(without(ours, isEmptiedThere), without(theirs.earned, isEmptiedHere));
}

/** The counts to write beside `earned`, in place of what the cloud has. */
export function clearsFor(earned: Earned, theirs: Side) {
  const emptied = Object.keys(earned).filter((record) => hasShrunk(record, earned, theirs.earned));
  const counts = emptied.map((record) => [record, (own(theirs.clears, record) ?? 0) + 1]);
  return { ...theirs.clears, ...Object.fromEntries(counts) };
}
