import { assign, emit, setup } from 'xstate';

export type NavigationEvent =
  | { type: 'page.show'; page: string }
  | { type: 'page.back' }
  | { type: 'menu.hide'; hidden: boolean }
  /** Starts a new stack, as when a scene begins or ends. */
  | { type: 'stack.reset'; root: string; hidden?: boolean }
  /** Sets the known pages. Those that are gone leave the stack. */
  | { type: 'pages.set'; pages: readonly string[] };

export type NavigationNotice =
  | { type: 'stack.changed'; stack: readonly string[] }
  | { type: 'menu.hidden' }
  | { type: 'menu.shown' }
  | { type: 'page.unknown'; page: string; known: readonly string[] };

interface NavigationContext {
  /** Page ids, root first. Never empty. */
  stack: readonly string[];
  pages: readonly string[];
}

const pageOf = (event: NavigationEvent) => (event.type === 'page.show' ? event.page : '');

/** A stack of pages, whose top can be hidden. */
export const navigationMachine = setup({
  types: {
    input: {} as { root: string; pages: readonly string[] },
    context: {} as NavigationContext,
    events: {} as NavigationEvent,
    emitted: {} as NavigationNotice,
  },
  guards: {
    isUnknown: ({ context, event }) => !context.pages.includes(pageOf(event)),
    isNotOnTop: ({ context, event }) => context.stack.at(-1) !== pageOf(event),
    isAboveRoot: ({ context }) => context.stack.length > 1,
    asksToHide: ({ event }) => 'hidden' in event && event.hidden === true,
  },
  actions: {
    push: assign({ stack: ({ context, event }) => [...context.stack, pageOf(event)] }),
    pop: assign({ stack: ({ context }) => context.stack.slice(0, -1) }),
    reset: assign(({ event }) => (event.type === 'stack.reset' ? { stack: [event.root] } : {})),
    setPages: assign(({ context, event }) => {
      if (event.type !== 'pages.set') return {};
      const stack = context.stack.filter((id, depth) => depth === 0 || event.pages.includes(id));
      const isIntact = stack.length === context.stack.length;
      return { pages: event.pages, stack: isIntact ? context.stack : stack };
    }),
    announce: emit(({ context }) => ({ type: 'stack.changed' as const, stack: context.stack })),
    announceHidden: emit({ type: 'menu.hidden' }),
    announceShown: emit({ type: 'menu.shown' }),
    reportUnknown: emit(({ context, event }) => ({
      type: 'page.unknown' as const,
      page: pageOf(event),
      known: context.pages,
    })),
    /** Provided, for a click sound. */
    playClick: () => {},
  },
}).createMachine({
  id: 'navigation',
  context: ({ input }) => ({ stack: [input.root], pages: input.pages }),
  initial: 'visible',
  states: {
    visible: { on: { 'menu.hide': { guard: 'asksToHide', target: 'hidden' } } },
    hidden: {
      entry: 'announceHidden',
      exit: 'announceShown',
      on: { 'menu.hide': [{ guard: 'asksToHide' }, { target: 'visible' }] },
    },
  },
  on: {
    'page.show': [
      { guard: 'isUnknown', actions: 'reportUnknown' },
      {
        guard: 'isNotOnTop',
        target: '.visible',
        actions: ['push', 'announce', 'playClick'],
      },
      { target: '.visible' },
    ],
    'page.back': {
      guard: 'isAboveRoot',
      target: '.visible',
      actions: ['pop', 'announce', 'playClick'],
    },
    'stack.reset': [
      {
        guard: 'asksToHide',
        target: '.hidden',
        actions: ['reset', 'announce'],
      },
      { target: '.visible', actions: ['reset', 'announce'] },
    ],
    'pages.set': { actions: ['setPages', 'announce'] },
  },
});
