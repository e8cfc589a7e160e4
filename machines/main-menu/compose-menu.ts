import { type Actor, type AnyStateMachine, createActor } from 'xstate';
import { createControls } from '../core/input/controls.ts';
import type { Menu } from '../core/menu.types.ts';
import type { PagesNotice } from '../core/pages/pages.types.ts';
import { INTERNALS, type Internals, type Tap } from '../core/runtime/internals.ts';
import { createPageHost } from '../core/runtime/page-host.ts';
import { createPublisher } from '../core/runtime/publisher.ts';
import { createStateReader } from '../core/runtime/state.ts';
import { createViewReader } from '../core/runtime/view.ts';
import type { MenuView } from '../core/view.types.ts';
import type { MenuEvent } from '../core/vocabulary.ts';
import { createStage } from '../features/loading/stage.ts';
import { storePreferences } from '../features/settings/preferences.ts';
import { tappedClock, tappedGateway } from './boundary.ts';
import { configure } from './config.ts';
import { type Flows, inputFor, isRootEvent, provideMainMenu } from './flows.ts';
import type { RootEvent } from './main-menu.setup.ts';
import type { FullOptions } from './options.ts';
import { builtInPages } from './pages/index.ts';

/** Puts the charts, the pages and the platform together. It holds no behaviour of its own. */
export function composeMenu<Save>(options: FullOptions<Save>): Menu {
  const config = configure(options);
  const reportError = (error: unknown) => (config.onError ?? console.error)(error);
  const taps = new Set<Tap>();
  /** What `stop` has to undo. */
  const cleanUps = new Set<() => void>();
  let status: 'new' | 'running' | 'stopped' = 'new';
  let actor: Actor<AnyStateMachine>;
  let flows: Flows;

  const getFlows = () => flows;
  const getState = createStateReader(config, getFlows);
  const publisher = createPublisher({
    getView: () => getView(),
    settle: () => status === 'running' && host.settle(),
    reportError,
  });
  const { batch } = publisher;
  const host = createPageHost({ publisher, getFlows, getState, dispatch, reportError });
  const getView = createViewReader(host.model, getFlows, getState);
  const stage = createStage(config.scenes, reportError);
  const controls = createControls({
    send,
    getView,
    can: (event) => actor.getSnapshot().can(event),
  });
  const machine = provideMainMenu(config, {
    stage,
    controls,
    getFlows,
    getState,
    send,
    reportError,
    gateway: tappedGateway(taps, batch),
    model: host.model,
    isOnField: host.isOnField,
    hear: (notice) => host.hear(notice as PagesNotice),
  });

  function dispatch(event: RootEvent) {
    if (status === 'stopped') return;
    if (isRootEvent(event?.type)) batch(() => actor.send(event));
    else reportError(new Error(`The menu has no event "${event?.type}".`));
  }

  function send(event: MenuEvent) {
    for (const tap of taps) if (tap.send?.(event) === false) return;
    dispatch(event);
  }

  function createRoot(pages: readonly string[]) {
    const clock = tappedClock(config.clock, taps, batch, () => actor);
    actor = createActor(machine as AnyStateMachine, {
      input: inputFor(config, pages),
      clock,
      inspect: config.inspect,
    });
    flows = { root: actor, ...actor.getSnapshot().children };
    for (const flow of Object.values(flows))
      flow.subscribe({ next: publisher.schedule, error: reportError });
    actor.on('menu.ready', publisher.announce);
  }

  function start() {
    if (status === 'running') return;
    if (status === 'stopped') createRoot(host.registry.ids());
    status = 'running';
    for (const tap of taps) tap.start?.();
    batch(() => {
      actor.start();
      if (config.mods) cleanUps.add(config.mods.attach(menu));
    });
  }

  function stop() {
    if (status === 'stopped') return;
    status = 'stopped';
    const { unsaved } = flows.settings.getSnapshot().context;
    batch(() => [...cleanUps, stage.discard, stage.end].forEach(publisher.attempt));
    cleanUps.clear();
    actor.stop();
    config.platform.audio?.release?.();
    // A change made just before stopping may still have been waiting for its turn.
    if (Object.keys(unsaved).length > 0)
      storePreferences(config.platform.preferences, unsaved).catch(reportError);
  }

  const waitFor = (test: (view: MenuView) => unknown) =>
    new Promise<MenuView>((resolve, reject) => {
      const giveUp = () =>
        finish(() => reject(new Error('The menu stopped before the view came.')));
      const check = (view: MenuView) => test(view) && finish(() => resolve(view));
      const unsubscribe = publisher.subscribe(check);
      function finish(answer: () => void) {
        unsubscribe();
        cleanUps.delete(giveUp);
        answer();
      }
      cleanUps.add(giveUp);
      check(getView());
      if (status === 'stopped') giveUp();
    });

  const pages = [...builtInPages(config), ...(config.pages ?? [])];
  createRoot([...new Set(pages.map(({ id }) => id))].filter((id) => id !== 'Overlay'));
  pages.forEach(host.register);

  const internals: Internals = {
    config,
    taps,
    reportError,
    isBusy: publisher.isBusy,
    isRunning: () => status === 'running',
    surface: host.surface,
    resolve: host.resolve,
    registry: host.registry,
  };
  const menu: Menu & { [INTERNALS]: Internals } = {
    start,
    stop,
    send,
    getView,
    waitFor,
    batch,
    controls,
    subscribe: publisher.subscribe,
    on: publisher.on,
    translate: (text) => getState().translate(text),
    pages: host.pages,
    get actor() {
      return actor;
    },
    [INTERNALS]: internals,
  };
  return menu;
}
