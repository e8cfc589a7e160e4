import type { FeatureItem } from '../../machines/core/feature.types.ts';
import { createChecker, type Finding, type Problem, toProblem } from './problems.ts';
import { erased, type Model } from './run.ts';
import { type Bounds, type SearchOptions, type Situation, search } from './search.ts';
import type { Path } from './steps.ts';

export interface Exploration {
  /** How many situations were found, and how many steps between them were tried. */
  states: number;
  transitions: number;
  problems: Problem[];
  bounds: Bounds;
  /** The bounds that kept a step from being tried. */
  boundsHit: (keyof Bounds)[];
}

/** A situation that a bound left unexplored gets the benefit of the doubt. */
function deadEnds(situations: Situation[]): Situation[] {
  const canReturn = new Set(situations.filter(({ isHome, next }) => isHome || !next));
  for (let size = -1; size < canReturn.size; ) {
    size = canReturn.size;
    for (const situation of situations) {
      if ([...(situation.next ?? [])].some((next) => canReturn.has(next))) canReturn.add(situation);
    }
  }
  return situations.filter((situation) => situation.isQuiet && !canReturn.has(situation));
}

/**
 * Tries everything that a player can do, and every outcome of each service and delay.
 *
 * @example
 * const { problems } = await exploreMenu({ pages });
 * expect(problems).toEqual([]);
 */
export async function exploreMenu<Save, Features extends FeatureItem = never>(
  given: Model<SearchOptions<Save, Features>> = {},
): Promise<Exploration> {
  const model = erased(given);
  const problems = new Map<string, Problem>();
  const [known, visited] = [new Set<string>(), new Set<string>()];
  let check: Awaited<ReturnType<typeof createChecker<Save>>> | undefined;

  /** The search is breadth first, so the first path to a problem is the shortest. */
  function report(finding: Finding, path: Path) {
    const name = `${finding.kind} ${finding.what}`;
    if (!problems.has(name)) problems.set(name, toProblem(finding, path));
  }

  const { situations, ...result } = await search(model, {
    async after(run, path) {
      const { menu } = run.script;
      for (const id of menu.pages.ids()) known.add(id);
      visited.add(menu.getView().page.id);
      check ??= await createChecker(run);
      for (const finding of await check(run)) report(finding, path);
    },
  });

  for (const { page, layer, path } of deadEnds(situations)) {
    const where = layer === undefined ? `"${page}"` : `the dialog "${layer}" on "${page}"`;
    report({ kind: 'dead-end', page, what: `There is no way back from ${where}.` }, path);
  }
  const isPartial = result.boundsHit.includes('maxStates') || result.boundsHit.includes('maxDepth');
  for (const page of [...known].filter((id) => !visited.has(id))) {
    const what = `Nothing leads to "${page}"${isPartial ? ' within the bounds, which were hit' : ''}.`;
    report({ kind: 'unreachable-page', page, what }, []);
  }
  return { ...result, states: situations.length, problems: [...problems.values()] };
}
