import { UNKNOWN_NAME } from '../../../machines/core/checks/unknown-name.ts';
import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import { causesOf, gameFrameOf } from '../../../machines/core/tooling/stack.ts';
import { UNDECLARED_PAGE } from '../../../machines/game-features/unknown-pages.ts';
import { loadOf } from '../elements.ts';
import type { Run } from '../run.ts';
import type { Finding } from './finding.ts';

/** By service, the function of the game's scenes that it calls. */
const SCENE_FUNCTIONS: Record<string, string> = {
  loadScene: 'load',
  activateScene: 'activate',
  saveScene: 'save',
  writeAutosave: 'save',
  writeQuicksave: 'save',
};

/** By its name, as the game may have a copy of the engine of its own. */
const isMenuError = (error: unknown) => Object(error).name === 'MenuError';

/**
 * Two errors are expected: a failure that the kit injected, and the refusal of a game's event that
 * the kit sent at a bad moment.
 */
export const isExpected = <Save>({ script, history }: Run<Save>, error: unknown) =>
  script.isInjected(error) ||
  // `optionFaults` looks at the entries too, and names the page that was meant.
  Object(error).name === UNDECLARED_PAGE ||
  (history.at(-1)?.step?.do === 'send' && ['SaveRefused', 'NoScene'].includes(Object(error).name));

/** Names the game's code that was running, as far as the kit can tell. */
function sourceOf<Save>(run: Run<Save>, error: unknown): string | undefined {
  const { script, callbacks } = run;
  const { page } = script.menu.getView();
  const failures = script.failures.slice(run.oldFailures);
  const failure = failures.find((each) => causesOf(error).includes(each.error));
  // A write reports the game's own error, and then fails with one for the player.
  const name = SCENE_FUNCTIONS[(failure ?? failures[0])?.service ?? ''];
  if (name === 'save' && isMenuError(error))
    return "what the scene's save() gave, which has to be the whole save";
  if (name) return `the scene's ${name}()`;
  if (failure) return `the service "${failure.service}"`;
  const [shown] = page.elements;
  if (shown?.variant === 'error' && shown.label.includes(messageOf(causesOf(error).at(-1))))
    return `a function of the page "${page.id}"`;
  // A callback that is asynchronous fails after all have returned.
  const index = script.errors.lastIndexOf(error);
  return (callbacks.find(({ errors }) => errors > index) ?? callbacks.at(-1))?.name;
}

function sceneOf<Save>({ script: { menu }, history }: Run<Save>) {
  return loadOf(menu)?.target?.scene ?? menu.getView().scene?.id ?? history.at(-2)?.view.scene?.id;
}

/** For the error of a feature that has crashed on a failure which the kit injected. */
function unhandledFailure<Save>({ script, history }: Run<Save>, error: unknown) {
  const step = history.at(-1)?.step;
  return step?.do === 'fail' && causesOf(error).some(script.isInjected)
    ? `Nothing handles a failure of the service "${step.service}". Give its \`invoke\` an \`onError\`.`
    : undefined;
}

/** Says where an error came from: the callback, the scene, and the line of the game's own code. */
export function originOf<Save>(run: Run<Save>, error: unknown): string | undefined {
  const source = sourceOf(run, error);
  const scene = sceneOf(run);
  const frame = gameFrameOf(error);
  if (!source && !frame) return undefined;
  const parts = [
    `It came from ${source ?? "the game's code"}`,
    scene !== undefined && `in the scene ${JSON.stringify(scene)}`,
    frame && `at ${frame}`,
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}

/** A scene that cannot load or save shows the player a message, and may report no error. */
const failedScenes = <Save>({ script, oldFailures }: Run<Save>) =>
  script.failures
    .slice(oldFailures)
    .filter(({ service, error }) => service in SCENE_FUNCTIONS && !isMenuError(error))
    .map(({ error }) => error);

/** The errors of the last step. */
export function errorsOf<Save>(run: Run<Save>, page: string): Finding[] {
  const reported = run.script.errors.slice(run.oldErrors);
  const unreported = failedScenes(run).filter(
    (error) => !reported.some((each) => causesOf(each).includes(error)),
  );
  return [...reported, ...unreported]
    .filter((error) => !isExpected(run, error))
    .map((error) => ({
      kind: Object(error).name === UNKNOWN_NAME ? 'unknown-name' : 'error',
      page,
      what: messageOf(error),
      origin: unhandledFailure(run, error) ?? originOf(run, error),
      frame: gameFrameOf(error),
    }));
}
