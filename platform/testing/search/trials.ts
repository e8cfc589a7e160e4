import { MAIN } from '../../../machines/core/pages/page-ids.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { isGameOwned } from '../../../machines/core/tooling/owners.ts';
import { callbacksOf } from '../elements.ts';
import type { Run } from '../run.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import { controlOf, type Path, type Step, worldOf } from '../steps.ts';
import type { Footprints } from './footprints.ts';
import type { Influence } from './influence.ts';
import type { Move } from './moves.ts';
import type { Readers } from './readers.ts';
import type { Repeats } from './repeats.ts';
import type { Arrival, Situation, Task } from './situation.ts';
import type { Traveller } from './traveller.ts';
import type { Visitor } from './visitor.ts';

interface Knowledge {
  footprints: Footprints;
  influence: Influence;
  readers: Readers;
  repeats: Repeats;
  movesIn(script: ScriptedMenu): Move[];
  /** Stands for what a page's callbacks may have changed out of sight. Empty where they keep no state. */
  hiddenState(page: string, presses: readonly string[]): string[];
}

const NOTHING_YET = {
  way: [],
  presses: [],
  cause: '',
  faults: 0,
  interruptions: 0,
  detours: 0,
  changes: 0,
};

/** Says whether a step will run one of the game's callbacks, or only change a value on a fixed page. */
function foresee<Save>({ script: { menu } }: Run<Save>, step: Step) {
  const { surface, registry } = internalsOf(menu);
  const control = surface().find(controlOf(step) || '');
  if (!control || !isGameOwned(menu, control)) return {};
  const hasCallback = callbacksOf(control.element).length > 0;
  const hasValue = control.view.value !== undefined;
  const isFixed = Array.isArray(registry.get(control.page).page.elements);
  return {
    callback: hasCallback ? `${control.page}: ${step.says}` : undefined,
    hasValue,
    isPlainValue: hasValue && !hasCallback && isFixed,
  };
}

/** Takes single steps where the menu is, shows them to the visitor, and learns from them. */
export function createTrials<Save>(
  traveller: Traveller<Save>,
  visitor: Visitor<Save>,
  { footprints, influence, readers, repeats, movesIn, hiddenState }: Knowledge,
) {
  async function arrive(arrival: Arrival, callback?: string): Promise<Situation> {
    const run = traveller.getRun();
    await visitor.after(run, arrival.path);
    const { script } = run;
    const { layers, stack, ready, hidden } = script.menu.getView();
    readers.askConditions(script.menu);
    const cargo = [...arrival.cargo, ...influence.after(run, arrival.way, callback)];
    const seen = traveller.look();
    return Object.assign(arrival, seen, {
      details: seen.details.concat(hiddenState(seen.page, arrival.presses)),
      cargo,
      walked: [...traveller.getWalked()],
      isQuiet: script.pending().length === 0,
      layer: layers.at(-1)?.id,
      isHome: ready && !hidden && layers.length === 0 && stack.join() === MAIN,
      moves: movesIn(script),
    });
  }

  return {
    /** Starts the menu. The path is empty, or has the one step that chooses the player. */
    async begin(path: Path) {
      await traveller.restart(path, visitor.inspect);
      await traveller.follow(path);
      const world = worldOf(path);
      const cargo = world ? [influence.ofWorld(traveller.getRun().script, world)] : [];
      return arrive({ ...NOTHING_YET, path, cargo, hasLoaded: false, isVariation: false });
    },
    /** `callback` names the game's callback that the step has run, if any. */
    async attempt(task: Task): Promise<{ to: Situation; callback?: string }> {
      const { from, move } = task;
      const { step } = move;
      const run = traveller.getRun();
      const here = traveller.look();
      const { callback, hasValue, isPlainValue = false } = foresee(run, step);
      const control = controlOf(step);
      const learn = control ? readers.watch(run.script, control) : undefined;
      const watch = footprints.watch();
      visitor.before?.(run, step, from.path);
      await traveller.take(step, (event) => {
        if (event.type === '@xstate.action') return;
        watch(event);
        visitor.inspect?.(event);
      });
      learn?.();
      const pressed = callback && step.do === 'press' && !hasValue ? [callback] : [];
      const to = await arrive(
        {
          path: [...from.path, step],
          way: [...from.way, from.page],
          hasLoaded: from.hasLoaded || from.isLoading,
          presses:
            run.script.menu.getView().page.id === from.page
              ? [...from.presses, ...pressed].slice(-2)
              : [],
          cause: from.isQuiet && !from.isLoading ? footprints.getCause() : from.cause,
          faults: from.faults + Number(step.do === 'fail'),
          interruptions: from.interruptions + Number(move.isInterruption),
          detours: from.detours + Number(move.isDetour),
          changes: from.changes,
          cargo: from.cargo,
          isVariation: isPlainValue,
        },
        callback,
      );
      if (to.footing.game !== from.footing.game) to.changes++;
      repeats.note(task, here, to, Boolean(callback || hasValue) || run.callbacks.length > 0);
      return { to, callback };
    },
  };
}
