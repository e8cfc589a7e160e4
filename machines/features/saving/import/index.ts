import { pickTaker } from './seams.ts';
import type { SnapshotFrom } from 'xstate';
import { importDialogs, importEntries } from './import.pages.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import { describe } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { SAVES } from '../store/index.ts';
import { english } from './english.ts';
import { type ImportEvent, importMachine } from './import.machine.ts';
import { servicesFor } from './import.services.ts';
import type { ImportFields, ImportNotice } from './import.types.ts';

export { importMachine } from './import.machine.ts';
export { importButton, importOutcome } from './import.pages.ts';
export { importServices } from './import.services.ts';
export type { ImportResult } from './import.types.ts';
export { pickTaker } from './seams.ts';

/** The chart leaves `next` at once, so that state counts as `checking`. */
function statusOf({ value }: SnapshotFrom<typeof importMachine>) {
  if (typeof value === 'string') return value;
  return value.working === 'next' ? 'checking' : value.working;
}

/** The options of `importSaves`. */
export interface ImportSavesOptions {
  /** Whether files that are dropped on the game are imported. By default true. */
  drops?: boolean;
}

/**
 * Lets the player import save files by picking or dropping them. Each file is checked before it is
 * stored.
 *
 * @see docs/saves.md#import
 */
export const importSaves = ({
  drops = true,
}: ImportSavesOptions = {}): Feature<ImportFields, ImportEvent, ImportNotice> =>
  defineFeature({
    id: 'import',
    machine: importMachine,
    needs: [SAVES],
    strings: english,
    view: (snapshot, { translate }): ImportFields['import'] => ({
      status: statusOf(snapshot),
      results: snapshot.context.results.map(({ error, ...result }) =>
        error ? { ...result, error: describe(error, translate) } : result,
      ),
    }),
    fields: {
      importing({ value, context: { sources, outcomes, progress } }): ImportFields['importing'] {
        if (typeof value === 'string' || value.working === 'next') return null;
        const source = sources[outcomes.length] ?? '';
        return { step: value.working, source, percent: Math.round(progress * 100) };
      },
    },
    entries: ({ platform }) => importEntries(platform.pickFiles !== undefined),
    dialogs: importDialogs,
    setup: ({ platform, use, getState, extensionsAt }) => ({
      ...servicesFor(use(SAVES), platform, () => extensionsAt(pickTaker)[0]),
      guards: {
        hasList: () => true,
        takesDrops: () => drops && !getState().scene && !getState().loading,
      },
      start: (menu) => platform.watchDrops?.((files) => menu.send({ type: 'files.drop', files })),
    }),
  });
