import type { Element, Page } from '../../../core/pages/element.types.ts';
import { text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { createRowMaker, editButton, nameOf, type Progress, scanError } from '../saves/index.ts';
import type { SlotEvent } from './slots.machine.ts';

export interface SlotsFields {
  slots: {
    /** The newest progress in each slot, in order. Null stands for an empty slot. */
    list: readonly (Progress | null)[];
    /** Every slot is in use, and the player must choose one for the new game. */
    isChoosing: boolean;
  };
}

function actionOf({ slots, scene }: MenuState & SlotsFields): SlotEvent['type'] {
  if (slots.isChoosing) return 'slot.replace';
  return scene ? 'slot.save' : 'slot.load';
}

export const slotsPage: Page<SlotEvent, SlotsFields> = {
  id: 'Slots',
  title: (state) => t(actionOf(state) === 'slot.save' ? 'slots.save' : 'slots.title'),
  elements(state) {
    const { slots, saves, language, translate, playthrough, saveJob } = state;
    const type = actionOf(state);
    const rowOf = createRowMaker([], language, translate);
    const isUnknown = saves.status !== 'ready' && slots.list.every((progress) => !progress);

    function slotRow(progress: Progress | null, index: number): Element<SlotEvent> {
      const number = index + 1;
      const label = translate(t('slots.name', { number }));
      const content = progress ? nameOf(progress) : translate(t('slots.empty'));
      const name = isUnknown ? label : `${label}: ${content}`;
      const button = { id: `slot:${number}`, name, send: { type, slot: number } } as const;
      if (progress) {
        // A damaged save gets an Edit button, as its own page shows the error and offers the
        // previous version.
        const isDamaged = saves.unreadable.some(({ file }) => file === progress.file);
        const edit = isDamaged ? () => editButton(progress.file) : undefined;
        return rowOf<SlotEvent>(progress, edit, button);
      }
      const empty = {
        type: 'button',
        ...button,
        variant: 'slot',
        disabled: type === 'slot.load',
      } as const;
      return { type: 'row', id: `row:${number}`, variant: 'save', elements: [empty] };
    }
    return [
      slots.isChoosing && text('full', t('slots.full'), 'muted'),
      scanError(saves) || (isUnknown && text('scanning', t('saves.scanning'), 'muted')),
      { type: 'list', id: 'slots', name: t('slots.title'), elements: slots.list.map(slotRow) },
      playthrough?.saving && text('saving', t('saving'), 'muted'),
      playthrough &&
        saveJob.finished?.type === 'scene.save' &&
        text('saved', t('pause.saved'), 'success'),
    ];
  },
};
