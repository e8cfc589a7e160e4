import { and, emit } from 'xstate';
import { setup } from '../chart-setup.ts';
import type { Intent, Jump } from '../pages/element.events.ts';
import type { Press } from '../ports.ts';

export type ControlsEvent =
  | { type: 'input.press'; press: Press }
  | { type: 'input.intent' | 'menu.pause' | 'menu.hidden' | 'menu.shown' }
  | { type: 'page.exit'; isRoot: boolean };

export type ControlsRequest =
  | { type: 'intent.start'; intent?: Intent | Jump; press: Press }
  | { type: 'element.type'; text?: string }
  | { type: 'menu.hide'; hidden: boolean }
  | { type: 'page.back' };

export const pressOf = (event: ControlsEvent): Press =>
  ('press' in event && event.press) || { device: 'key', code: '' };

/** What the chart has to ask of the menu around it. */
export interface Surroundings {
  intentOf(press: Press): Intent | Jump | undefined;
  isPause(press: Press): boolean;
  isOnField(): boolean;
  /** There is a scene to go back to. */
  canResume(): boolean;
}

/** Decides who gets a press: the menu while it shows, and otherwise the game, except for Pause. */
export const createControlsMachine = (menu: Surroundings) =>
  setup({
    types: {} as { events: ControlsEvent; emitted: ControlsRequest },
    guards: {
      isTypedText: ({ event }) => pressOf(event).text !== undefined && menu.isOnField(),
      isMenuControl: ({ event }) => menu.intentOf(pressOf(event)) !== undefined,
      isPauseControl: ({ event }) => !pressOf(event).repeat && menu.isPause(pressOf(event)),
      isAtRoot: ({ event }) => 'isRoot' in event && event.isRoot,
      canResume: menu.canResume,
    },
    actions: {
      typeText: emit(({ event }) => ({ type: 'element.type' as const, text: pressOf(event).text })),
      startIntent: emit(({ event }) => ({
        type: 'intent.start' as const,
        intent: menu.intentOf(pressOf(event)),
        press: pressOf(event),
      })),
      resume: emit({ type: 'menu.hide', hidden: true }),
      pause: emit({ type: 'menu.hide', hidden: false }),
      goBack: emit({ type: 'page.back' }),
      ignore: () => {},
    },
  }).createMachine({
    id: 'controls',
    initial: 'menu',
    states: {
      menu: {
        on: {
          'input.press': [
            { guard: 'isTypedText', actions: 'typeText' },
            { guard: 'isMenuControl', actions: 'startIntent' },
            { guard: and(['isPauseControl', 'canResume']), actions: 'resume' },
          ],
          'page.exit': [
            { guard: and(['isAtRoot', 'canResume']), actions: 'resume' },
            { actions: 'goBack' },
          ],
          'menu.hidden': 'game',
        },
      },
      game: {
        on: {
          'input.press': { guard: 'isPauseControl', actions: 'pause' },
          'input.intent': { actions: 'ignore' },
          'menu.pause': { actions: 'pause' },
          'menu.shown': 'menu',
        },
      },
    },
  });
