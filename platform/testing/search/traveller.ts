import { isExpected } from '../checks/errors.ts';
import {
  type Inspect,
  keepsState,
  type Model,
  type ModelOptions,
  type Run,
  runStarter,
} from '../run.ts';
import { isPossible, type Path, type Step, worldOf } from '../steps.ts';
import type { Footing, FootingOf } from './footing.ts';
import { createSight, type Sighting, spotOf } from './sighting.ts';
import type { Variety } from './variety.ts';

/** One real menu at a time, and the steps that it has taken since its start. */
export function createTraveller<Save>(
  model: Model<ModelOptions<Save>>,
  variety: Variety,
  footingOf: FootingOf,
) {
  const start = runStarter(model);
  const sight = createSight(variety);
  const hasHiddenState = keepsState(model);
  let run: Run<Save>;
  let walked: Step[] = [];
  let trail = '';
  let seen: (Sighting & { footing: Footing }) | undefined;

  async function take(step: Step, watch?: Inspect) {
    seen = undefined;
    walked.push(step);
    await run.take(step, watch);
    const { script, callbacks, oldErrors } = run;
    // Nothing tells what a callback has changed in the game, or what an error has left undone.
    const hasFailed = script.errors.slice(oldErrors).some((error) => !isExpected(run, error));
    if (hasFailed || (hasHiddenState && callbacks.length > 0)) trail += `,${step.says}`;
  }

  /** `watch` sees the charts as they end. */
  function stop(watch?: Inspect) {
    if (watch) run?.script.menu.actor.system.inspect(watch);
    return run?.stop();
  }

  return {
    take,
    stop,
    look() {
      seen ??= Object.assign(sight(run.script), { footing: footingOf(run.script, trail) });
      return seen;
    },
    /** Cheaper than a whole look. */
    getSpot: () => seen?.spot ?? spotOf(run.script, variety),
    canTake: (step: Step) => isPossible(run.script, step),
    getRun: () => run,
    getWalked: (): Path => walked,
    /** Starts afresh, in the world that a path begins in. `watch` sees the start, and the end before it. */
    async restart(path: Path, watch?: Inspect) {
      void stop(watch);
      run = await start(path, watch);
      walked = [];
      trail = worldOf(path) ?? '';
      seen = undefined;
    },
    /** Takes a path up to its first impossible step, and says whether that was all of it. */
    async follow(path: Path, afterEach?: () => void): Promise<boolean> {
      for (const step of path) {
        if (!isPossible(run.script, step)) return false;
        await take(step);
        afterEach?.();
      }
      return true;
    },
  };
}

export type Traveller<Save> = ReturnType<typeof createTraveller<Save>>;
