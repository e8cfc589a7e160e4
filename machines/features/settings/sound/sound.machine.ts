import { fromCallback } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { Cue, Player } from './player.ts';

/** Plays one of the `sounds`. */
export type SoundEvent = { type: 'sound.play'; cue: Cue };
type WindowEvent = { type: 'window.hidden' } | { type: 'window.shown' };

type Heard = {
  type:
    | 'menu.ready'
    | 'scene.starting'
    | 'scene.aborted'
    | 'settings.restored'
    | 'settings.changed';
};

/** Plays the menu's music wherever no scene runs, and nothing while the window is hidden. */
export const createSoundMachine = ({ platform, getState }: FeatureTools, player: Player) =>
  setup({
    types: {} as { events: SoundEvent | WindowEvent | Heard },
    actors: {
      music: fromCallback(player.playMusic),
      silence: fromCallback(() => platform.mixer?.suspend()),
      watchWindow: fromCallback(
        ({ sendBack }) =>
          platform.mixer &&
          platform.watchWindow?.({
            setHidden: (isHidden) =>
              sendBack({ type: isHidden ? 'window.hidden' : 'window.shown' }),
            mayClose: () => true,
          }),
      ),
    },
    guards: { hasNoScene: () => !getState().scene },
    actions: { applyMix: player.applyMix, play: (_, cue: Cue) => player.play(cue) },
  }).createMachine({
    id: 'sound',
    type: 'parallel',
    on: {
      'settings.restored': { actions: 'applyMix' },
      'settings.changed': { actions: 'applyMix' },
    },
    states: {
      window: {
        invoke: { id: 'watchWindow', src: 'watchWindow' },
        initial: 'shown',
        states: {
          shown: {
            on: {
              'window.hidden': 'hidden',
              'sound.play': { actions: { type: 'play', params: ({ event }) => event.cue } },
            },
          },
          hidden: { invoke: { id: 'silence', src: 'silence' }, on: { 'window.shown': 'shown' } },
        },
      },
      music: {
        initial: 'silent',
        states: {
          silent: {
            on: {
              'menu.ready': { guard: 'hasNoScene', target: 'playing' },
              'scene.aborted': 'playing',
            },
          },
          playing: { invoke: { id: 'music', src: 'music' }, on: { 'scene.starting': 'silent' } },
        },
      },
    },
  });
