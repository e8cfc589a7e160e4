import { assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { type Failure, toGameFailure } from '../../../core/errors/failure.ts';
import type { Json, JsonObject } from '../../../core/json.ts';
import { required } from '../../../core/service.ts';
import type { Strings } from '../../../core/text/text.ts';

export type LanguageEvent =
  { type: 'language.select'; code: string } | { type: 'language.dismiss' };

/** What the chart hears from the settings. */
type Heard =
  | { type: 'settings.restored'; values: JsonObject }
  | { type: 'settings.changed'; key: string; value: Json };

function codeOf(event: LanguageEvent | Heard) {
  if (event.type === 'settings.restored') return event.values.Language;
  return event.type === 'settings.changed' ? event.value : 'code' in event && event.code;
}

const select = { target: '.loading', actions: 'rememberWanted' } as const;

interface LanguageContext {
  /** The language in use. It changes only once the wanted one has loaded. */
  code: string;
  wanted: string;
  strings: Strings;
  error: Failure | null;
}

/** Loads a language's strings on demand. */
export const languageMachine = setup({
  types: {} as {
    context: LanguageContext;
    events: LanguageEvent | Heard;
    emitted: { type: 'language.settled' };
  },
  actors: { loadStrings: required<string, Strings>() },
  guards: { changesLanguage: ({ event }) => 'key' in event && event.key === 'Language' },
  actions: {
    rememberWanted: assign({ wanted: ({ event }) => String(codeOf(event)) }),
    useStrings: assign(({ context }, strings: Strings) => ({ code: context.wanted, strings })),
    rememberError: assign({ error: ({ event }) => toGameFailure('error' in event && event.error) }),
    forgetError: assign({ error: null }),
    announceSettled: emit({ type: 'language.settled' }),
  },
}).createMachine({
  id: 'language',
  context: { code: 'EN', wanted: 'EN', strings: {}, error: null },
  initial: 'ready',
  on: {
    'language.select': select,
    'settings.restored': select,
    'settings.changed': { guard: 'changesLanguage', ...select },
  },
  states: {
    ready: {},
    loading: {
      tags: 'starting',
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
