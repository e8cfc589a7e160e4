import { messageOf } from '../../machines/core/errors/unknown-error.ts';
import type { Menu } from '../../machines/core/menu.types.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { causesOf } from '../../machines/core/tooling/stack.ts';
import { elementFaults, optionFaults } from './checks/definitions.ts';
import { errorsOf } from './checks/errors.ts';
import type { Finding, ProblemKind } from './checks/finding.ts';
import { closedSave, sceneFaults, stuckTags } from './checks/scene.ts';
import { unfinishedText } from './checks/text.ts';
import { createTranslationCheck } from './checks/translations.ts';
import { oncePerLook } from './elements.ts';
import { routesOn } from './routes.ts';
import type { Moment, Run } from './run.ts';
import { describePath, type Path } from './steps.ts';

/** Something wrong with a menu, and the way to it. */
export interface Problem {
  kind: ProblemKind;
  /** The page that it is about, or that was showing. */
  page: string;
  /** What is wrong, where an error came from, and then the path in words. */
  message: string;
  /** The shortest path found to the problem, for `replayPath`. Empty for an unreachable page. */
  path: Path;
  /** For a problem in a browser, the file with a picture of it. */
  screenshot?: string;
}

export const toProblem = (
  { kind, page, what, origin }: Finding,
  path: Path,
  screenshot?: string,
): Problem => ({
  kind,
  page,
  message: [what, origin, describePath(path), screenshot && `Screenshot: ${screenshot}`]
    .filter(Boolean)
    .join('\n'),
  path,
  ...(screenshot && { screenshot }),
});

function unreachableControls(menu: Menu): Finding[] {
  const surface = internalsOf(menu).surface();
  const page = menu.getView().page.id;
  const routes = routesOn(surface, surface.firstStop);
  return [...surface.grid.stops.keys()]
    .filter((id) => !routes.has(id))
    .map((id) => ({
      kind: 'unreachable-control',
      page,
      what: `No keys or pad can move the focus to "${id}" on "${page}".`,
    }));
}

const pageFaults = oncePerLook((menu) => [
  ...unreachableControls(menu),
  ...unfinishedText(menu),
  ...elementFaults(menu),
]);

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

/** A dialog may show an error's own words, such as "undefined". That error is a problem already. */
const quotesError = <Save>({ script }: Run<Save>, { what }: Finding) =>
  script.errors.some((error) => what.includes(messageOf(causesOf(error).at(-1))));

/** Looks for everything that can be wrong with one moment. */
export async function createChecker<Save>({ script }: Run<Save>) {
  const checkKeys = await createTranslationCheck(script.menu);
  let hasCheckedOptions = false;

  return async function check(run: Run<Save>): Promise<Finding[]> {
    const { menu } = run.script;
    const page = menu.getView().page.id;
    const found: Finding[] = [];
    const add = (kind: Finding['kind'], what: string, about = page) =>
      found.push({ kind, page: about, what });

    for (const missing of run.missingPages)
      add('missing-page', `"${page}" leads to "${missing}", which does not exist.`, missing);
    // A missing page is reported as an error too.
    if (run.missingPages.length === 0) found.push(...errorsOf(run, page));
    for (const fault of checkKeys(run.script.usedKeys)) found.push({ ...fault, page });
    found.push(
      ...pageFaults(menu).filter((finding) => !quotesError(run, finding)),
      ...sceneFaults(run),
      ...closedSave(run),
      ...stuckTags(run),
    );
    if (!hasCheckedOptions) found.push(...optionFaults(menu));
    hasCheckedOptions = true;
    for (const breach of await breaches(run)) add('invariant', breach);
    return found;
  };
}
