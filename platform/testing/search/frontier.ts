import type { Influence } from './influence.ts';
import type { Readers } from './readers.ts';
import type { Situation } from './situation.ts';

/**
 * Keeps a situation for exploring only if it shows something new at its place: an element, a
 * combination of values that a callback reads, or a change on its way to another page. So the work
 * for unrelated controls adds up instead of multiplying.
 */
export function createFrontier(readers: Readers, influence: Influence) {
  const kept: Situation[] = [];
  const passedOver = new Set<Situation>();
  /** For each place and fact, the fewest faults and interruptions that it has been seen with. */
  const costsByPlace = new Map<string, Map<string, number>>();
  const firsts = new Map<string, Situation>();

  /**
   * Records the facts, and says whether any is new or was reached with fewer faults and
   * interruptions.
   */
  function hasNews({ place, faults, interruptions }: Situation, facts: readonly string[]) {
    const costs = costsByPlace.get(place) ?? new Map<string, number>();
    costsByPlace.set(place, costs);
    const fresh = facts.filter((fact) => faults + interruptions < (costs.get(fact) ?? Infinity));
    for (const fact of fresh) costs.set(fact, faults + interruptions);
    return fresh.length > 0;
  }

  /**
   * These facts depend on what the search has learnt so far, so a situation can become new later.
   */
  function learntFactsOf(situation: Situation) {
    const { cargo, page, detours } = situation;
    const carried = detours > 0 ? [] : cargo.filter((each) => influence.isOnWay(each, page));
    return [...readers.factsOf(situation), ...carried.map(({ name }) => name)];
  }

  return {
    kept,
    offer(situation: Situation) {
      const { place, elements, details } = situation;
      const shape = `${place} ${elements}`;
      const likenesses = [`${shape} ${details}`, shape, place];
      const looksNew = hasNews(situation, ['', ...elements, ...details]);
      const isNew = hasNews(situation, learntFactsOf(situation));
      if (looksNew || isNew) {
        situation.isVariation &&= !isNew;
        for (const name of likenesses) if (!firsts.has(name)) firsts.set(name, situation);
        kept.push(situation);
      } else {
        situation.standIn = likenesses.map((name) => firsts.get(name)).find(Boolean);
        passedOver.add(situation);
      }
    },
    /**
     * Queues the skipped situations that have since turned out to matter, and says whether there
     * were any.
     */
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
