import type { InspectionEvent } from 'xstate';
import type { FeatureItem } from '../../../machines/core/feature.types.ts';
import { MAIN } from '../../../machines/core/pages/page-ids.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { callbacksOf, isGameOwned } from '../elements.ts';
import { type Model, type ModelOptions, optionsOf, type Run, runStarter } from '../run.ts';
import type { World } from '../seed.ts';
import type { Path, Step } from '../steps.ts';
import { createDetours } from './detours.ts';
import { createFrontier, type Move, type Situation } from './frontier.ts';
import { opening, openings } from './game-moves.ts';
import { type Cargo, createInfluence } from './influence.ts';
import { playerMoves, worldMoves } from './moves.ts';
import { createReaders } from './readers.ts';
import { sight } from './sighting.ts';
import { createVariety } from './variety.ts';

export interface Bounds {
  /** Situations to explore. By default 10,000. */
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
  /** Where several services are under way, how many of the oldest may answer first. By default 1. */
  maxRacing: number;
  /**
   * How many different contexts the search tells apart in each state of a game's feature, and how many
   * wordings of an element. By default 10.
   */
  maxContexts: number;
}

export type SearchOptions<Save, Features extends FeatureItem = never> = ModelOptions<
  Save,
  Features
> & { bounds?: Partial<Bounds> };

const DEFAULT_BOUNDS: Bounds = {
  maxStates: 10_000,
  maxDepth: 60,
  maxFaults: 1,
  maxInterruptions: 1,
  maxRacing: 1,
  maxContexts: 10,
};

const PLAYERS = {
  new: 'a new player, with no saves, starts',
  seasoned: 'a seasoned player, with four saves, starts',
};

export interface Visitor<Save> {
  /** By default all three, unless the game gives saves of its own. */
  worlds?: readonly World[];
  /** Sees the charts as the menu starts, once for each world. */
  inspectStart?(event: InspectionEvent): void;
  /** Called just before the last step of each path, with the steps that came before. */
  before?(run: Run<Save>, step: Step, earlier: Path): void;
  /** Called at the start, and after the last step of each path. */
  after(run: Run<Save>, path: Path): void | Promise<void>;
}

type Arrival = Pick<
  Situation,
  'path' | 'faults' | 'interruptions' | 'detours' | 'cargo' | 'isVariation' | 'isNewGround'
>;

const START = { faults: 0, interruptions: 0, detours: 0, isVariation: false, isNewGround: true };

const controlOf = (step: Step) =>
  'id' in step ? step.id : 'field' in step ? step.field : step.do === 'back' && 'page.back';

/** Says whether a step will run one of the game's callbacks, or only change a value on a fixed page. */
function foresee<Save>({ script: { menu } }: Run<Save>, step: Step) {
  const { surface, registry } = internalsOf(menu);
  const control = surface().find(controlOf(step) || '');
  if (!control || !isGameOwned(menu, control)) return { callback: undefined, isPlainValue: false };
  const hasCallback = callbacksOf(control.element).length > 0;
  return {
    callback: hasCallback ? `${control.page}: ${step.says}` : undefined,
    isPlainValue:
      !hasCallback &&
      control.view.value !== undefined &&
      Array.isArray(registry.get(control.page).page.elements),
  };
}

/**
 * Walks a menu breadth first: the paths with no detour, then those with one, and so on. Timers do
 * not survive a restored snapshot, so each step is tried on real actors that have been taken along
 * the path to it from the start.
 */
