// Which state was played on from which, and so which states hold the progress of which.

export function createLineage() {
  const parents = new Map();
  /** Acknowledged states that no acknowledged state descends from. */
  const tips = new Set();
  const givenUp = new Set();

  function* lineOf(key) {
    for (let each = key; each; each = parents.get(each)) yield each;
  }
  const heldBy = (keys) => new Set(keys.flatMap((key) => [...lineOf(key)]));

  return {
    played: (from, to) => parents.set(to, from),
    acknowledged(key) {
      for (const each of lineOf(key)) tips.delete(each);
      tips.add(key);
    },
    /** The player has deleted this state, or has chosen another. */
    giveUp(key) {
      for (const each of lineOf(key)) givenUp.add(each);
    },
    areRelated: (a, b) => heldBy([a]).has(b) || heldBy([b]).has(a),
    /** The progress that none of these states holds. */
    missingFrom(keys, { unlessGivenUp = false } = {}) {
      const held = heldBy(keys);
      return [...tips].filter((key) => !held.has(key) && !(unlessGivenUp && givenUp.has(key)));
    },
  };
}
