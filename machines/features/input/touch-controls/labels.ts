import { supplied } from '../../../core/supplies.ts';
import { createTranslator } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { GroupId, Layout } from './touch.types.ts';

/** A stick and the cross have the labels of a pad's, and so get the same icons. */
const PREFIXES: Partial<Record<GroupId, string>> = { stick: 'LS', aim: 'RS', cross: '✚' };
const ARROWS = '←→↑↓';

/** What each action's control is called. Prompts are made of these, so `state.translate` cannot serve. */
export function labelsOf({ groups, strings }: Layout, state: MenuState) {
  const translate = createTranslator(
    { strings },
    state.language.locale,
    supplied(state, 'translations'),
  );
  return Object.fromEntries(
    groups.flatMap(({ id, buttons }) =>
      buttons.map(({ action, label = '' }, index) => [
        action,
        id in PREFIXES ? `${PREFIXES[id]}${ARROWS[index]}` : translate(label),
      ]),
    ),
  );
}
