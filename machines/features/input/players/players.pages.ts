import { type Action, type Device, isPersonal, slotOf } from '../../../core/input/bindings.ts';
import { objectIn, pick } from '../../../core/json.ts';
import { link } from '../../../core/pages/blueprints.ts';
import type { Element, Page } from '../../../core/pages/element.types.ts';
import { button, text } from '../../../core/pages/parts.ts';
import { actionsIn } from '../../../core/supplies.ts';
import { type Text, t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { GuardFields } from '../input-guard/index.ts';
import { asPrompt } from '../prompts/index.ts';
import { boundIdOf } from './own-bindings.ts';
import type { PlayersFields, PlayerView } from './players.types.ts';
import {
  halfOf,
  isLost,
  keyboardsIn,
  PLAYERS,
  placeFor,
  playerWith,
  seatOfRequest,
} from './seats.ts';

type Fields = PlayersFields & GuardFields;
type State = MenuState & Fields;

const nameOf = (player: number) => t('players.name', { number: player + 1 });

function deviceOf(seat: PlayerView, { players }: State): Text {
  if (seat.device === 'pad') return t('players.pad', { number: seat.pad + 1 });
  const isHalf = seat.device === 'key' && keyboardsIn(players) > 1;
  return t(`players.${isHalf ? seat.half : seat.device}`);
}

const confirmOn = (device: Device, { bindings }: State) =>
  asPrompt(bindings['menu.confirm']?.[device]?.label ?? '', device);

/** The controls that would take the next free place. Space confirms too, on the left half. */
function joinPrompts(state: State) {
  const half = halfOf(state.bindings['menu.confirm']?.key?.code ?? '');
  const isFree = (wanted: typeof half) =>
    playerWith(state.players, { device: 'key', half: wanted }) < 0;
  const other = isFree('left') && asPrompt(state.translate(t('keyboard.space')), 'key');
  return [confirmOn('pad', state), isFree(half) ? confirmOn('key', state) : other]
    .filter(Boolean)
    .join(' / ');
}

/** A pointer has no Confirm, so it gets a button for the touch screen or the keyboard. */
function joinButton(state: State): Element | false {
  const hasTouch = state.device === 'touch' && Reflect.get(state, 'touchControls');
  const device = (['touch', 'key'] as const)
    .slice(hasTouch ? 0 : 1)
    .find((each) => placeFor(state.players, seatOfRequest(state.players, { device: each })) >= 0);
  return (
    device !== undefined &&
    button(
      `players.use.${device}`,
      { type: 'player.join', device },
      { id: 'Join', autofocus: state.device !== 'pad' && keyboardsIn(state.players) === 0 },
    )
  );
}

function personalActionsIn(actions: readonly Action[], state: State) {
  return actionsIn(state, actions).filter(isPersonal);
}

/** A half of the keyboard may lack keys that the whole has. */
function lacksKeys(seat: PlayerView, actions: readonly Action[], state: State) {
  const hasKey = (bindings: State['bindings'], id: string) =>
    bindings[id]?.key ?? bindings[id]?.key2;
  return (
    seat.device === 'key' &&
    personalActionsIn(actions, state).some(
      ({ id }) => hasKey(state.bindings, id) && !hasKey(seat.bindings, id),
    )
  );
}

function cardOf(
  seat: PlayerView | null,
  player: number,
  actions: readonly Action[],
  state: State,
): Element {
  const id = `player${player}`;
  const subject = nameOf(player);
  const isNext = state.players.indexOf(null) === player;
  const inside = seat
    ? [
        // A status is spoken as it appears.
        text(`${id}/device`, deviceOf(seat, state), 'success'),
        lacksKeys(seat, actions, state) && text(`${id}/lacks`, t('players.lacks'), 'warning'),
        seat.device !== 'touch' &&
          link('PlayerControls', t('controls.title'), {
            id: `${id}.controls`,
            subject,
            variant: undefined,
            params: { player },
          }),
        button('players.leave', { type: 'player.leave', player }, { id: `${id}.leave`, subject }),
      ]
    : [
        isNext && text(`${id}/how`, t('players.join', { controls: joinPrompts(state) }), 'muted'),
        isNext && joinButton(state),
      ];
  return {
    type: 'group',
    id,
    variant: seat ? 'seat' : 'free-seat',
    elements: [text(`${id}/name`, subject, 'heading'), ...inside],
  };
}

export const playersPage = (actions: readonly Action[]): Page<never, Fields> => ({
  id: PLAYERS,
  title: t('players.title'),
  backButton: false,
  elements: (state) => [
    {
      type: 'row',
      id: 'seats',
      variant: 'seats',
      elements: state.players.map((seat, player) => cardOf(seat, player, actions, state)),
    },
    button('players.done', { type: 'page.back' }, { id: 'Done', variant: 'back', autofocus: true }),
  ],
});

function bindRow(action: Action, boundId: string, seat: PlayerView, { translate }: State): Element {
  const device = seat.device === 'pad' ? 'pad' : 'key';
  const none = translate(t('bind.none'));
  const { id, name = id } = action;
  const cells = [false, true].map((second): Element => {
    const slot = slotOf(device, second);
    return {
      type: device === 'key' ? 'keyBind' : 'padBind',
      id: `${id}.${slot}`,
      name: t(`bind.${slot}`),
      subject: name,
      action: boundId,
      second,
      value: seat.bindings[id]?.[slot]?.label ?? none,
    };
  });
  return { type: 'row', id: `${id}.binds`, name, variant: 'labelled', elements: cells };
}

export const ownControlsPage = (actions: readonly Action[]): Page<never, Fields> => ({
  id: 'PlayerControls',
  title: ({ params }) => nameOf(Number(params.player ?? 0)),
  elements(state) {
    const player = Number(state.params.player ?? 0);
    const seat = state.players[player];
    if (!seat || seat.device === 'touch') return [];
    const own = personalActionsIn(actions, state);
    const boundId = ({ id }: Action) => boundIdOf(state.players, player, id);
    const ids = own.map(boundId);
    const stored = objectIn(state.settings.Bindings);
    const value = pick(stored, (id) => !ids.includes(id));
    return [
      ...own.map((action) => bindRow(action, boundId(action), seat, state)),
      button(
        'controls.reset',
        { type: 'settings.change', key: 'Bindings', value },
        { disabled: value === stored },
      ),
    ];
  },
});

/** It has no way to dismiss it, as Back on another player's pad must not drop this player. */
export function lostPadDialog(state: State): Element | false {
  const player = state.players.findIndex(isLost);
  return (
    player >= 0 && {
      type: 'modal',
      id: 'lostPad',
      name: t('players.lost', { number: player + 1 }),
      open: true,
      elements: [
        text('lostPad/text', t('players.replace', { control: confirmOn('pad', state) }), 'message'),
        {
          type: 'group',
          id: 'lostPad/answers',
          variant: state.isGuarded ? 'guarded' : undefined,
          elements: [
            joinButton(state),
            button('players.without', { type: 'player.leave', player }, { id: 'lostPad/leave' }),
          ],
        },
      ],
    }
  );
}
