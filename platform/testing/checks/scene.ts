import { MAIN, PAUSE } from '../../../machines/core/pages/page-ids.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { gameOwnedFeatures, loadOf } from '../elements.ts';
import type { Run } from '../run.ts';
import { foregroundTimers } from '../search/moves.ts';
import { originOf } from './errors.ts';
import type { Finding } from './finding.ts';

function disagreementIn<Save>({ script: { menu }, history }: Run<Save>): string | false {
  const { scene, hidden, stack, page, loading } = menu.getView();
  if (scene === undefined || loading) return false;
  if (!scene) return page.id === PAUSE && 'The pause menu shows, but no scene is running.';
  if (!hidden)
    return (
      page.id === MAIN &&
      'The main menu shows while the scene is still running. Send scene.leave to get there.'
    );
  const held = stack.find((id) => internalsOf(menu).registry.get(id).page.back === false);
  const hasJustResumed = history.at(-2)?.view.hidden === false;
  return (
    hasJustResumed &&
    held !== undefined &&
    held !== PAUSE &&
    `The game runs on under "${held}", which the next pause will show again.`
  );
}

/**
 * Finds a load that fails by itself, or a press that leaves the menu and the scene in disagreement.
 */
export function sceneFaults<Save>(run: Run<Save>): Finding[] {
  const { script, history } = run;
  const step = history.at(-1)?.step;
  const before = history.at(-2)?.view;
  const view = script.menu.getView();
  const page = before?.page.id ?? MAIN;
  const isUnaided = history.every(({ step }) => step?.do !== 'fail') && script.errors.length === 0;
  if (isUnaided && view.loading?.error && !before?.loading?.error)
    return [
      {
        kind: 'error',
        page,
        what: `A load fails, though nothing was made to: ${view.loading.error.message}`,
        origin: originOf(run, script.failures.at(-1)?.error),
      },
    ];
  const what = step?.do === 'press' && disagreementIn(run);
  return what ? [{ kind: 'at-odds', page, what }] : [];
}

/** Finds a load that takes the player out of their save, and leaves them playing without one. */
export function closedSave<Save>({ script: { menu }, history }: Run<Save>): Finding[] {
  const step = history.at(-1)?.step;
  const before = history.at(-2)?.view;
  if (!before?.scene?.canSave || before.loading || !menu.getView().loading) return [];
  const { request } = loadOf(menu);
  // The kit sends the game's own `events` at any time, and the game may never send this one now.
  const isByKit = step?.do === 'send' && step.event.type === 'scene.load';
  if (isByKit || request?.type !== 'scene.load' || request.keepSave !== undefined) return [];
  const what = `Loading ${JSON.stringify(request.scene)} closes the open save, so nothing is saved from then on. Add keepSave: true to the scene.load, or keepSave: false if that is meant.`;
  return [{ kind: 'unsaved', page: before.page.id, what }];
}

const WAITED_FOR = {
  starting: 'the menu is never ready',
  saving: 'no scene can load',
  writing: 'Exit waits for ever',
};

/**
 * Finds a feature that keeps a tag which others wait for, with nothing under way that could clear
 * it.
 */
export function stuckTags<Save>({ script }: Run<Save>): Finding[] {
  const { menu, pending } = script;
  const { page, layers } = menu.getView();
  if (pending().length > 0 || layers.length > 0 || foregroundTimers(script).length > 0) return [];
  return gameOwnedFeatures(menu).flatMap(({ id }) =>
    Object.entries(WAITED_FOR).flatMap(([tag, effect]) =>
      menu.actor.system.get(id)?.getSnapshot().hasTag(tag)
        ? {
            kind: 'dead-end',
            page: page.id,
            what: `The feature "${id}" stays tagged "${tag}" with nothing under way, so ${effect}.`,
          }
        : [],
    ),
  );
}
