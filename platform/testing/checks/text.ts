import type { Menu } from '../../../machines/core/menu.types.ts';
import { isControl, isField } from '../../../machines/core/pages/values.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { flatten, inFront } from '../elements.ts';
import type { Finding } from './finding.ts';

const UNFINISHED =
  /\$?\{\w+(, ?\w+)?\}|\bundefined\b|\bNaN\b|\[object \w+\]|\bInvalid Date\b|\bTODO\b|[Ll]orem ipsum/;
/** "null" is a real word in some other languages. */
const UNFINISHED_IN_ENGLISH = /\bnull\b/;

/** An element's view stays the same object until it changes, so it is read once. */
const sound = new WeakSet<object>();

/** Finds visible text that was not meant for players, such as a placeholder or a string's key. */
export function unfinishedText(menu: Menu): Finding[] {
  const view = menu.getView();
  const { strings } = internalsOf(menu).plan;
  const page = view.page.id;

  function faultIn(text: string | undefined) {
    if (!text) return undefined;
    if (text.includes('.') && text in strings) return `shows the key "${text}". Write t('${text}')`;
    const isUnfinished =
      UNFINISHED.test(text) || (view.language.code === 'EN' && UNFINISHED_IN_ENGLISH.test(text));
    return isUnfinished ? `shows "${text}"` : undefined;
  }

  const shown = flatten([...inFront(view), ...(view.hidden ? view.screens : [])]);
  const faults = shown.flatMap((element) => {
    if (sound.has(element)) return [];
    const {
      id,
      type,
      label,
      description,
      hint,
      placeholder,
      valueText,
      options = [],
      variant,
    } = element;
    // An error's message is already reported as an error.
    if (variant === 'error') return [];
    const texts = [
      label,
      description,
      hint,
      placeholder,
      isField(element) ? '' : valueText,
      ...options.map((option) => option.label),
    ];
    const isBlank =
      type === 'button' &&
      isControl(element) &&
      !label &&
      !element.subject &&
      !element.spans &&
      !element.style;
    const fault = isBlank ? 'has no name' : texts.map(faultIn).find(Boolean);
    if (!fault) sound.add(element);
    return fault ? `"${id}" on "${page}" ${fault}.` : [];
  });
  const inTitle = view.ready && !view.hidden && faultIn(view.page.title);
  return [...faults, ...(inTitle ? [`The title of "${page}" ${inTitle}.`] : [])].map((what) => ({
    kind: 'unfinished-text',
    page,
    what,
  }));
}
