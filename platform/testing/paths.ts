import type { FeatureItem } from '../../machines/core/feature.types.ts';
import { coveredBy } from './coverage.ts';
import { erased, type Model, optionsOf, type Run } from './run.ts';
import { type SearchOptions, search } from './search/search.ts';
import type { Visitor } from './search/visitor.ts';
import { isByPlayer, type Path, type Step } from './steps.ts';

export interface PathOptions {
  /**
   * `pages`: each page. `charts`, the default: also each control, and each state and transition
   * of the charts that the search reaches. `steps`: each step from each situation, which is many.
   */
  cover?: 'pages' | 'charts' | 'steps';
  /**
   * Makes paths for `playGame`. They begin with a new player, and leave out what a real game cannot be
   * made to do: failures, long waits, presses during a load, the file picker, and Exit.
   */
  realGame?: boolean;
}

/** Leaves out each path that is the start of a longer one. */
function withoutBeginnings(paths: readonly Path[]): Path[] {
  const textOf = (path: Path) => JSON.stringify(path);
  const beginnings = new Set(
    paths.flatMap((path) => path.map((_, length) => textOf(path.slice(0, length)))),
  );
  return paths.filter((path) => path.length > 0 && !beginnings.has(textOf(path)));
}

const LONGEST_WAIT_MS = 1000;

function isPlayable<Save>({ script, history }: Run<Save>, step: Step) {
  const before = history.at(-2);
  const now = history.at(-1);
  if (script.pending().some((service) => ['pickFiles', 'quit'].includes(service))) return false;
  if (step.do === 'wait') return (now?.time ?? 0) - (before?.time ?? 0) <= LONGEST_WAIT_MS;
  return !isByPlayer(step) || !before?.view.loading;
}

/** Watches a search, and picks the paths that each cover something new. */
export function createPathPicker<Save>({ cover = 'charts', realGame }: PathOptions = {}) {
  const covered = new Set<string>();
  const pages = new Set<string>();
  const chosen: Path[] = [];
  let goals: string[] = [];

  const visitor: Visitor<Save> = {
    // The page that a driver opens may start only with the usual saves.
    onlyUsualPlayer: true,
    replaysEachPath: cover !== 'pages',
    rulesOut: (run, step) => Boolean(realGame) && !isPlayable(run, step),
    hasSeenEnough: () =>
      realGame || (cover === 'pages' && [...pages].every((id) => covered.has(`page ${id}`))),
    before() {
      goals = [];
    },
    inspect(event) {
      if (cover === 'charts') goals.push(...coveredBy(event));
    },
    after(run, path) {
      const { script, history } = run;
      const step = path.at(-1);
      const from = history.at(-2)?.view;
      const view = script.menu.getView();
      if (realGame && step && !isPlayable(run, step)) return;
      for (const id of script.menu.pages.ids()) pages.add(id);
      if (view.ready && !view.hidden && view.layers.length === 0)
        goals.push(`page ${view.page.id}`);
      if (cover === 'charts' && step && 'id' in step)
        goals.push(`control ${from?.page.id} ${step.id}`);
      if (cover === 'steps' || goals.some((goal) => !covered.has(goal))) chosen.push(path);
      for (const goal of goals) covered.add(goal);
    },
  };

  return { visitor, chosen, paths: () => withoutBeginnings(chosen) };
}

function forNewPlayer<Save>(model: Model<SearchOptions<Save>>): typeof model {
  const asNew = () => ({ world: 'new' as const, ...optionsOf(model) });
  return typeof model === 'function' ? asNew : asNew();
}

/** Short paths that between them cover a menu, for `runPath` or `playGame`. */
export async function generatePaths<Save, Features extends FeatureItem = never>(
  given: Model<SearchOptions<Save, Features>>,
  options?: PathOptions,
): Promise<Path[]> {
  const { visitor, chosen } = createPathPicker<Save>(options);
  const { prove, stop } = await search(
    options?.realGame ? forNewPlayer(erased(given)) : erased(given),
    visitor,
  );
  const paths: Path[] = [];
  for (const path of chosen)
    paths.push(
      visitor.replaysEachPath
        ? path
        : (await prove([path], (now, seen) => now.front === seen.front)).path,
    );
  await stop();
  return withoutBeginnings(paths);
}
