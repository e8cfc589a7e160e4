import type { AnyActorRef, AnyEventObject } from 'xstate';
import { activeNodes, describeTransition } from '../../machines/core/charts/describe.ts';

export const eventName = (type: string) =>
  type.replace(/^xstate\.(after\.[^.]+)\..*/, '$1').replace(/^xstate\.(\w+)(\.actor)?/, '$1');

/** Why a machine in this state has done nothing about an event. */
export function whyIgnored(snapshot: object | undefined, { type }: AnyEventObject): string {
  const nodes = activeNodes(snapshot);
  const guards = nodes
    .flatMap(({ transitions }) => transitions.get(type) ?? [])
    .flatMap((each) => describeTransition(each).guard ?? []);
  if (guards.length > 0) return `the guard ${guards.join(' was false, and ')} was false`;
  const leaves = nodes.filter(({ type }) => type === 'atomic' || type === 'final');
  return `no transition in ${leaves.map(({ key }) => key).join(', ')}`;
}

/** Tracks where each event came from. An event stays the same object from sender to receiver. */
export function createCauses() {
  const causes = new WeakMap<object, string>();
  const handling = new Map<string, string>();
  /**
   * The page or element in the last notice from `pages`. An event with no other known cause is put
   * down to its callbacks.
   */
  let lastPageCause = 'a page';

  return {
    fromOutside(event: AnyEventObject) {
      causes.set(event, event.type.startsWith('input.') ? 'the player' : 'the game or its view');
    },
    watch: (name: string, actor: AnyActorRef) =>
      actor.on('*', (notice: AnyEventObject) => {
        causes.set(notice, `${name}, on ${handling.get(name) ?? 'its start'}`);
        if (name === 'pages' && notice.page)
          lastPageCause = notice.id
            ? `"${notice.id}" on ${notice.page}`
            : `the page ${notice.page}`;
      }),
    noteArrival: (name: string, { type }: AnyEventObject) => handling.set(name, eventName(type)),
    of(event: AnyEventObject, source: string | undefined): string {
      if (event.type === 'xstate.init') return 'the start';
      if (event.type.startsWith('xstate.after')) return 'a delay';
      if (event.type.endsWith('.cleared')) return 'the last state with that tag';
      return (
        causes.get(event) ??
        (source
          ? `the service ${source}`
          : /^xstate|\.(progress|reading)$/.test(event.type)
            ? 'a service'
            : lastPageCause)
      );
    },
  };
}
