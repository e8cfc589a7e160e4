import type { AnyStateMachine, AnyStateNode, InspectionEvent } from 'xstate';
import {
  activeNodes,
  allStates,
  type ChartState,
  type ChartTransition,
  describeChart,
  machineOf,
} from '../../../machines/core/charts/describe.ts';
import type { Menu } from '../../../machines/core/menu.types.ts';
import { MAIN } from '../../../machines/core/pages/page-ids.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import type { Member } from '../../../machines/core/runtime/members.ts';
import { didYouMean } from '../../../machines/core/tooling/nearest.ts';
import { ownFeaturesOf } from '../../../machines/core/tooling/owners.ts';
import { BACKGROUND_TIMERS } from '../../../machines/core/tooling/timer-names.ts';
import type { MenuNotice } from '../../../machines/core/vocabulary.ts';
import { coveredBy, nameOfTransition } from '../coverage.ts';
import { gameOwnedFeatures } from '../elements.ts';
import type { Finding } from './finding.ts';

/** A state or a transition that the search has not run. */
export interface Missed {
  name: string;
  why: string;
}

/** All that the search has not run of one chart. */
export interface MissedInChart {
  chart: string;
  /** The chart belongs to one of the game's features or mods, and not to the engine. */
  isGameOwned: boolean;
  missed: Missed[];
}

/** Notices that the engine can send, even if a search never triggers them. */
const NOTICES = [
  'menu.ready',
  'menu.hidden',
  'menu.shown',
  'page.entered',
  'page.left',
  'element.changed',
  'loading.started',
  'loading.cancelled',
  'scene.starting',
  'scene.started',
  'scene.aborted',
  'scene.left',
  'scene.saving',
  'scene.saved',
  'save.failed',
  'save.created',
  'save.renamed',
  'save.deleted',
  'save.undeleted',
  'settings.changed',
  'level.won',
  'level.lost',
] satisfies MenuNotice['type'][];
const ENGINE_FAMILY = /^(menu|page|scene|loading|settings|save|level)\./;

/** A guard whose source never mentions `context` depends on state that the search cannot see. */
function hasOuterGuard(machine: AnyStateMachine | undefined, type: string) {
  const guardsIn = (node: AnyStateNode): unknown[] => [
    ...(node.transitions.get(type) ?? []).map(({ guard }) =>
      typeof guard === 'string' ? machine?.implementations.guards[guard] : guard,
    ),
    ...Object.values(node.states).flatMap(guardsIn),
  ];
  return (
    machine !== undefined &&
    guardsIn(machine.root).some((guard) => guard && !/context/.test(String(guard)))
  );
}

