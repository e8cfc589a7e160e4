import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import { describe } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Repository } from '../store/repository.ts';
import { english } from './english.ts';
import { type ImportEvent, importMachine } from './import.machine.ts';
import { importDialogs, importEntries } from './import.pages.ts';
import { servicesFor } from './import.services.ts';
import type { ImportFields, ImportNotice } from './import.types.ts';

declare module '../../../core/vocabulary.ts' {
  interface Extensions {
    /** Is offered what the player has picked, which may then be any file. It says whether it has taken that. */
    takePicked(files: File[]): boolean;
  }
}

/** `next` is passed through at once. */
function statusOf({ value }: SnapshotFrom<typeof importMachine>) {
  if (typeof value === 'string') return value;
  return value.working === 'next' ? 'checking' : value.working;
}

/** Takes in saves that the player picks or drops, and checks each before it is stored. With `drops` false, a drop does nothing. */
export const importing = ({
  drops = true,
} = {}): Feature<ImportFields, ImportEvent, ImportNotice> =>
  defineFeature({
    id: 'import',
    machine: importMachine,
    needs: ['saves'],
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
      ...servicesFor(use<Repository>('saves'), platform, () => extensionsAt('takePicked')[0]),
      guards: {
        hasList: () => true,
        takesDrops: () => drops && !getState().scene && !getState().loading,
      },
      start: (menu) => platform.watchDrops?.((files) => menu.send({ type: 'files.drop', files })),
    }),
  });
