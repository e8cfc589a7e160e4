import { assign, emit } from 'xstate';
import { setup } from '../chart-setup.ts';
import type { Intent, IntentEvent, Jump } from '../pages/element.events.ts';
import type { PadFamily, Press } from '../ports.ts';
import { present } from '../present.ts';
import { repeats } from './intents.ts';

export type InputDevice = 'key' | 'pad' | 'pointer' | 'touch';

export type InputEvent =
  | { type: 'input.press'; press: Press }
  | { type: 'input.release'; code: string; isCut?: boolean }
  | { type: 'input.device'; device: InputDevice; family?: PadFamily }
  | { type: 'input.layout'; labels: Record<string, string> };

type HoldEvent =
  | { type: 'intent.start'; intent: Intent | Jump; press: Press }
  | { type: 'input.stop' | 'menu.hidden' };

interface InputContext {
  /** The device last used, which the hints follow. */
  device: InputDevice;
  family: PadFamily;
  keyLabels: Record<string, string>;
  held: { intent: Intent | Jump; press: Press } | null;
}

/** Turns a held control into repeated intents, and knows which device is in use. */
export const inputMachine = setup({
  types: {} as {
    context: InputContext;
    events: InputEvent | HoldEvent;
    emitted: IntentEvent;
  },
  delays: { repeatDelay: 300, repeatRate: 100 },
  guards: {
    // Keyboards repeat by themselves, at the speed that the player has chosen.
    needsRepeat: ({ event }) =>
      event.type === 'intent.start' && event.press.device === 'pad' && repeats(event.intent),
    isFirstOrRepeats: ({ event }) =>
      event.type === 'intent.start' && (!event.press.repeat || repeats(event.intent)),
    isHeldControl: ({ context, event }) =>
      'code' in event && event.code === context.held?.press.code,
  },
  actions: {
    hold: assign(({ event }) =>
      event.type === 'intent.start' ? { held: { intent: event.intent, press: event.press } } : {},
    ),
    useDevice: assign(({ context, event }) =>
      'device' in event ? { device: event.device, family: event.family ?? context.family } : {},
    ),
    useLayout: assign(({ event }) => ('labels' in event ? { keyLabels: event.labels } : {})),
    sendIntent: emit(({ context }) => {
      const { intent, press } = present(context.held);
      return {
        type: 'input.intent' as const,
        intent,
        device: press.device,
        ...(press.isRapid && { isRapid: true }),
      };
    }),
  },
}).createMachine({
  id: 'input',
  context: { device: 'pointer', family: 'xbox', keyLabels: {}, held: null },
  initial: 'idle',
  on: {
    'intent.start': [
      { guard: 'needsRepeat', target: '.holding', actions: ['hold', 'sendIntent'] },
      { guard: 'isFirstOrRepeats', target: '.idle', actions: ['hold', 'sendIntent'] },
    ],
    'input.device': { actions: 'useDevice' },
    'input.layout': { actions: 'useLayout' },
  },
  states: {
    idle: {},
    holding: {
      initial: 'waiting',
      on: {
        'input.release': { guard: 'isHeldControl', target: 'idle' },
        'input.stop': 'idle',
        'menu.hidden': 'idle',
      },
      states: {
        waiting: { after: { repeatDelay: 'repeating' } },
        repeating: {
          entry: 'sendIntent',
          after: { repeatRate: { target: 'repeating', reenter: true } },
        },
      },
    },
  },
});
