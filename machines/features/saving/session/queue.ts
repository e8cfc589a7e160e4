// The queue of writes, as plain data.
import type { Failure } from '../../../core/errors/failure.ts';
import type { Ending, Job, SaveRequest } from './playthrough.types.ts';

export const SAVE: SaveRequest = { type: 'scene.save' };
export const AUTOSAVE = { type: 'autosave.now' } as const;

export const REQUESTS = ['scene.save', 'autosave.now', 'save.quicksave'] as const;
export const LOADS = ['scene.load', 'save.load', 'example.load'] as const;
export const EXITS = ['scene.leave', 'exit.request'] as const;
/** The events that would end the running scene. The gate is offered each of them first. */
export const ENDINGS = [...LOADS, ...EXITS, 'menu.reload'] as const;

export const isRequest = (event: { type: string }): event is Omit<Job, 'count'> =>
  REQUESTS.some((type) => type === event.type);
export const isEnding = (event: { type: string }): event is Ending =>
  ENDINGS.some((type) => type === event.type);

/** The file is no longer the playthrough's own, so its state can only go into a copy. */
export const isConflict = (failure: Pick<Failure, 'code'> | null) =>
  failure?.code === 'conflict' || failure?.code === 'not-found';

/** One write can serve both jobs if the later one goes to the same place. */
export const canJoin = (earlier: Job | undefined, later: Job | undefined) =>
  later !== undefined && earlier?.type === later.type && !later.as;

export const join = (earlier: Job, later: Job): Job => ({
  ...earlier,
  ...later,
  count: earlier.count + later.count,
});

/** The first job may be under way, so a new job never joins it. */
export function withJob(queue: readonly Job[], job: Job) {
  const last = queue.length > 1 ? queue.at(-1) : undefined;
  return last && canJoin(last, job) ? queue.with(-1, join(last, job)) : [...queue, job];
}