export async function search<Save>(model: Model<SearchOptions<Save>>, visitor: Visitor<Save>) {
  const options = optionsOf(model);
  const bounds = { ...DEFAULT_BOUNDS, ...options.bounds };
  const [start, variety] = [runStarter(model), createVariety(bounds.maxContexts)];
  const [readers, influence] = [createReaders(variety), createInfluence(variety)];
  const frontier = createFrontier(readers, influence);
  const detours = createDetours();
  const putOff: [Situation, Move][] = [];
  const hit = new Set<keyof Bounds>();
  /** Where each step has led from each place, the first time. */
  const tried = new Map<string, Situation>();
  let [explored, transitions] = [0, 0];

  function isWithin(bound: keyof Bounds, count: number) {
    if (count > bounds[bound]) hit.add(bound);
    return count <= bounds[bound];
  }

  function movesIn({ script }: Run<Save>): Move[] {
    const { layers, page } = script.menu.getView();
    const pending = script.pending();
    const mayInterrupt = (step: Step) =>
      layers.length > 0 ||
      page.id === 'Loading' ||
      controlOf(step) === 'page.back' ||
      step.do === 'send';
    const moves = [
      ...worldMoves(script)
        .filter(
          (step) =>
            !('service' in step) || isWithin('maxRacing', pending.indexOf(step.service) + 1),
        )
        .map((step) => ({ step, isInterruption: false })),
      ...playerMoves(script, options)
        .filter((step) => pending.length === 0 || mayInterrupt(step))
        .map((step) => ({ step, isInterruption: pending.length > 0 })),
    ];
    return moves.map((move, index) => ({ ...move, isDetour: pending.length > 0 && index > 0 }));
  }

  async function arrive(run: Run<Save>, arrival: Arrival, callback?: string) {
    await visitor.after(run, arrival.path);
    const { script } = run;
    const { layers, stack, ready, hidden } = script.menu.getView();
    readers.askConditions(script);
    const situation: Situation = {
      ...arrival,
      ...sight(script, variety),
      isQuiet: script.pending().length === 0,
      layer: layers.at(-1)?.id,
      isHome: ready && !hidden && layers.length === 0 && stack.join() === MAIN,
      moves: movesIn(run),
      cargo: [...arrival.cargo, ...influence.after(run, callback)],
    };
    frontier.offer(situation);
    run.stop();
    return situation;
  }

  async function tryMove(from: Situation, move: Move, isRepeat = false) {
    const { step, isInterruption } = move;
    const [faults, interruptions] = [
      from.faults + Number(step.do === 'fail'),
      from.interruptions + Number(isInterruption),
    ];
    if (!isWithin('maxFaults', faults) || !isWithin('maxInterruptions', interruptions)) return;
    const name = from.place + JSON.stringify(step);
    const known = tried.get(name);
    const isWorthTrying = known && from.isVariation ? false : isRepeat || detours.admit(from, move);
    if (!isWorthTrying) {
      if (known) from.next?.add(known);
      return;
    }

    const run = await start(from.path);
    for (const earlier of from.path) await run.take(earlier);
    const [{ callback, isPlainValue }, control] = [foresee(run, step), controlOf(step)];
    const learn = control ? readers.watch(run.script, control) : undefined;
    const hasBrokenGround = detours.watch(run.script);
    visitor.before?.(run, step, from.path);
    await run.take(step);
    learn?.();
    const to = await arrive(
      run,
      {
        path: [...from.path, step],
        faults,
        interruptions,
        detours: from.detours + Number(move.isDetour),
        cargo: from.cargo,
        isVariation: isPlainValue,
        isNewGround: hasBrokenGround(),
      },
      callback,
    );
    if (!tried.has(name)) tried.set(name, to);
    transitions++;
    from.next?.add(to);
    // A callback may have changed state of its own, which shows only the second time.
    const mayKeepState = typeof model === 'function' && callback && step.do === 'press';
    if (mayKeepState && !isRepeat && to.standIn && to.place === from.place)
      for (const again of to.moves.filter((each) => controlOf(each.step) === control))
        await tryMove(to, again, true);
  }

  async function exploreKept() {
    for (; explored < frontier.kept.length || frontier.reconsider(); explored++) {
      const situation = frontier.kept[explored];
      if (!situation || !isWithin('maxStates', explored + 1)) return;
      if (!isWithin('maxDepth', situation.path.length + 1)) continue;
      situation.next = new Set();
      for (const move of situation.moves)
        if (move.isDetour) putOff.push([situation, move]);
        else await tryMove(situation, move);
    }
  }

  const hasOwnPlayer = options.seed?.saves ?? options.ports?.saves ?? options.world;
  for (const world of visitor.worlds ??
    (hasOwnPlayer ? ['usual'] : (['usual', 'new', 'seasoned'] as const))) {
    const path: Path = world === 'usual' ? [] : [{ do: 'start', world, says: PLAYERS[world] }];
    const run = await start(path, visitor.inspectStart);
    const cargo: Cargo[] = world === 'usual' ? [] : [influence.ofWorld(run.script, world)];
    await arrive(run, { ...START, path, cargo });
    await exploreKept();
  }

  // The game's `opens` are tried during play. Those that this never reached are tried from Main.
  const home = frontier.kept.find(({ isHome, isQuiet }) => isHome && isQuiet);
  for (const target of openings(options).filter(
    ({ page }) => !frontier.kept.some((each) => each.page === page),
  ))
    if (home)
      await tryMove(home, { step: opening(target), isInterruption: false, isDetour: false });
  await exploreKept();

  while (putOff.length > 0) {
    for (const [from, move] of putOff.splice(0)) await tryMove(from, move);
    await exploreKept();
  }

  return { situations: frontier.kept, transitions, bounds, hit, variety, readers };
}

export type Search = Awaited<ReturnType<typeof search>>;
