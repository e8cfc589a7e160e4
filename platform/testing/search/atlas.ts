import type { Step } from '../steps.ts';
import type { Situation, Task } from './situation.ts';

export interface Road {
  step: Step;
  to: string;
  isDetour: boolean;
  /** The part of the footing that it changes. */
  changes: 'game' | 'progress' | undefined;
}

const priceOf = ({ isDetour, changes }: Road) =>
  Number(isDetour) + (changes ? { progress: 1, game: 3 }[changes] : 0);

/** Which steps have led from one spot to another. */
export function createAtlas() {
  const roads = new Map<string, Map<string, Road>>();
  return {
    /** Of two roads between the same spots, it keeps the one that disturbs less. */
    add({ from, move: { step, isDetour } }: Task, { spot: to, footing }: Situation) {
      const changes = (['game', 'progress'] as const).find(
        (part) => footing[part] !== from.footing[part],
      );
      const road = { step, to, isDetour, changes };
      const known = roads.get(from.spot) ?? new Map<string, Road>();
      const rival = known.get(to);
      if (to !== from.spot && (!rival || priceOf(road) < priceOf(rival)))
        roads.set(from.spot, known.set(to, road));
    },
    /** The shortest route to each spot that open roads lead to, the nearest first. */
    *routesFrom(start: string, isOpen: (road: Road) => boolean, longest = Infinity) {
      const routes = new Map<string, Road[]>([[start, []]]);
      for (const [spot, route] of routes) {
        yield { spot, route };
        if (route.length >= longest) continue;
        for (const road of roads.get(spot)?.values() ?? [])
          if (isOpen(road) && !routes.has(road.to)) routes.set(road.to, [...route, road]);
      }
    },
  };
}

export type Atlas = ReturnType<typeof createAtlas>;
