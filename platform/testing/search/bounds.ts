export interface Bounds {
  /** Situations to explore. By default 10,000. */
  maxStates: number;
  /** Steps in a path. By default 60. */
  maxDepth: number;
  /** Failing services in a path. By default 1. */
  maxFaults: number;
  /**
   * Moves that a player makes in a path while a service is under way. By default 1. Only leaving
   * and answering count as such moves: `walkMenu` is for starting one thing during another. While a
   * service of the game's own is under way, links are followed too, and do not count.
   */
  maxInterruptions: number;
  /** Where several services are under way, how many of the oldest may answer first. By default 1. */
  maxRacing: number;
  /**
   * How many different contexts the search tells apart in each state of a game's feature, and how many
   * wordings of an element. By default 10.
   */
  maxContexts: number;
}

const DEFAULT_BOUNDS: Bounds = {
  maxStates: 10_000,
  maxDepth: 60,
  maxFaults: 1,
  maxInterruptions: 1,
  maxRacing: 1,
  maxContexts: 10,
};

/** The bounds of one search, and which of them have held it back. */
export function createLimits(given?: Partial<Bounds>) {
  const bounds = { ...DEFAULT_BOUNDS, ...given };
  const hit = new Set<keyof Bounds>();
  return {
    bounds,
    hit,
    isWithin(bound: keyof Bounds, count: number) {
      if (count > bounds[bound]) hit.add(bound);
      return count <= bounds[bound];
    },
  };
}

export type Limits = ReturnType<typeof createLimits>;
