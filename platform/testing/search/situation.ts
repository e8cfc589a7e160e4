import type { Path } from '../steps.ts';
import type { Footing } from './footing.ts';
import type { Cargo } from './influence.ts';
import type { Move } from './moves.ts';
import type { Sighting } from './sighting.ts';

/** How the search has come to a situation. */
export interface Arrival {
  /** The path of the situation before, and one step more. */
  path: Path;
  /** The pages that the path has left behind. */
  way: readonly string[];
  /** The events that have set off what is under way. */
  cause: string;
  /** The last two of the game's callbacks that presses on this page have run. */
  presses: readonly string[];
  /** The path has begun a load before this situation. */
  hasLoaded: boolean;
  faults: number;
  interruptions: number;
  detours: number;
  /** How many steps of the path have changed the game's own state. */
  changes: number;
  cargo: readonly Cargo[];
  /**
   * The last step changed only a plain value. That can show or hide elements, but the other moves
   * still lead where they did.
   */
  isVariation: boolean;
}

export interface Situation extends Sighting, Arrival {
  footing: Footing;
  /** The steps that the menu had really taken since its start. They may wander far from `path`. */
  walked: Path;
  layer: string | undefined;
  /** The main page is showing, with nothing over it. */
  isHome: boolean;
  /** No service is under way, so no bound limits what the player tries. */
  isQuiet: boolean;
  moves: Move[];
  /** If this situation shows nothing new, the similar one that is explored instead. */
  standIn?: Situation;
  /** Undefined until it is explored. */
  next?: Set<Situation>;
  /** Where the moves that were not tried here have led from elsewhere. */
  guesses?: Set<Situation>;
}

/** A move that waits to be tried. */
export interface Task {
  from: Situation;
  move: Move;
  /** It is tried however often it has been tried before. */
  isForced?: boolean;
}

/** Detours come last, so that a problem is found on a plain path if it has one. */
export const isOnDetour = ({ from, move }: Task) => from.detours > 0 || move.isDetour;
