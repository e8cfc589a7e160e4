import type { FeatureTools } from '../../../core/feature.types.ts';
import { memo } from '../../../core/memo.ts';
import { aheadOf, type Progress, type SavesView, standInFor } from '../saves/index.ts';
import { type Coming, SAVES, stemOf } from '../store/index.ts';

/** A slot is the save with this file name, whatever the player's language. */
const stemOfSlot = (slot: number) => `Slot ${slot}`;

export function progressIn(slot: number, saves: SavesView): Progress | null {
  const { slots, unreadable, snapshots } = saves;
  const isThere = ({ file }: { file: string }) =>
    stemOf(file).toLowerCase() === stemOfSlot(slot).toLowerCase();
  const damaged = unreadable.find(isThere);
  // A window that plays on after its save was deleted leaves only autosaves.
  const save = damaged ? standInFor(damaged) : (slots.find(isThere) ?? snapshots?.find(isThere));
  return save ? (aheadOf(save.file, saves) ?? save) : null;
}

/** Knows each slot's file, and which are free. */
export function createSlots(numbers: readonly number[], { use, getState }: FeatureTools) {
  const { extension } = use(SAVES).source;
  const inSlot = (slot: number) => progressIn(slot, getState().saves);
  const fileOf = (slot: number) => inSlot(slot)?.file ?? stemOfSlot(slot) + extension;
  const free = () => numbers.filter((slot) => !inSlot(slot));
  /** The slots that arrivals have taken since the list was last read. */
  const filledSince = memo((_: SavesView['slots']) => new Set<number>());

  /**
   * Gives an arriving save the slot that it had, or else a free slot that no save arriving with it
   * wants.
   */
  function takeFor(wanted: string, coming?: Coming) {
    const filled = filledSince(getState().saves.slots);
    const left = free().filter((slot) => !filled.has(slot));
    const slot =
      left.find((each) => fileOf(each) === wanted) ??
      left.find((each) => !coming?.has(fileOf(each)));
    if (slot === undefined) return undefined;
    filled.add(slot);
    return fileOf(slot);
  }

  return { numbers, inSlot, fileOf, free, takeFor };
}

export type Slots = ReturnType<typeof createSlots>;
