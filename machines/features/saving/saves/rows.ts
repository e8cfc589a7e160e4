// How a save is put into words, wherever it is listed.
import type { EventObject } from 'xstate';
import { memo } from '../../../core/memo.ts';
import type { Element, ElementOf } from '../../../core/pages/element.types.ts';
import { text } from '../../../core/pages/parts.ts';
import { type Translate, t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { inFull } from '../format/index.ts';
import type { SaveSlot, Snapshot } from '../store/index.ts';
import { NO_SUMMARY, stemOf } from '../store/index.ts';
import type { SavesView } from './saves.types.ts';

export type Wording = [language: MenuState['language'], translate: Translate];

/** A save, or a snapshot of one. */
export type Progress = SaveSlot & Partial<Snapshot>;

/** Memoised, as the formats are costly to make and every build of the main page needs them. */
const formatsIn = memo((locale: string) => ({
  date: new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' }).format,
  units: ['hour', 'minute', 'second'].map(
    (unit) => new Intl.NumberFormat(locale, { style: 'unit', unit }).format,
  ),
}));

export function playtimeFormat(locale: string, isShort?: boolean) {
  const [hour, minute, second] = formatsIn(locale).units;
  return (seconds: number) =>
    [
      seconds >= 3600 && hour?.(Math.floor(seconds / 3600)),
      seconds % 3600 >= 60 && minute?.(Math.floor(seconds / 60) % 60),
      !(isShort && seconds >= 60) && second?.(Math.floor(seconds % 60)),
    ]
      .filter(Boolean)
      .join(' ');
}

/** A stand-in for an unreadable file, where that file has to count as a save. */
export const standInFor = ({
  file,
  modified = 0,
  order,
}: SavesView['unreadable'][number]): SaveSlot => ({
  ...inFull(NO_SUMMARY),
  file,
  modified,
  order,
  hasPrevious: false,
});

/** A save's newest snapshot, where that holds more progress than the save. */
export const aheadOf = (file: string | null, { snapshots }: SavesView) =>
  snapshots?.find((each) => each.file === file && each.isAhead);

export const nameOf = ({ name, file }: Pick<SaveSlot, 'name' | 'file'>) =>
  name.trim() ? name : file;

function countNames(slots: readonly SaveSlot[]) {
  const counts = new Map<string, number>();
  for (const { name } of slots) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/**
 * Returns a function that describes a save, apart from its name. Saves in `slots` that share a name
 * show their file too.
 */
export function factsFormat(slots: readonly SaveSlot[], ...[{ locale, dir }, translate]: Wording) {
  const { date } = formatsIn(locale);
  const duration = playtimeFormat(locale, true);
  const counts = countNames(slots);

  return ({ kind, name, file, detail, playtime, modified, saved = modified }: Progress) =>
    [
      kind && translate(t(`${kind}.name`)),
      (counts.get(name) ?? 0) > 1 && stemOf(file) !== name && stemOf(file),
      detail,
      playtime >= 1 && duration(playtime),
      !Number.isNaN(new Date(saved).getTime()) && date(saved),
    ]
      .filter(Boolean)
      // Each part keeps its own direction, or a Latin part would scramble its neighbours.
      .map((part) => (dir === 'rtl' ? `\u2068${part}\u2069` : part))
      .join(' · ');
}

/**
 * Returns a function that makes the row that loads a save. `last` makes the element that ends the
 * row.
 */
export function createRowMaker(slots: readonly SaveSlot[], ...wording: Wording) {
  const factsOf = factsFormat(slots, ...wording);
  const counts = countNames(slots);
  return <Event extends EventObject = never>(
    slot: Progress,
    last?: (id: string, subject: string) => Element,
    button?: Partial<ElementOf<'button', NoInfer<Event>>>,
  ): Element<Event> => {
    const { file, from, modified, hardcore } = slot;
    const id = from ?? file;
    const facts = factsOf(slot);
    const isNamesake = from !== undefined || (counts.get(slot.name) ?? 0) > 1;
    return {
      type: 'row',
      id: `row:${id}`,
      variant: 'save',
      // A view with pictures requests this picture once the row is in sight.
      data: { picture: `${modified}/${id}` },
      elements: [
        {
          type: 'button',
          id: `load:${id}`,
          name: nameOf(slot),
          description: hardcore ? t('saves.hardcore') : undefined,
          ...(isNamesake ? { subject: facts } : { hint: facts }),
          variant: 'slot',
          send: { type: 'save.load', file, ...(from && { from }) },
          ...button,
        },
        text(`facts:${id}`, facts, 'facts'),
        last?.(id, isNamesake ? `${nameOf(slot)}, ${facts}` : nameOf(slot)),
      ],
    };
  };
}
