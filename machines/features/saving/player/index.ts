import { defineFeature } from '../../../core/define-feature.ts';
import { describeAny, type ErrorView } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { dialog } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import { createEarnedMachine, type EarnedEvent, type EarnedNotice } from './earned.machine.ts';
import { createEarnedStore } from './earned-store.ts';
import { english } from './english.ts';
import { type Earned, type EarnedChange, withChange } from './records.ts';

export type { EarnedNotice } from './earned.machine.ts';
export { createEarnedStore, isEarnedFile, parseEarned } from './earned-store.ts';
export {
  type Earned,
  type EarnedChange,
  type EarnedItem,
  fromLevelsSetting,
  LEVELS,
  merge,
} from './records.ts';

export interface EarnedFields {
  /**
   * What the player has earned, by record and then by key. For example, `earned.times.Cave` is `{
   * lowest, highest }`, or `{}` if it was added without a value.
   */
  earned: Earned;
  /** Why the last write failed. Null if it worked, or once the player has answered. */
  earnedError: ErrorView | null;
}

const feature: Feature<EarnedFields, EarnedEvent, EarnedNotice> = defineFeature({
  id: 'earned',
  shared: true,
  machine: createEarnedMachine,
  strings: english,
  view: ({ context }) => context.earned,
  fields: { earnedError: ({ context }, { translate }) => describeAny(context.error, translate) },
  dialogs: ({ earnedError }) => [
    earnedError &&
      dialog<EarnedEvent>(
        'earnedFailure',
        t('earned.failed'),
        earnedError.message,
        ['retry', { type: 'earned.retry' }],
        ['ok', { type: 'earned.dismiss' }],
      ),
  ],
  setup({ platform, reportError }) {
    const damaged = new Set<string>();
    const store = createEarnedStore(platform, (file) => {
      if (!damaged.has(file))
        reportError(new Error(`What the player has earned cannot be read from "${file}".`));
      damaged.add(file);
    });
    let lastWrite: Promise<Earned> | undefined;
    function storeAll(changes: readonly EarnedChange[]) {
      lastWrite = store.update((stored) => changes.reduce(withChange, stored));
      return lastWrite;
    }
    return {
      helpers: { read: store.read, note: store.note, storeAll },
      start: (menu) => platform.saves.watch?.(() => menu.send({ type: 'earned.outdated' })),
      async stop({ context: { unstored } }) {
        if (unstored.length === 0) return;
        // Two writes at once would merge, and so undo an `earned.clear`.
        await lastWrite?.catch(() => {});
        await storeAll(unstored);
      },
    };
  },
});

/**
 * Keeps what the player has earned outside any save, such as medals and best times. Records merge
 * across windows and backups, and only `earned.clear` removes anything. Any number of features may
 * name this one.
 *
 * @see docs/progress.md#what-a-player-has-earned
 * @example
 * menu.send({ type: 'earned.add', record: 'times', key: 'Cave', value: 41.5 });
 * menu.getView().earned.times?.Cave?.lowest;
 */
export const earned = () => feature;
