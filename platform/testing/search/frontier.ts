import type { Path, Step } from '../steps.ts';
import type { Cargo, Influence } from './influence.ts';
import type { Readers } from './readers.ts';
import type { Sighting } from './sighting.ts';

export interface Situation extends Sighting {
  path: Path;
  layer: string | undefined;
  /** The main page is showing, with nothing over it. */
  isHome: boolean;
  /** No service is under way, so no bound limits what the player tries. */
  isQuiet: boolean;
  moves: { step: Step; isInterruption: boolean }[];
  faults: number;
  interruptions: number;
  cargo: readonly Cargo[];
  /** A plain value has only shown or hidden something, so what was there before does what it did. */
  isVariation: boolean;
  /** Where it has nothing new, the one that is explored in its place. */
  standIn?: Situation;
  /** Undefined until it is explored. */
  next?: Set<Situation>;
}

/**
 * Keeps for exploring only the moments that show something new at their place: an element, a combination
 * of values that a callback reads, or a change on its way to another page. So unrelated controls add up,
 * and do not multiply.
 */
export function createFrontier(readers: Readers, influence: Influence) {
  const kept: Situation[] = [];
  const passedOver = new Set<Situation>();
  /** The fewest faults and interruptions that each has been seen with. */
  const costs = new Map<string, number>();
  const firsts = new Map<string, Situation>();

  /** Notes the facts, and says whether any is new, or comes with more of the bounds to spare. */
  function hasNews({ place, faults, interruptions }: Situation, facts: readonly string[]) {
    const fresh = facts
      .map((fact) => place + fact)
      .filter((fact) => faults + interruptions < (costs.get(fact) ?? Infinity));
    for (const fact of fresh) costs.set(fact, faults + interruptions);
    return fresh.length > 0;
  }

  /** These depend on what has been learnt, so they can be news later. */
  function learntFactsOf(situation: Situation) {
    const { cargo, page, faults, interruptions } = situation;
    const carried =
      faults + interruptions > 0 ? [] : cargo.filter((each) => influence.isOnWay(each, page));
    return [...readers.factsOf(situation), ...carried.map(({ name }) => name)];
  }

  return {
    kept,
    offer(situation: Situation) {
      const { place, elements, details } = situation;
      const likenesses = [[place, elements, details], [place, elements], [place]].map(String);
      const [looksNew, isNew] = [
        hasNews(situation, ['', ...elements, ...details]),
        hasNews(situation, learntFactsOf(situation)),
      ];
      if (looksNew || isNew) {
        situation.isVariation &&= !isNew;
        for (const name of likenesses) if (!firsts.has(name)) firsts.set(name, situation);
        kept.push(situation);
      } else {
        situation.standIn = likenesses.map((name) => firsts.get(name)).find(Boolean);
        passedOver.add(situation);
      }
    },
    /** Says whether any that were passed over have turned out to matter. */
    reconsider() {
      const count = kept.length;
      for (const situation of kept)
        hasNews(situation, situation.isVariation ? [] : learntFactsOf(situation));
      for (const situation of [...kept.filter(({ isVariation }) => isVariation), ...passedOver]) {
        if (!hasNews(situation, learntFactsOf(situation))) continue;
        passedOver.delete(situation);
        kept.push(Object.assign(situation, { standIn: undefined, isVariation: false }));
      }
      return kept.length > count;
    },
  };
}
