import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { text } from '../../../core/pages/parts.ts';
import { css } from './css.ts';
import { type ToastEvent, toastsMachine } from './toasts.machine.ts';

export interface ToastFields {
  /** The toast that is showing. Null if there is none. */
  toast: {
    /** The message, in the player's language. */
    text: string;
    /** The kind of message, which sets its look. */
    variant: NonNullable<ToastEvent['variant']>;
  } | null;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    toasts: ToastEvent;
  }
  interface Delays {
    /** A toast stays up this long. By default 3,000. */
    toast: number;
  }
}

/**
 * Shows short messages one after another, over the menu or the game. They take no input.
 *
 * @see docs/shell.md#toasts-and-questions
 * @example
 * menu.send({ type: 'toast.show', text: 'You found a key.' });
 */
export const toasts = (): Feature<ToastFields, ToastEvent> =>
  defineFeature({
    id: 'toasts',
    machine: toastsMachine,
    look: { css },
    fields: {
      toast({ context }, { translate }) {
        const [first] = context.queue;
        return first ? { text: translate(first.text), variant: first.variant ?? 'info' } : null;
      },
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
