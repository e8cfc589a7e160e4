import type { AnyActorRef, AnyStateMachine } from 'xstate';
import type { Feature, FeatureSetup, FeatureTools } from '../feature.types.ts';
import { type Extension, idOfNeed } from '../seams.ts';
import { eventsOf } from './bus.ts';

/** A feature in one menu. */
export interface Member
  extends Pick<Feature, 'id' | 'claims' | 'look' | 'isGameOwned' | 'cutLoop'> {
  fields: Feature['fields'];
  setup: FeatureSetup;
  /** Its machine, with the implementations that its setup has provided. */
  logic?: AnyStateMachine;
  accepts: readonly string[];
  /** The actor of the present run. */
  actor?: AnyActorRef;
}

/** What is left to do with a feature once its pages, strings and rules are in the plan. */
export type Runnable = Omit<Feature, 'pages' | 'entries' | 'strings' | 'actions' | 'settings'>;

/** Runs a feature's `setup`, and makes its machine. */
export function setUp(feature: Runnable, tools: FeatureTools): Member {
  const setup = feature.setup(tools) ?? {};
  const machine = feature.machine ?? feature.createMachine?.(tools, setup.helpers);
  const accepts = machine ? eventsOf(machine.root) : [];
  return { ...feature, setup, accepts, logic: machine?.provide(setup as never) };
}

/** Makes the tool `use`, which looks features up with `find`. */
export const createUse =
  (find: (id: string) => Member | undefined): FeatureTools['use'] =>
  (need) => {
    const member = find(idOfNeed(need));
    if (!member) throw new Error(`There is no feature "${idOfNeed(need)}" to use.`);
    return member.setup.offers as never;
  };

/**
 * Sets the features up in the order of their list, but each after the features that it needs or
 * uses. Extensions come in that order, and the features stop in the reverse order.
 */
export function enrol(
  features: readonly Runnable[],
  given: Omit<FeatureTools, 'use' | 'extensionsAt'>,
  blame: (feature: string, error: unknown) => void,
) {
  const enrolled = new Map<string, Member>();
  /** Features may need each other, so each one's needs are followed only once. */
  const visited = new Set<string>();
  const extensions: Extension[] = [];
  const tools: FeatureTools = {
    ...given,
    use: createUse(find),
    extensionsAt: (point) =>
      extensions.flatMap((each) => (each.point === point ? [each.value as never] : [])),
  };

  /** A feature whose setup throws stays in the menu, without a machine or fields. */
  function tryToSetUp(feature: Runnable): Member {
    try {
      return setUp(feature, tools);
    } catch (error) {
      blame(feature.id, error);
      const accepts = feature.machine ? eventsOf(feature.machine.root) : [];
      return { ...feature, fields: {}, setup: {}, accepts };
    }
  }

  function memberOf(feature: Runnable): Member {
    visited.add(feature.id);
    for (const need of feature.needs) if (!visited.has(need)) find(need);
    const known = enrolled.get(feature.id);
    if (known) return known;
    const member = tryToSetUp(feature);
    enrolled.set(feature.id, member);
    extensions.push(...(member.setup.extensions ?? []));
    return member;
  }

  function find(id: string) {
    const feature = features.find((candidate) => candidate.id === id);
    return feature && memberOf(feature);
  }

  const members = features.map(memberOf);
  // Every build checks this, as two actors with one id fail with errors that blame other features.
  const twice = members.find((member, index) => members.indexOf(member) < index);
  if (twice) throw new Error(`Two features have the id "${twice.id}".`);
  return { members, tools, inStopOrder: [...enrolled.values()].reverse() };
}
