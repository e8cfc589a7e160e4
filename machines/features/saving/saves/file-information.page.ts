import { confirmButton } from '../../../core/pages/blueprints.ts';
import type { Element, Page, PageTools } from '../../../core/pages/element.types.ts';
import { button, row, text } from '../../../core/pages/parts.ts';
import { type Text, t } from '../../../core/text/text.ts';
import type { SaveJob, SaveSlot } from '../store/index.ts';
import { aheadOf, nameOf, playtimeFormat } from './rows.ts';

const fact = (id: string, key: string, description: Text): Element => ({
  type: 'text',
  id,
  name: t(key),
  description,
  variant: 'fact',
});

const SUCCESSES: Partial<Record<SaveJob['type'], string>> = {
  'save.rename': 'file.renamed',
  'save.export': 'file.exported',
  'save.revert': 'file.reverted',
};

function slotDetails({ file, name, playtime, sign }: SaveSlot, locale: string): Element[] {
  function rename({ values, send }: PageTools) {
    send({ type: 'save.rename', file, name: String(values.name) });
  }
  return [
    {
      type: 'textInput',
      id: 'name',
      name: t('new.name'),
      value: name,
      draft: true,
      onSubmit: rename,
    },
    { type: 'button', id: 'Rename', name: t('file.rename'), variant: 'primary', onPress: rename },
    fact('playtime', 'file.playtime', playtimeFormat(locale)(playtime)),
    { ...fact('sign', 'file.sign', sign), hidden: !sign },
  ];
}

export const fileInformationPage: Page = {
  id: 'FileInformation',
  title: t('file.title'),
  elements({ saves, selectedSave: file, saveJob: { finished }, language }) {
    const slot = saves.slots.find((candidate) => candidate.file === file);
    const damaged = saves.unreadable.find((candidate) => candidate.file === file);
    if (file === null || !(slot ?? damaged))
      return [text('missing', t('error.not-found'), 'muted')];
    const success = finished && SUCCESSES[finished.type];
    // In a game that only autosaves, the save itself holds only the start of the game.
    const { from, playtime = slot?.playtime ?? 0 } = aheadOf(file, saves) ?? {};
    return [
      ...(slot ? slotDetails({ ...slot, playtime }, language.locale) : []),
      fact('file', 'file.name', file),
      damaged && text('fault', damaged.error.message, 'warning'),
      (slot ?? damaged)?.hasPrevious &&
        button('file.revert', [{ type: 'page.cancel' }, { type: 'save.revert', file }], {
          id: 'Revert',
        }),
      row(
        button(
          'file.export',
          { type: 'save.export', file, ...(from && { from }) },
          { id: 'Export' },
        ),
        confirmButton({
          id: 'Delete',
          name: t('file.delete'),
          variant: 'danger',
          question: t('file.confirm', { file: slot ? nameOf(slot) : file }),
          send: { type: 'save.delete', file },
        }),
      ),
      success && text('done', t(success), 'success'),
    ];
  },
};
