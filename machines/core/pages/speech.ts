// What a screen reader is told, by the Preact view and for a canvas alike.
import type { ElementView } from './element.types.ts';
import { isBind } from './values.ts';

/** The texts that are spoken as they appear, by variant. */
export const LIVE_ROLES: Readonly<Record<string, 'alert' | 'status'>> = {
  error: 'alert',
  warning: 'status',
  success: 'status',
  info: 'status',
};

/** The name begins with the visible words, so that a player who steers by voice can say them. */
export function spokenName(element: ElementView): string {
  const { type, label, description, valueText, subject } = element;
  const isOpener = type === 'dropdown' || isBind(element);
  const isButton = isOpener || type === 'button' || type === 'toggle';
  const shown = [label, isButton && description, isOpener && valueText].filter(Boolean).join(' ');
  return subject ? `${shown}, ${subject}` : shown;
}
