import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { memo } from '../../../core/memo.ts';
import { link } from '../../../core/pages/blueprints.ts';
import { MAIN, PAUSE } from '../../../core/pages/page-ids.ts';
import { linkOn } from '../../../core/pages/parts.ts';
import { checkCount } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { Extensions, MenuState } from '../../../core/vocabulary.ts';
import { continuing } from '../continuing/index.ts';
import { overwriting } from '../overwriting/index.ts';
import type { SavesView } from '../saves/saves.types.ts';
import type { Repository } from '../store/repository.ts';
import { english } from './english.ts';
import { type Args, type SlotEvent, slotsMachine, slotsSetup } from './slots.machine.ts';
import { progressIn, type SlotsFields, slotsPage, stemOfSlot } from './slots.page.ts';

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    slots: 'Slots';
  }
}

const numberOf = ({ event }: Args) => ('slot' in event ? event.slot : 0);

/** A fixed number of numbered saves. A new game takes the first that is free, and else asks which. */
export function slots({ count = 3 } = {}) {
  checkCount('The count of slots', count);
  const numbers = Array.from({ length: count }, (_, index) => index + 1);

  const feature: Feature<SlotsFields, SlotEvent> = defineFeature({
    id: 'slots',
    machine: slotsMachine,
    needs: ['saves', 'playthrough'],
    claims: ['save.create'],
    // It offers the progress before, where a slot's newest will not load.
    brings: [continuing({ button: false })],
    strings: english,
    view: (
      { value }: SnapshotFrom<typeof slotsMachine>,
      { saves }: MenuState,
    ): SlotsFields['slots'] => ({
      list: numbers.map((slot) => progressIn(slot, saves)),
      isChoosing: value === 'choosing' || value === 'freeing',
    }),
    pages: [slotsPage],
    entries: [
      linkOn(MAIN, 15, 'Slots', 'slots.title'),
      {
        page: PAUSE,
        order: 74,
        elements: ({ scene }) => [scene?.canSave && link('Slots', t('slots.save'))],
      },
    ],
    setup({ use, getState, hasTag, reportError }) {
      const { extension } = use<Repository>('saves').source;
      const inSlot = (slot: number) => progressIn(slot, getState().saves);
      const fileOf = (slot: number) => inSlot(slot)?.file ?? stemOfSlot(slot) + extension;
      const freeSlot = () => numbers.find((slot) => !inSlot(slot));
      const saveTo = (slot: number) => ({ type: 'scene.save', as: { file: fileOf(slot) } });
      /** Autosaves whose save has gone leave no file to overwrite. A new one sets them aside. */
      function overwrite(slot: number) {
        const { slots, unreadable } = getState().saves;
        const hasFile = [...slots, ...unreadable].some(({ file }) => file === fileOf(slot));
        return hasFile ? { ...saveTo(slot), resolve: 'overwrite' } : saveTo(slot);
      }
      const question = (slot: number, consent: object) => ({
        type: 'overwrite.ask',
        file: fileOf(slot),
        name: getState().translate(t('slots.name', { number: slot })),
        consent,
      });

      /** The slots that arrivals have taken since the list was last read. */
      const filledSince = memo((_: SavesView['slots']) => new Set<number>());
      const fileFor: Extensions['fileFor'] = (wanted, coming) => {
        const { saves } = getState();
        const filled = filledSince(saves.slots);
        const free = numbers.filter((slot) => !inSlot(slot) && !filled.has(slot));
        const slot =
          free.find((each) => fileOf(each) === wanted) ??
          free.find((each) => !coming?.has(fileOf(each)));
        if (slot === undefined) return undefined;
        filled.add(slot);
        return fileOf(slot);
      };

      return {
        extensions: { fileFor },
        guards: {
          isNoSlot: (args) => !numbers.includes(numberOf(args)),
          isInUse: (args) => inSlot(numberOf(args)) !== null,
          isListReady: () => getState().saves.status !== 'scanning',
          hasListFailed: () => getState().saves.status === 'failed',
          isBeingFilled: (args) =>
            (getState().playthrough?.file === fileOf(numberOf(args)) &&
              !getState().playthrough?.isLost) ||
            (args.context.filling === numberOf(args) && getState().playthrough?.saving === true),
          hasFreeSlot: () => freeSlot() !== undefined,
          isLoading: () => hasTag('loading'),
        },
        actions: {
          refuse: (args) =>
            reportError(
              new RangeError(`There is no slot ${numberOf(args)}. They are 1 to ${count}.`),
            ),
          save: slotsSetup.emit((args) => saveTo(numberOf(args))),
          load: slotsSetup.emit((args) => ({
            type: 'save.continue',
            file: fileOf(numberOf(args)),
          })),
          askToOverwrite: slotsSetup.emit((args) =>
            question(numberOf(args), overwrite(numberOf(args))),
          ),
          askToReplace: slotsSetup.emit((args) =>
            question(numberOf(args), { type: 'slot.free', file: fileOf(numberOf(args)) }),
          ),
          takeFreeSlot: slotsSetup.assign({
            newGame: ({ context: { newGame } }) =>
              newGame && { ...newGame, as: fileOf(freeSlot() ?? 1) },
          }),
        },
      };
    },
  });
  return [overwriting, feature];
}
