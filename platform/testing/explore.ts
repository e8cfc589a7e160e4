import type { FeatureItem } from '../../machines/core/feature.types.ts';
import type { Menu } from '../../machines/core/menu.types.ts';
import { MAIN } from '../../machines/core/pages/page-ids.ts';
import { createChartWatch, type Missed, type MissedInChart } from './checks/charts.ts';
import { failedServices } from './checks/failed-services.ts';
import type { Finding } from './checks/finding.ts';
import { createLedger } from './checks/ledger.ts';
import { groupEngineStrings } from './checks/translations.ts';
import { uncalledCode } from './checks/uncalled.ts';
import {
  deadEnds,
  type Evidence,
  unreachablePages,
  type Verdict,
  verdictsOnElements,
} from './checks/verdicts.ts';
import { createChecker, type Problem } from './problems.ts';
import { type Found, gather, proveFinding, proveVerdict } from './proofs.ts';
import { withRecordings } from './record-path.ts';
import { erased, type Model, optionsOf } from './run.ts';
import type { Bounds } from './search/bounds.ts';
import { type Search, type SearchOptions, search } from './search/search.ts';
import type { Visitor } from './search/visitor.ts';
import { type Path, worldOf } from './steps.ts';

/** What `exploreMenu` has found. */
export interface Exploration {
  /** How many situations were found, and how many steps between them were tried. */
  states: number;
  transitions: number;
  /** The game's own come first. */
  problems: Problem[];
  /**
   * The game's services that failed by themselves, what the search could not decide, the game's code
   * that it never called, and where it stopped telling values apart. These need not be faults.
   */
  notes: string[];
  /** Each state and transition of the charts that did not run, and why. The game's own come first. */
  missed: Missed[];
  /** The same, grouped. */
  missedByChart: MissedInChart[];
  bounds: Bounds;
  /** The bounds that cut the search short. If there is one, there is an `incomplete` problem too. */
  boundsHit: (keyof Bounds)[];
}

type Outcome = Pick<Search, 'bounds' | 'hit' | 'variety'>;

const CUTTING = ['maxStates', 'maxDepth'] as const;
const boundsHitBy = ({ hit }: Outcome) => CUTTING.filter((bound) => hit.has(bound));

function incomplete(outcome: Outcome): Verdict {
  const which = boundsHitBy(outcome).map((bound) => `${bound} ${outcome.bounds[bound]}`);
  const what = `Not everything could be tried within the bounds: the search stopped at ${which.join(' and ')}. Raise that in \`bounds\`.`;
  return { kind: 'incomplete', page: MAIN, what, path: [] };
}

function notesOn({ variety, hit, bounds }: Outcome): string[] {
  const { maxFaults, maxInterruptions } = bounds;
  return [
    ...(hit.has('maxFaults') || hit.has('maxInterruptions')
      ? [`A path had at most ${maxFaults} failing service and ${maxInterruptions} interruption.`]
      : []),
    ...[...variety.exceeded].map(
      (kind) => `There was too much variety in ${kind} to try it all. See \`maxContexts\`.`,
    ),
  ];
}

const verdictsOn = (evidence: Evidence, outcome: Outcome) => [
  ...deadEnds(evidence),
  ...(boundsHitBy(outcome).length > 0
    ? [incomplete(outcome)]
    : [...unreachablePages(evidence), ...verdictsOnElements(evidence)]),
];

/** Where a page has another problem, a button that does nothing is most likely a result of it. */
const isLesser = ({ kind, page }: Finding, all: readonly Finding[]) =>
  kind === 'no-effect' && all.some((other) => other.page === page && other.kind !== kind);

/** `visitors` watch the same search, so that they need none of their own. */
export async function explore<Save>(
  model: Model<SearchOptions<Save>>,
  visitors: readonly Visitor<Save>[] = [],
): Promise<Exploration> {
  const sightings: Found[] = [];
  const failures: string[] = [];
  let first: { menu: Menu; check: Awaited<ReturnType<typeof createChecker<Save>>> } | undefined;
  const getMenu = () => first?.menu as Menu;
  const ledger = createLedger();
  const charts = createChartWatch(getMenu);
  const visitorsOn = (path: Path) =>
    visitors.filter(({ onlyUsualPlayer }) => !onlyUsualPlayer || !worldOf(path));

  const result = await search(model, {
    replaysEachPath: visitors.some(({ replaysEachPath }) => replaysEachPath),
    inspect(event) {
      charts.inspect(event);
      ledger.inspect(event);
      for (const visitor of visitors) visitor.inspect?.(event);
    },
    before(run, step, path) {
      for (const visitor of visitorsOn(path)) visitor.before?.(run, step, path);
      ledger.before(run, step);
    },
    async after(run, path) {
      for (const visitor of visitorsOn(path)) await visitor.after(run, path);
      first ??= { menu: run.script.menu, check: await createChecker(run) };
      ledger.after(run, path);
      charts.meet(run.script.menu);
      failures.push(...failedServices(run));
      for (const finding of await first.check(run)) sightings.push({ ...finding, path });
    },
  });

  const evidence: Evidence = { menu: getMenu(), ledger, search: result, charts };
  const accuses = ({ kind, doubt }: Verdict) => !doubt && kind !== 'incomplete';
  let verdicts = verdictsOn(evidence, result);
  if (verdicts.some(accuses)) {
    // A move that was spared as a repeat might clear the menu.
    await result.beThorough();
    verdicts = verdictsOn(evidence, result);
  }

  const findings = gather(sightings);
  const judged = gather(verdicts.filter(({ doubt }) => !doubt));
  const problems: Problem[] = [];
  for (const each of findings.filter(({ isEngines }) => !isEngines))
    problems.push(await proveFinding(result, each));
  for (const each of judged.filter((verdict) => !isLesser(verdict, [...findings, ...judged])))
    problems.push(await proveVerdict(result, each));
  for (const each of groupEngineStrings(findings)) problems.push(await proveFinding(result, each));
  await result.stop();

  const doubts = verdicts.flatMap(({ what, doubt }) => (doubt ? `${what} But ${doubt}.` : []));
  const uncalled = await uncalledCode(getMenu(), ledger, optionsOf(model).seed);
  const missedByChart = charts.missed();
  return {
    states: result.situations.length,
    transitions: result.countTransitions(),
    problems: await withRecordings(model, problems),
    notes: [...new Set([...failures, ...doubts, ...uncalled, ...notesOn(result)])],
    missed: missedByChart.flatMap(({ missed }) => missed),
    missedByChart,
    bounds: result.bounds,
    boundsHit: boundsHitBy(result),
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
