import { assign, emit, not } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { IntentEvent } from '../../../core/pages/element.events.ts';

export const CREDITS = 'Credits';

/**
 * Scrolls to a line, which may be a fraction. The credits roll on after 2.5 s (`delays.rollHold`).
 */
export type CreditsEvent = { type: 'credits.scroll'; line: number };
/** The credits have rolled to their end, and their page closes. */
export type CreditsNotice = { type: 'credits.finished' };

type Input =
  | CreditsEvent
  | { type: 'page.entered' | 'page.left'; page: string }
  | { type: 'menu.hidden' | 'menu.shown' }
  | IntentEvent;

const STEPS: Partial<Record<IntentEvent['intent'], number>> = {
  up: -1,
  down: 1,
  scrollUp: -1,
  scrollDown: 1,
  pageUp: -6,
  pageDown: 6,
  first: -Infinity,
  last: Infinity,
};

function wantedLine(line: number, event: Input) {
  if ('intent' in event) return Math.round(line) + (STEPS[event.intent] ?? 0);
  return 'line' in event && Number.isFinite(event.line) ? event.line : line;
}

const hold = { target: '.held', actions: 'scroll' } as const;

/** Rolls a line at a time while the Credits page is in sight, and closes the page at the end. */
export const creditsMachine = setup({
  types: {} as {
    input: { count: number; pace: number };
    context: { count: number; pace: number; line: number };
    events: Input;
    emitted: CreditsNotice | { type: 'page.back' };
  },
  delays: { roll: ({ context }) => context.pace, rollHold: 2500 },
  guards: {
    isOwnPage: ({ event }) => 'page' in event && event.page === CREDITS,
    isUpOrDown: ({ event }) => 'intent' in event && event.intent in STEPS,
    isAtEnd: ({ context }) => context.line >= context.count,
  },
  actions: {
    rewind: assign({ line: 0 }),
    advance: assign({ line: ({ context }) => context.line + 1 }),
    scroll: assign({
      line: ({ context: { line, count }, event }) =>
        Math.max(0, Math.min(count, wantedLine(line, event))),
    }),
    close: emit({ type: 'page.back' }),
    announceEnd: emit({ type: 'credits.finished' }),
  },
}).createMachine({
  id: 'credits',
  context: ({ input }) => ({ ...input, line: 0 }),
  initial: 'closed',
  on: {
    'page.entered': { guard: 'isOwnPage', target: '.open', actions: 'rewind' },
    'page.left': { guard: 'isOwnPage', target: '.closed' },
  },
  states: {
    closed: {},
    open: {
      on: {
        'credits.scroll': hold,
        'input.intent': { guard: 'isUpOrDown', ...hold },
        'menu.hidden': 'hidden',
      },
      initial: 'rolling',
      states: {
        rolling: {
          after: {
            roll: [
              { guard: not('isAtEnd'), target: 'rolling', reenter: true, actions: 'advance' },
              { target: '#credits.closed', actions: ['close', 'announceEnd'] },
            ],
          },
        },
        held: { after: { rollHold: 'rolling' } },
      },
    },
    hidden: { on: { 'menu.shown': 'open' } },
  },
});
