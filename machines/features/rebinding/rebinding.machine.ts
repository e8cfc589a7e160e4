import { assign, emit, setup } from 'xstate';
import { type Action, type Device, readBindings } from '../../core/input/bindings.ts';
import { keyCap } from '../../core/input/labels.ts';
import type { Json, JsonObject } from '../../core/json.ts';
import type { Press } from '../../core/ports.ts';
import { type ConflictPolicy, type Rebind, type Refusal, rebind, withChanges } from './rebind.ts';

export type RebindingEvent =
  | { type: 'binding.capture'; action: string; device: Device }
  | { type: 'binding.clear'; action: string; device: Device }
  /** Ends a capture, or dismisses a refusal. */
  | { type: 'binding.cancel' }
  | { type: 'bindings.reset' };

/** What it hears from the rest of a menu. */
type Heard =
  | { type: 'input.press'; press: Press }
  | { type: 'menu.hidden' }
  | { type: 'settings.restored'; values: JsonObject }
  | { type: 'settings.changed'; key: string; value: Json };

interface Rules {
  actions: readonly Action[];
  policy: ConflictPolicy;
}

interface RebindingContext extends Rules {
  /** The `Bindings` setting. */
  stored: Json | undefined;
  wanted: Rebind;
  refusal: Refusal | null;
}

const plan = ({ actions, stored, policy, wanted }: RebindingContext) =>
  rebind(actions, readBindings(actions, stored), policy, wanted);

const store = (value: Json) => ({ type: 'settings.change', key: 'Bindings', value }) as const;

/** Captures a control for an action, and applies the game's policy on conflicts. */
export const rebindingMachine = setup({
  types: {
    input: {} as Rules,
    context: {} as RebindingContext,
    events: {} as RebindingEvent | Heard,
    emitted: {} as ReturnType<typeof store> | { type: 'input.stop' },
  },
  delays: { capture: 5000 },
  guards: {
    // The Enter that began the capture may still be held.
    isRepeat: ({ event }) => 'press' in event && event.press.repeat === true,
    isWantedDevice: ({ context, event }) =>
      'press' in event && event.press.device === context.wanted.device,
    isRefused: ({ context }) => 'refusal' in plan(context),
    changesBindings: ({ event }) => 'key' in event && event.key === 'Bindings',
  },
  actions: {
    followSettings: assign({
      stored: ({ event }) =>
        'values' in event ? event.values.Bindings : 'value' in event && event.value,
    }),
    rememberAction: assign(({ event }) =>
      'action' in event
        ? { wanted: { action: event.action, device: event.device, control: null } }
        : {},
    ),
    rememberControl: assign(({ context, event }) => {
      if (event.type !== 'input.press') return {};
      const { code, text } = event.press;
      const label = code.startsWith('Numpad') ? undefined : keyCap(text);
      return { wanted: { ...context.wanted, control: label ? { code, label } : { code } } };
    }),
    rememberRefusal: assign(({ context }) => {
      const planned = plan(context);
      return 'refusal' in planned ? planned : {};
    }),
    forgetRefusal: assign({ refusal: null }),
    stopRepeats: emit({ type: 'input.stop' }),
    storeChanges: emit(({ context }) => {
      const planned = plan(context);
      return store(withChanges(context.stored, 'changes' in planned ? planned.changes : []));
    }),
    storeDefaults: emit(store({})),
    ignore: () => {},
  },
}).createMachine({
  id: 'rebinding',
  context: ({ input }) => ({
    ...input,
    stored: {},
    wanted: { action: '', device: 'key', control: null },
    refusal: null,
  }),
  initial: 'idle',
  on: {
    'binding.capture': { target: '.capturing', actions: 'rememberAction' },
    'binding.clear': { target: '.checking', actions: 'rememberAction' },
    'binding.cancel': '.idle',
    'bindings.reset': { actions: 'storeDefaults' },
    'menu.hidden': '.idle',
    'settings.restored': { actions: 'followSettings' },
    'settings.changed': { guard: 'changesBindings', actions: 'followSettings' },
  },
  states: {
    idle: {},
    capturing: {
      entry: 'stopRepeats',
      after: { capture: 'idle' },
      on: {
        // Escape can be bound, so the ways out are the other device, the pointer and time.
        'input.press': [
          { guard: 'isRepeat', actions: 'ignore' },
          { guard: 'isWantedDevice', target: 'checking', actions: 'rememberControl' },
          { target: 'idle' },
        ],
      },
    },
    checking: {
      always: [
        { guard: 'isRefused', target: 'refused' },
        { target: 'idle', actions: 'storeChanges' },
      ],
    },
    refused: { entry: 'rememberRefusal', exit: 'forgetRefusal' },
  },
});
