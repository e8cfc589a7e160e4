import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { checkChoice } from '../../../core/service.ts';
import {
  createGameplayMachine,
  type GameplayEvent,
  type GameplayNotice,
  INPUT,
} from './gameplay.machine.ts';

/** The options of `gameplay`. */
export interface GameplayOptions {
  /**
   * `hidden` pauses when the tab is hidden. `blur` also pauses when another window takes the focus.
   * By default neither pauses.
   */
  pauseOn?: 'hidden' | 'blur';
}

export interface GameplayFields {
  /**
   * The menu is hidden, the game is not suspended, and the tab is visible. Run the game while this
   * is true.
   */
  isPlaying: boolean;
  /** True between `gameplay.suspend` and `gameplay.resume`. */
  isSuspended: boolean;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    gameplay: GameplayEvent;
  }
  interface KnownNotices {
    gameplay: GameplayNotice;
  }
}

/**
 * Tells the game when play starts and stops, and can pause when the tab is hidden or loses the
 * focus. Suspend it to show an advertisement.
 *
 * @see docs/input.md#pausing-advertisements-and-portals
 * @example
 * menu.on('gameplay.started', () => portal.gameplayStart());
 */
export function gameplay({
  pauseOn,
}: GameplayOptions = {}): Feature<GameplayFields, GameplayEvent, GameplayNotice> {
  checkChoice('pauseOn', pauseOn, ['hidden', 'blur']);
  return defineFeature({
    id: 'gameplay',
    machine: createGameplayMachine,
    claims: INPUT,
    fields: {
      isPlaying: (snapshot) => snapshot.matches({ play: 'playing' }),
      isSuspended: (snapshot) => snapshot.matches({ input: 'suspended' }),
    },
    supplies: { isInputHeld: (snapshot) => snapshot.matches({ input: 'suspended' }) },
    setup() {
      let wasPlaying = false;
      return {
        helpers: { pauseOn, wasPlaying: () => wasPlaying },
        stop(snapshot) {
          wasPlaying = snapshot.matches({ play: 'playing' });
        },
      };
    },
  });
}
