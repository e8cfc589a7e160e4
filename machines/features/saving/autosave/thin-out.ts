/**
 * How many dead ends are spared. More would leave too little room for the history of the game that
 * goes on.
 */
const DEAD_ENDS = 2;

/**
 * Chooses what to drop from a history, given newest first, so that `keep` items are left. The gaps
 * between the kept items grow with their age, so a run of bad states cannot push all the good ones
 * out.
 */
export function thinOut<Item extends { time: number; isDeadEnd?: boolean }>(
  history: readonly Item[],
  keep: number,
): Item[] {
  const kept = [...history];
  const dropped: Item[] = [];
  const timeAt = (index: number) => kept[index]?.time ?? 0;
  const spared = history.filter(({ isDeadEnd }) => isDeadEnd).slice(0, DEAD_ENDS);
  /** The gap that dropping an item would leave, relative to its age. */
  const lossAt = (index: number) =>
    spared.some((each) => each === kept[index])
      ? Infinity
      : (timeAt(index - 1) - timeAt(index + 1)) / (timeAt(0) - timeAt(index + 1) + 1);

  while (kept.length > keep) {
    // The newest and the oldest stay, as long as there is room for both.
    let least = 1;
    for (let index = 2; index < kept.length - 1; index++)
      if (lossAt(index) < lossAt(least)) least = index;
    dropped.push(...kept.splice(least, 1));
  }
  return dropped;
}
