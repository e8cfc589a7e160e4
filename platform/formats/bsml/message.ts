import { isObject } from '../../../machines/core/json.ts';
import type { Message, Text } from '../../../machines/core/text/text.ts';
import { plainText } from './rich-text.ts';

/**
 * Whether a host's value came from `t`. An object with any other field, or with a `toString` of its
 * own, is the host's data.
 */
export const isMessage = (value: unknown): value is Message =>
  isObject(value) &&
  typeof value.key === 'string' &&
  value.toString === Object.prototype.toString &&
  Object.keys(value).every((field) => field === 'key' || field === 'params');

/** A host's value as text without styles. A message is left for the menu to translate. */
export const toText = (value: unknown): Text =>
  isMessage(value) ? value : plainText(String(value));
