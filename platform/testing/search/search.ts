import type { FeatureItem } from '../../../machines/core/feature.types.ts';
import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { ownFeaturesOf } from '../../../machines/core/tooling/owners.ts';
import { type Model, type ModelOptions, optionsOf, type Run } from '../run.ts';
import type { World } from '../seed.ts';
import { controlOf, type Path } from '../steps.ts';
import { createAgenda, STAGES, stageOf } from './agenda.ts';
import { createAtlas } from './atlas.ts';
import { type Bounds, createLimits } from './bounds.ts';
import { createFootings } from './footing.ts';
import { createFootprints } from './footprints.ts';
import { createFrontier } from './frontier.ts';
import { isByGame, opening, openings } from './game-moves.ts';
import { createInfluence } from './influence.ts';
import { moveOf, movesIn } from './moves.ts';
import { createReaders } from './readers.ts';
import { createRepeats } from './repeats.ts';
import { shorten } from './shorten.ts';
import type { Sighting } from './sighting.ts';
import type { Situation, Task } from './situation.ts';
import { createTour } from './tour.ts';
import { createTraveller } from './traveller.ts';
import { createTrials } from './trials.ts';
import { createVariety } from './variety.ts';
import type { Visitor } from './visitor.ts';

export type SearchOptions<Save, Features extends FeatureItem = never> = ModelOptions<
  Save,
  Features
> & { bounds?: Partial<Bounds> };

const STARTS: Record<World, Path> = {
  usual: [],
  new: [{ do: 'start', world: 'new', says: 'a new player, with no saves, starts' }],
  seasoned: [
    { do: 'start', world: 'seasoned', says: 'a seasoned player, with four saves, starts' },
  ],
};

/** The other players differ only in their saves and their tutorial. */
function otherWorlds<Save>({ seed, ports, world }: SearchOptions<Save>, menu: AnyMenu): World[] {
  const hasOwnPlayer = seed?.saves ?? ports?.saves ?? world;
  const canDiffer = internalsOf(menu).members.some(({ id }) => ['saves', 'tutorial'].includes(id));
  return canDiffer && !hasOwnPlayer ? ['new', 'seasoned'] : [];
}

const hasCrashedFeature = (menu: AnyMenu) =>
  ownFeaturesOf(menu).some(({ actor }) => actor?.getSnapshot().status === 'error');

/**
 * Tries each move that is worth trying, from each situation that shows something new. The frontier
 * judges the situations, `repeats` judges the moves, and the tour takes the menu from one to the next.
 */
