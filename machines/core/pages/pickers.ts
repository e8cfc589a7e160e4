import { keyCap } from '../input/labels.ts';
import { latinLetters } from '../text/english.ts';
import { t } from '../text/text.ts';
import type { Element, ElementView } from './element.types.ts';
import { optionButtons } from './expand.ts';
import type { ResolvedElement } from './resolve.ts';

const DIGITS = ['123', '456', '789', '-0.'];

/** The state of the keyboard, and the rows of the language's letters. */
export type Keys = [isUpperCase: boolean, isLatin: boolean, letters: string];

function keyboard(
  { id, type, valueText }: ElementView,
  ...[isUpperCase, isLatin, letters]: Keys
): Element[] {
  function key(letter: string): Element {
    const text = (isUpperCase && keyCap(letter)) || letter;
    return {
      type: 'button',
      id: `picker/key ${letter}`,
      name: text,
      send: { type: 'element.type', id, text },
    };
  }
  const isText = type === 'textInput';
  const rows = `1234567890 ${isLatin ? latinLetters : letters}`.split(' ');
  return [
    { type: 'text', id: 'picker/text', name: valueText, variant: 'typed' },
    ...(isText ? rows : DIGITS).map(
      (keys): Element => ({ type: 'row', variant: 'keys', elements: [...keys].map(key) }),
    ),
    {
      type: 'row',
      variant: 'commands',
      elements: [
        isText && {
          type: 'button',
          id: 'picker/shift',
          name: t('keyboard.shift'),
          selected: isUpperCase,
          send: { type: 'keyboard.shift' },
        },
        isText &&
          !/[a-z]/.test(letters) && {
            type: 'button',
            id: 'picker/latin',
            name: 'ABC',
            selected: isLatin,
            send: { type: 'keyboard.switch' },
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
export function pickerFor({ view }: ResolvedElement, ...keys: Keys): Element {
  const choices = optionButtons(view.id, { type: 'list', options: view.options }, 'picker').map(
    (button) => ({ ...button, selected: button.data === view.value }),
  );
  const elements: Element[] = view.options
    ? [{ type: 'list', id: 'picker/list', elements: choices }]
    : keyboard(view, ...keys);
  return { type: 'modal', id: 'picker', name: view.label, open: true, elements };
}