/** Watches which states and transitions run, and which events each state is offered. */
export function createChartWatch(getMenu: () => Menu) {
  const charts = new Map<string, ChartState>();
  /** By the id of its machine, the id of each of the game's features. */
  const own = new Map<string, string>();
  const covered = new Set<string>();
  const sent = new Set<string>();
  /** By event, the states that were active when it came. */
  const offered = new Map<string, Set<string>>();

  function inspect(seen: InspectionEvent) {
    const machine = machineOf(seen.actorRef);
    if (!machine) return;
    if (!charts.has(machine.id)) charts.set(machine.id, describeChart(machine));
    if (seen.type !== '@xstate.event') for (const id of coveredBy(seen)) covered.add(id);
    else {
      sent.add(seen.event.type);
      const states = offered.get(seen.event.type) ?? new Set();
      for (const { id } of activeNodes(seen.actorRef.getSnapshot())) states.add(id);
      offered.set(seen.event.type, states);
    }
  }

  function whyNot({ source, event, label }: ChartTransition): string {
    if (!covered.has(source)) return 'its state was never entered';
    if (!event || offered.get(event)?.has(source))
      return label.includes('[')
        ? 'its guard was never true, where no other transition came first'
        : 'another transition always came first';
    if (BACKGROUND_TIMERS.some((timer) => event.startsWith(`xstate.after.${timer}.`)))
      return 'the search does not wait for a delay that only animates or repeats';
    if (event.startsWith('xstate.done.actor.')) return 'that service never succeeded';
    if (event.startsWith('xstate.')) return 'the bounds kept that service or delay from ending so';
    return sent.has(event)
      ? `${event} came, but never in that state`
      : `no button, chart or declared event sends ${event}`;
  }

  function missedIn(chart: ChartState): Missed[] {
    const states = allStates(chart);
    const transitions = states.flatMap((state) => state.transitions);
    function whyNever(state: ChartState) {
      const ids = allStates(state).map(({ id }) => id);
      const wayIn = transitions.find(
        ({ source, target = '' }) => ids.includes(target) && covered.has(source),
      );
      return wayIn
        ? `the way in is "${nameOfTransition(wayIn)}", and ${whyNot(wayIn)}`
        : 'no state that was entered leads to it';
    }
    return [
      ...states.flatMap((state) =>
        covered.has(state.id) ? [] : { name: state.id, why: whyNever(state) },
      ),
      ...transitions.flatMap((each) =>
        covered.has(each.id) ? [] : { name: nameOfTransition(each), why: whyNot(each) },
      ),
    ];
  }

  const unsentOf = ({ accepts }: Member) =>
    accepts.filter((type) => !sent.has(type) && !/^xstate\.|\*$/.test(type));

  function verdictsOn(feature: Member): (Finding & { path: [] })[] {
    const chart = feature.logic && describeChart(feature.logic);
    const { members } = internalsOf(getMenu());
    const known = [
      ...NOTICES,
      'settings.restored',
      ...members.flatMap(({ isGameOwned, accepts }) => (isGameOwned ? [] : accepts)),
    ];
    const states = chart ? allStates(chart) : [];
    const targets = states.flatMap(({ transitions }) =>
      transitions.flatMap(({ target }) => target ?? []),
    );
    const orphans = states.flatMap(({ isParallel, children }) =>
      isParallel
        ? []
        : children.filter(
            (child) =>
              !child.isInitial &&
              !allStates(child).some(({ id }) => covered.has(id) || targets.includes(id)),
          ),
    );
    const unknownEvents = unsentOf(feature).filter(
      (type) =>
        ENGINE_FAMILY.test(type) && !known.includes(type) && !type.startsWith(`${feature.id}.`),
    );
    return [
      ...orphans.map(
        ({ id }) =>
          ({ kind: 'never-shown', what: `No transition leads to the state "${id}".` }) as const,
      ),
      ...[...new Set(unknownEvents)].map(
        (type) =>
          ({
            kind: 'unknown-name',
            what: `The feature "${feature.id}" waits for "${type}", which the engine never sends.${didYouMean(type, known) || ' If the game does, name it in `events`.'}`,
          }) as const,
      ),
    ].map((finding) => ({ ...finding, page: MAIN, path: [] }));
  }

  return {
    inspect,
    verdictsOn,
    missed: (): MissedInChart[] =>
      [...charts]
        .map(([id, chart]) => ({
          chart: own.get(id) ?? id,
          isGameOwned: own.has(id),
          missed: missedIn(chart),
        }))
        .filter(({ missed }) => missed.length > 0)
        .sort((a, b) => Number(b.isGameOwned) - Number(a.isGameOwned)),
    /** Call it with each menu, as the features of mods come and go. */
    meet(menu: Menu) {
      for (const { id, logic } of ownFeaturesOf(menu)) if (logic) own.set(logic.id, id);
    },
    /**
     * Gives a reason why an event that no state took might be taken in a situation that the search
     * did not reach.
     */
    doubtAbout(type: string, exceeded: ReadonlySet<string>): string | false {
      const takers = gameOwnedFeatures(getMenu()).filter(({ accepts }) => accepts.includes(type));
      const [unsent] = takers.flatMap(unsentOf).filter((other) => other !== type);
      if (unsent) return `the game may send ${unsent} first`;
      const isOpenEnded = ({ id, logic }: Member) =>
        [...exceeded].some((kind) => kind.includes(`"${id}" in`)) || hasOuterGuard(logic, type);
      return (
        (takers.length === 0 || takers.some(isOpenEnded)) &&
        'its guard may be true in a situation that was not reached'
      );
    },
  };
}

export type ChartWatch = ReturnType<typeof createChartWatch>;
