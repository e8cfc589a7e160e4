import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { dialog } from '../../../core/pages/parts.ts';
import type { Platform } from '../../../core/ports.ts';
import { t } from '../../../core/text/text.ts';
import { storePreferences } from '../../settings/settings/index.ts';
import { arrivalLine, SAVES } from '../store/index.ts';
import { english } from './english.ts';
import { createOldSaves, type OldKey } from './old-saves.ts';
import {
  createTakeOverMachine,
  type TakeOverEvent,
  type TakeOverFields,
} from './take-over.machine.ts';

export type { OldKey };

/** Such a game may call `localStorage.clear()`, so the settings go back in as the page is left. */
function keepPreferences(
  { preferences, watchWindow }: Platform,
  onError: (error: unknown) => void,
) {
  async function putBack() {
    if (await preferences.read()) await storePreferences(preferences, {});
  }
  return watchWindow?.({
    setHidden: (isHidden) => isHidden && putBack().catch(onError),
    mayClose: () => true,
  });
}

/** The options of `importLocalStorage`. */
export interface ImportLocalStorageOptions {
  /**
   * The `localStorage` keys to convert. A string is one save, named after the key. A pattern such
   * as `/^slot\d$/` gives a save for each matching key. A list of keys is one save, and `adopt`
   * gets a JSON object of their texts. The last item counts as the newest.
   */
  keys: readonly OldKey[];
  /**
   * Return false for a text that holds no progress, such as the `{}` that a game writes when it is
   * over. The key then counts as empty, and the player is told nothing. By default any text is a save.
   */
  isSave?(text: string): boolean;
}

/**
 * Converts a game's old `localStorage` saves into the menu's saves. Each key is converted once,
 * through the format's `adopt`, and the originals stay.
 *
 * @see docs/game-data.md#importing-old-saves
 * @example
 * importLocalStorage({ keys: ['save', /^slot\d$/, ['player', 'world']] });
 */
export function importLocalStorage(
  options: ImportLocalStorageOptions,
): Feature<TakeOverFields, TakeOverEvent> {
  if (!Array.isArray(options?.keys))
    throw new TypeError('importLocalStorage needs a list of keys.');
  return defineFeature({
    id: 'takeOver',
    machine: createTakeOverMachine,
    needs: [SAVES],
    strings: english,
    view: ({ context }) => context,
    dialogs: ({ takeOver: { refused } }) => [
      refused.length > 0 &&
        dialog<TakeOverEvent>(
          'takeOverFailure',
          t('takeOver.failed'),
          { type: 'group', id: 'takeOverFailure/saves', elements: refused.map(arrivalLine) },
          ['ok', { type: 'takeOver.dismiss' }],
        ),
    ],
    setup({ platform, use, reportError }) {
      const oldSaves = createOldSaves(options, use(SAVES), platform);
      return {
        helpers: oldSaves,
        start() {
          // Earlier versions made no copy. The list of saves reports a store that fails.
          if (!oldSaves.hasWaiting()) oldSaves.copyMarks().catch(() => {});
          return keepPreferences(platform, reportError);
        },
      };
    },
  });
}
