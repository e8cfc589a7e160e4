import { touchCodeOf } from '../../../core/input/bindings.ts';
import type { Controls } from '../../../core/input/controls.ts';
import { createGameInput, UNTUNED } from '../../../core/input/game-input.ts';
import { strongestOf } from '../../../core/input/pads.ts';
import { pick } from '../../../core/json.ts';
import type { Press, TiltSource, Tilts } from '../../../core/ports.ts';
import { supplied } from '../../../core/supplies.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { PlayersFields } from './players.types.ts';

/** Where a press comes from: the keyboard and mouse, the touch screen, or the pad with this index. */
type Source = 'key' | 'touch' | number;

function sourceOf({ device, code, pad = 0 }: Press): Source {
  if (device === 'pad') return pad;
  return code.startsWith(touchCodeOf('')) ? 'touch' : 'key';
}

/** Hands each press and tilt to the player whose device it comes from, and to the common controls. */
export function routeToPlayers(
  common: Controls,
  getState: () => MenuState & PlayersFields,
  max: number,
  labelOnScreen: Controls['labelOf'],
): Controls {
  /** By code, the sources that hold it, and whether the menu took their press. */
  const holders = new Map<string, Map<Source, boolean>>();
  const tilts = new Map<Source, Tilts>();

  const isNobodyIn = () => getState().players.every((seat) => seat === null);

  function owns(player: number, source: Source) {
    const seat = getState().players[player];
    if (!seat) return player === 0 && isNobodyIn();
    return source === (seat.device === 'pad' ? !seat.isLost && seat.pad : seat.device);
  }

  const inputs = Array.from({ length: max }, (_, player) =>
    createGameInput({
      getView: () => getState().players[player] ?? getState(),
      tuning: () => supplied(getState(), 'tuning') ?? UNTUNED,
      isPlaying: () => getState().hidden && !supplied(getState(), 'isInputHeld'),
    }),
  );

  const readers = inputs.map(({ reader }, player) => ({
    ...reader,
    labelOf: (action: string) => (owns(player, 'touch') ? labelOnScreen : reader.labelOf)(action),
  }));

  const tiltsFrom = (isWanted: (source: Source) => boolean) =>
    strongestOf([...tilts].flatMap(([source, values]) => (isWanted(source) ? [values] : [])));

  return {
    ...common,
    of(player) {
      const reader = readers[player];
      if (reader) return reader;
      throw new RangeError(`There is no player ${player}. They are counted from 0 to ${max - 1}.`);
    },
    press(press) {
      const { code, repeat } = press;
      const [source, isInPlay] = [sourceOf(press), getState().hidden];
      const owners = inputs.filter((_, player) => owns(player, source));
      // Players on different devices would make the menu's prompts flicker.
      const isOwn =
        isInPlay && owners.length > 0 && !isNobodyIn() && !common.matches('menu.pause', code);
      const isTaken = common.press(isOwn ? { ...press, keepsDevice: true } : press);
      holders.set(code, (holders.get(code) ?? new Map()).set(source, isTaken));
      if (isInPlay && !isTaken && !supplied(getState(), 'isInputHeld'))
        for (const input of owners) input.hold(code, repeat);
      return isTaken;
    },
    release(press) {
      holders.get(press.code)?.delete(sourceOf(press));
      const others = [...(holders.get(press.code)?.keys() ?? [])];
      if (others.length === 0) common.release(press);
      inputs.forEach((input, player) => {
        if (!others.some((source) => owns(player, source))) input.letGo(press.code);
      });
    },
    tilt(values, from: TiltSource = 0) {
      const source = from === 'pads' ? 0 : from;
      // The trigger that resumed the game stays with the menu.
      tilts.set(
        source,
        pick(values, (code) => code.startsWith('Axis') || !holders.get(code)?.get(source)),
      );
      common.tilt(tiltsFrom(() => true));
      inputs.forEach((input, player) => {
        input.setTilts(tiltsFrom((each) => owns(player, each)));
      });
    },
    uses: (code) => common.uses(code) || inputs.some((input) => input.uses(code)),
    untoggle(action) {
      for (const { untoggle } of [common, ...readers]) untoggle(action);
    },
  };
}
