import type { Forbidden } from './port.ts';

export type PortalEvent =
  /** Asks for a break, in which the portal may show an advertisement. `showBreak` sends it. */
  | { type: 'portal.break'; id: string }
  /** Asks for an advertisement that earns the player `reward`. `showReward` sends it. */
  | { type: 'portal.reward'; id: string; reward: string };

/**
 * The request with this `id` is over, and the game goes on. Each request gets one such notice.
 * `isEarned` is true only for a reward that the portal has confirmed.
 */
export type PortalNotice = { type: 'portal.answered'; id: string; isEarned: boolean };

export interface PortalFields {
  portal: {
    /** The portal's name, such as `poki`. Null on a platform without a portal. */
    name: string | null;
    /** The portal's SDK is there. Offer a reward only while this is true. */
    hasAds: boolean;
    /** Whether an advertisement has been asked for, or is showing. Null if neither. */
    ad: 'requested' | 'showing' | null;
    /** Sound must be off. The menu's mixer follows this, and a game with its own sound must too. */
    isMuted: boolean;
    /** What the portal forbids. */
    forbids: readonly Forbidden[];
    /** The portal's storage is nearly full. The main menu, the pause menu and the saves say so. */
    isNearlyFull: boolean;
    /** The storage has just become nearly full, and a sign says so during play. */
    isWarning: boolean;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface Delays {
    /** A portal gets this long to start an advertisement. By default 10,000. */
    adStart: number;
    /** An advertisement that has not ended after this long is given up. By default 120,000. */
    adEnd: number;
  }
}
