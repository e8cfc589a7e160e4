// These stand apart from the other checks, which import the code that calls these.
import type { ElementType, Page } from '../pages/element.types.ts';

const ELEMENT_TYPES: readonly ElementType[] = [
  'button',
  'text',
  'title',
  'image',
  'progress',
  'panel',
  'toggle',
  'slider',
  'option',
  'dropdown',
  'textInput',
  'numberInput',
  'keyBind',
  'padBind',
  'list',
  'tabs',
  'row',
  'group',
  'table',
  'modal',
  'screen',
  'handle',
];

export function checkType(type: ElementType, id: string | undefined, page: string) {
  if (ELEMENT_TYPES.includes(type)) return;
  throw new Error(
    `"${id}" on page "${page}" has the type "${type}". The types are: ${ELEMENT_TYPES.join(', ')}.`,
  );
}

function checkContent({ id, elements }: Page) {
  if (!Array.isArray(elements)) throw new TypeError(`Page "${id}" needs a list of elements.`);
}

function checkMenu(internals: unknown) {
  if (!internals) throw new TypeError('Expected a menu made by createMenu or createMainMenu.');
}

const all = { checkType, checkContent, checkMenu };

export let earlyChecks: typeof all | undefined;

try {
  // biome-ignore lint/style/noRestrictedGlobals: a bundler puts the value in.
  if (process.env.NODE_ENV !== 'production') earlyChecks = all;
} catch {
  earlyChecks = all;
}
