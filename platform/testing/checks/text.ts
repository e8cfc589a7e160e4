import type { Menu } from '../../../machines/core/menu.types.ts';
import { isControl, isField } from '../../../machines/core/pages/values.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { flatten, inFront } from '../elements.ts';
import type { Finding } from './finding.ts';

const UNFINISHED =
  /\$?\{\w+(, ?\w+)?\}|\bundefined\b|\bNaN\b|\[object \w+\]|\bInvalid Date\b|\bTODO\b|[Ll]orem ipsum/;
/** "null" is a real word in some other languages. */
const UNFINISHED_IN_ENGLISH = /\bnull\b/;

interface Fault {
  /** The part of the text that is at fault. The rest may change from moment to moment. */
  part: string;
  says: string;
}

const NAMELESS: Fault = { part: '', says: 'has no name' };

/** An element's view stays the same object until it changes, so it is read once. */
const sound = new WeakSet<object>();

/** Finds visible text that was not meant for players, such as a placeholder or a string's key. */
export function unfinishedText(menu: Menu): Finding[] {
  const view = menu.getView();
  const { strings } = internalsOf(menu).plan;
  const page = view.page.id;

  function faultIn(text: string | undefined): Fault | undefined {
    if (!text) return undefined;
    if (text.includes('.') && text in strings)
      return { part: text, says: `shows the key "${text}". Write t('${text}')` };
    const isEnglish = view.language.code === 'EN';
    const [part] =
      UNFINISHED.exec(text) ?? (isEnglish ? UNFINISHED_IN_ENGLISH.exec(text) : null) ?? [];
    return part === undefined ? undefined : { part, says: `shows "${text}"` };
  }

  const findingOn = (subject: string, { part, says }: Fault): Finding => ({
    kind: 'unfinished-text',
    page,
    what: `${subject} ${says}.`,
    gist: `${subject} ${part}`,
  });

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
    const fault = isBlank ? NAMELESS : texts.map(faultIn).find(Boolean);
    if (!fault) sound.add(element);
    return fault ? findingOn(`"${id}" on "${page}"`, fault) : [];
  });
  const inTitle = view.ready && !view.hidden && faultIn(view.page.title);
  return inTitle ? [...faults, findingOn(`The title of "${page}"`, inTitle)] : faults;
}
