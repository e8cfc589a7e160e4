import {
  type AnyActor,
  type AnyActorLogic,
  type AnyStateMachine,
  type AnyStateNode,
  fromCallback,
  fromPromise,
} from 'xstate';
import { isMachine } from '../charts/describe.ts';
import { isObject, objectIn } from '../json.ts';
import type { Member } from '../runtime/members.ts';
import type { Reporting } from '../service.ts';

export interface ServiceCall extends Reporting {
  name: string;
  /** The id of the feature that has the service. */
  feature: string;
  input: unknown;
  /** Aborts when the machine leaves the state that asked for the work. */
  signal: AbortSignal;
  /** The call is from a mod's feature. */
  isGuest?: boolean;
}

/** Where the charts' actors meet the outside. */
export interface Border {
  call(call: ServiceCall, run: (call: ServiceCall) => Promise<unknown>): Promise<unknown>;
  listen(call: ServiceCall, run: (call: ServiceCall) => void): void;
}

type Creator = (args: object) => unknown;
type Service = Pick<ServiceCall, 'name' | 'feature'>;

// XState does not say what kind an actor logic is, but all logics of one kind have the same `start`
// code.
const kindOf = (logic: AnyActorLogic) => String(logic.start);
const PROMISE = kindOf(fromPromise(async () => {}));
const CALLBACK = kindOf(fromCallback(() => {}));

const promiseThrough = (border: Border, service: Service, create: Creator) =>
  fromPromise((args) => {
    const { input, signal } = args;
    const send = isObject(input) && typeof input.report === 'function' ? input.report : undefined;
    const report: Reporting['report'] = (event) => signal.aborted || send?.(event);
    return border.call({ ...service, input, signal, report }, async (call) =>
      create({ ...args, input: send ? { ...objectIn(input), report: call.report } : input }),
    );
  });

const callbackThrough = (border: Border, service: Service, create: Creator) =>
  fromCallback((args) => {
    const life = new AbortController();
    const { signal } = life;
    border.listen(
      { ...service, input: args.input, signal, report: args.sendBack },
      ({ report }) => {
        const cleanUp = create({ ...args, sendBack: report });
        if (typeof cleanUp === 'function') signal.addEventListener('abort', () => cleanUp());
      },
    );
    return () => life.abort();
  });

const nodesOf = (node: AnyStateNode): AnyStateNode[] => [
  node,
  ...Object.values(node.states).flatMap(nodesOf),
];

const childrenOf = (actor: Member['actor']) =>
  Object.values<AnyActor>(actor?.getSnapshot().children ?? {});

/**
 * Whether a feature's first state runs a child machine. That child was made from the original
 * machine, which other menus share.
 */
export const holdsMachine = ({ actor }: Member) =>
  childrenOf(actor).some(({ logic }) => 'root' in logic);

/**
 * Routes the promise and callback actors of a menu's machines, at any depth, through `border`. It
 * returns the `names` that it gave, and as `services` those of its promise actors. It changes the machines
 * in place, as they may be running: each is the menu's own copy. A name that is `taken`, or that an
 * earlier feature has, is prefixed with its feature's id.
 */
export function instrument(
  members: readonly Member[],
  border: Border,
  taken: readonly string[] = [],
) {
  const names = new Set(taken);
  const services: string[] = [];
  const rerouted = new Map<AnyActorLogic, AnyActorLogic>();

  function reroute(
    feature: string,
    wanted: string,
    logic: AnyActorLogic,
    isInvoked = true,
  ): AnyActorLogic {
    if (isMachine(logic)) return rerouteAll(feature, logic.provide({}));
    const [kind, create] = [kindOf(logic), logic.config as Creator];
    const name = names.has(wanted) ? `${feature}.${wanted}` : wanted;
    // An actor that no state invokes may still be spawned, but it must not take the name of a
    // service in use.
    if (isInvoked) names.add(name);
    if (isInvoked && kind === PROMISE) services.push(name);
    if (kind === PROMISE) rerouted.set(logic, promiseThrough(border, { name, feature }, create));
    if (kind === CALLBACK) rerouted.set(logic, callbackThrough(border, { name, feature }, create));
    return rerouted.get(logic) ?? logic;
  }

  function rerouteAll(feature: string, machine: AnyStateMachine) {
    const nodes = nodesOf(machine.root);
    const invoked = nodes.flatMap(({ invoke }) => invoke.map(({ src }) => src));
    const actors = machine.implementations.actors as Record<string, AnyActorLogic>;
    for (const [name, logic] of Object.entries(actors)) {
      actors[name] = reroute(feature, name, logic, invoked.includes(name));
    }
    // An actor that is written inside its state goes by its `id`, or else by the state's name.
    for (const node of nodes.filter(({ config }) => config.invoke)) {
      const invoke = [node.config.invoke ?? []]
        .flat()
        .map((each) =>
          typeof each.src === 'string'
            ? each
            : { ...each, src: reroute(feature, each.id ?? node.key, each.src) },
        );
      node.config = { ...node.config, invoke };
    }
    return machine;
  }

  for (const { id, logic, actor } of members) {
    rerouted.clear();
    if (logic) rerouteAll(id, logic);
    // The actors of a machine's first states exist already, though they have not started.
    for (const child of childrenOf(actor)) {
      if (!('root' in child.logic)) child.logic = rerouted.get(child.logic) ?? child.logic;
    }
  }
  return { names: [...names].filter((name) => !taken.includes(name)), services };
}
