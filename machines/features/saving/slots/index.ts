import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { link } from '../../../core/pages/blueprints.ts';
import { MAIN, PAUSE } from '../../../core/pages/page-ids.ts';
import { linkOn } from '../../../core/pages/parts.ts';
import { checkCount } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { overwriting } from '../overwriting/index.ts';
import type { Library } from '../saves/library.ts';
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
      const {
        source: { extension },
        held,
      } = use<Library>('saves');
      const inSlot = (slot: number) => progressIn(slot, getState().saves);
      const fileOf = (slot: number) => inSlot(slot)?.file ?? stemOfSlot(slot) + extension;
      const freeSlot = () => numbers.find((slot) => !inSlot(slot));
      const saveTo = (slot: number) => ({ type: 'scene.save', as: { file: fileOf(slot) } });
      const question = (slot: number, consent: object) => ({
        type: 'overwrite.ask',
        file: fileOf(slot),
        name: getState().translate(t('slots.name', { number: slot })),
        consent,
      });

      return {
        guards: {
          isNoSlot: (args) => !numbers.includes(numberOf(args)),
          isInUse: (args) => inSlot(numberOf(args)) !== null,
          isListReady: () => getState().saves.status !== 'scanning',
          hasListFailed: () => getState().saves.status === 'failed',
          isBeingFilled: (args) =>
            held.playing?.file === fileOf(numberOf(args)) ||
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
          load: slotsSetup.emit((args) => {
            const { file, from } = inSlot(numberOf(args)) ?? {};
            return { type: 'save.load', file, ...(from && { from }) };
          }),
          askToOverwrite: slotsSetup.emit((args) =>
            question(numberOf(args), { ...saveTo(numberOf(args)), resolve: 'overwrite' }),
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
