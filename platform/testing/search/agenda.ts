import { isOnDetour, type Situation, type Task } from './situation.ts';

/** The menu comes before the game, so that a page is first found by a short way, and with no scene. */
export const STAGES = { menu: 0, game: 1, detours: 2 };

export function stageOf(task: Task) {
  if (isOnDetour(task)) return STAGES.detours;
  return task.from.isLoading || task.from.hasLoaded ? STAGES.game : STAGES.menu;
}

/**
 * Lower ranks go first. Within a stage, the game's own state is searched breadth first, as only its
 * nearest values are told apart.
 */
const rankOf = (task: Task) => stageOf(task) * 1000 + task.from.changes;

type Whereabouts = Pick<Situation, 'spot' | 'footing'>;
const keyOf = ({ spot, footing }: Whereabouts) => spot + footing.game;

/** The moves that wait to be tried. `isDue` is asked last, as each try can make others needless. */
export function createAgenda(isDue: (task: Task) => boolean) {
  const byRank = new Map<number, Set<Task>>();
  const byWhereabouts = new Map<string, Set<Task>>();
  const setAside = new Set<Task>();

  function file<Key>(files: Map<Key, Set<Task>>, key: Key, task: Task) {
    files.set(key, (files.get(key) ?? new Set()).add(task));
  }

  function add(task: Task) {
    setAside.delete(task);
    file(byRank, rankOf(task), task);
    file(byWhereabouts, keyOf(task.from), task);
  }

  function remove(task: Task) {
    byRank.get(rankOf(task))?.delete(task);
    byWhereabouts.get(keyOf(task.from))?.delete(task);
  }

  function firstOf(tasks: Iterable<Task> = [], fits = (_task: Task) => true) {
    for (const task of tasks) {
      if (!fits(task)) continue;
      if (isDue(task)) return task;
      remove(task);
      setAside.add(task);
    }
    return undefined;
  }

  return {
    add,
    remove,
    /** The oldest of the tasks with the lowest rank. */
    first(): Task | undefined {
      for (const rank of [...byRank.keys()].sort((a, b) => a - b)) {
        const task = firstOf(byRank.get(rank));
        if (task) return task;
        byRank.delete(rank);
      }
      return undefined;
    },
    /** A task in these whereabouts that is at most one rank behind `first`. */
    at(here: Whereabouts, first: Task, fits: (task: Task) => boolean) {
      const lastRank = rankOf(first) + 1;
      const isInTurn = (task: Task) => rankOf(task) <= lastRank;
      return firstOf(byWhereabouts.get(keyOf(here)), (task) => isInTurn(task) && fits(task));
    },
    /** Brings back the tasks that have turned out to be due after all, and says if there were any. */
    reconsider() {
      const due = [...setAside].filter(isDue);
      for (const task of due) add(task);
      return due.length > 0;
    },
  };
}

export type Agenda = ReturnType<typeof createAgenda>;
