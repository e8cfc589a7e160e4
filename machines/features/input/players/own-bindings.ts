// A player's own controls are stored as actions of their own, such as `jump@pad2` and `jump@left`.
// Their defaults are whatever the Controls page has.
import {
  type Action,
  type Device,
  isPersonal,
  readBindings,
  slotOf,
} from '../../../core/input/bindings.ts';
import { withLabels } from '../../../core/input/labels.ts';
import { pick } from '../../../core/json.ts';
import { actionsIn, supplied } from '../../../core/supplies.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { type Bindable, withoutClashes } from '../rebinding/index.ts';
import type { Half, PlayerView, Seat, Seats } from './players.types.ts';
import { halfOf, keyboardsIn } from './seats.ts';

export interface Party {
  seats: Seats;
  /** The actions that the menu was made with. */
  actions: readonly Action[];
}

/** Where a player's bindings are kept. A player who is alone at the keyboard has the common ones. */
function ownerOf(seats: Seats, player: number) {
  const seat = seats[player];
  if (seat?.device === 'pad') return `pad${player + 1}`;
  return seat?.device === 'key' && keyboardsIn(seats) > 1 ? seat.half : undefined;
}

/** The id under which a player's control for an action is bound. */
export function boundIdOf(seats: Seats, player: number, action: string) {
  const owner = ownerOf(seats, player);
  return owner ? `${action}@${owner}` : action;
}

function defaultsOf(action: Action, device: Device, { bindings }: MenuState, half?: Half) {
  const slots = [slotOf(device), slotOf(device, true)];
  const codes = slots
    .flatMap((slot) => bindings[action.id]?.[slot]?.code ?? [])
    .filter((code) => !half || halfOf(code) === half);
  return Object.fromEntries(slots.map((slot, index) => [slot, codes[index]]));
}

/** The actions that the players can rebind for themselves. */
export const ownActionsOf = ({ seats, actions }: Party, state: MenuState): Bindable[] =>
  seats.flatMap((seat, player) => {
    const owner = ownerOf(seats, player);
    if (!seat || !owner) return [];
    const half = seat.device === 'key' ? seat.half : undefined;
    const who = state.translate(t('players.name', { number: player + 1 }));
    const nameOf = (action: Action) =>
      (isPersonal(action) ? `${who}: ` : '') + state.translate(action.name ?? action.id);
    return actionsIn(state, actions).map((action) => ({
      id: boundIdOf(seats, player, action.id),
      name: nameOf(action),
      // The two halves compete for the same keys.
      group: `${action.group ?? 'game'}@${half ? 'keyboard' : owner}`,
      required: action.required || !isPersonal(action),
      owner: isPersonal(action) ? owner : undefined,
      ...defaultsOf(action, half ? 'key' : 'pad', state, isPersonal(action) ? half : undefined),
    }));
  });

/** What is printed on the keys, as far as the common bindings show it. */
const layoutIn = ({ bindings }: MenuState) =>
  Object.fromEntries(
    Object.values(bindings).flatMap(({ key, key2 }) =>
      [key, key2].flatMap((control) => (control ? [[control.code, control.label]] : [])),
    ),
  );

export function describePlayers(party: Party, state: MenuState): (PlayerView | null)[] {
  const { seats } = party;
  const ownActions = ownActionsOf(party, state);
  const bound = readBindings(ownActions, withoutClashes(ownActions, state.settings.Bindings));
  const layout = layoutIn(state);

  function bindingsOf(seat: Seat, player: number) {
    const entries = Object.entries(state.bindings).map(([action, common]) => {
      const own = ownerOf(seats, player) && bound[boundIdOf(seats, player, action)];
      const onDevice = pick(own || common, (slot) => slot.startsWith(seat.device));
      return [action, { key: null, pad: null, ...onDevice }];
    });
    const family = seat.device === 'pad' ? seat.family : state.padFamily;
    return withLabels(Object.fromEntries(entries), {
      layout,
      family: supplied(state, 'tuning')?.padFamily ?? family,
      translate: state.translate,
    });
  }

  return seats.map((seat, player) => seat && { ...seat, bindings: bindingsOf(seat, player) });
}
