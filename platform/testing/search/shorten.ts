import type { Path } from '../steps.ts';
import type { Atlas } from './atlas.ts';
import type { Situation } from './situation.ts';
import type { Traveller } from './traveller.ts';

/** Each try is a replay. A path that is still long after so many is left as it is. */
const MOST_TRIES = 120;
/** So many of the nearest situations are tried, and so many of the longest cuts. */
const FIRST_GUESSES = 3;

interface Shortcut {
  path: Path;
  /** The steps that it leaves out. */
  cut: Path;
}

/** The paths that leave out a loop of this one, or take a shorter road, the smallest cut first. */
function shortcutsOf(path: Path, spots: readonly string[], atlas: Atlas): Shortcut[] {
  // The first step may choose the player, and the last is the one that matters.
  const first = Number(path[0]?.do === 'start');
  const last = path.length - 1;
  const found: Shortcut[] = [];
  for (let from = first; from < last; from++) {
    const longest = last - from - 1;
    const routes = atlas.routesFrom(spots[from] ?? '', ({ isDetour }) => !isDetour, longest);
    for (const { spot, route } of routes)
      for (let to = from + route.length + 1; to <= last; to++)
        if (spots[to] === spot)
          found.push({
            path: [...path.slice(0, from), ...route.map(({ step }) => step), ...path.slice(to)],
            cut: path.slice(from, to),
          });
  }
  return found.sort((a, b) => a.cut.length - b.cut.length);
}

/**
 * Finds a short path from the start at whose end something `holds` that held in some situations, of
 * which the earliest comes first. Each path is proved on a menu that has taken nothing else.
 */
export async function shorten<Save>(
  traveller: Traveller<Save>,
  atlas: Atlas,
  situations: readonly [Situation, ...Situation[]],
  holds: (seen: Situation) => boolean | Promise<boolean>,
): Promise<{ path: Path; isProved: boolean }> {
  async function prove(path: Path, seen: Situation) {
    await traveller.restart(path);
    const spots = [traveller.getSpot()];
    const isPossible = await traveller.follow(path, () => spots.push(traveller.getSpot()));
    if (!isPossible || !(await holds(seen))) return undefined;
    return { path, seen, shortcuts: shortcutsOf(path, spots, atlas) };
  }

  const [earliest] = situations;
  const nearest = situations.toSorted(
    (a, b) => a.detours - b.detours || a.path.length - b.path.length,
  );
  // Steps are told apart by identity below, and a walk may take the same one twice.
  const copyOf = (path: Path) => path.map((step) => ({ ...step }));
  let best: Awaited<ReturnType<typeof prove>>;
  for (const each of new Set([...nearest.slice(0, FIRST_GUESSES), earliest]))
    best ??= await prove(copyOf(each.path), each);
  best ??= await prove(copyOf(earliest.walked), earliest);
  if (!best) return { path: earliest.path, isProved: false };

  /** A cut that takes in one of these is not worth a replay. */
  const needed: Path[] = [];
  const mayHelp = ({ cut }: Shortcut) =>
    !needed.some((steps) => steps.every((step) => cut.includes(step)));
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const open: Shortcut[] = best.shortcuts.filter(mayHelp);
    const shortcut = open.at(tries < FIRST_GUESSES ? -1 : 0);
    if (!shortcut) break;
    const proved: typeof best | undefined = await prove(shortcut.path, best.seen);
    if (proved) best = proved;
    else needed.push(shortcut.cut);
  }
  return { path: best.path, isProved: true };
}
