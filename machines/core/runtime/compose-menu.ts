import type { AnyActorRef, EventObject } from 'xstate';
import { createPublisher } from './publisher.ts';
import { unknownPage } from '../pages/registry.ts';
import type { FeatureTools } from '../feature.types.ts';
import { createStateReader } from './state.ts';
import type { BasicMenu, Stopping } from '../menu.types.ts';
import type { CoreOptions } from '../options.ts';
import { planMenu } from './plan.ts';
import type { Clock, Hooks } from './hooks.ts';
import { createEntries } from './entries.ts';
import { enrol } from './members.ts';
import { createPageHost } from './page-host.ts';
import { messageOf } from '../errors/unknown-error.ts';
import { createLife } from './life.ts';
import { createViewReader } from './view.ts';
import { INTERNALS, type Internals } from './internals.ts';
import { coreFeatures, textFields } from './core-features.ts';
import type { MenuView } from '../view.types.ts';
import { createControls } from '../input/controls.ts';

/** Puts the charts, the pages and the platform together. It holds no behaviour of its own. */
export function composeMenu(id: string, options: CoreOptions): BasicMenu {
  const plan = planMenu(options);
  const hooks: Hooks = {};
  const ownClock: (Clock & { now?(): number }) | undefined = options.clock;
  const clock = ownClock ?? globalThis;

  // A game's global named `now` is no clock.
  const now = () => ownClock?.now?.() ?? performance.now();
  function reportError(error: unknown) {
    hooks.error?.(error);
    (options.onError ?? console.error)(error);
  }
  const blame = (feature: string | undefined, cause: unknown) =>
    reportError(
      feature
        ? new Error(`The feature "${feature}" failed: ${messageOf(cause)}`, { cause })
        : cause,
    );

  // The parts need each other, so each is handed a way to reach those that are made after it.
  const getActor = (id: string) => members.find((member) => member.id === id)?.actor;
  const getPagesActor = (): AnyActorRef | undefined => getActor('pages');
  // A page's function may ask the menu itself, as for `controls.labelOf`. It then reads the state
  // that the page is being built from, so the page follows that answer too.
  const getState: FeatureTools['getState'] = () =>
    (host.registry.getSeen() as never) ?? state.read();
  const getView = (): MenuView => (host.registry.getSeen() as never) ?? view.getView();
  const dispatch = (event: EventObject): void => life.dispatch(event);
  const hasTag = (tag: string): boolean => life.bus.hasTag(tag);

  function send(event: EventObject) {
    if (hooks.send?.(event) !== false) dispatch(event);
  }

  const publisher = createPublisher({
    getView,
    settle() {
      if (!life.isRunning()) return;
      host.settle();
      hooks.settled?.();
    },
    reportError,
  });
  publisher.on('page.unknown', ({ page, known }) => reportError(unknownPage(page, known)));
  const entries = createEntries(plan, {
    blame,
    hasCrashed: (id) => getActor(id)?.getSnapshot().status === 'error',
  });
  const host = createPageHost({
    publisher,
    entries,
    getActor: getPagesActor,
    getState,
    dispatch,
    blame,
  });

  const { members, tools, inStopOrder } = enrol(
    [...coreFeatures(options, { plan, host }), ...plan.features],
    { ...plan, delays: options.delays ?? {}, getState, now, hasTag, reportError },
    blame,
  );
  const controls = members.reduce(
    (inner, { setup }) => setup.wrapControls?.(inner, () => menu) ?? inner,
    createControls({ send, getView, getState, now, can: (event) => life.bus.can(event) }),
  );
  for (const { page } of plan.pages) host.registry.add(page);

  const life = createLife({
    id,
    options,
    clock,
    members,
    inStopOrder,
    hooks,
    publisher,
    blame,
    reportError,
    answer: host.answer,
    onCrash(feature, error) {
      blame(feature, error);
      host.registry.refreshAll();
    },
  });
  const view = createViewReader(host.model, getPagesActor, getState);
  const state = createStateReader(
    [{ id, fields: textFields(plan) }, life.rootParty, ...members],
    life.moved,
    view.set,
    blame,
  );
  for (const { page } of plan.pages) host.check(page);

  const internals = {
    ...host,
    plan,
    clock,
    entries,
    hooks,
    members,
    publisher,
    getState,
    dispatch,
    life,
    tools,
    addSource: state.add,
  };
  const menu: BasicMenu & { [INTERNALS]: Internals } = {
    start: () => life.start(menu),
    stop: () => life.stop() as Stopping,
    waitFor: (test) => publisher.waitFor(test, life.hasStopped()),
    send,
    getView,
    controls,
    reportError,
    batch: publisher.batch,
    subscribe: publisher.subscribe,
    on: publisher.on,
    translate: (text) => getState().translate(text),
    pages: host.pages,
    get actor() {
      return life.getRoot();
    },
    [INTERNALS]: internals,
  };
  return menu;
}
