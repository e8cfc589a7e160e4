import { defineFeature } from '../../../core/define-feature.ts';
import type { EventOf, Feature, FieldsOf, NoticeOf } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { type AutosaveOptions, autosave } from '../autosave/index.ts';
import { continueButton } from '../continuing/index.ts';
import { type SavesOptions, saves, scanError } from '../saves/index.ts';
import { playthrough } from '../session/index.ts';
import { type SingleSave, singleSave, withoutList } from '../single/index.ts';
import { withOneDoor } from './one-door.ts';

/** The options of `saving`. `interval`, `keep` and `when` go to its autosave. */
export interface SavingOptions<Save = unknown> extends SavesOptions<Save>, AutosaveOptions {
  /**
   * Gives the game one save, with no name and no list. Settings then has Export, Import, Reset
   * progress and Undo, and `importSaves()` is added. It cannot be combined with `askName` or
   * `newGame`. By default false.
   */
  single?: boolean;
}

type Brought = ReturnType<typeof autosave> | SingleSave;

/**
 * Sets up saving in one call: the list of saves, Save, Continue and autosave. In `createMainMenu`
 * it replaces the preset's saving features.
 *
 * @see docs/progress.md#set-up-saving
 * @example
 * saving({ format: jsonSave() });
 * saving({ format: jsonSave(), single: true });
 */
export function saving<Save>(options: SavingOptions<Save>) {
  const { single, newGame, askName } = options ?? {};
  if (single && (askName || newGame))
    throw new TypeError('A single save has no New game page, so it takes no askName or newGame.');
  const list = saves(single ? { ...options, askName: false } : options);
  const button = continueButton();
  // The game may add these features itself, and then the game's are used.
  const brings = [...autosave(options), ...(single ? [singleSave] : [])];
  const rest: Feature<FieldsOf<Brought>, EventOf<Brought>, NoticeOf<Brought>> = defineFeature({
    id: 'saving',
    brings,
    // Without the list, a missing Continue would look like lost progress.
    entries: [{ page: MAIN, order: 0, elements: (state) => [scanError(state.saves)] }],
  });
  return single
    ? [withoutList(list), playthrough(), withoutList(button), rest]
    : [withOneDoor(list), playthrough(), button, rest];
}
