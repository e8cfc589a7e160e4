import { defineFeature } from 'menu-machines';
import { createMachine, emit } from 'xstate';

/** Puts the game's own elements on a built-in page. */
export const on = (page, elements) =>
  defineFeature({ id: `extras${page}`, entries: [{ page, elements }] });

/** The running game: reaching the goal wins, and only while a scene is being played. */
export const goal = (win) =>
  defineFeature({
    id: 'goal',
    machine: createMachine({
      initial: 'away',
      on: { 'scene.started': '.playing', 'scene.left': '.away', 'scene.aborted': '.away' },
      states: {
        away: {},
        playing: {
          on: {
            'menu.shown': 'paused',
            'goal.reach': { actions: emit({ type: 'level.win', ...win }) },
          },
        },
        paused: { on: { 'menu.hidden': 'playing' } },
      },
    }),
  });
