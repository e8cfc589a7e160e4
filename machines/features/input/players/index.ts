import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Controls } from '../../../core/input/controls.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import { MAIN, OVERLAY, PAUSE } from '../../../core/pages/page-ids.ts';
import { linkOn } from '../../../core/pages/parts.ts';
import { deliberatePress, inputGuard } from '../input-guard/index.ts';
import { rebinding } from '../rebinding/index.ts';
import { css } from './css.ts';
import { followEachPad } from './each-pad.ts';
import { english } from './english.ts';
import { describePlayers, ownActionsOf } from './own-bindings.ts';
import { createPlayersMachine } from './players.machine.ts';
import { lostPadDialog, ownControlsPage, playersPage } from './players.pages.ts';
import type {
  PlayersEvent,
  PlayersFields,
  PlayersNotice,
  PlayersOptions,
  PlayerView,
  Seats,
} from './players.types.ts';
import { routeToPlayers } from './routing.ts';
import { isLost, PLAYERS, playerWith, seatOfPress } from './seats.ts';

export type { PlayersOptions, PlayerView };

const MOST_PLAYERS = 8;

/** Tells the chart of the players' pads as they go and come. */
const watchPads =
  (getSeats: () => Seats, getMenu: () => BasicMenu<PlayersEvent>): Controls['followPads'] =>
  (sink) =>
    followEachPad(sink, {
      isSeated: ({ index, family }) =>
        playerWith(getSeats(), { device: 'pad', pad: index, family }) >= 0,
      onFound({ index, family }) {
        if (getSeats().some(isLost)) getMenu().send({ type: 'pad.found', pad: index, family });
      },
      onLost({ index }, wasInUse) {
        if (getSeats().some(Boolean)) getMenu().send({ type: 'pad.lost', pad: index });
        else if (wasInUse) sink.losePad?.();
      },
    });

/**
 * Adds the page `Players`, where pads and halves of the keyboard join and leave. Each player gets
 * their own controls and bindings, and a lost pad pauses the game until it is replaced.
 *
 * @see docs/players.md
 * @example
 * players({ max: 2 });
 * menu.controls.of(1).isDown('jump');
 */
export function players({
  max = 4,
}: PlayersOptions = {}): Feature<PlayersFields, PlayersEvent, PlayersNotice> {
  if (!Number.isInteger(max) || max < 1 || max > MOST_PLAYERS)
    throw new RangeError(
      `The players' max must be a whole number from 1 to ${MOST_PLAYERS}, not ${max}.`,
    );
  return defineFeature({
    id: 'players',
    machine: createPlayersMachine,
    needs: [rebinding(), inputGuard],
    claims: ['input.press'],
    strings: english,
    look: { css },
    view: ({ context }, state): PlayersFields['players'] => describePlayers(context, state),
    supplies: {
      unlistedActions: ({ context }, state) => ownActionsOf(context, state),
      // Controls that are nobody's would move nobody.
      wantsTouch: ({ context: { seats } }) =>
        seats.some(Boolean) ? playerWith(seats, { device: 'touch' }) >= 0 : undefined,
    },
    pages: ({ actions }) => [playersPage(actions), ownControlsPage(actions)],
    entries: [
      linkOn(MAIN, 55, PLAYERS, 'players.title'),
      linkOn(PAUSE, 76, PLAYERS, 'players.title'),
      { page: OVERLAY, order: 80, elements: (state) => [lostPadDialog(state)] },
    ],
    setup({ actions, getState }) {
      const getSeats = () => getState<PlayersFields>().players;
      return {
        input: { actions, seats: Array(max).fill(null) },
        wrapControls: (common, getMenu) => ({
          ...routeToPlayers(common, getState<PlayersFields>, max, (action) =>
            getMenu().controls.labelOf(action),
          ),
          followPads: watchPads(getSeats, getMenu),
        }),
        // A pad that nobody has was not being played with, so its press is meant for the menu.
        extensions: [
          deliberatePress(
            (press) =>
              press.device === 'pad' &&
              getSeats().some(isLost) &&
              playerWith(getSeats(), seatOfPress(press)) < 0,
          ),
        ],
      };
    },
  });
}
