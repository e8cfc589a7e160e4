import { assign, emit, setup } from 'xstate';
import { type Failure, toFailure } from '../../core/errors/failure.ts';
import { required } from '../../core/service.ts';
import type { Strings } from '../../core/text/text.ts';

export type LanguageEvent =
  { type: 'language.select'; code: string } | { type: 'language.dismiss' };

interface LanguageContext {
  /** The language in use. It changes only once the wanted one has loaded. */
  code: string;
  wanted: string;
  strings: Strings;
  error: Failure | null;
}

/** Loads a language's strings on demand. */
export const languageMachine = setup({
  types: {
    context: {} as LanguageContext,
    events: {} as LanguageEvent,
    emitted: {} as { type: 'language.settled' },
  },
  actors: { loadStrings: required<string, Strings>('loadStrings') },
  actions: {
    rememberWanted: assign(({ event }) => ('code' in event ? { wanted: event.code } : {})),
    useStrings: assign(({ context }, strings: Strings) => ({ code: context.wanted, strings })),
    rememberError: assign({ error: ({ event }) => toFailure('error' in event && event.error) }),
    forgetError: assign({ error: null }),
    announceSettled: emit({ type: 'language.settled' }),
  },
}).createMachine({
  id: 'language',
  context: { code: 'EN', wanted: 'EN', strings: {}, error: null },
  initial: 'ready',
  on: { 'language.select': { target: '.loading', actions: 'rememberWanted' } },
  states: {
    ready: {},
    loading: {
      invoke: {
        id: 'loadStrings',
        src: 'loadStrings',
        input: ({ context }) => context.wanted,
        onDone: {
          target: 'ready',
          actions: [{ type: 'useStrings', params: ({ event }) => event.output }, 'announceSettled'],
        },
        onError: { target: 'failed', actions: ['rememberError', 'announceSettled'] },
      },
    },
    failed: { exit: 'forgetError', on: { 'language.dismiss': 'ready' } },
  },
});
