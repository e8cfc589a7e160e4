import { changing, controlOf } from '../steps.ts';
import type { Agenda } from './agenda.ts';
import type { Atlas, Road } from './atlas.ts';
import type { Readers } from './readers.ts';
import type { Repeats } from './repeats.ts';
import { isOnDetour, type Task } from './situation.ts';
import type { Traveller } from './traveller.ts';

/** Starting the menu costs about as much as this many steps. */
const START_COST = 8;
/** A longer walk would take too long to shorten, if it found a problem. */
const LONGEST_WALK = 150;

const isBack = ({ move }: Task) => controlOf(move.step) === 'page.back';

interface Knowledge {
  agenda: Agenda;
  atlas: Atlas;
  readers: Readers;
  repeats: Repeats;
}

/**
 * Brings one real menu to each task in turn, by as few steps as it can. It cannot go back by
 * restoring a snapshot, which would lack the timers and whatever callbacks and services keep.
 */
export function createTour<Save>(
  traveller: Traveller<Save>,
  { agenda, atlas, readers, repeats }: Knowledge,
) {
  const { look, canTake } = traveller;
  /** The tasks that a walk has come to in vain. Only a restart reaches them. */
  const outOfReach = new Set<Task>();
  /** The roads that have let this run down, as one does whose button is not always there. */
  const closed = new Set<Road>();
  /** For each task, the roads that have let a walk to it down. They would do so in each run. */
  const closedFor = new Map<Task, Set<Road>>();

  /** A detour goes the same way whichever saves and levels the player has. */
  const hasProgressFor = (task: Task) =>
    isOnDetour(task) || look().footing.progress === task.from.footing.progress;

  function hasValuesFor({ from, move: { step, readsValues } }: Task) {
    const { values, page } = look();
    const matters = (id: string) =>
      readsValues || (step.do === 'press' && id === step.id) || readers.isRead(page, id);
    return (
      (step.do !== 'change' || values[step.id] !== step.value) &&
      Object.keys(from.values).every((id) => values[id] === from.values[id] || !matters(id))
    );
  }

  /** Whether a move would do here what it would do in the situation that it is meant for. */
  function canTry(task: Task) {
    const { from, move } = task;
    const here = look();
    return (
      (isOnDetour(task)
        ? here.spot === from.spot
        : here.place === from.place && here.scene === from.scene) &&
      here.footing.game === from.footing.game &&
      hasProgressFor(task) &&
      canTake(move.step) &&
      hasValuesFor(task) &&
      from.elements.every((id, at) => id === here.elements[at] || here.elements.includes(id)) &&
      repeats.holdsAt(task, here)
    );
  }

  /** Sets the page's values back to those of a task, as far as that needs it. */
  async function restoreValues(task: Task) {
    const { values } = look();
    for (const [id, value] of Object.entries(task.from.values)) {
      if (value === undefined || value === values[id]) continue;
      const step = changing({ id, label: '' }, value);
      if (canTake(step)) await traveller.take(step);
      if (canTry(task)) return;
    }
  }

  async function taskHere(first: Task, isWanted: (task: Task) => boolean) {
    const among = (fits: typeof isWanted) =>
      agenda.at(look(), first, (task) => isWanted(task) && fits(task));
    const ready = among(canTry);
    const near = ready ?? among(hasProgressFor);
    if (ready || !near) return ready;
    await restoreValues(near);
    return among(canTry);
  }

  function nearestTask(first: Task, longest: number) {
    const { spot: start, footing } = look();
    const isOpen = (road: Road) =>
      !closed.has(road) &&
      road.changes !== 'game' &&
      (isOnDetour(first) || !(road.isDetour || road.changes));
    for (const { spot, route } of atlas.routesFrom(start, isOpen, longest)) {
      const isInReach = (task: Task) =>
        !outOfReach.has(task) &&
        hasProgressFor(task) &&
        !route.some((road) => closedFor.get(task)?.has(road));
      const task = spot !== start && agenda.at({ spot, footing }, first, isInReach);
      if (task) return { task, route };
    }
    return undefined;
  }

  /** Says whether each road has led where it led before. */
  async function drive(route: readonly Road[], goal: Task) {
    for (const road of route) {
      // Once a dialog is open, the values behind it are out of reach.
      const opensDialog = goal.from.layer !== undefined && road === route.at(-1);
      if (opensDialog && look().page === goal.from.page) await restoreValues(goal);
      if (canTake(road.step)) await traveller.take(road.step);
      if (traveller.getSpot() === road.to) continue;
      closed.add(road);
      closedFor.set(goal, (closedFor.get(goal) ?? new Set()).add(road));
      return false;
    }
    return true;
  }

  /** Takes the menu from its start to the situation of a task. */
  async function restartFor(task: Task): Promise<Task> {
    const { path, walked } = task.from;
    closed.clear();
    await traveller.restart(path);
    const hasArrived =
      (await traveller.follow(path)) && (isOnDetour(task) ? canTake(task.move.step) : canTry(task));
    // The situation may owe something to a step that the walk took and its path leaves out.
    if (!hasArrived && walked.some((step, at) => step !== path[at])) {
      await traveller.restart(walked);
      await traveller.follow(walked);
    }
    return task;
  }

  /**
   * Chooses a task that can be tried where the menu is, or else walks to the nearest. The menu starts
   * again, for `first`, only where that takes fewer steps.
   */
  async function walkOn(first: Task): Promise<Task> {
    let stepsLeft = first.from.path.length + START_COST;
    let goal: Task | undefined;
    while (traveller.getWalked().length < LONGEST_WALK) {
      // Back is left for last, which saves a way here.
      const task =
        (await taskHere(first, (each) => !isBack(each))) ?? (await taskHere(first, isBack));
      if (task) return task;
      if (goal) outOfReach.add(goal);
      const nearest = nearestTask(first, stepsLeft);
      if (!nearest) break;
      const before = traveller.getWalked().length;
      goal = (await drive(nearest.route, nearest.task)) ? nearest.task : undefined;
      stepsLeft -= traveller.getWalked().length - before;
    }
    return restartFor(first);
  }

  return { restartFor, walkOn };
}
