import { own } from '../json.ts';
import type { Intent, Jump } from '../pages/element.events.ts';
import type { Press } from '../ports.ts';
import { type Bindings, codesOf } from './bindings.ts';

const BOUND_INTENTS = ['up', 'down', 'left', 'right', 'confirm', 'back'] as const;

/** Controls that work as well, unless the player has bound them to another intent. */
const EXTRAS: Record<string, Intent> = {
  Space: 'confirm',
  NumpadEnter: 'confirm',
  Delete: 'clear',
  Button2: 'clear',
  'Axis0-': 'left',
  'Axis0+': 'right',
  'Axis1-': 'up',
  'Axis1+': 'down',
};

const JUMPS: Record<string, Jump> = {
  PageUp: 'pageUp',
  PageDown: 'pageDown',
  Home: 'first',
  End: 'last',
  Button4: 'tabLeft',
  Button5: 'tabRight',
  Button6: 'pageUp',
  Button7: 'pageDown',
  'Axis3-': 'scrollUp',
  'Axis3+': 'scrollDown',
};

/**
 * These keys always lead out of a field, as the player may have bound the intents to letters, which
 * a field takes as text.
 */
const OUT_OF_FIELD: Record<string, Intent> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  Enter: 'confirm',
  Escape: 'back',
};

export const isBoundTo = (bindings: Bindings, action: string, { code }: Press) =>
  codesOf(bindings, action).includes(code);

export function intentOf(bindings: Bindings, press: Press, isOnField: boolean) {
  const bound = BOUND_INTENTS.find((intent) => isBoundTo(bindings, `menu.${intent}`, press));
  // A Pause that has been moved to a shoulder button must still resume.
  return (
    bound ??
    own(isOnField ? OUT_OF_FIELD : undefined, press.code) ??
    own(EXTRAS, press.code) ??
    (isBoundTo(bindings, 'menu.pause', press) ? undefined : own(JUMPS, press.code))
  );
}

/** Holding Confirm or Back must not race through pages. */
export const repeats = (intent: Intent | Jump) => /up|down|^left|^right/i.test(intent);
