import { type AnyActorLogic, assign, emit, fromCallback, sendTo, setup } from 'xstate';
import type { NavigationEvent, NavigationNotice } from '../core/navigation/navigation.machine.ts';
import type { PagesEvent, PagesNotice } from '../core/pages/pages.types.ts';
import type { MenuEvent } from '../core/vocabulary.ts';
import type { LoadingNotice } from '../features/loading/loading.types.ts';
import type { RebindingNotice } from '../features/rebinding/rebinding.machine.ts';
import type { SavesNotice } from '../features/saves/saves.types.ts';
import type { SettingsNotice } from '../features/settings/settings.machine.ts';

export const FLOWS = [
  'navigation',
  'pages',
  'settings',
  'language',
  'tutorial',
  'saves',
  'import',
  'loading',
  'title',
  'input',
  'rebinding',
  'exit',
] as const;
export type FlowName = (typeof FLOWS)[number];

/** What is sent from outside, and what the flows announce. */
export type RootEvent =
  | MenuEvent
  | NavigationEvent
  | NavigationNotice
  | LoadingNotice
  | SavesNotice
  | SettingsNotice
  | RebindingNotice
  | Extract<PagesEvent, { type: 'value.set' }>
  | Extract<PagesNotice, { type: 'page.exit' }>
  | { type: 'language.settled' }
  | { type: 'tutorial.accepted' }
  | { type: 'secret.found' };

export interface RootContext {
  /** The example that the secret loads. */
  secret: string | null;
  /** The stack is the pause menu's. */
  isOverScene: boolean;
  canSave: boolean;
}

const provided = () => {};
const unprovided = () => false;
const placeholder: AnyActorLogic = fromCallback(provided);

/** The root's own guards and actions. `flows.ts` provides those that need the game's options. */
export const mainMenuSetup = setup({
  types: {
    /** Each flow's input, under its name. */
    input: {} as { secret: string | null } & Partial<Record<FlowName, unknown>>,
    context: {} as RootContext,
    events: {} as RootEvent,
    emitted: {} as { type: 'menu.ready' },
  },
  actors: {
    ...(Object.fromEntries(FLOWS.map((name) => [name, placeholder])) as Record<
      FlowName,
      AnyActorLogic
    >),
    relay: placeholder,
    watchSaves: placeholder,
    watchDrops: placeholder,
    watchInput: placeholder,
    finishWrites: placeholder,
  },
  guards: {
    changesLanguage: ({ event }) => event.type === 'settings.changed' && event.key === 'Language',
    isAtRoot: ({ event }) => event.type === 'page.exit' && event.isRoot,
    isSceneRunning: ({ event }) => event.type === 'loading.cancelled' && event.isSceneRunning,
    hasLostScene: ({ context }) => context.isOverScene,
    hasSecret: ({ context }) => context.secret !== null,
    canSave: ({ context }) => context.canSave,
    isWriting: unprovided,
    showsThatSave: unprovided,
    listsSaves: unprovided,
    isTypedText: unprovided,
    isMenuControl: unprovided,
    isPauseControl: unprovided,
  },
  actions: {
    forward: sendTo(
      (_, to: FlowName) => to,
      ({ event }) => event,
    ),
    tell: sendTo(
      (_, { to }: { to: FlowName; event: { type: string } }) => to,
      (_, { event }) => event,
    ),
    loadCreatedSave: sendTo('loading', ({ event }) => ({ ...event, type: 'save.load' })),
    loadSecret: sendTo('loading', ({ context }) => ({
      type: 'example.load',
      name: context.secret,
    })),
    importDropped: sendTo('import', ({ event }) => ({ ...event, type: 'save.import' })),
    typeText: sendTo('pages', ({ event }) => ({
      type: 'element.type',
      text: 'press' in event && event.press.text,
    })),
    openSave: sendTo('saves', ({ event }) => ({
      type: 'save.open',
      version: (event.type === 'scene.started' && event.scene.writable) || null,
    })),
    rememberScene: assign(({ event }) => ({
      isOverScene: event.type === 'scene.started',
      canSave: event.type === 'scene.started' && event.scene.canSave,
    })),
    announceReady: emit({ type: 'menu.ready' }),
    selectLanguage: provided,
    checkTutorial: provided,
    startIntent: provided,
    storeBindings: provided,
    reportMistake: provided,
  },
});
