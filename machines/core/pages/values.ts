import type { Value } from './element.events.ts';
import type { AnyElement, ElementType, Option } from './element.types.ts';

const isOneOf =
  (...types: ElementType[]) =>
  (element: { type: ElementType } | undefined) =>
    element !== undefined && types.includes(element.type);

export const isDisplay = isOneOf('text', 'title', 'image');
export const isField = isOneOf('textInput', 'numberInput');
export const isBind = isOneOf('keyBind', 'padBind');
/**
 * These controls use left and right themselves, so there the two cannot move the focus along a row.
 */
export const takesSideways = isOneOf('slider', 'option', 'tabs', 'textInput', 'numberInput');
export const isControl = (element: { type: ElementType }) =>
  takesSideways(element) || isBind(element) || isPressable(element);
const isPressable = isOneOf('button', 'toggle', 'dropdown', 'handle');

export const optionValue = (option: Option) => (typeof option === 'object' ? option.value : option);

export function rangeOf({ type, min, max, step }: AnyElement) {
  if (type !== 'slider') return { min, max, step };
  const low = min ?? 0;
  const high = max ?? Math.max(1, (min ?? 0) + 1);
  return { min: low, max: high, step: step || (high - low) / 100 || 1 };
}

/** Takes a decimal comma too, as half the world types one. */
export function parseNumber(text: string, integer = false): number | undefined {
  const plain = text.trim().replace(',', '.');
  const pattern = integer ? /^[-+]?\d+$/ : /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
  return pattern.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

function fitNumber(element: AnyElement, value: number): number {
  const { min = -Infinity, max = Infinity, step } = rangeOf(element);
  const isSnapped = element.type === 'slider' && step && value < max;
  const snapped = isSnapped ? min + Math.round((value - min) / step) * step : value;
  // Twelve digits hide the error of sums such as 0.1 + 0.2.
  const tidy = element.integer ? Math.round(snapped) : Number(snapped.toPrecision(12));
  return Math.min(max, Math.max(min, tidy));
}

/** Fits `value` to what the element can hold. Returns undefined where it cannot fit. */
export function fit(element: AnyElement, value: unknown): Value | undefined {
  if (element.options) return element.options.map(optionValue).find((option) => option === value);
  switch (element.type) {
    case 'toggle':
      return typeof value === 'boolean' ? value : undefined;
    case 'textInput':
      return typeof value === 'string' ? value.slice(0, element.maxLength) : undefined;
    case 'slider':
    case 'numberInput':
    case 'progress':
      return typeof value === 'number' && Number.isFinite(value)
        ? fitNumber(element, value)
        : undefined;
    default:
      return undefined;
  }
}

/** The value of an element that has been given none. A list may have nothing chosen. */
export function emptyValue(element: AnyElement): Value | undefined {
  const first = element.options?.[0];
  if (first !== undefined) return element.type === 'list' ? undefined : optionValue(first);
  return element.type === 'progress'
    ? undefined
    : (fit(element, false) ?? fit(element, '') ?? fit(element, 0));
}

/** The value after `by` steps. */
export function stepped(element: AnyElement, value: Value | undefined, by: number) {
  if (element.type === 'toggle') return by > 0;
  if (!element.options) return fit(element, Number(value) + by * (rangeOf(element).step ?? 1));
  const values = element.options.map(optionValue);
  const index = (value === undefined ? -1 : values.indexOf(value)) + by;
  const wraps = element.type !== 'dropdown' && element.wrap !== false;
  return wraps ? values.at(index % values.length) : values[index];
}

/** How far one step of a handle moves its screen, in percent of the free room. */
export const HANDLE_STEP = 5;
