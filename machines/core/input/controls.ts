import { pick } from '../json.ts';
import type { InputSink, Press } from '../ports.ts';
import { supplied } from '../supplies.ts';
import type { CoreView } from '../view.types.ts';
import type { MenuEvent, MenuState } from '../vocabulary.ts';
import { isMouse } from './bindings.ts';
import { createGameInput, type GameInput, UNTUNED } from './game-input.ts';

/** The player's controls, as a game reads them and as devices feed them. */
export interface Controls extends CoreControls {}

/** Features add their own methods to `Controls`, from their own folders. */
type CoreControls = GameInput & InputSink & Required<Omit<InputSink, 'followPads' | 'noteTouch'>>;

interface Dependencies {
  send(event: MenuEvent): void;
  can(event: MenuEvent): boolean;
  getView(): CoreView;
  getState(): MenuState;
  now(): number;
}

/** A control that is pressed again within this time is being mashed. */
const RAPID_MS = 600;

export function createControls({ send, can, getView, getState, now }: Dependencies): Controls {
  const isInputHeld = () => supplied(getState(), 'isInputHeld');
  const game = createGameInput({
    getView,
    tuning: () => supplied(getState(), 'tuning') ?? UNTUNED,
    isPlaying: () => getView().hidden && !isInputHeld(),
  });
  const heldByMenu = new Set<string>();
  let last = { code: '', time: 0 };
  let knownFamily: Press['family'];

  function followDevice({ device: pressed, code, family = knownFamily }: Press) {
    const device = isMouse(code) ? 'pointer' : pressed;
    // Keys and mouse are used together, and have the same prompts.
    const isKnown =
      getView().device === device || (device === 'pointer' && getView().device === 'key');
    if (!isKnown || family !== knownFamily)
      send({ type: 'input.device', device, ...(family && { family }) });
    knownFamily = family;
  }

  function stamped(press: Press): Press {
    const isRapid = press.code === last.code && now() - last.time < RAPID_MS;
    last = { code: press.code, time: now() };
    return isRapid ? { ...press, isRapid } : press;
  }

  const controls: CoreControls = {
    ...game.reader,
    press(press) {
      const { hidden, focus, ready } = getView();
      // Nothing is drawn until the menu is ready, so a press would land on a button unseen.
      if (!ready || isInputHeld()) return false;
      // The key that resumed the game belongs to the menu for as long as it is held.
      if (hidden && press.repeat && heldByMenu.has(press.code)) return true;
      if (!press.keepsDevice) followDevice(press);
      const event = { type: 'input.press', press: stamped(press) } as const;
      if (!can(event)) {
        if (hidden) game.hold(press.code, press.repeat);
        return false;
      }
      const before = getView();
      heldByMenu.add(press.code);
      send(event);
      // On a page without controls, a press that changes nothing is left to the game.
      return focus !== null || getView() !== before;
    },
    release({ code, isCut }) {
      const event = { type: 'input.release', code, isCut } as const;
      game.letGo(code);
      if (heldByMenu.delete(code) && can(event)) send(event);
    },
    // A stick that has steered the menu steers the game at once, but the button that resumed the
    // game stays with the menu.
    tilt: (values, source) =>
      game.setTilts(
        pick(values, (code) => code.startsWith('Axis') || !heldByMenu.has(code)),
        source,
      ),
    uses: game.uses,
    interrupt: () => send({ type: 'menu.pause' }),
    losePad: () => getView().device === 'pad' && send({ type: 'menu.pause' }),
    setKeyLabels: (labels) => send({ type: 'input.layout', labels }),
  };
  // The features' own methods are there only with those features.
  return controls as Controls;
}
