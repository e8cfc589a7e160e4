import { and, assign, emit, fromCallback, not, or, stateIn } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { FromPortal, Link } from './link.ts';
import type { Forbidden, PortalNews } from './port.ts';
import type { PortalEvent, PortalNotice } from './portal.types.ts';

type Heard = {
  type:
    | 'menu.ready'
    | 'menu.shown'
    | 'stack.changed'
    | `gameplay.${'started' | 'suspend' | 'resume'}`;
};
type Input = PortalEvent | FromPortal | Heard;
type Output =
  | PortalNotice
  | { type: 'gameplay.suspend'; keepsSound: true }
  | { type: 'gameplay.resume' | 'menu.pause' };

interface Context {
  name: string | null;
  forbids: readonly Forbidden[];
  awaitsInput: boolean;
  hasAds: boolean;
  isMuted: boolean;
  isPaused: boolean;
  isNearlyFull: boolean;
  isPlaying: boolean;
  hasPlayed: boolean;
  /** The game has sent a `gameplay.suspend` of its own. */
  isSuspended: boolean;
  /** The last advertisement that the portal was asked for. */
  request: PortalEvent | null;
}

const SPLASH = ['Logo', 'PressAnyKey'];
const report = (params: PortalNews) => ({ type: 'report', params }) as const;
const refuse = { actions: 'refuse' } as const;
const take = { guard: 'mayAsk', target: 'preparing', actions: 'takeRequest' } as const;
const giveUp = { target: 'none', actions: 'answer' } as const;
const end = { guard: 'isAboutRequest', target: 'none', actions: 'answer' } as const;

const setupPortal = ({ platform, delays, getState }: FeatureTools, link: Link) =>
  setup({
    types: {} as { context: Context; events: Input; emitted: Output },
    actors: {
      watchPortal: fromCallback(({ sendBack }) => link.watch(sendBack)),
      awaitInput: fromCallback(link.awaitInput),
      silence: fromCallback(() => platform.mixer?.suspend()),
    },
    delays: {
      portalFrame: 50,
      warning: 10_000,
      adStart: delays.adStart ?? 10_000,
      adEnd: delays.adEnd ?? 120_000,
    },
    guards: {
      showsSplash: () => SPLASH.includes(getState().stack.at(-1) ?? ''),
      showsLoading: () => getState().stack.at(-1) === 'Loading',
      isPlaying: ({ context }) => context.isPlaying,
      isPlayable: and([
        'isPlaying',
        stateIn({ game: { ready: 'loaded' } }),
        stateIn({ ad: 'none' }),
      ]),
      needsNoInput: ({ context }) => !context.awaitsInput,
      // No portal wants a break before the player has played.
      mayAsk: ({ context: { hasAds, hasPlayed, isPaused }, event }) =>
        hasAds && !isPaused && (hasPlayed || event.type === 'portal.reward'),
      isAboutRequest: ({ context, event }) => 'id' in event && event.id === context.request?.id,
      isPaused: ({ context }) => context.isPaused,
      isNearlyFull: ({ context }) => context.isNearlyFull,
      isSuspended: ({ context }) => context.isSuspended,
      isMuted: ({ context }) => context.isMuted,
      mustHold: or([
        'isPaused',
        not(or([stateIn({ ad: 'none' }), stateIn({ ad: { overdue: 'abandoned' } })])),
      ]),
      mustBeSilent: or([
        'isMuted',
        'isPaused',
        stateIn({ ad: 'showing' }),
        stateIn({ ad: { overdue: 'late' } }),
      ]),
    },
    actions: {
      report: (_, news: PortalNews) => link.report(news),
      takeChange: assign(({ event }) => ('change' in event ? event.change : {})),
      notePlay: assign({ isPlaying: true, hasPlayed: true }),
      noteStop: assign({ isPlaying: false }),
      takeRequest: assign(({ event }) =>
        event.type === 'portal.break' || event.type === 'portal.reward' ? { request: event } : {},
      ),
      askPortal: ({ context }) => void (context.request && link.showAd(context.request)),
      refuse: enqueueActions(({ event, enqueue }) => {
        if ('id' in event) enqueue.emit({ type: 'portal.answered', id: event.id, isEarned: false });
      }),
      answer: emit(({ context, event }) => ({
        type: 'portal.answered' as const,
        id: context.request?.id ?? '',
        isEarned: 'isEarned' in event && event.isEarned,
      })),
      suspend: emit({ type: 'gameplay.suspend', keepsSound: true }),
      resume: emit({ type: 'gameplay.resume' }),
      pause: emit({ type: 'menu.pause' }),
      noteResume: assign({ isSuspended: false }),
    },
  });

