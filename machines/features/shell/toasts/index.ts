import { assign } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { isSame } from '../../../core/json.ts';
import { text } from '../../../core/pages/parts.ts';
import type { Text } from '../../../core/text/text.ts';

export interface ToastEvent {
  type: 'toast.show';
  text: Text;
  /** By default `info`. */
  variant?: 'info' | 'success' | 'warning' | 'error';
}

export interface ToastFields {
  /** The one that is showing. */
  toast: { text: string; variant: NonNullable<ToastEvent['variant']> } | null;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    toasts: ToastEvent;
  }
  interface Delays {
    /** A toast stays up this long. 3,000. */
    toast: number;
  }
}

const toastsMachine = setup({
  types: {} as { context: { queue: readonly ToastEvent[] }; events: ToastEvent },
  delays: { toast: 3000 },
  guards: {
    hasToast: ({ context }) => context.queue.length > 0,
    isNew: ({ context, event }) => !context.queue.some((toast) => isSame(toast, event)),
  },
  actions: {
    add: assign({ queue: ({ context, event }) => [...context.queue, event] }),
    drop: assign({ queue: ({ context }) => context.queue.slice(1) }),
  },
}).createMachine({
  id: 'toasts',
  context: { queue: [] },
  initial: 'blank',
  on: { 'toast.show': { guard: 'isNew', actions: 'add' } },
  states: {
    blank: { always: { guard: 'hasToast', target: 'showing' } },
    showing: { after: { toast: { target: 'blank', actions: 'drop' } } },
  },
});

/**
 * Short messages that show one after another, over the menu or the game, and take no input.
 *
 * @example
 * menu.send({ type: 'toast.show', text: 'You found a key.' });
 */
export const toasts = (): Feature<ToastFields, ToastEvent> =>
  defineFeature({
    id: 'toasts',
    machine: toastsMachine,
    fields: {
      toast: (
        {
          context: {
            queue: [first],
          },
        },
        { translate },
      ) => (first ? { text: translate(first.text), variant: first.variant ?? 'info' } : null),
    },
    dialogs: ({ toast }) => [
      toast && {
        type: 'screen',
        id: 'toast',
        variant: 'toast',
        x: 50,
        y: 0,
        elements: [text('toast/text', toast.text, toast.variant)],
      },
    ],
    setup: ({ delays }) => ({ delays }),
  });
