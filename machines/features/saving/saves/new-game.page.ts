import type { Content, Entry, Page, PageTools } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { button } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';

export const MAX_NAME_LENGTH = 300;

export const newGamePage = (fields: Content | undefined, askName: boolean): Page => ({
  id: 'NewGame',
  title: t('new.title'),
  elements({ translate }) {
    const usualName = translate(t('new.defaultName'));
    function start({ values: { name = usualName, ...options }, send }: PageTools) {
      send({ type: 'save.create', name: String(name), options });
    }
    return [
      askName && {
        type: 'textInput',
        id: 'name',
        name: t('new.name'),
        value: usualName,
        maxLength: MAX_NAME_LENGTH,
        draft: true,
        onSubmit: start,
      },
      { type: 'group', id: 'fields', elements: fields ?? [] },
      { type: 'button', id: 'Start', name: t('new.start'), variant: 'primary', onPress: start },
    ];
  },
});

/** Takes the place of the New game page, where that would have nothing to ask. */
export const quickStartEntry: Entry = {
  page: MAIN,
  order: 10,
  elements: ({ translate }) => [
    button(
      'new.title',
      { type: 'save.create', name: translate(t('new.defaultName')) },
      { id: 'NewGame' },
    ),
  ],
};
