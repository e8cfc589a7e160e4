import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { settings } from '../../settings/settings/index.ts';
import { continueButton } from '../continuing/index.ts';
import { importSaves } from '../import/index.ts';
import { PLAYTHROUGH } from '../session/index.ts';
import { SAVES } from '../store/index.ts';
import { english } from './english.ts';
import { createSingleMachine, earlierIn, type ProgressEvent } from './single.machine.ts';
import { earlierPage, type ProgressFields, singleEntries } from './single.pages.ts';

export { alsoUnderSettings, arrivalLines, isSingle } from './list-or-single.ts';

/** Removes a feature's pages that list saves, and their buttons. */
export const withoutList = <Given extends Feature>(feature: Given): Given => ({
  ...feature,
  pages: () => [],
  // On `Main`, only the warning that nothing is kept remains.
  entries: (facts) =>
    feature
      .entries(facts)
      .filter(({ page, order = 0 }) => !['Saves', MAIN].includes(page) || order < 0),
});

/** What `saving({ single: true })` adds: Play, and under Settings an export, an import and a reset. */
export const singleSave: Feature<ProgressFields, ProgressEvent> = defineFeature({
  id: 'progress',
  machine: createSingleMachine,
  needs: [SAVES, PLAYTHROUGH, continueButton(), settings(), importSaves()],
  claims: ['page.show', 'save.undelete'],
  strings: english,
  view: ({ context }, state): ProgressFields['progress'] => ({
    isNew: context.isListed && !state.saves.error && state.continuing.next === null,
    outcome: context.outcome,
    earlier: earlierIn(context, state),
  }),
  pages: [earlierPage],
  entries: ({ platform }) => singleEntries(platform.pickFiles !== undefined),
});

export type SingleSave = typeof singleSave | ReturnType<typeof importSaves>;
