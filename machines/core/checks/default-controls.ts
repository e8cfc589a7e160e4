import { type Action, SLOTS } from '../input/bindings.ts';
import { unknownName } from './unknown-name.ts';

/** Matches the usual slips: a character or a key's name in place of the key's code. */
const NOT_A_KEY_CODE =
  /^([^A-Z]|.$|Key(?![A-Z]$)|Mouse(?![0-4]$)|(Shift|Ctrl|Control|Alt|Meta|Esc|Up|Down|Left|Right|Return|Spacebar)$)/;
const PAD_CONTROL = /^(Button\d+|Axis\d+[-+])$/;

/** Returns a message for each default control that no device can press. */
export const wrongDefaults = (actions: readonly Action[]) =>
  actions.flatMap((action) =>
    SLOTS.flatMap((slot) => {
      const code = action[slot];
      const isKey = slot.startsWith('key');
      const isWrong = code && (isKey ? NOT_A_KEY_CODE.test(code) : !PAD_CONTROL.test(code));
      return isWrong
        ? `The action "${action.id}" is bound to "${code}", which is no ${isKey ? 'KeyboardEvent.code' : 'pad control'}.`
        : [];
    }),
  );

export function checkDefaults(actions: readonly Action[], report: (error: Error) => void) {
  for (const fault of wrongDefaults(actions)) report(unknownName(fault));
}
