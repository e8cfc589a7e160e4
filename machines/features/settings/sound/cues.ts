import type { BasicMenu } from '../../../core/menu.types.ts';
import type { ElementView } from '../../../core/pages/element.types.ts';
import type { AnyView } from '../../../core/view.types.ts';
import type { Cue } from './player.ts';

/**
 * In order of priority. One press can call for several cues, as the Back button does, and only the
 * first is played.
 */
export const CUES: readonly Cue[] = ['error', 'back', 'change', 'confirm', 'focus'];

const BY_NOTICE = {
  'element.pressed': 'confirm',
  'element.submitted': 'confirm',
  'binding.capture': 'confirm',
  'element.changed': 'change',
  'page.intercepted': 'back',
  'modal.dismissed': 'back',
} as const;

/** Lists are skipped: they can be very long, and the errors in their rows are not new. */
const errorsIn = (elements: readonly ElementView[] = []): string[] =>
  elements.flatMap(({ id, type, variant, invalid, children }) => {
    if (variant === 'error' || invalid) return id;
    return type === 'list' ? [] : errorsIn(children);
  });

/** Names whatever has gone wrong and is in sight. */
function errorsOf(view: AnyView): string[] {
  const { page, layers, screens, saveJob, settingsError, languageError, rebinding } = view;
  const told = { save: saveJob?.failed, settingsError, languageError, refusal: rebinding?.refusal };
  return [
    ...errorsIn([...page.elements, ...layers, ...screens]),
    ...Object.entries(told).flatMap(([name, error]) => (error ? name : [])),
  ];
}

function cueBetween(before: AnyView, now: AnyView): Cue | undefined {
  const known = errorsOf(before);
  if (errorsOf(now).some((error) => !known.includes(error))) return 'error';
  if (now.hidden || before.hidden || !before.ready) return undefined;
  const [was, is] = [before, now].map(({ layers }) => layers.at(-1)?.id);
  if (now.stack === before.stack && was !== is) return is === 'picker' ? 'confirm' : undefined;
  // Where the page has changed under the focus, the player has not moved it.
  const isSamePage = now.page === before.page && now.layers === before.layers;
  return isSamePage && now.focus !== before.focus ? 'focus' : undefined;
}

/** Calls back with one cue for each thing that the player does or is told. Returns a way to stop. */
export function watchCues(menu: BasicMenu, onCue: (cue: Cue) => void) {
  const wanted = new Set<Cue>();
  let last: AnyView = menu.getView();
  let isWatching = true;

  function flush() {
    const cue = CUES.find((each) => wanted.has(each));
    wanted.clear();
    if (cue && isWatching) onCue(cue);
  }

  function want(cue: Cue | undefined) {
    if (!cue) return;
    if (wanted.size === 0) queueMicrotask(flush);
    wanted.add(cue);
  }

  // These notices pass between the core's charts, and are not in the type that a game is offered.
  const on = menu.on as (type: string, listener: () => void) => () => void;
  const stops = [
    ...Object.entries(BY_NOTICE).map(([type, cue]) => on(type, () => want(cue))),
    // At the root, Back leads nowhere.
    on('page.exit', () =>
      want(menu.getView().stack !== last.stack || menu.getView().hidden ? 'back' : undefined),
    ),
    menu.subscribe((view) => {
      want(cueBetween(last, view));
      last = view;
    }),
  ];
  return () => {
    isWatching = false;
    for (const stop of stops) stop();
  };
}
