import { assign, emit, setup } from 'xstate';
import type { Device, Rebind, Refusal, rebind } from '../../core/input/bindings.ts';
import { keyCap } from '../../core/input/labels.ts';
import type { Press } from '../../core/ports.ts';

export type RebindingEvent =
  | { type: 'binding.capture'; action: string; device: Device }
  | { type: 'binding.clear'; action: string; device: Device }
  /** Ends a capture, or dismisses a refusal. */
  | { type: 'binding.cancel' }
  | { type: 'input.press'; press: Press };

export type RebindingNotice =
  | { type: 'capture.started' }
  | { type: 'capture.ended' }
  | { type: 'bindings.changed'; changes: readonly Rebind[] };

interface RebindingContext {
  wanted: Rebind;
  refusal: Refusal | null;
}

/** Captures a control for an action. `plan` applies the game's conflict policy. */
export function createRebindingMachine(plan: (wanted: Rebind) => ReturnType<typeof rebind>) {
  return setup({
    types: {
      context: {} as RebindingContext,
      events: {} as RebindingEvent,
      emitted: {} as RebindingNotice,
    },
    delays: { capture: 5000 },
    guards: {
      // The Enter that began the capture may still be held.
      isRepeat: ({ event }) => 'press' in event && event.press.repeat === true,
      isWantedDevice: ({ context, event }) =>
        'press' in event && event.press.device === context.wanted.device,
      isRefused: ({ context }) => 'refusal' in plan(context.wanted),
    },
    actions: {
      rememberAction: assign(({ event }) =>
        'action' in event
          ? { wanted: { action: event.action, device: event.device, control: null } }
          : {},
      ),
      rememberControl: assign(({ context, event }) => {
        const { code, text } = (event as { press: Press }).press;
        const label = code.startsWith('Numpad') ? undefined : keyCap(text);
        return { wanted: { ...context.wanted, control: label ? { code, label } : { code } } };
      }),
      rememberRefusal: assign(({ context }) => plan(context.wanted) as { refusal: Refusal }),
      forgetRefusal: assign({ refusal: null }),
      announceStart: emit({ type: 'capture.started' }),
      announceEnd: emit({ type: 'capture.ended' }),
      announceChanges: emit(({ context }) => ({
        type: 'bindings.changed' as const,
        ...(plan(context.wanted) as { changes: Rebind[] }),
      })),
    },
  }).createMachine({
    id: 'rebinding',
    context: { wanted: { action: '', device: 'key', control: null }, refusal: null },
    initial: 'idle',
    on: {
      'binding.capture': { target: '.capturing', actions: 'rememberAction' },
      'binding.clear': { target: '.checking', actions: 'rememberAction' },
      'binding.cancel': '.idle',
    },
    states: {
      idle: {},
      capturing: {
        entry: 'announceStart',
        exit: 'announceEnd',
        after: { capture: 'idle' },
        on: {
          // Escape can be bound, so the ways out are the other device, the pointer and time.
          'input.press': [
            { guard: 'isRepeat' },
            { guard: 'isWantedDevice', target: 'checking', actions: 'rememberControl' },
            { target: 'idle' },
          ],
        },
      },
      checking: {
        always: [
          { guard: 'isRefused', target: 'refused' },
          { target: 'idle', actions: 'announceChanges' },
        ],
      },
      refused: { entry: 'rememberRefusal', exit: 'forgetRefusal' },
    },
  });
}
