import { own } from '../json.ts';
import type { Intent } from '../pages/element.events.ts';
import type { Press } from '../ports.ts';
import type { Bindings } from './bindings.ts';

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

export const isBoundTo = (bindings: Bindings, action: string, { device, code }: Press) =>
  own(bindings, action)?.[device]?.code === code;

export function intentOf(bindings: Bindings, press: Press): Intent | undefined {
  const bound = BOUND_INTENTS.find((intent) => isBoundTo(bindings, `menu.${intent}`, press));
  return bound ?? own(EXTRAS, press.code);
}

/** Holding Confirm or Back must not race through pages. */
export const repeats = (intent: Intent | undefined) =>
  intent === 'up' || intent === 'down' || intent === 'left' || intent === 'right';
