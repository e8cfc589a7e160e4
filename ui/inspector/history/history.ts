import type { AnyActorRef, AnyEventObject, InspectionEvent, Subscription } from 'xstate';
import { machineOf } from '../../../machines/core/charts/describe.ts';
import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import type { PagesNotice } from '../../../machines/core/pages/pages.types.ts';
import { withoutFiles } from '../../../machines/core/recording/recorder.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { callbackFor } from '../../../machines/core/tooling/callbacks.ts';
import { createEntries } from './entries.ts';
import type { Delivery, Entry, Request, World } from './history.types.ts';
import { createInlets } from './inlets.ts';
import { actorName, createOrigins, isInBackground } from './origins.ts';
import { emptyPress, isRequest, requestOf } from './requests.ts';
import { eventName, isPlumbing, reasonOf, serviceName, titleOf } from './words.ts';
import { actorTree, transitionsIn, withMove } from './world.ts';

/** These actions change nothing by themselves. What they do change shows in the snapshot. */
const IDLE_ACTION = /^(ignore|xstate\.(assign|raise|cancel|stopChild))$/;

/** Watches a menu, and keeps an entry for each of the last `limit` things that reached it. */
export function createHistory(menu: AnyMenu, limit: number, onChange: () => void) {
  let world: World = new Map();
  const entries = createEntries(limit, () => world);
  const origins = createOrigins();
  const requests = new WeakMap<object, Request>();
  /** By machine, the events that it has been sent and has not finished with, oldest first. */
  const open = new Map<AnyActorRef, { sent: AnyEventObject; delivery: Delivery; entry: Entry }[]>();
  let changes = 0;
  const watches: Subscription[] = [];

  function touch(entry: Entry) {
    Object.assign(entry, { world, version: ++changes });
    onChange();
  }

  function request(entry: Entry, made: Request) {
    requests.set(made.event, made);
    entry.requests.push({ ...made, event: withoutFiles(made.event) });
    touch(entry);
  }

  function onNotice(actor: string, notice: AnyEventObject) {
    const entry = entries.getCurrent();
    origins.noteNotice(actor, notice);
    if (entry && isRequest(menu, notice, actor)) request(entry, requestOf(menu, notice));
    if (!entry || actor !== 'pages') return;
    const callback = callbackFor(menu, notice as PagesNotice);
    const empty = emptyPress(menu, notice);
    if (callback) entry.callbacks.push(callback);
    if (empty) request(entry, empty);
  }

  function entryFor(event: AnyEventObject, name: string, source: AnyActorRef | undefined): Entry {
    if (origins.isDelayed(event))
      return entries.goOn(
        origins.starterOf(event),
        `Delay: ${name.replace('after.', '')}`,
        isInBackground(event),
      );
    if (!source || machineOf(source))
      return entries.getCurrent() ?? entries.begin(titleOf(menu, event));
    // A service that goes on reporting, such as the one that watches the window, speaks for the outside.
    const isAnswer = event.type.startsWith('xstate.');
    return entries.goOn(
      isAnswer ? origins.starterOf(source) : undefined,
      `${serviceName(source)}: ${name}`,
    );
  }

  function onArrival(ref: AnyActorRef, event: AnyEventObject, source: AnyActorRef | undefined) {
    const name = eventName(event.type, ref.getSnapshot());
    const entry = entryFor(event, name, source);
    const actor = actorName(ref);
    const delivery: Delivery = {
      time: Date.now(),
      actor,
      event: withoutFiles(event),
      name,
      cause: origins.causeOf(event, source),
      before: world.get(actor)?.snapshot,
      world,
      transitions: [],
      hasActed: false,
    };
    if (event.type.startsWith('xstate.error.actor') && source)
      entry.failures.push({ text: `${serviceName(source)} failed${reasonOf(event.error)}`, actor });
    // A key that is pressed in play is of interest once it has done something, such as pausing.
    if (entry.event?.type === 'input.press' && event.type !== 'input.press' && !isPlumbing(actor))
      entry.isRoutine = false;
    requests.get(event)?.deliveries.push(delivery);
    entries.add(entry, delivery);
    open.set(ref, [...(open.get(ref) ?? []), { sent: event, delivery, entry }]);
  }

  const watchNotices = (ref: AnyActorRef) =>
    watches.push(ref.on('*', (notice: AnyEventObject) => onNotice(actorName(ref), notice)));

  function hear(inspected: InspectionEvent) {
    const ref = inspected.actorRef as AnyActorRef;
    origins.hear(inspected, entries.getCurrent());
    if (!machineOf(ref)) return;
    if (inspected.type === '@xstate.actor') watchNotices(ref);
    if (inspected.type === '@xstate.event')
      onArrival(ref, inspected.event, inspected.sourceRef as AnyActorRef | undefined);
    const [first] = open.get(ref) ?? [];
    if (inspected.type === '@xstate.action' && first)
      first.delivery.hasActed ||= !IDLE_ACTION.test(inspected.action.type);
    if (inspected.type === '@xstate.microstep' && first) {
      const { delivery } = first;
      delivery.transitions.push(...transitionsIn(inspected));
      // The snapshot is announced only after all that it causes, which has to see it already.
      const taken = delivery.transitions.map(({ id }) => id);
      delivery.world = world = withMove(world, ref, inspected.snapshot, taken);
    }
    if (inspected.type !== '@xstate.snapshot') return;
    world = withMove(world, ref, ref.getSnapshot());
    const waiting = open.get(ref)?.filter(({ sent }) => sent.type !== inspected.event.type) ?? [];
    if (waiting.length > 0) open.set(ref, waiting);
    else open.delete(ref);
    if (first && !first.delivery.world.has(first.delivery.actor)) first.delivery.world = world;
    if (first) touch(first.entry);
  }

  function release() {
    for (const watch of watches.splice(0)) watch.unsubscribe();
  }

  return {
    entries: entries.all,
    hear,
    ...createInlets(menu, { entries, origins, request, touch }),
    release,
    world: () => world,
    /** Starts over from actors that may have been running for some time. */
    adopt(root: AnyActorRef) {
      const machines = [root, ...Object.values<AnyActorRef>(root.system.getAll())].filter(
        machineOf,
      );
      world = machines.reduce<World>(
        (sofar, ref) => withMove(sofar, ref, ref.getSnapshot()),
        new Map(),
      );
      release();
      machines.forEach(watchNotices);
      open.clear();
      entries.clear();
      if (internalsOf(menu).life.isRunning() && root.getSnapshot().value === 'starting')
        origins.noteStart(actorTree(root), entries.begin('The menu starts'));
      onChange();
    },
  };
}
