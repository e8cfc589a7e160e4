import { own } from '../json.ts';
import type { InputSink, Press } from '../ports.ts';
import type { MenuView } from '../view.types.ts';
import type { MenuEvent } from '../vocabulary.ts';

/** The player's controls, as a game reads them and as devices feed them. */
export interface Controls extends InputSink {
  /** Whether a control of `action` is held. Presses that the menu took never count. */
  isDown(action: string): boolean;
  /** Whether a key or pad control is the one bound to `action`. */
  matches(action: string, code: string): boolean;
}

interface Dependencies {
  send(event: MenuEvent): void;
  can(event: MenuEvent): boolean;
  getView(): MenuView;
}

export function createControls({ send, can, getView }: Dependencies): Controls {
  /** Presses that belong to the game, and pad presses whose release the menu waits for. */
  const heldByGame = new Set<string>();
  const heldByMenu = new Set<string>();

  function codesOf(action: string): string[] {
    const { bindings } = getView();
    const bound = own(bindings, action);
    if (bound) return [bound.key?.code ?? [], bound.pad?.code ?? []].flat();
    throw new Error(
      `There is no action "${action}". The actions are: ${Object.keys(bindings).join(', ')}.`,
    );
  }

  return {
    matches: (action, code) => codesOf(action).includes(code),
    isDown: (action) => codesOf(action).some((code) => heldByGame.has(code)) && getView().hidden,
    press(press: Press) {
      const event = { type: 'input.press', press } as const;
      const { hidden, device, focus } = getView();
      // The key that resumed the game is still the menu's for as long as it is held.
      if (hidden && press.repeat && heldByMenu.has(press.code)) return true;
      const isTaken = can(event);
      if ((isTaken || !hidden) && device !== press.device)
        send({ type: 'input.device', device: press.device });
      if (!isTaken) {
        if (hidden) heldByGame.add(press.code);
        return false;
      }
      const before = getView();
      heldByMenu.add(press.code);
      send(event);
      // A page without controls leaves to the game every press that does nothing there.
      return focus !== null || getView() !== before;
    },
    release({ device, code }) {
      heldByGame.delete(code);
      if (heldByMenu.delete(code) && device === 'pad') send({ type: 'input.release', code });
    },
    interrupt: () => send({ type: 'menu.pause' }),
    setKeyLabels: (labels) => send({ type: 'input.layout', labels }),
  };
}