export async function search<Save>(model: Model<SearchOptions<Save>>, visitor: Visitor<Save>) {
  const options = optionsOf(model);
  const limits = createLimits(options.bounds);
  const { bounds, hit, isWithin } = limits;
  const variety = createVariety(bounds.maxContexts);
  const readers = createReaders(variety);
  const influence = createInfluence(variety);
  const footprints = createFootprints();
  const atlas = createAtlas();
  const frontier = createFrontier(readers, influence);
  const repeats = createRepeats(footprints, influence);
  const agenda = createAgenda(isDue);
  const traveller = createTraveller(model, variety, createFootings(influence.readSettings));
  const tour = createTour(traveller, { agenda, atlas, readers, repeats });
  const trials = createTrials(traveller, visitor, {
    footprints,
    influence,
    readers,
    repeats,
    movesIn: (script) => movesIn(script, options, limits),
    hiddenState: (page, presses) =>
      typeof model === 'function' && presses.length > 0
        ? [variety.name(`the order of presses on "${page}"`, presses.join())]
        : [],
  });
  /** Each situation, by the very path that the visitor was given. */
  const arrivals = new Map<Path, Situation>();
  const exploredPlaces = new Set<string>();
  /** Where a detour has crashed a feature. To go on would search the whole menu again without it. */
  const wrecks = new Set<Situation>();
  let planned = 0;
  let transitions = 0;

  function isDue(task: Task) {
    const isUndoing = task.from.isVariation && readers.isUndoing(task.from.page, task.move.step);
    if (!isUndoing && repeats.isWorthTrying(task)) return true;
    const result = repeats.resultOf(task);
    const guess = footprints.of(task)?.to;
    if (result) task.from.next?.add(result);
    else if (guess) task.from.guesses?.add(guess);
    return false;
  }

  function schedule(task: Task) {
    const { from, move } = task;
    // Most moves after a plain value has changed are of this kind, and none can become due.
    if (repeats.isSettled(task) && !isDue(task)) return;
    if (
      isWithin('maxFaults', from.faults + Number(move.step.do === 'fail')) &&
      isWithin('maxInterruptions', from.interruptions + Number(move.isInterruption))
    )
      agenda.add(task);
  }

  /** A count that rises with each level makes new situations for ever, in places that are known. */
  function isLongGame({ path, place, changes, featureStates }: Situation) {
    const isLong = path.length >= bounds.maxDepth && changes > 1 && exploredPlaces.has(place);
    for (const state of isLong ? featureStates : [])
      variety.exceeded.add(`the context of "${state.split(' ')[0]}" in a long game`);
    return isLong && featureStates.length > 0;
  }

  function planNewSituations() {
    for (const from of frontier.kept.slice(planned)) {
      if (!isWithin('maxStates', ++planned) || isLongGame(from) || wrecks.has(from)) continue;
      if (!isWithin('maxDepth', from.path.length + 1)) continue;
      exploredPlaces.add(from.place);
      from.next = new Set();
      from.guesses = new Set();
      for (const move of from.moves) schedule({ from, move });
    }
  }

  function offer(situation: Situation) {
    arrivals.set(situation.path, situation);
    frontier.offer(situation);
  }

  async function tryHere(task: Task) {
    const { from, move } = task;
    // Where the game's code does not do the same twice, the move may be gone.
    if (!traveller.canTake(move.step)) return;
    const { to, callback } = await trials.attempt(task);
    transitions++;
    if (visitor.rulesOut?.(traveller.getRun(), move.step)) return;
    if (to.detours > 0 && hasCrashedFeature(traveller.getRun().script.menu)) wrecks.add(to);
    offer(to);
    atlas.add(task, to);
    from.next?.add(to);
    if (!to.standIn || to.path.length >= bounds.maxDepth) return;

    // The situation shows nothing new, but may still go on in a new way.
    const isElsewhere = to.states.some(({ text }, at) => text !== to.standIn?.states[at]?.text);
    for (const next of isElsewhere ? to.moves : [])
      if (repeats.breaksGround({ from: to, move: next })) schedule({ from: to, move: next });
    // One event of the game can make another possible, as a pad that has joined can be lost.
    for (const next of isByGame(move.step) ? to.moves : [])
      if (isByGame(next.step) && !from.moves.some(({ name }) => name === next.name))
        schedule({ from: to, move: next });
    // How a service ends may depend on what it was given, or on the failure that has called for it.
    const isPlain = to.detours === 0 || move.step.do === 'fail';
    const isUnderWay = !to.isQuiet && isPlain && !to.isLoading;
    const ending = isUnderWay && to.pending.join() !== from.pending.join() && to.moves[0];
    // A callback may have changed state of its own, which shows only the second time.
    const mayKeepState = typeof model === 'function' && callback && move.step.do === 'press';
    const again =
      mayKeepState &&
      !task.isForced &&
      from.presses.at(-1) !== callback &&
      to.place === from.place &&
      to.moves.find(({ step }) => controlOf(step) === controlOf(move.step));
    const next = ending || again;
    if (next) await tryHere({ from: to, move: next, isForced: true });
  }

  async function work(lastStage: number) {
    for (;;) {
      planNewSituations();
      const first = agenda.first();
      if (first && stageOf(first) <= lastStage) {
        const task = await (visitor.replaysEachPath ? tour.restartFor : tour.walkOn)(first);
        agenda.remove(task);
        await tryHere(task);
      } else if (!frontier.reconsider() && !agenda.reconsider()) break;
    }
  }

  async function playAs(world: World) {
    offer(await trials.begin(STARTS[world]));
    await work(STAGES.menu);
    await work(STAGES.game);
  }

  await playAs('usual');
  if (!visitor.onlyUsualPlayer)
    for (const world of otherWorlds(options, traveller.getRun().script.menu)) await playAs(world);

  // The game's `opens` are tried during play. Those that this never reached are tried from Main.
  const home = frontier.kept.find(({ isHome, isQuiet }) => isHome && isQuiet);
  for (const target of openings(options))
    if (home && !frontier.kept.some(({ page }) => page === target.page))
      agenda.add({ from: home, move: moveOf(opening(target)), isForced: true });
  await work(STAGES.game);
  if (!visitor.hasSeenEnough?.()) await work(STAGES.detours);

  return {
    situations: frontier.kept,
    bounds,
    hit,
    variety,
    readers,
    countTransitions: () => transitions,
    /** Goes on with the moves that were spared as repeats, but for the detours. */
    async beThorough() {
      repeats.beThorough();
      await work(STAGES.detours);
    },
    /** A short path from the start to where `holds`, in place of some that the visitor was given. */
    async prove(paths: readonly Path[], holds: Holds<Save>) {
      const [first, ...others] = paths.flatMap((path) => arrivals.get(path) ?? []);
      if (!first) return { path: [], isProved: true };
      return shorten(traveller, atlas, [first, ...others], (seen) =>
        holds(traveller.look(), seen, traveller.getRun()),
      );
    },
    stop: () => traveller.stop(visitor.inspect),
  };
}

type Holds<Save> = (
  now: Pick<Situation, keyof Sighting | 'footing'>,
  seen: Situation,
  run: Run<Save>,
) => boolean | Promise<boolean>;

export type Search<Save = unknown> = Awaited<ReturnType<typeof search<Save>>>;
