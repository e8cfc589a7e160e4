import { and, type EventObject, emit, fromCallback, not, or, stateIn } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';

export type GameplayEvent =
  /**
   * Suspends the game, as for an advertisement. The menu takes no input, the mixer is silent, play
   * counts as stopped, and losing the focus does not pause. `keepsSound` leaves the mixer playing.
   */
  | { type: 'gameplay.suspend'; keepsSound?: boolean }
  /** Ends the suspension. If the player is away by then, the game pauses instead. */
  | { type: 'gameplay.resume' };

/** The two notices alternate, beginning with `gameplay.started`. */
export type GameplayNotice =
  /** Play has started or resumed: `view.isPlaying` is now true. */
  | { type: 'gameplay.started' }
  /** Play has stopped: `view.isPlaying` is now false. */
  | { type: 'gameplay.stopped' };

export const INPUT = [
  'input.press',
  'input.intent',
  'element.press',
  'element.change',
  'element.step',
  'element.edit',
  'element.type',
  'element.drag',
] as const;

type Heard = {
  type:
    | `window.${'hidden' | 'shown' | 'blurred' | 'focused'}`
    | 'menu.hidden'
    | 'menu.shown'
    | 'scene.started'
    | (typeof INPUT)[number];
};

export interface Circumstances {
  pauseOn?: 'hidden' | 'blur';
  /** The menu was last stopped in the middle of play. */
  wasPlaying(): boolean;
}

/** Knows whether the game is being played, and pauses it when the player looks away. */
export const createGameplayMachine = (
  { platform }: FeatureTools,
  { pauseOn, wasPlaying }: Circumstances,
) =>
  setup({
    types: {} as {
      events: GameplayEvent | Heard;
      emitted: GameplayNotice | { type: 'menu.pause' | 'input.stop' };
    },
    actors: {
      watchPlayer: fromCallback(({ sendBack }) =>
        platform.watchWindow?.({
          setHidden: (isHidden) => sendBack({ type: isHidden ? 'window.hidden' : 'window.shown' }),
          setFocused: (isFocused) =>
            sendBack({ type: isFocused ? 'window.focused' : 'window.blurred' }),
          mayClose: () => true,
        }),
      ),
      hush: fromCallback<EventObject, boolean>(({ input: keepsSound }) =>
        keepsSound ? undefined : platform.mixer?.suspend(),
      ),
    },
    guards: {
      isPlayable: and([
        stateIn({ menu: 'hidden' }),
        stateIn({ tab: 'shown' }),
        stateIn({ input: 'live' }),
      ]),
      isAway: or([
        and(['pausesOnBlur', stateIn({ window: 'blurred' })]),
        and(['pausesWhenHidden', stateIn({ tab: 'hidden' })]),
      ]),
      pausesOnBlur: () => pauseOn === 'blur',
      pausesWhenHidden: () => pauseOn !== undefined,
      wasPlaying,
    },
    actions: {
      pause: emit({ type: 'menu.pause' }),
      stopRepeats: emit({ type: 'input.stop' }),
      announceStart: emit({ type: 'gameplay.started' }),
      announceStop: emit({ type: 'gameplay.stopped' }),
      ignore: () => {},
    },
  }).createMachine({
    id: 'gameplay',
    type: 'parallel',
    invoke: { id: 'watchPlayer', src: 'watchPlayer' },
    states: {
      menu: {
        initial: 'shown',
        states: {
          shown: { on: { 'menu.hidden': 'hidden' } },
          hidden: { on: { 'menu.shown': 'shown' } },
        },
      },
      tab: {
        initial: 'shown',
        states: {
          shown: { on: { 'window.hidden': 'hidden' } },
          hidden: { on: { 'window.shown': 'shown' } },
        },
      },
      window: {
        initial: 'focused',
        states: {
          focused: { on: { 'window.blurred': 'blurred' } },
          blurred: { on: { 'window.focused': 'focused' } },
        },
      },
      input: {
        initial: 'live',
        states: {
          // An advertisement takes the focus too, so only in this state does a blur mean that the
          // player has gone.
          live: {
            on: {
              'gameplay.suspend': 'suspended',
              'window.blurred': { guard: 'pausesOnBlur', actions: 'pause' },
              'window.hidden': { guard: 'pausesWhenHidden', actions: 'pause' },
              'scene.started': { guard: 'isAway', actions: 'pause' },
            },
          },
          suspended: {
            entry: 'stopRepeats',
            invoke: { id: 'hush', src: 'hush', input: ({ event }) => Object(event).keepsSound },
            on: {
              ...Object.fromEntries(INPUT.map((type) => [type, { actions: 'ignore' }])),
              'gameplay.resume': [
                { guard: 'isAway', target: 'live', actions: 'pause' },
                { target: 'live' },
              ],
            },
          },
        },
      },
      play: {
        initial: 'starting',
        states: {
          starting: {
            always: [
              { guard: 'wasPlaying', target: 'stopped', actions: 'announceStop' },
              { target: 'stopped' },
            ],
          },
          stopped: { always: { guard: 'isPlayable', target: 'playing', actions: 'announceStart' } },
          playing: {
            always: { guard: not('isPlayable'), target: 'stopped', actions: 'announceStop' },
          },
        },
      },
    },
  });
