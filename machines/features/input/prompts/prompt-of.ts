import { createGameInput, UNTUNED } from '../../../core/input/game-input.ts';
import { own } from '../../../core/json.ts';
import type { AnyMenu } from '../../../core/menu.types.ts';
import type { PadFamily } from '../../../core/ports.ts';
import { supplied } from '../../../core/supplies.ts';
import type { CoreView } from '../../../core/view.types.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { asPrompt, type Prompt } from './marks.ts';

type Holder = Pick<CoreView, 'bindings' | 'device'> & { family?: PadFamily };

/** `label` is what the holder's controls call the action. A control on the touch screen is drawn like a pad's. */
function promptWith(label: string, action: string, { bindings, device }: Holder): Prompt {
  const { key, key2, pad, pad2 } = bindings[action] ?? {};
  const isOnPad = device === 'pad' && (pad ?? pad2);
  const isKey = !isOnPad && [key, key2].some((control) => control?.label === label);
  return { label, device: isKey ? 'key' : 'pad' };
}

/** An action's control on the device in use, or on that of one of `players()`. */
export function promptOf(
  menu: AnyMenu,
  action: string,
  player?: number,
): Prompt & { family: PadFamily } {
  const view: CoreView & { players?: readonly (Holder | null)[] } = menu.getView();
  const controls = player === undefined ? menu.controls : menu.controls.of(player);
  const seat = player === undefined ? undefined : view.players?.[player];
  const family = seat?.family ?? view.padFamily;
  return { ...promptWith(controls.labelOf(action), action, seat ?? view), family };
}

const TOKEN = /\{action:([^{}]+)\}/g;

/** It reads the state at once, so that it is made anew whenever a prompt may have changed. */
export function createFiller(state: MenuState) {
  const holder = { bindings: state.bindings, device: state.device };
  const onScreen = holder.device === 'touch' ? supplied(state, 'touchLabels') : undefined;
  const { reader } = createGameInput({
    getView: () => holder,
    tuning: () => UNTUNED,
    isPlaying: () => false,
  });
  return (template: string) =>
    template.replace(TOKEN, (_, name: string) => {
      const action = name.trim();
      const { label, device } = promptWith(
        own(onScreen, action) ?? reader.labelOf(action),
        action,
        holder,
      );
      return asPrompt(label, device);
    });
}
