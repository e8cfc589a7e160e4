import type { Text } from '../text/text.ts';
import { t } from '../text/text.ts';
import type { Content, Element, ElementOf, Send } from './element.types.ts';

/** A button whose id is its string's key. */
export const button = (
  key: string,
  send: Send,
  options?: Partial<ElementOf<'button'>>,
): Element => ({
  type: 'button',
  name: t(key),
  send,
  ...options,
});

export const text = (id: string, name: Text, variant?: string): Element => ({
  type: 'text',
  id,
  name,
  variant,
});

export const row = (...elements: Extract<Content, readonly unknown[]>): Element => ({
  type: 'row',
  elements,
});
