import { defineFeature } from '../../../core/define-feature.ts';
import { storageMessages } from '../../../core/errors/error-messages.ts';
import { describeAny, type ErrorView } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { dialog } from '../../../core/pages/parts.ts';
import { service } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import { type EarnedEvent, type EarnedNotice, earnedMachine } from './earned.machine.ts';
import { createEarnedStore } from './earned-store.ts';
import { type Earned, type EarnedChange, withChange } from './records.ts';

export interface EarnedFields {
  earned: Earned;
  /** Why it could not be stored, until the player has answered. */
  earnedError: ErrorView | null;
}

const feature: Feature<EarnedFields, EarnedEvent, EarnedNotice> = defineFeature({
  id: 'earned',
  shared: true,
  machine: earnedMachine,
  strings: { 'earned.failed': 'Your results could not be stored', ...storageMessages },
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
  setup({ platform, delays, reportError }) {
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
      delays,
      actors: {
        readEarned: service((_: undefined) => store.read()),
        storeEarned: service(storeAll),
      },
      actions: {
        note: ({ event }) => store.note(event as EarnedChange),
        reportMistake: ({ event: { type } }) =>
          reportError(
            new TypeError(`"${type}" takes a record and a key as text, and a value as a number.`),
          ),
      },
      start: (menu) => platform.saves.watch?.(() => menu.send({ type: 'earned.outdated' })),
      async stop({ context: { unstored } }) {
        if (unstored.length === 0) return;
        // Two writes at once would merge, and so undo a clearing.
        await lastWrite?.catch(() => {});
        await storeAll(unstored);
      },
    };
  },
});

/**
 * Keeps what the player has earned outside any save, such as medals and best times. It merges across
 * windows and backups, and never shrinks. Any number of features may name it.
 *
 * @example
 * menu.send({ type: 'earned.add', record: 'times', key: 'Cave', value: 41.5 });
 * menu.getView().earned.times?.Cave?.lowest;
 */
export const earned = () => feature;
