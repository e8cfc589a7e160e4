import type { Deletion, Listed } from './catalogue.ts';
import type { Head } from './heads.ts';
import type { Base } from './ledger.ts';

/** What one save needs. `agree` only notes that both sides are the same. An upload without `since` begins a playthrough. */
export type Step = { key: string } & (
  | { do: 'nothing' }
  | { do: 'agree'; base: Base | null }
  | { do: 'download'; listed: Listed; head?: Head; isNewPlaythrough: boolean }
  | { do: 'deleteHere'; head: Head }
  | { do: 'upload'; head: Head; since?: number }
  | { do: 'deleteThere' }
  | { do: 'ask'; listed: Listed; head: Head }
);

export type StepOf<Kind extends Step['do']> = Extract<Step, { do: Kind }>;

export const baseFor = ({ serial, digest }: Listed, ours = digest): Base => ({
  serial,
  theirs: digest,
  ours,
});

/** Compares a save on the device and in the cloud with the version that they last agreed on. */
export function stepFor(
  key: string,
  head: Head | undefined,
  listed: Listed | Deletion | undefined,
  agreed: Base | null | undefined,
): Step {
  // A cloud that has gone back, as to a backup of the server, knows nothing of that agreement.
  const base = agreed && listed && listed.serial >= agreed.serial ? agreed : undefined;
  const hasChangedHere = head?.digest !== base?.ours;

  if (!listed || listed.object === null) {
    if (!head) return { key, do: 'agree', base: null };
    // Progress beats a deletion.
    return hasChangedHere ? { key, do: 'upload', head } : { key, do: 'deleteHere', head };
  }
  if (head?.digest === listed.digest) return { key, do: 'agree', base: baseFor(listed) };
  if (listed.digest !== base?.theirs)
    return head && hasChangedHere
      ? { key, do: 'ask', listed, head }
      : {
          key,
          do: 'download',
          listed,
          head,
          isNewPlaythrough: (listed.since ?? 0) > (base?.serial ?? 0),
        };
  if (!hasChangedHere) return { key, do: 'nothing' };
  if (!head) return { key, do: 'deleteThere' };
  return { key, do: 'upload', head, since: base.hasEnded ? undefined : (listed.since ?? 0) };
}
