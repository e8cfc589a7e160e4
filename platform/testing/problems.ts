import { UNKNOWN_NAME } from '../../machines/core/checks/unknown-name.ts';
import { messageOf } from '../../machines/core/errors/unknown-error.ts';
import type { Surface } from '../../machines/core/pages/surface.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { UNDECLARED_PAGE } from '../../machines/game-features/unknown-pages.ts';
import { elementFaults, optionFaults } from './checks/definitions.ts';
import type { Finding, ProblemKind } from './checks/finding.ts';
import { sceneFaults, stuckTags } from './checks/scene.ts';
import { unfinishedText } from './checks/text.ts';
import { createTranslationCheck } from './checks/translations.ts';
import { routesFrom } from './routes.ts';
import type { Moment, Run } from './run.ts';
import { describePath, type Path } from './steps.ts';

/** Something wrong with a menu, and the way to it. */
export interface Problem {
  kind: ProblemKind;
  /** The page that it is about, or that was showing. */
  page: string;
  /** What is wrong, then the path in words. */
  message: string;
  /** The shortest path found to the problem, for `replayPath`. Empty for an unreachable page. */
  path: Path;
}

export const toProblem = ({ kind, page, what }: Finding, path: Path): Problem => ({
  kind,
  page,
  message: path.length > 0 ? `${what}\n${describePath(path)}` : what,
  path,
});

function unreachableControls(surface: Surface): string[] {
  const routes = routesFrom(surface, surface.firstStop);
  return [...surface.grid.stops.keys()].filter((id) => !routes.has(id));
}

async function breaches<Save>({ options, history, script }: Run<Save>): Promise<string[]> {
  const now = history.at(-1) as Moment;
  const found: string[] = [];
  for (const [name, holds] of Object.entries(options.invariants ?? {})) {
    try {
      if ((await holds({ ...now, before: history.at(-2) ?? now, history, script })) === false)
        found.push(`"${name}" does not hold.`);
    } catch (error) {
      found.push(`"${name}" does not hold: ${messageOf(error)}`);
    }
  }
  return found;
}

/**
 * Two errors are expected: a failure that the kit injected, and the refusal of a game's event that
 * the kit sent at a bad moment.
 */
const isExpected = <Save>({ script, history }: Run<Save>, error: unknown) =>
  script.isInjected(error) ||
  // `optionFaults` looks at the entries too, and names the page that was meant.
  Object(error).name === UNDECLARED_PAGE ||
  (history.at(-1)?.step?.do === 'send' && ['SaveRefused', 'NoScene'].includes(Object(error).name));

/** Looks for everything that can be wrong with one moment. */
export async function createChecker<Save>({ script }: Run<Save>) {
  const checkKeys = await createTranslationCheck(script.menu);
  let hasCheckedOptions = false;

  return async function check(run: Run<Save>): Promise<Finding[]> {
    const { menu, errors } = run.script;
    const page = menu.getView().page.id;
    const found: Finding[] = [];
    // Rebuild the page, so that its string keys count as used on this path even if it was built on
    // another.
    internalsOf(menu).registry.refresh(page);
    const add = (kind: Finding['kind'], what: string, about = page) =>
      found.push({ kind, page: about, what });

    for (const missing of run.missingPages)
      add('missing-page', `"${page}" leads to "${missing}", which does not exist.`, missing);
    // A missing page is reported as an error too.
    for (const error of run.missingPages.length > 0 ? [] : errors.slice(run.oldErrors))
      if (!isExpected(run, error))
        add(Object(error).name === UNKNOWN_NAME ? 'unknown-name' : 'error', messageOf(error));
    for (const id of unreachableControls(internalsOf(menu).surface())) {
      add('unreachable-control', `No keys or pad can move the focus to "${id}" on "${page}".`);
    }
    for (const { kind, what } of checkKeys(run.script.usedKeys)) add(kind, what);
    found.push(
      ...unfinishedText(menu),
      ...elementFaults(menu),
      ...sceneFaults(run),
      ...stuckTags(run),
    );
    if (!hasCheckedOptions) found.push(...optionFaults(menu));
    hasCheckedOptions = true;
    for (const breach of await breaches(run)) add('invariant', breach);
    return found;
  };
}
