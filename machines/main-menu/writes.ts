import { type AnyActorRef, fromPromise, waitFor } from 'xstate';

/** The flows that write, each tagged `busy` while it does. */
type Writer = 'saves' | 'import' | 'settings';

/**
 * What a chart needs to hold a step back until writes are done: leaving a scene that is still
 * saving, loading a save that is being written, or quitting.
 */
export function watchWrites(getFlows: () => Record<Writer, AnyActorRef>, ...writers: Writer[]) {
  return {
    guards: {
      isWriting: () => writers.some((writer) => getFlows()[writer].getSnapshot().hasTag('busy')),
    },
    actors: {
      finishWrites: fromPromise<void, undefined>(async ({ signal }) => {
        for (const writer of writers) {
          const settled = await waitFor(
            getFlows()[writer],
            (snapshot) => !snapshot.hasTag('busy'),
            { signal },
          );
          if (settled.hasTag('failed')) throw new Error('A write failed.');
        }
      }),
    },
  };
}
