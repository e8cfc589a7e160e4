import { emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';

export const PRESSES = ['input.press', 'input.intent', 'element.press'] as const;

type Heard =
  | { type: 'page.show'; page: string }
  | { type: 'loading.started' | 'loading.cancelled' | 'scene.started' | 'menu.ready' | 'page.back' }
  | { type: (typeof PRESSES)[number] };

const LOADING_PAGE = 'Loading';

/** Keeps the Loading page back for a moment, in which most loads end. */
export const createQuickLoadsMachine = ({ getState, delays: { quickLoad = 250 } }: FeatureTools) =>
  setup({
    types: {} as { events: Heard; emitted: { type: 'page.show'; page: string } },
    delays: { quickLoad },
    guards: {
      isPageUnseen: () => getState().stack.at(-1) !== LOADING_PAGE,
      isLoadingPage: ({ event }) => 'page' in event && event.page === LOADING_PAGE,
      isMenuShown: () => !getState().hidden,
    },
    actions: {
      showLoadingPage: emit({ type: 'page.show', page: LOADING_PAGE }),
      ignore: () => {},
    },
  }).createMachine({
    id: 'quickLoads',
    initial: 'idle',
    states: {
      idle: { on: { 'loading.started': { guard: 'isPageUnseen', target: 'unseen' } } },
      unseen: {
        tags: 'unseen',
        after: { quickLoad: { target: 'idle', actions: 'showLoadingPage' } },
        on: {
          'page.show': { guard: 'isLoadingPage', actions: 'ignore' },
          // The page that began the load is still up, and must take no second press.
          ...Object.fromEntries(
            PRESSES.map((type) => [type, { guard: 'isMenuShown', actions: 'ignore' }]),
          ),
          'scene.started': 'idle',
          'loading.cancelled': 'cancelled',
        },
      },
      // A cancelled load closes its page or goes to the main menu. There is no page to close.
      cancelled: { on: { 'page.back': 'idle', 'menu.ready': 'idle' } },
    },
  });
