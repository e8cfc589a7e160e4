import {
  type Actor,
  type AnyActorRef,
  type AnyStateMachine,
  createActor,
  type EventObject,
} from 'xstate';
import type { BasicMenu } from '../menu.types.ts';
import type { CoreOptions } from '../options.ts';
import { STALL_MS, within } from '../service.ts';
import { createBus, type Party } from './bus.ts';
import type { Clock, Hooks } from './hooks.ts';
import type { Member } from './members.ts';
import type { Publisher } from './publisher.ts';
import { createRootMachine, ROOT_EVENTS } from './root.machine.ts';
import type { Source } from './state.ts';

interface Dependencies {
  id: string;
  options: CoreOptions;
  clock: Clock;
  members: readonly Member[];
  inStopOrder: readonly Member[];
  hooks: Hooks;
  publisher: Publisher;
  /** Hears what the pages machine emits. */
  answer(notice: EventObject): void;
  onCrash(feature: string, error: unknown): void;
  blame(feature: string, error: unknown): void;
  reportError(error: unknown): void;
}

/** Starts and stops the charts together, and carries events between them while they run. */
export function createLife(dependencies: Dependencies) {
  const { options, clock, members, inStopOrder, publisher, hooks, blame, reportError } =
    dependencies;
  let status: 'new' | 'running' | 'stopped' = 'new';
  let root: Actor<AnyStateMachine>;
  let cleanUps: (() => void)[] = [];
  const moved = new Set<Source>();
  let stopping = Promise.resolve(true);

  const rootParty: Party & Source = {
    id: dependencies.id,
    accepts: ROOT_EVENTS,
    claims: [],
    fields: { ready: ({ value }) => value === 'ready' },
  };
  const bus = createBus([rootParty, ...members], dependencies);
  const children = members.flatMap(({ id, logic, setup }) =>
    logic ? { id, logic, getInput: () => setup.input } : [],
  );
  const machine: AnyStateMachine = createRootMachine(dependencies.id, children, {
    route: (event) => relay(event, rootParty),
    reload: () => publisher.attempt(() => options.platform.reload?.()),
  });

  /** Makes a change, sees it through every chart, and then tells the subscribers. */
  function enter(change?: () => void) {
    if (status === 'running') publisher.batch(() => bus.drain(change));
  }

  function dispatch(event: EventObject) {
    if (!bus.accepts(event?.type)) {
      reportError(
        new Error(`The menu has no event "${event?.type}". Check its spelling, and the features.`),
      );
    } else if (status === 'stopped') {
      for (const { setup } of members) setup.afterStop?.(event);
    } else {
      bus.post(event);
      enter();
    }
  }

  /** Runs whenever a chart has moved, even by itself, as when a service has answered. */
  function onMove(source: Source) {
    moved.add(source);
    // If the chart has emitted nothing, as at a step of progress, the view is complete and
    // subscribers can be told at once.
    if (bus.isQuiet()) return enter();
    if (status === 'running') bus.drain();
    publisher.schedule();
  }

  function createRoot() {
    root = createActor(machine, {
      clock: {
        setTimeout: (fire, ms) => (hooks.clock ?? clock).setTimeout(() => enter(fire), ms),
        clearTimeout: (id) => (hooks.clock ?? clock).clearTimeout(id),
      },
      inspect: options.inspect,
    });
    rootParty.actor = root;
    moved.add(rootParty);
    root.subscribe({ next: () => onMove(rootParty), error: reportError });
    root.on('menu.ready', (notice) => relay(notice, rootParty));
    for (const member of members) {
      member.actor = root.getSnapshot().children[member.id];
      follow(member, dependencies.onCrash);
    }
  }

  function follow(member: Source & Party, onCrash: Dependencies['onCrash']) {
    const { actor } = member;
    moved.add(member);
    actor?.on('*', (notice: EventObject) => relay(notice, member));
    actor?.subscribe({
      next({ tags = [] }) {
        bus.awaitTags(tags);
        onMove(member);
      },
      error(error: unknown) {
        // XState leaves the actors of a machine that has crashed running.
        for (const child of Object.values<AnyActorRef>(actor.getSnapshot().children ?? {}))
          child?.send({ type: 'xstate.stop' });
        onCrash(member.id, error);
        onMove(member);
      },
    });
  }

  function relay(notice: EventObject, from: Source & Party) {
    // A chart emits before it tells its subscribers that it has moved.
    moved.add(from);
    bus.post(notice, from);
    publisher.announce(notice);
    if (from.id === 'pages') dependencies.answer(notice);
  }

  /** Runs a feature's own code, and says whether that went well. */
  async function attempt({ id }: Member, work: () => unknown) {
    try {
      await work();
      return true;
    } catch (error) {
      blame(id, error);
      return false;
    }
  }

  /** Limits the wait by the real clock, as the game's own clock may have stopped with the menu. */
  const inTime = (ending: Promise<boolean>) =>
    within(
      options.delays?.stall ?? STALL_MS,
      ending,
      'The menu has stopped, but a write has not answered.',
    ).catch((error) => {
      reportError(error);
      return false;
    });

  function startHook(member: Member, menu: BasicMenu) {
    const cleanUp = member.setup.start?.(menu);
    if (typeof cleanUp === 'function') cleanUps.push(() => attempt(member, () => cleanUp()));
    return cleanUp;
  }

  createRoot();
  return {
    bus,
    dispatch,
    enter,
    follow,
    rootParty,
    moved,
    getRoot: () => root,
    isRunning: () => status === 'running',
    hasStopped: () => status === 'stopped',
    /** Makes the actors again, unless they have been started. */
    remake: () => status === 'new' && createRoot(),
    start(menu: BasicMenu) {
      if (status === 'running') return;
      if (status === 'stopped') createRoot();
      status = 'running';
      hooks.start?.();
      bus.awaitTags(['starting']);
      publisher.batch(() => {
        bus.drain(() => root.start());
        for (const member of members) void attempt(member, () => startHook(member, menu));
      });
    },
    stop() {
      // Events sent before `stop` still count, even where both calls come from one button's
      // callback.
      if (status === 'running') bus.flush();
      if (status === 'stopped') return stopping;
      const stopped = status === 'running' ? inStopOrder : [];
      status = 'stopped';
      publisher.batch(() => {
        for (const cleanUp of cleanUps) cleanUp();
        const endings = stopped.map((member) =>
          attempt(member, () => member.setup.stop?.(member.actor?.getSnapshot())),
        );
        stopping = inTime(Promise.all(endings).then((outcomes) => outcomes.every(Boolean)));
      });
      cleanUps = [];
      root.stop();
      bus.clear();
      publisher.giveUpWaiting();
      return stopping;
    },
  };
}

export type Life = ReturnType<typeof createLife>;
