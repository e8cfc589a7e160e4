import { assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { type Failure, failureIn } from '../../../core/errors/failure.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { present } from '../../../core/present.ts';
import { service } from '../../../core/service.ts';
import { type Arrival, type ArrivalNotice, noticeOf } from '../store/index.ts';

/**
 * Copies the save in `file` to the clipboard as text. With `from`, it copies that autosave or
 * quicksave.
 */
export type CopyRequest = { type: 'save.copyText'; file: string; from?: string };

export type CopyPasteEvent =
  | CopyRequest
  /** Stores a copied text as a new save. With a single save, it replaces the player's progress. */
  | {
      type: 'save.pasteText';
      /** The save's text, for the player to copy by hand if the clipboard cannot be used. */
      text: string;
    };

export interface Outcome {
  /** The save is on the clipboard. */
  copied?: true;
  /** The save's text, to copy by hand where the clipboard is out of reach. */
  text?: string;
  /** Why a copy has failed. */
  error?: Failure;
  /** The result of a paste. */
  pasted?: Arrival;
}

interface Clipboard {
  copySave(request: CopyRequest): Promise<Outcome>;
  pasteSave(text: string): Promise<Outcome>;
}

const finish = {
  target: 'idle',
  actions: { type: 'show', params: ({ event }: { event: { output: Outcome } }) => event.output },
} as const;

/** Turns a save into text, and such a text into a save. The outcome shows until the page changes. */
export const createCopyPasteMachine = (_: FeatureTools, clipboard: Clipboard) =>
  setup({
    types: {} as {
      context: { outcome: Outcome };
      events: CopyPasteEvent | { type: 'stack.changed' };
      emitted: ArrivalNotice | { type: 'saves.scan' };
    },
    actors: {
      copySave: service(clipboard.copySave),
      pasteSave: service(clipboard.pasteSave),
    },
    actions: {
      show: assign((_, outcome: Outcome) => ({ outcome })),
      showError: assign({
        outcome: ({ event }) => ({ error: failureIn(event) }),
      }),
      clear: assign({ outcome: {} }),
      announceArrival: emit(({ context: { outcome } }) =>
        noticeOf(outcome.pasted ? [outcome.pasted] : []),
      ),
      rescan: emit({ type: 'saves.scan' }),
    },
  }).createMachine({
    id: 'copyPaste',
    context: { outcome: {} },
    initial: 'idle',
    states: {
      idle: {
        on: {
          'save.copyText': 'copying',
          'save.pasteText': 'pasting',
          'stack.changed': { actions: 'clear' },
        },
      },
      copying: {
        entry: 'clear',
        invoke: {
          id: 'copySave',
          src: 'copySave',
          input: ({ event }) => present(event.type === 'save.copyText' ? event : null),
          onDone: finish,
          onError: { target: 'idle', actions: 'showError' },
        },
      },
      pasting: {
        tags: 'writing',
        entry: 'clear',
        exit: 'rescan',
        invoke: {
          id: 'pasteSave',
          src: 'pasteSave',
          input: ({ event }) => (event.type === 'save.pasteText' ? String(event.text ?? '') : ''),
          onDone: { ...finish, actions: [finish.actions, 'announceArrival'] },
          onError: { target: 'idle', actions: 'showError' },
        },
      },
    },
  });
