import { t } from '../text/text.ts';
import type { Element, ElementView } from './element.types.ts';
import { optionButtons } from './expand.ts';
import type { ResolvedElement } from './resolve.ts';

const LETTERS = ['1234567890', 'qwertyuiop', 'asdfghjkl-', 'zxcvbnm,._'];
const DIGITS = ['123', '456', '789', '-0.'];

function keyboard({ id, type, valueText }: ElementView, isUpperCase: boolean): Element[] {
  const key = (text: string): Element => ({
    type: 'button',
    id: `picker/key ${text}`,
    name: isUpperCase ? text.toUpperCase() : text,
    send: { type: 'element.type', id, text: isUpperCase ? text.toUpperCase() : text },
  });
  const isText = type === 'textInput';
  return [
    { type: 'text', id: 'picker/text', name: valueText, variant: 'typed' },
    ...(isText ? LETTERS : DIGITS).map(
      (keys): Element => ({ type: 'row', variant: 'keys', elements: [...keys].map(key) }),
    ),
    {
      type: 'row',
      variant: 'keys',
      elements: [
        isText && {
          type: 'button',
          id: 'picker/shift',
          name: t('keyboard.shift'),
          selected: isUpperCase,
          send: { type: 'keyboard.shift' },
        },
        isText && { ...key(' '), name: t('keyboard.space') },
        { ...key('\b'), id: 'picker/erase', name: t('keyboard.erase') },
        {
          type: 'button',
          id: 'picker/done',
          name: t('ok'),
          variant: 'primary',
          send: { type: 'modal.close' },
        },
      ],
    },
  ];
}

/**
 * The layer that a dropdown or a field opens: its options, or keys for a player with only a pad.
 * It is made of ordinary elements, so every view can already draw it.
 */
export function pickerFor({ view }: ResolvedElement, isUpperCase: boolean): Element {
  const choices = optionButtons(view.id, { type: 'list', options: view.options }, 'picker').map(
    (button) => ({ ...button, selected: button.data === view.value }) as Element,
  );
  const elements: Element[] = view.options
    ? [{ type: 'list', id: 'picker/list', elements: choices }]
    : keyboard(view, isUpperCase);
  return { type: 'modal', id: 'picker', name: view.label, open: true, elements };
}
