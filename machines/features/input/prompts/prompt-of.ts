import type { AnyMenu } from '../../../core/menu.types.ts';
import type { PadFamily } from '../../../core/ports.ts';
import type { CoreView } from '../../../core/view.types.ts';
import type { Prompt } from './marks.ts';

type Holder = Pick<CoreView, 'bindings' | 'device'> & { family?: PadFamily };

/** An action's control on the device in use, or on that of one of `players()`. */
export function promptOf(
  menu: AnyMenu,
  action: string,
  player?: number,
): Prompt & { family: PadFamily } {
  const view: CoreView & { players?: readonly (Holder | null)[] } = menu.getView();
  if (player !== undefined && !view.players)
    throw new Error("A player's prompt needs the feature players().");
  const seat = player === undefined ? undefined : view.players?.[player];
  const isCommon = player === undefined || seat?.device === 'touch';
  const label = (isCommon ? menu.controls : menu.controls.of(player)).labelOf(action);
  const { bindings, device, family = view.padFamily }: Holder = seat ?? view;
  const { key, key2, pad, pad2 } = bindings[action] ?? {};
  const isOnPad = device === 'pad' && (pad ?? pad2);
  // A button on the touch screen is round, like a pad's.
  const isKey = !isOnPad && [key, key2].some((control) => control?.label === label);
  return { label, device: isKey ? 'key' : 'pad', family };
}
