import {
  type ActorRefFrom,
  type AnyActorRef,
  type AnyEventObject,
  fromCallback,
  fromPromise,
  sendTo,
  waitFor,
} from 'xstate';
import { readBindings, rebind, withChanges } from '../core/input/bindings.ts';
import type { Controls } from '../core/input/controls.ts';
import { inputMachine } from '../core/input/input.machine.ts';
import { intentOf, isBoundTo } from '../core/input/intents.ts';
import { navigationMachine } from '../core/navigation/navigation.machine.ts';
import { createPagesMachine } from '../core/pages/pages.machine.ts';
import type { PageModel } from '../core/pages/surface.ts';
import type { Press } from '../core/ports.ts';
import { type Gateway, service } from '../core/service.ts';
import type { MenuState } from '../core/view.types.ts';
import type { MenuEvent } from '../core/vocabulary.ts';
import { exitMachine } from '../features/exit/exit.machine.ts';
import { importMachine } from '../features/import/import.machine.ts';
import { importServices } from '../features/import/import.services.ts';
import { languageMachine } from '../features/language/language.machine.ts';
import { languageServices } from '../features/language/language.services.ts';
import { loadingMachine } from '../features/loading/loading.machine.ts';
import { stageServices } from '../features/loading/loading.services.ts';
import type { Stage } from '../features/loading/stage.ts';
import { createRebindingMachine } from '../features/rebinding/rebinding.machine.ts';
import { savesMachine } from '../features/saves/saves.machine.ts';
import { savesServices } from '../features/saves/saves.services.ts';
import { settingsMachine } from '../features/settings/settings.machine.ts';
import { settingsServices } from '../features/settings/settings.services.ts';
import { titleMachine } from '../features/title/title.machine.ts';
import { tutorialMachine } from '../features/tutorial/tutorial.machine.ts';
import { tutorialServices } from '../features/tutorial/tutorial.services.ts';
import type { Config } from './config.ts';
import { mainMenuMachine } from './main-menu.machine.ts';
import { FLOWS, type RootEvent } from './main-menu.setup.ts';
import { watchWrites } from './writes.ts';

export interface Flows {
  root: ActorRefFrom<typeof mainMenuMachine>;
  navigation: ActorRefFrom<typeof navigationMachine>;
  pages: ActorRefFrom<ReturnType<typeof createPagesMachine>>;
  settings: ActorRefFrom<typeof settingsMachine>;
  language: ActorRefFrom<typeof languageMachine>;
  tutorial: ActorRefFrom<typeof tutorialMachine>;
  saves: ActorRefFrom<typeof savesMachine>;
  import: ActorRefFrom<typeof importMachine>;
  loading: ActorRefFrom<typeof loadingMachine>;
  title: ActorRefFrom<typeof titleMachine>;
  exit: ActorRefFrom<typeof exitMachine>;
  input: ActorRefFrom<typeof inputMachine>;
  rebinding: ActorRefFrom<ReturnType<typeof createRebindingMachine>>;
}

/** How the charts reach the menu that they run in. */
export interface Wiring<Save> {
  gateway: Gateway;
  stage: Stage<Save>;
  model: PageModel;
  controls: Controls;
  getFlows(): Flows;
  getState(): MenuState;
  isOnField(): boolean;
  send(event: MenuEvent): void;
  /** Hears all that the flows announce. */
  hear(notice: AnyEventObject): void;
  reportError(error: unknown): void;
}

const ROOT_EVENTS = new Set<string>(mainMenuMachine.events);
export const isRootEvent = (type: string) => ROOT_EVENTS.has(type);

const pressOf = (event: RootEvent): Press =>
  (event as { press?: Press }).press ?? { device: 'key', code: '' };

function describeMistake(event: RootEvent): string {
  if (event.type === 'page.unknown') {
    return `There is no page "${event.page}". The pages are: ${event.known.join(', ')}.`;
  }
  const { key, value } = event as Extract<RootEvent, { type: 'settings.refused' }>;
  return `The setting "${key}" cannot be ${String(value)}.`;
}

/** An import is finished once the list of saves shows it. */
const rescan = fromPromise<void>(async ({ system, signal }) => {
  const saves: Flows['saves'] = system.get('saves');
  saves.send({ type: 'saves.scan' });
  await waitFor(saves, (snapshot) => !snapshot.matches({ list: 'scanning' }), { signal });
});

/** A port that throws inside an action would stop its actor, and the whole menu with it. */
const guarded =
  <Args extends unknown[], Result>(
    { reportError }: Pick<Wiring<never>, 'reportError'>,
    call: (...args: Args) => Result,
  ) =>
  (...args: Args) => {
    try {
      return call(...args);
    } catch (error) {
      return void reportError(error);
    }
  };

