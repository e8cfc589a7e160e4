import { fromCallback } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';

/** What the menu can have a sound for. */
export type Cue = 'focus' | 'confirm' | 'back' | 'change' | 'error';
export type SoundEvent = { type: 'sound.play'; cue: Cue };
export type WindowEvent = { type: 'window.hidden' } | { type: 'window.shown' };

type Heard = {
  type:
    | 'menu.ready'
    | 'scene.starting'
    | 'scene.aborted'
    | 'settings.restored'
    | 'settings.changed';
};

const nothing = fromCallback(() => {});

/** Plays the menu's music wherever no scene runs, and nothing while the window is hidden. */
export const soundMachine = setup({
  types: {} as { events: SoundEvent | WindowEvent | Heard },
  actors: { music: nothing, watchWindow: nothing, silence: nothing },
  guards: {
    /** Provided. */
    hasNoScene: () => true,
  },
  actions: {
    /** All provided. */
    applyMix: () => {},
    play: (_, _cue: Cue) => {},
  },
}).createMachine({
  id: 'sound',
  type: 'parallel',
  on: { 'settings.restored': { actions: 'applyMix' }, 'settings.changed': { actions: 'applyMix' } },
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
