import { assign, emit } from 'xstate';
import { setup } from '../chart-setup.ts';
import { isSame, type JsonObject } from '../json.ts';

export type NavigationEvent =
  | { type: 'page.show'; page: string; params?: JsonObject }
  | { type: 'page.back' }
  | { type: 'menu.hide'; hidden: boolean }
  /** Starts a new stack, as when a scene begins or ends. */
  | { type: 'stack.reset'; root: string; hidden?: boolean }
  /** Sets the known pages. A page that is no longer known leaves the stack. */
  | { type: 'pages.set'; pages: readonly string[] };

export type NavigationNotice =
  | { type: 'stack.changed'; stack: readonly string[]; params: readonly JsonObject[] }
  | { type: 'menu.hidden' }
  | { type: 'menu.shown' }
  | { type: 'page.unknown'; page: string; known: readonly string[] };

interface NavigationContext {
  /** Page ids, root first. Never empty. */
  stack: readonly string[];
  /** The params of each page of the stack. */
  params: readonly JsonObject[];
  pages: readonly string[];
}

export const NO_PARAMS: JsonObject = {};

const pageOf = (event: NavigationEvent) => (event.type === 'page.show' ? event.page : '');
const paramsOf = (event: NavigationEvent) => ('params' in event && event.params) || NO_PARAMS;
const stackOf = (root: string) => ({ stack: [root], params: [NO_PARAMS] });

/** A stack of pages, whose top can be hidden. */
export const navigationMachine = setup({
  types: {} as {
    input: { root: string; pages: readonly string[] };
    context: NavigationContext;
    events: NavigationEvent;
    emitted: NavigationNotice;
  },
  guards: {
    isUnknown: ({ context, event }) => !context.pages.includes(pageOf(event)),
    isNotOnTop: ({ context, event }) =>
      context.stack.at(-1) !== pageOf(event) || !isSame(context.params.at(-1), paramsOf(event)),
    isAboveRoot: ({ context }) => context.stack.length > 1,
    asksToHide: ({ event }) => 'hidden' in event && event.hidden === true,
  },
  actions: {
    push: assign(({ context: { stack, params }, event }) => ({
      stack: [...stack, pageOf(event)],
      params: [...params, paramsOf(event)],
    })),
    pop: assign(({ context: { stack, params } }) => ({
      stack: stack.slice(0, -1),
      params: params.slice(0, -1),
    })),
    reset: assign(({ event }) => (event.type === 'stack.reset' ? stackOf(event.root) : {})),
    setPages: assign(({ context: { stack, params }, event }) => {
      if (event.type !== 'pages.set') return {};
      const stays = (_: unknown, depth: number) =>
        depth === 0 || event.pages.includes(stack[depth] ?? '');
      return { pages: event.pages, stack: stack.filter(stays), params: params.filter(stays) };
    }),
    announce: emit(({ context: { stack, params } }) => ({
      type: 'stack.changed' as const,
      stack,
      params,
    })),
    announceHidden: emit({ type: 'menu.hidden' }),
    announceShown: emit({ type: 'menu.shown' }),
    reportUnknown: emit(({ context, event }) => ({
      type: 'page.unknown' as const,
      page: pageOf(event),
      known: context.pages,
    })),
    /** A menu provides this action, to play the click sound. */
    playClick: () => {},
  },
}).createMachine({
  id: 'navigation',
  context: ({ input }) => ({ ...stackOf(input.root), pages: input.pages }),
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
