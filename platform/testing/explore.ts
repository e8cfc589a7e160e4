import type { FeatureItem } from '../../machines/core/feature.types.ts';
import type { Menu } from '../../machines/core/menu.types.ts';
import { MAIN } from '../../machines/core/pages/page-ids.ts';
import { createChartWatch, type Missed } from './checks/charts.ts';
import type { Finding } from './checks/finding.ts';
import { createLedger } from './checks/ledger.ts';
import {
  deadEnds,
  type Evidence,
  unreachablePages,
  type Verdict,
  verdictsOnElements,
} from './checks/verdicts.ts';
import { createChecker, type Problem, toProblem } from './problems.ts';
import { withRecordings } from './record-path.ts';
import { erased, type Model } from './run.ts';
import {
  type Bounds,
  type Search,
  type SearchOptions,
  search,
  type Visitor,
} from './search/search.ts';
import { type Path, worldOf } from './steps.ts';

/** What `exploreMenu` has found. */
export interface Exploration {
  /** How many situations were found, and how many steps between them were tried. */
  states: number;
  transitions: number;
  problems: Problem[];
  /** What the search could not decide, and where it stopped telling values apart. These are not faults. */
  notes: string[];
  /** Each state and transition of the charts that did not run, and why. */
  missed: Missed[];
  bounds: Bounds;
  /** The bounds that cut the search short. If there is one, there is an `incomplete` problem too. */
  boundsHit: (keyof Bounds)[];
}

const CUTTING = ['maxStates', 'maxDepth'] as const;

function incomplete({ bounds }: Search, boundsHit: readonly (keyof Bounds)[]): Verdict {
  const which = boundsHit.map((bound) => `${bound} ${bounds[bound]}`).join(' and ');
  const what = `Not everything could be tried within the bounds: the search stopped at ${which}. Raise that in \`bounds\`.`;
  return { kind: 'incomplete', page: MAIN, what, path: [] };
}

function notesOn({ variety, hit, bounds }: Search): string[] {
  const { maxFaults, maxInterruptions } = bounds;
  return [
    ...(hit.has('maxFaults') || hit.has('maxInterruptions')
      ? [`A path had at most ${maxFaults} failing service and ${maxInterruptions} interruption.`]
      : []),
    ...[...variety.exceeded].map((kind) => `There was too much variety in ${kind} to try it all.`),
  ];
}

/** `visitors` watch the same search, so that they need none of their own. */
export async function explore<Save>(
  model: Model<SearchOptions<Save>>,
  visitors: readonly Visitor<Save>[] = [],
): Promise<Exploration> {
  const problems = new Map<string, Problem>();
  let first: { menu: Menu; check: Awaited<ReturnType<typeof createChecker<Save>>> } | undefined;
  const getMenu = () => first?.menu as Menu;
  const [ledger, charts] = [createLedger(), createChartWatch(getMenu)];
  const visitorsOn = (path: Path) =>
    visitors.filter(({ worlds }) => worlds?.includes(worldOf(path) ?? 'usual') ?? true);

  /** The first path to a problem is the shortest of those with the fewest detours. */
  function report(finding: Finding, path: Path) {
    const name = `${finding.kind} ${finding.what}`;
    if (!problems.has(name)) problems.set(name, toProblem(finding, path));
  }

  const result = await search(model, {
    inspectStart: charts.inspect,
    before(run, step, path) {
      for (const visitor of visitorsOn(path)) visitor.before?.(run, step, path);
      run.script.menu.actor.system.inspect(charts.inspect);
      ledger.before(run, step);
    },
    async after(run, path) {
      for (const visitor of visitorsOn(path)) await visitor.after(run, path);
      first ??= { menu: run.script.menu, check: await createChecker(run) };
      ledger.after(run, path);
      for (const finding of await first.check(run)) report(finding, path);
    },
  });

  const evidence: Evidence = { menu: getMenu(), ledger, search: result, charts };
  const boundsHit = CUTTING.filter((bound) => result.hit.has(bound));
  const verdicts = [
    ...deadEnds(evidence),
    ...(boundsHit.length > 0
      ? [incomplete(result, boundsHit)]
      : [...unreachablePages(evidence), ...verdictsOnElements(evidence)]),
  ];
  const notes = new Set(notesOn(result));
  for (const { doubt, path, ...finding } of verdicts) {
    // Where the page has another problem, a button that does nothing is most likely a result of it.
    const isLesser =
      finding.kind === 'no-effect' &&
      [...problems.values()].some(
        ({ kind, page }) => page === finding.page && kind !== 'no-effect',
      );
    if (doubt) notes.add(`${finding.what} But ${doubt}.`);
    else if (!isLesser) report(finding, path);
  }

  return {
    states: result.situations.length,
    transitions: result.transitions,
    problems: await withRecordings(model, [...problems.values()]),
    notes: [...notes],
    missed: charts.missed(),
    bounds: result.bounds,
    boundsHit,
  };
}

/**
 * Tries everything that a player can do, and every outcome of each service and delay, as a player with
 * one save, with none, and with several.
 *
 * @example
 * const { problems } = await exploreMenu({ pages });
 * expect(problems).toEqual([]);
 */
export async function exploreMenu<Save, Features extends FeatureItem = never>(
  given: Model<SearchOptions<Save, Features>> = {},
): Promise<Exploration> {
  return explore(erased(given));
}