function provideFlows<Save>(config: Config<Save>, wiring: Wiring<Save>) {
  const { gateway, stage, model, getState, getFlows } = wiring;
  const { platform, delays, actions, bindingConflicts = 'swap' } = config;
  const [settings, importing, loading] = [
    settingsServices(config, gateway),
    importServices(config, gateway),
    stageServices(stage, config, gateway),
  ];
  const [saving, writing] = [
    watchWrites(getFlows, 'saves'),
    watchWrites(getFlows, 'saves', 'import', 'settings'),
  ];
  const playClick = () =>
    config.clickSound !== false && platform.audio && getState().ready && platform.audio.playClick();
  const quit = service('quit', (_: undefined) => platform.quit(), gateway);
  return {
    navigation: navigationMachine.provide({ actions: { playClick: guarded(wiring, playClick) } }),
    pages: createPagesMachine(model),
    settings: settingsMachine.provide({
      ...settings,
      actions: { apply: guarded(wiring, settings.actions.apply) },
    }),
    language: languageMachine.provide(languageServices(config, gateway)),
    tutorial: tutorialMachine.provide(tutorialServices(config, gateway)),
    saves: savesMachine.provide(savesServices({ ...config, getSave: stage.snapshot }, gateway)),
    import: importMachine.provide({ ...importing, actors: { ...importing.actors, rescan } }),
    loading: loadingMachine.provide({
      ...loading,
      ...saving,
      actors: { ...loading.actors, ...saving.actors },
      delays,
    }),
    title: titleMachine.provide({ delays }),
    exit: exitMachine.provide({ ...writing, actors: { ...writing.actors, quit } }),
    input: inputMachine.provide({ delays }),
    rebinding: createRebindingMachine((wanted) =>
      rebind(
        actions,
        readBindings(actions, getState().settings.Bindings),
        bindingConflicts,
        wanted,
      ),
    ).provide({ delays }),
  };
}

/** The root machine with every flow, service and option provided. */
export function provideMainMenu<Save>(config: Config<Save>, wiring: Wiring<Save>) {
  const { platform } = config;
  const { getState, send, hear } = wiring;

  // Flows only emit, so that each runs alone. The relay carries their news up to the root, and
  // straight to the flows that follow navigation: a detour would double the cost of a page change.
  const relay = fromCallback(({ system, sendBack }) => {
    const subscriptions = FLOWS.map((name) =>
      (system.get(name) as AnyActorRef).on('*', (notice) => {
        hear(notice);
        if (notice.type === 'stack.changed') system.get('pages').send(notice);
        if (name === 'navigation' && config.title.cursor) system.get('title').send(notice);
        if (isRootEvent(notice.type)) sendBack(notice);
      }),
    );
    return () => {
      for (const subscription of subscriptions) subscription.unsubscribe();
    };
  });

  const watcher = (watch: () => (() => void) | undefined) => fromCallback(guarded(wiring, watch));
  const saving = watchWrites(wiring.getFlows, 'saves');

  return mainMenuMachine.provide({
    actors: {
      ...provideFlows(config, wiring),
      ...saving.actors,
      relay,
      watchSaves: watcher(() => platform.saves.watch?.(() => send({ type: 'saves.scan' }))),
      watchDrops: watcher(() =>
        platform.watchDrops?.((files) => send({ type: 'files.drop', files })),
      ),
      watchInput: watcher(() => platform.watchInput?.(wiring.controls)),
    },
    guards: {
      ...saving.guards,
      listsSaves: () => !config.omitPages?.includes('Saves'),
      showsThatSave({ event }) {
        const { stack, selectedSave } = getState();
        return stack.at(-1) === 'FileInformation' && 'file' in event && event.file === selectedSave;
      },
      isTypedText: ({ event }) => pressOf(event).text !== undefined && wiring.isOnField(),
      isMenuControl: ({ event }) => intentOf(getState().bindings, pressOf(event)) !== undefined,
      isPauseControl: ({ event }) =>
        !pressOf(event).repeat && isBoundTo(getState().bindings, 'menu.pause', pressOf(event)),
    },
    actions: {
      selectLanguage: sendTo('language', () => ({
        type: 'language.select',
        code: getState().settings.Language,
      })),
      checkTutorial: sendTo('tutorial', () => ({
        type: 'tutorial.check',
        storedVersion: getState().settings.TutorialVersion,
      })),
      startIntent: sendTo('input', ({ event }) => ({
        type: 'intent.start',
        intent: intentOf(getState().bindings, pressOf(event)),
        press: pressOf(event),
      })),
      storeBindings: sendTo('settings', ({ event }) => ({
        type: 'settings.change',
        key: 'Bindings',
        value: withChanges(getState().settings.Bindings, 'changes' in event ? event.changes : []),
      })),
      reportMistake: ({ event }) => wiring.reportError(new Error(describeMistake(event))),
    },
  });
}

/** The root machine's input. */
export const inputFor = <Save>(config: Config<Save>, pages: readonly string[]) => ({
  secret: config.secret?.example ?? null,
  navigation: { root: 'Main', pages },
  pages: { root: 'Main' },
  settings: { rules: config.settings, trialSeconds: (config.delays?.trial ?? 15_000) / 1000 },
  tutorial: { version: config.tutorialVersion ?? -1 },
  loading: { readyAt: config.readyAt },
  title: { hasCursor: config.title.cursor === true, secretClicks: config.secret?.clicks ?? 5 },
});
