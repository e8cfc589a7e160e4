import type { FeatureItem } from '../../machines/core/feature.types.ts';
import { playerMoves, worldMoves } from './moves.ts';
import { type Model, type ModelOptions, optionsOf, type Run, runStarter } from './run.ts';
import { createNamer } from './situation.ts';
import type { Path, Step } from './steps.ts';

export interface Bounds {
  /** Situations to explore. By default 3,000. */
  maxStates: number;
  /** Steps in a path. By default 60. */
  maxDepth: number;
  /** Failing services in a path. By default 1. */
  maxFaults: number;
  /**
   * Moves that a player makes in a path while a service is under way. By default 1. Only leaving
   * and answering count as such moves: `walkMenu` is for starting one thing during another.
   */
  maxInterruptions: number;
  /** Of services under way together, how many of the oldest may answer next. By default 1. */
  maxRacing: number;
  /** The contexts that are told apart in each state of a game's own feature. By default 10. */
  maxContexts: number;
}

export type SearchOptions<Save, Features extends FeatureItem = never> = ModelOptions<
  Save,
  Features
> & { bounds?: Partial<Bounds> };

export interface Situation {
  path: Path;
  page: string;
  layer: string | undefined;
  /** The main page is showing, with nothing over it. */
  isHome: boolean;
  /** No service is under way, so no bound limits what the player tries. */
  isQuiet: boolean;
  moves: { step: Step; isInterruption: boolean }[];
  faults: number;
  interruptions: number;
  /** Undefined where a bound kept it from being explored. */
  next?: Set<Situation>;
}

const DEFAULT_BOUNDS: Bounds = {
  maxStates: 3000,
  maxDepth: 60,
  maxFaults: 1,
  maxInterruptions: 1,
  maxRacing: 1,
  maxContexts: 10,
};

const isLeaving = (step: Step) => step.do === 'back' || ('id' in step && step.id === 'page.back');

interface Visitor<Save> {
  /** Called just before the last step of each path. */
  before?(run: Run<Save>): void;
  /** Called at the start, and after the last step of each path. */
  after(run: Run<Save>, path: Path): void | Promise<void>;
}

/**
 * Walks a menu breadth first. Timers do not survive a restored snapshot, so each step is tried
 * on real actors that have been taken along the path to it from the start.
 */
export async function search<Save>(model: Model<SearchOptions<Save>>, visitor: Visitor<Save>) {
  const bounds = { ...DEFAULT_BOUNDS, ...optionsOf(model).bounds };
  const start = runStarter(model);
  const hit = new Set<keyof Bounds>();
  const situations = new Map<string, Situation>();
  let transitions = 0;

  function isWithin(bound: keyof Bounds, count: number) {
    if (count > bounds[bound]) hit.add(bound);
    return count <= bounds[bound];
  }

  const situationOf = createNamer((count) => isWithin('maxContexts', count));

  async function arrive(run: Run<Save>, path: Path, faults: number, interruptions: number) {
    await visitor.after(run, path);
    const name = situationOf(run);
    const { script, options } = run;
    const { page, layers, stack, ready, hidden } = script.menu.getView();
    const isInterruption = script.pending().length > 0;
    const mayAnswer = (step: Step) =>
      !('service' in step) || isWithin('maxRacing', script.pending().indexOf(step.service) + 1);
    const isAsking = layers.length > 0 || page.id === 'Loading';
    const situation = situations.get(name) ?? {
      path,
      faults,
      interruptions,
      page: page.id,
      isQuiet: !isInterruption,
      layer: layers.at(-1)?.id,
      isHome: ready && !hidden && layers.length === 0 && stack.join() === 'Main',
      moves: [
        ...worldMoves(script)
          .filter(mayAnswer)
          .map((step) => ({ step, isInterruption: false })),
        ...playerMoves(script, options.events ?? [])
          .filter((step) => !isInterruption || isAsking || isLeaving(step) || step.do === 'send')
          .map((step) => ({ step, isInterruption })),
      ],
    };
    // Reached again with more of the bounds to spare, it is worth exploring from here instead.
    if (
      !situation.next &&
      faults + interruptions < situation.faults + situation.interruptions &&
      path.length === situation.path.length
    ) {
      Object.assign(situation, { path, faults, interruptions });
    }
    situations.set(name, situation);
    run.stop();
    return situation;
  }

  await arrive(await start(), [], 0, 0);
  let explored = 0;
  for (const situation of situations.values()) {
    if (!isWithin('maxStates', ++explored) || !isWithin('maxDepth', situation.path.length + 1))
      continue;
    situation.next = new Set();
    for (const { step, isInterruption } of situation.moves) {
      const faults = situation.faults + Number(step.do === 'fail');
      const interruptions = situation.interruptions + Number(isInterruption);
      if (!isWithin('maxFaults', faults) || !isWithin('maxInterruptions', interruptions)) continue;
      const run = await start();
      for (const earlier of situation.path) await run.take(earlier);
      visitor.before?.(run);
      await run.take(step);
      situation.next.add(await arrive(run, [...situation.path, step], faults, interruptions));
      transitions++;
    }
  }
  return { situations: [...situations.values()], transitions, bounds, boundsHit: [...hit] };
}
