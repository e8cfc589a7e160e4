import type { AnyActorRef, AnyStateMachine } from 'xstate';
import type { Feature, FeatureSetup, FeatureTools } from '../feature.types.ts';
import { eventsOf } from './bus.ts';

/** A feature in one menu. */
export interface Member extends Pick<Feature, 'id' | 'claims'> {
  /** None, where its setup has thrown. */
  fields: Feature['fields'];
  setup: FeatureSetup;
  /** Its machine, provided. */
  logic?: AnyStateMachine;
  accepts: readonly string[];
  /** Of the present run. */
  actor?: AnyActorRef;
}

/** Sets each feature up, after any that it uses. `inStopOrder` has a feature before those. */
export function enrol(
  features: readonly Feature[],
  tools: Omit<FeatureTools, 'use' | 'extensionsAt'>,
  blame: (feature: string, error: unknown) => void,
) {
  const enrolled = new Map<string, Member>();

  function use<Offer>(id: string) {
    const feature = features.find((candidate) => candidate.id === id);
    if (!feature) throw new Error(`There is no feature "${id}" to use.`);
    return memberOf(feature).setup.offers as Offer;
  }

  const extensionsAt: FeatureTools['extensionsAt'] = (point) =>
    [...enrolled.values()].flatMap(({ setup }) => setup.extensions?.[point] ?? []);

  function memberOf({ id, machine, fields, claims, setup }: Feature): Member {
    const known = enrolled.get(id);
    if (known) return known;
    const member: Member = {
      id,
      claims,
      fields: {},
      setup: {},
      accepts: machine ? eventsOf(machine.root) : [],
    };
    try {
      member.setup = setup({ ...tools, use, extensionsAt }) ?? {};
      member.fields = fields;
      member.logic = machine?.provide(member.setup as never);
    } catch (error) {
      blame(id, error);
    }
    enrolled.set(id, member);
    return member;
  }

  const members = features.map(memberOf);
  return { members, inStopOrder: [...enrolled.values()].reverse() };
}
