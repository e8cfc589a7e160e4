import { assign } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { isSame } from '../../../core/json.ts';
import type { Text } from '../../../core/text/text.ts';

/** Shows a message for 3 s (`delays.toast`), after any that are waiting. */
export interface ToastEvent {
  type: 'toast.show';
  text: Text;
  /** The kind of message, which sets its look. By default `info`. */
  variant?: 'info' | 'success' | 'warning' | 'error';
}

/** Shows each toast for a moment, and ignores a toast that is already waiting or showing. */
export const toastsMachine = setup({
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