/** Tells the portal what the game does, in the portal's order, and holds the game as the portal wants. */
export const createPortalMachine = (tools: FeatureTools, link: Link) =>
  setupPortal(tools, link).createMachine({
    id: 'portal',
    context: {
      name: null,
      forbids: [],
      awaitsInput: false,
      hasAds: false,
      isMuted: false,
      isPaused: false,
      isNearlyFull: false,
      isPlaying: false,
      hasPlayed: false,
      isSuspended: false,
      request: null,
    },
    type: 'parallel',
    invoke: { id: 'watchPortal', src: 'watchPortal' },
    on: {
      'portal.changed': { actions: 'takeChange' },
      'gameplay.started': { actions: 'notePlay' },
      // A hidden tab stops the game too, but a portal knows of that and does not want to be told.
      'menu.shown': { actions: 'noteStop' },
      'gameplay.suspend': { actions: ['noteStop', assign({ isSuspended: true })] },
    },
    states: {
      game: {
        initial: 'starting',
        states: {
          starting: { on: { 'menu.ready': { target: 'drawing', actions: report('drawn') } } },
          // The view needs a moment, and the splash or the game may still open a page.
          drawing: {
            after: {
              portalFrame: [
                { guard: or(['showsSplash', 'showsLoading']), target: 'covered' },
                { target: 'ready' },
              ],
            },
          },
          covered: { on: { 'stack.changed': 'drawing' } },
          ready: {
            initial: 'loaded',
            states: {
              loaded: {
                entry: report('loaded'),
                on: { 'stack.changed': { guard: 'showsLoading', target: 'loading' } },
              },
              loading: {
                entry: report('loading'),
                on: { 'stack.changed': { guard: not('showsLoading'), target: 'loaded' } },
              },
            },
          },
        },
      },
      play: {
        initial: 'stopped',
        states: {
          stopped: { always: { guard: 'isPlayable', target: 'awaitingInput' } },
          awaitingInput: {
            invoke: { id: 'awaitInput', src: 'awaitInput' },
            always: [
              { guard: not('isPlayable'), target: 'stopped' },
              { guard: 'needsNoInput', target: 'playing' },
            ],
            on: { 'portal.input': 'playing' },
          },
          playing: {
            entry: report('playing'),
            exit: report('stopped'),
            // A portal must hear nothing during an advertisement, so this waits for one that is overdue.
            always: {
              guard: not(or(['isPlayable', stateIn({ ad: 'overdue' })])),
              target: 'stopped',
            },
          },
        },
      },
      ad: {
        initial: 'none',
        on: { 'portal.break': refuse, 'portal.reward': refuse },
        states: {
          none: {
            on: {
              'portal.break': take,
              'portal.reward': take,
              'portal.adStarted': 'overdue.late',
            },
          },
          preparing: {
            always: {
              guard: and([stateIn({ play: 'stopped' }), stateIn({ game: 'ready' })]),
              target: 'requested',
            },
            after: { adStart: giveUp },
          },
          requested: {
            entry: 'askPortal',
            after: { adStart: giveUp },
            on: { 'portal.adStarted': 'showing', 'portal.adEnded': end },
          },
          showing: {
            after: { adEnd: { target: 'overdue.pausing', actions: 'answer' } },
            on: { 'portal.adEnded': end },
          },
          // The game has had its answer, but the portal is still in its advertisement.
          overdue: {
            // The player may no longer be looking, so the game must not run on by itself.
            entry: 'pause',
            on: { 'portal.adEnded': 'none' },
            initial: 'late',
            states: {
              late: { after: { adEnd: 'abandoned' } },
              pausing: { after: { portalFrame: 'abandoned' } },
              abandoned: {},
            },
          },
        },
      },
      input: {
        initial: 'free',
        states: {
          // The chart claims the game's own resume, and passes it on once the portal lets go too.
          free: {
            always: { guard: 'mustHold', target: 'held' },
            on: { 'gameplay.resume': { actions: ['noteResume', 'resume'] } },
          },
          held: {
            entry: ['noteStop', 'suspend'],
            always: [
              { guard: not(or(['mustHold', 'isSuspended'])), target: 'free', actions: 'resume' },
              { guard: not('mustHold'), target: 'free' },
            ],
            on: { 'gameplay.resume': { actions: 'noteResume' } },
          },
        },
      },
      sound: {
        initial: 'on',
        states: {
          on: { always: { guard: 'mustBeSilent', target: 'off' } },
          off: {
            invoke: { id: 'silence', src: 'silence' },
            always: { guard: not('mustBeSilent'), target: 'on' },
          },
        },
      },
      room: {
        initial: 'enough',
        states: {
          enough: { always: { guard: 'isNearlyFull', target: 'short' } },
          short: {
            always: { guard: not('isNearlyFull'), target: 'enough' },
            initial: 'announced',
            states: { announced: { after: { warning: 'known' } }, known: {} },
          },
        },
      },
    },
  });
