import type { FeatureTools } from '../../../core/feature.types.ts';
import { createEarnedStore } from '../player/index.ts';
import { randomId } from './digest.ts';
import { type Entries, GUEST, type Ledger, newAccount, unnamedKey } from './ledger.ts';
import { addParked, carryOutMove } from './parking.ts';
import type { WhileStoring } from './round.ts';
import type { Scenes } from './scenes.ts';
import type { Hold } from './sync.types.ts';

export interface Turn {
  ledger: Ledger;
  whileStoring: WhileStoring;
  /** Called once the saves are no longer the last account's. */
  onLeft(): void;
}

const NAMED = 'name:';

/** The accounts whose saves the player has put aside. No sign-in brings those back. */
export const putAsideIn = ({ accounts, owner }: Entries) =>
  Object.entries(accounts).filter(([key]) => key !== owner && !key.startsWith(NAMED));

/**
 * Sees to it that the device's saves only ever meet the cloud of their own account. Its functions
 * resolve with what holds the sync back, or with null where it may go on.
 */
export function createAccounts({ platform, hasTag }: FeatureTools, scenes: Scenes) {
  const thisWindow = randomId();
  /** The cloud that the player is being asked about. Its id is null if it is empty. */
  let stranger: { id: string | null } | undefined;

  async function handTo(to: string, { ledger, whileStoring, onLeft }: Turn): Promise<Hold> {
    if ((await scenes.isAnyRunning()) || hasTag('writing')) return 'scene';
    await whileStoring(async (onFile) => {
      // What has only been noted so far belongs to the account that is leaving.
      await createEarnedStore(platform).update((earned) => earned);
      await carryOutMove({ to, by: thisWindow }, ledger, platform.saves, onFile).finally(onLeft);
    });
    return null;
  }

  return {
    /**
     * Gives the device to the account that the game has named. Only a sign-in does that, or two
     * windows with different accounts would take it from each other for ever.
     */
    async admit(name: string | null, isSigningIn: boolean, turn: Turn): Promise<Hold> {
      const { ledger } = turn;
      const { entries } = ledger;
      if (entries.move && !isSigningIn && entries.move.by !== thisWindow) return 'otherWindow';
      const hold = entries.move ? await handTo(entries.move.to, turn) : null;
      if (hold) return hold;
      const owner = NAMED + name;
      if (!name || owner === entries.owner) return null;
      if (entries.owner !== GUEST) return isSigningIn ? handTo(owner, turn) : 'otherWindow';
      const { [GUEST]: _, ...others } = entries.accounts;
      [entries.accounts, entries.owner] = [{ ...others, [owner]: ledger.account }, owner];
      await ledger.save();
      return null;
    },
    /** Makes sure that the cloud with this id is the owner's. An empty cloud has none. */
    async recognise(id: string | null, isNamed: boolean, turn: Turn): Promise<Hold> {
      const { entries, account } = turn.ledger;
      if (id === account.cloud) return null;
      const known = Object.entries(entries.accounts).find(([, { cloud }]) => id && cloud === id);
      if (known && !isNamed) return handTo(known[0], turn);
      if (account.cloud === null) return null;
      if (isNamed) {
        // The account's cloud has been emptied, so all that was agreed with it is void.
        entries.accounts[entries.owner] = newAccount();
        return null;
      }
      // Without a name, a cloud that has been emptied cannot be told from another player's.
      stranger = { id };
      return 'otherAccount';
    },
    /** Their own cloud may never return, as when it has been emptied. */
    async takeBack({ ledger, whileStoring }: Turn) {
      for (const [key, { id }] of putAsideIn(ledger.entries)) {
        await whileStoring((onFile) => addParked(id, ledger, platform.saves, onFile));
        delete ledger.entries.accounts[key];
        await ledger.save();
      }
    },
    async answer(saves: 'aside' | 'copied', turn: Turn) {
      const { entries } = turn.ledger;
      if (!stranger) return;
      const owner = saves === 'aside' ? unnamedKey(randomId()) : entries.owner;
      entries.accounts[owner] = newAccount(stranger.id);
      stranger = undefined;
      await (saves === 'aside' ? handTo(owner, turn) : turn.ledger.save());
    },
  };
}
