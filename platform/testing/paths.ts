import type { FeatureItem } from '../../machines/core/feature.types.ts';
import { coveredBy } from './coverage.ts';
import { erased, type Model } from './run.ts';
import { type SearchOptions, search, type Visitor } from './search/search.ts';
import type { Path } from './steps.ts';

export interface PathOptions {
  /**
   * `pages`: each page. `charts`, the default: also each control, and each state and transition
   * of the charts that the search reaches. `steps`: each step from each situation, which is many.
   */
  cover?: 'pages' | 'charts' | 'steps';
}

/** Watches a search, and picks the paths that each cover something new. */
export function createPathPicker<Save>({ cover = 'charts' }: PathOptions = {}) {
  const covered = new Set<string>();
  const chosen: Path[] = [];
  let goals: string[] = [];

  const visitor: Visitor<Save> = {
    // The page that a driver opens may start only with the usual saves.
    worlds: ['usual'],
    before({ script: { menu } }) {
      goals = [];
      if (cover === 'charts') menu.actor.system.inspect((event) => goals.push(...coveredBy(event)));
    },
    after({ script, history }, path) {
      const [step, from] = [path.at(-1), history.at(-2)?.view];
      const view = script.menu.getView();
      if (view.ready && !view.hidden && view.layers.length === 0)
        goals.push(`page ${view.page.id}`);
      if (cover === 'charts' && step && 'id' in step)
        goals.push(`control ${from?.page.id} ${step.id}`);
      if (cover === 'steps' || goals.some((goal) => !covered.has(goal))) chosen.push(path);
      for (const goal of goals) covered.add(goal);
    },
  };

  function paths() {
    // Leaves out a path that is the start of a longer one. Paths share their step objects, so its
    // last step is then found inside the longer one.
    const passedThrough = new Set(chosen.flatMap((path) => path.slice(0, -1)));
    return chosen.filter(
      (path) => path.length > 0 && !passedThrough.has(path.at(-1) as Path[number]),
    );
  }

  return { visitor, paths };
}

/** The shortest paths that between them cover a menu, for `runPath`. */
export async function generatePaths<Save, Features extends FeatureItem = never>(
  given: Model<SearchOptions<Save, Features>>,
  options?: PathOptions,
): Promise<Path[]> {
  const { visitor, paths } = createPathPicker<Save>(options);
  await search(erased(given), visitor);
  return paths();
}
