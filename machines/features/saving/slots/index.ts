import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { link } from '../../../core/pages/blueprints.ts';
import { MAIN, PAUSE } from '../../../core/pages/page-ids.ts';
import { linkOn } from '../../../core/pages/parts.ts';
import { checkCount } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { continueButton } from '../continuing/index.ts';
import { overwriting } from '../overwriting/index.ts';
import { PLAYTHROUGH } from '../session/index.ts';
import { fileForArrival, SAVES } from '../store/index.ts';
import { english } from './english.ts';
import { createSlotsMachine, type SlotEvent } from './slots.machine.ts';
import { type SlotsFields, slotsPage } from './slots.page.ts';
import { createSlots, progressIn } from './slots.ts';

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    slots: 'Slots';
  }
}

/** The options of `slots`. */
export interface SlotsOptions {
  /** The number of slots. By default 3. */
  count?: number;
}

/**
 * Gives the game a fixed number of numbered save slots. A new game takes the first free slot. If
 * all are in use, the player chooses one to replace.
 *
 * @see docs/progress.md#save-as-slots-and-quicksave
 */
export function slots({ count = 3 }: SlotsOptions = {}) {
  checkCount('The count of slots', count);
  const numbers = Array.from({ length: count }, (_, index) => index + 1);

  const feature: Feature<SlotsFields, SlotEvent> = defineFeature({
    id: 'slots',
    machine: createSlotsMachine,
    // Where a slot's newest progress will not load, `continuing` offers the one before.
    needs: [SAVES, PLAYTHROUGH, overwriting, continueButton({ button: false })],
    claims: ['save.create'],
    strings: english,
    view: (
      { value }: SnapshotFrom<ReturnType<typeof createSlotsMachine>>,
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
    setup(tools) {
      const helpers = createSlots(numbers, tools);
      return { helpers, extensions: [fileForArrival(helpers.takeFor)] };
    },
  });
  return [overwriting, feature];
}
