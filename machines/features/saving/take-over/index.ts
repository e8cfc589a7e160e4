import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { dialog } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import { arrivalLine, SAVES } from '../store/index.ts';
import { english } from './english.ts';
import { createOldSaves, type OldKey } from './old-saves.ts';
import {
  createTakeOverMachine,
  type TakeOverEvent,
  type TakeOverFields,
} from './take-over.machine.ts';

export type { OldKey };

/**
 * Converts a game's old `localStorage` saves into the menu's saves. Each key is converted once,
 * through the format's `adopt`, and the originals stay. A list of keys is one save, whose text is a
 * JSON object of their texts.
 *
 * @see docs/game-data.md#taking-over-old-saves
 * @example
 * takeOver({ keys: ['save', /^slot\d$/, ['player', 'world']] });
 */
export function takeOver(options: {
  keys: readonly OldKey[];
}): Feature<TakeOverFields, TakeOverEvent> {
  if (!Array.isArray(options?.keys)) throw new TypeError('takeOver needs a list of keys.');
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
    setup: ({ platform, use }) => ({ helpers: createOldSaves(options.keys, use(SAVES), platform) }),
  });
}
