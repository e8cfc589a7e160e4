import { and, emit, not, stateIn } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { intentOf, isBoundTo } from '../../../core/input/intents.ts';
import type { Intent, IntentEvent } from '../../../core/pages/element.events.ts';
import type { Press } from '../../../core/ports.ts';
import { present } from '../../../core/present.ts';
import type { GuardRequest } from '../input-guard/index.ts';
import type { Party } from './own-bindings.ts';
import type { PlayersEvent, PlayersNotice, Seat, Seats } from './players.types.ts';
import {
  isLost,
  keyboardsIn,
  PLAYERS,
  placeFor,
  playerOfBack,
  seatOfPress,
  seatOfRequest,
} from './seats.ts';

type Input =
  | PlayersEvent
  | IntentEvent
  | { type: 'input.press'; press: Press }
  | { type: 'menu.hidden' | 'page.entered' | 'page.left' };
type Output = PlayersNotice | GuardRequest | { type: 'menu.pause' };
type Args = { context: Party; event: Input };

const DEVICES = ['key', 'pad', 'touch'];

function newcomerIn({ context, event }: Args): Seat | undefined {
  if (event.type === 'input.press') return seatOfPress(event.press);
  return event.type === 'player.join' ? seatOfRequest(context.seats, event) : undefined;
}

function leaverIn({ context, event }: Args) {
  if (event.type === 'input.press') return playerOfBack(context.seats, event.press);
  return event.type === 'player.leave' ? event.player : -1;
}

/** The player whose pad the event is about, or -1. */
const ownerIn = ({ context, event }: Args) =>
  context.seats.findIndex(
    (seat) => seat?.device === 'pad' && 'pad' in event && seat.pad === event.pad,
  );

const change = (act: (seats: Seats, args: Args) => { player: number; seat: Seat | null }) =>
  enqueueActions<Party, Input, Input, Output>((args) => {
    const { context, enqueue } = args;
    const { player, seat } = act(context.seats, args);
    enqueue.assign({ seats: context.seats.with(player, seat) });
    if (!seat) enqueue.emit({ type: 'player.left', player });
    else if (!context.seats[player]) enqueue.emit({ type: 'player.joined', player });
  });

const means = (intent: Intent) => ({ type: 'means', params: intent }) as const;

const awaitLostPad = { guard: 'lacksPad', target: 'waitingForPad' } as const;

/** Seats the players, and stops the game while one of them has lost their pad. */
export const createPlayersMachine = ({ getState, reportError }: FeatureTools) =>
  setup({
    types: {} as { input: Party; context: Party; events: Input; emitted: Output },
    guards: {
      means: ({ event }, intent: Intent) =>
        'press' in event &&
        !event.press.repeat &&
        intentOf(getState().bindings, event.press, false) === intent,
      isPause: ({ event }) =>
        'press' in event && isBoundTo(getState().bindings, 'menu.pause', event.press),
      isFromPad: ({ event }) => 'press' in event && event.press.device === 'pad',
      isPageOpen: () => getState().stack.at(-1) === PLAYERS,
      isShown: () => !getState().hidden,
      isKeyboardsMove: ({ event }) =>
        event.type === 'input.intent' && event.device === 'key' && event.intent !== 'confirm',
      isUnseatedKeyboard: ({ context, event }) =>
        'press' in event && event.press.device === 'key' && keyboardsIn(context.seats) === 0,
      isUnknownDevice: ({ event }) => !DEVICES.includes(Object(event).device),
      canJoin(args) {
        const newcomer = newcomerIn(args);
        return newcomer !== undefined && placeFor(args.context.seats, newcomer) >= 0;
      },
      hasJoined: (args) => Boolean(args.context.seats[leaverIn(args)]),
      isPlayersPad: (args) => ownerIn(args) >= 0,
      lacksPad: ({ context }) => context.seats.some(isLost),
    },
    actions: {
      join: change((seats, args) => {
        const seat = present(newcomerIn(args));
        return { player: placeFor(seats, seat), seat };
      }),
      leave: change((_, args) => ({ player: leaverIn(args), seat: null })),
      followPad: change((seats, args) => {
        const [player, { event }] = [ownerIn(args), args];
        const family = 'family' in event && event.family && { family: event.family };
        const seat = { ...present(seats[player]), ...family, isLost: event.type === 'pad.lost' };
        return { player, seat };
      }),
      pause: emit({ type: 'menu.pause' }),
      guardInput: emit({ type: 'input.guard' }),
      ignore: () => {},
      reportUnknownDevice: () =>
        reportError(new Error(`"player.join" takes a device: ${DEVICES.join(', ')}.`)),
    },
  }).createMachine({
    id: 'players',
    context: ({ input }) => input,
    initial: 'idle',
    on: {
      'player.join': [
        { guard: 'isUnknownDevice', actions: 'reportUnknownDevice' },
        { guard: 'canJoin', actions: 'join' },
      ],
      'player.leave': { guard: 'hasJoined', actions: 'leave' },
      'pad.lost': { guard: 'isPlayersPad', actions: 'followPad' },
    },
    states: {
      idle: {
        always: awaitLostPad,
        on: { 'page.entered': { guard: 'isPageOpen', target: 'inviting' } },
      },
      inviting: {
        always: awaitLostPad,
        on: {
          'page.left': 'idle',
          'input.press': [
            {
              guard: and([
                'isShown',
                means('confirm'),
                'canJoin',
                not(and([stateIn({ inviting: 'steered' }), 'isUnseatedKeyboard'])),
              ]),
              actions: 'join',
            },
            { guard: and(['isShown', means('back'), 'hasJoined']), actions: 'leave' },
          ],
        },
        initial: 'unsteered',
        states: {
          unsteered: { on: { 'input.intent': { guard: 'isKeyboardsMove', target: 'steered' } } },
          // A keyboard that has moved the focus, and has not joined, means the button that it is on.
          steered: {},
        },
      },
      waitingForPad: {
        entry: ['pause', 'guardInput'],
        always: [
          { guard: and([not('lacksPad'), 'isPageOpen']), target: 'inviting' },
          { guard: not('lacksPad'), target: 'idle' },
        ],
        on: {
          'pad.found': { guard: 'isPlayersPad', actions: 'followPad' },
          'input.press': [
            { guard: and(['isFromPad', means('confirm'), 'canJoin']), actions: 'join' },
            { guard: 'isPause', actions: 'ignore' },
          ],
          // A scene that finishes loading hides the menu.
          'menu.hidden': { actions: 'pause' },
        },
      },
    },
  });
