import type { GameInput } from '../../../core/input/game-input.ts';
import type { PadFamily } from '../../../core/ports.ts';
import type { CoreFields } from '../../../core/vocabulary.ts';

/** The options of `players`. */
export interface PlayersOptions {
  /** How many can play at once, from 1 to 8. By default 4. */
  max?: number;
}

export type Half = 'left' | 'right';

/** What a player plays with. */
export type Seat =
  | {
      /** A player on the keyboard has `key` here, and one on the touch screen `touch`. */
      device: 'pad';
      /** The pad's index. */
      pad: number;
      /** The pad's family, which its button names follow. */
      family: PadFamily;
      /** The pad is disconnected. */
      isLost?: boolean;
    }
  /** A player who is alone at the keyboard has all of it, whatever their `half`. */
  | { device: 'key'; half: Half }
  | { device: 'touch' };

/** By player. Null is a free place. */
export type Seats = readonly (Seat | null)[];

/** A player's device, and their controls in the form of `view.bindings`. */
export type PlayerView = Seat & Pick<CoreFields, 'bindings'>;

export interface PlayersFields {
  /**
   * One item for each place, null while it is free. A player on the keyboard has a `half`, `left`
   * or `right`, in place of a pad's fields.
   */
  players: readonly (PlayerView | null)[];
}

export type PlayersEvent =
  /** Gives a device the first free place, as Confirm on the page `Players` does. */
  | {
      type: 'player.join';
      /** What the player plays with. */
      device: Seat['device'];
      /** The pad's index. By default 0. */
      pad?: number;
      /** The pad's family, for its button names. By default `xbox`. */
      family?: PadFamily;
      /** The half of the keyboard. By default the right one, if it is free. */
      half?: Half;
    }
  /** Frees a place. The other players keep their numbers. */
  | { type: 'player.leave'; player: number }
  /** The pad with this index has been disconnected. The browser platform sends it. */
  | { type: 'pad.lost'; pad: number }
  /** A pad with this index has been connected. The browser platform sends it. */
  | { type: 'pad.found'; pad: number; family?: PadFamily };

export type PlayersNotice =
  /** Somebody has taken the place `player`, counted from 0. */
  | { type: 'player.joined'; player: number }
  /** The place `player` is free again. */
  | { type: 'player.left'; player: number };

declare module '../../../core/input/controls.ts' {
  interface Controls {
    /**
     * With `players()`: one player's own controls, counted from 0. Those of a free place are at
     * rest. Until somebody has joined, player 0 has every device.
     */
    of(player: number): GameInput;
  }
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    players: PlayersEvent;
  }
  interface KnownNotices {
    players: PlayersNotice;
  }
  interface KnownPages {
    players: 'Players' | 'PlayerControls';
  }
}
