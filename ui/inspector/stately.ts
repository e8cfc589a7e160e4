import type { AnyActorRef, InspectionEvent } from 'xstate';
import { actorTree } from './history/world.ts';

/** Opens Stately's hosted inspector, or the one at `url`, and sends it the running actors. */
export async function connectToStately(root: AnyActorRef, url?: string) {
  const { createBrowserInspector } = await import('@statelyai/inspect');
  // Until Stately's window answers, events wait in a queue. A full queue drops its oldest events,
  // which are the ones that announce the actors.
  const inspector = createBrowserInspector({ maxDeferredEvents: 5000, ...(url && { url }) });
  const hear = (event: InspectionEvent) => inspector.inspect.next?.(event);
  for (const actorRef of actorTree(root))
    hear({ type: '@xstate.actor', actorRef, rootId: root.sessionId });
  return { hear, stop: inspector.stop };
}
