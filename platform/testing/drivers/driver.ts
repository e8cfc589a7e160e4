import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import type { FeatureItem } from '../../../machines/core/feature.types.ts';
import type { Finding } from '../checks/finding.ts';
import { type Front, flatten, inFront, isUsable } from '../elements.ts';
import { createChecker, type Problem, toProblem } from '../problems.ts';
import { erased, type Model, type ModelOptions, optionsFor, startRun } from '../run.ts';
import type { Path, Step } from '../steps.ts';

/** Every view must draw at least this many rows of a list. */
const LIST_ROWS = 2;

/** What a UI shows of the innermost layer, or else of the page. */
export interface Observation {
  /** Null while the menu is hidden. */
  page: string | null;
  /** The ids of the controls that can be used. */
  controls: string[];
  text: string;
  /** The messages of the errors that the UI has thrown or reported since its start. */
  errors?: string[];
  /** Why a control in front cannot be seen or reached, if one cannot. */
  unseen?: string;
}

/** Plays steps on one UI, over a menu from `createScriptedMenu`. */
export interface Driver {
  /** Shows a fresh menu, just started. */
  start(options: ModelOptions<never>): Promise<void>;
  perform(step: Step): Promise<void>;
  observe(): Promise<Observation>;
  /** Writes a picture of the UI, and gives the file's path. */
  screenshot?(): Promise<string>;
  stop(): Promise<void>;
}

export function observeView(view: Front, listRows?: number): Observation {
  const elements = flatten(inFront(view), listRows);
  const named = elements.filter(
    (element) => isUsable(element) || ['text', 'progress'].includes(element.type),
  );
  return {
    page: view.ready && !view.hidden ? view.page.id : null,
    controls: elements.filter(isUsable).map(({ id }) => id),
    text: named
      .flatMap(({ type, label }) => (type === 'tabs' || type === 'handle' ? [] : label))
      .join('\n'),
  };
}

export function differenceOf(view: Front, seen: Observation): string | undefined {
  // A view may leave out any rows of a list after the first, and those too once it has scrolled.
  const [top, most] = [observeView(view, LIST_ROWS), observeView(view)];
  const hasScrolled =
    most.controls.length - seen.controls.length > LIST_ROWS &&
    seen.controls.some((id) => !top.controls.includes(id));
  const least = hasScrolled ? observeView(view, 0) : top;
  if (seen.page !== least.page)
    return `The view shows ${seen.page ?? 'no page'} instead of ${least.page ?? 'no page'}.`;
  const missing = least.controls.find((id) => !seen.controls.includes(id));
  if (missing !== undefined) return `The view lacks the control "${missing}".`;
  const extra = seen.controls.find((id) => !most.controls.includes(id));
  if (extra !== undefined) return `The view offers "${extra}", which should not be usable.`;
  const squeeze = (text: string) => text.replace(/\s/g, '');
  const unsaid = least.text.split('\n').find((line) => !squeeze(seen.text).includes(squeeze(line)));
  return unsaid && `The view does not say "${unsaid}".`;
}

/**
 * Takes a UI along a path, beside a headless menu. After each step it checks the invariants, and
 * that the UI shows what the menu holds, where it can be seen, and throws nothing. It gives the first problem, if there is one.
 */
export async function runPath<Save, Features extends FeatureItem = never>(
  given: Model<ModelOptions<Save, Features>>,
  path: Path,
  driver: Driver,
): Promise<Problem[]> {
  const model = erased(given);
  const run = await startRun(optionsFor(model, path));
  const check = await createChecker(run);
  const { menu } = run.script;

  async function compare(step: Step): Promise<Finding[]> {
    const view = menu.getView();
    const page = view.page.id;
    const failure = await driver.perform(step).then(
      () => undefined,
      (error: unknown) => `The view could not ${step.says}: ${messageOf(error)}`,
    );
    const seen = await driver.observe();
    // The menu beside the view has reported its own errors already.
    const known = run.script.errors.map(messageOf);
    const error = seen.errors?.find((message) => !known.includes(message));
    const difference = failure ?? differenceOf(view, seen);
    if (error !== undefined)
      return [{ kind: 'error', page, what: `The view has thrown: ${error}` }];
    if (seen.unseen) return [{ kind: 'unreachable-control', page, what: seen.unseen }];
    return difference ? [{ kind: 'mismatch', page, what: difference }] : [];
  }

  try {
    await driver.start(optionsFor(model, path) as ModelOptions<never>);
    for (const [index, step] of path.entries()) {
      await run.take(step);
      const [finding] = [...(await check(run)), ...(await compare(step))];
      if (finding)
        return [toProblem(finding, path.slice(0, index + 1), await driver.screenshot?.())];
    }
    return [];
  } finally {
    menu.stop();
    await driver.stop();
  }
}
