import { fromCallback } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { checkChoice } from '../../../core/service.ts';
import {
  type GameplayEvent,
  type GameplayNotice,
  gameplayMachine,
  INPUT,
} from './gameplay.machine.ts';

/** For `gameplay`. */
export interface GameplayOptions {
  /** `hidden` pauses when the tab is hidden. `blur` also does when another window takes the focus. By default neither. */
  pauseOn?: 'hidden' | 'blur';
}

export interface GameplayFields {
  /** The menu is hidden and not suspended, in a tab that is in sight. */
  isPlaying: boolean;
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
 * Tells when play starts and stops, pauses when the player looks away, and can be suspended for an
 * advertisement.
 *
 * @example
 * menu.on('gameplay.started', () => portal.gameplayStart());
 */
export function gameplay({
  pauseOn,
}: GameplayOptions = {}): Feature<GameplayFields, GameplayEvent, GameplayNotice> {
  checkChoice('pauseOn', pauseOn, ['hidden', 'blur']);
  return defineFeature({
    id: 'gameplay',
    machine: gameplayMachine,
    claims: INPUT,
    fields: {
      isPlaying: (snapshot) => snapshot.matches({ play: 'playing' }),
      isSuspended: (snapshot) => snapshot.matches({ input: 'suspended' }),
    },
    setup({ platform }) {
      let wasPlaying = false;
      return {
        actors: {
          watchPlayer: fromCallback(({ sendBack }) =>
            platform.watchWindow?.({
              setHidden: (isHidden) =>
                sendBack({ type: isHidden ? 'window.hidden' : 'window.shown' }),
              setFocused: (isFocused) =>
                sendBack({ type: isFocused ? 'window.focused' : 'window.blurred' }),
              mayClose: () => true,
            }),
          ),
          hush: fromCallback(() => platform.mixer?.suspend()),
        },
        guards: {
          pausesOnBlur: () => pauseOn === 'blur',
          pausesWhenHidden: () => pauseOn !== undefined,
          wasPlaying: () => wasPlaying,
        },
        stop(snapshot) {
          wasPlaying = snapshot.matches({ play: 'playing' });
        },
      };
    },
  });
}
