import type { AnyActorRef, InspectedMicrostepEvent } from 'xstate';
import { describeTransition } from '../../../machines/core/charts/describe.ts';
import type { ActorState, Delivery, World } from './history.types.ts';
import { actorName } from './origins.ts';

export const actorTree = (actor: AnyActorRef): AnyActorRef[] => [
  actor,
  ...Object.values<AnyActorRef>(actor.getSnapshot().children ?? {}).flatMap(actorTree),
];

/** The world in which one machine has moved. `taken` stays as it was if it is left out or empty. */
export function withMove(
  world: World,
  ref: AnyActorRef,
  snapshot: object,
  taken?: readonly string[],
): World {
  const [last, now]: [ActorState | undefined, ActorState['snapshot']] = [
    world.get(actorName(ref)),
    snapshot,
  ];
  const isSameContext = last?.snapshot.context === now.context;
  return new Map(world).set(actorName(ref), {
    ref,
    snapshot: now,
    previousContext: isSameContext ? last?.previousContext : last?.snapshot.context,
    taken: taken?.length ? taken : (last?.taken ?? []),
  });
}

/** XState's inspection event lists the transitions only in `_transitions`. */
export const transitionsIn = ({ _transitions }: InspectedMicrostepEvent): Delivery['transitions'] =>
  _transitions.map((transition) => {
    const { source, eventType } = transition;
    const rivals = source.transitions.get(eventType) ?? source.always ?? [];
    const earlier = rivals.slice(0, rivals.indexOf(transition));
    const passedOver = earlier.flatMap((each) => describeTransition(each).guard ?? []);
    return { ...describeTransition(transition), passedOver };
  });
