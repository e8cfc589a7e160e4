import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { settings } from '../../settings/settings/index.ts';
import type { AutosaveFields } from '../autosave/index.ts';
import { importing } from '../import/index.ts';
import type { PlaythroughOffer } from '../session/index.ts';
import { isConflict } from '../session/queue.ts';
import { english } from './english.ts';
import { readSetAside, writeSetAside } from './set-aside.ts';
import { type ProgressEvent, singleMachine, singleSetup } from './single.machine.ts';
import { earlierPage, type ProgressFields, singleEntries } from './single.pages.ts';

/** A feature without the pages that list saves, and their buttons. */
export const withoutList = <Given extends Feature>(feature: Given): Given => ({
  ...feature,
  pages: () => [],
  // Of those on `Main`, that leaves the warning that nothing is kept.
  entries: (facts) =>
    feature
      .entries(facts)
      .filter(({ page, order = 0 }) => !['Saves', MAIN].includes(page) || order < 0),
});

const filesIn = ({ saves: { slots, unreadable, snapshots = [] } }: MenuState) =>
  new Set([...slots, ...unreadable, ...snapshots].map(({ file }) => file));

/** What `saving({ single: true })` adds: Play, and under Settings an export, an import and a reset. */
export const singleSave: Feature<ProgressFields, ProgressEvent> = defineFeature({
  id: 'progress',
  machine: singleMachine,
  needs: ['saves', 'playthrough', 'continuing'],
  brings: [settings(), importing()],
  claims: ['page.show', 'save.undelete'],
  strings: english,
  view(
    { context: { isListed, setAside, outcome } },
    { saves, continuing },
  ): ProgressFields['progress'] {
    const last = saves.deletedSaves.filter(({ file }) => setAside.includes(file));
    return {
      isNew: isListed && !saves.error && continuing.next === null,
      outcome,
      earlier: last.length > 0 ? last : saves.deletedSaves.slice(0, 1),
    };
  },
  pages: [earlierPage],
  entries: ({ platform }) => singleEntries(platform.pickFiles !== undefined),
  setup({ platform, use, getState, hasTag }) {
    const { canTake } = use<PlaythroughOffer>('playthrough');
    const imported = () => getState().import.results.flatMap(({ file }) => file ?? []);
    const earlier = () => getState<ProgressFields>().progress.earlier.map(({ file }) => file);
    return {
      guards: {
        hasLeftSettings: () => !getState().stack.includes('Settings'),
        isOnDeleted: () => getState().stack.at(-1) === 'Deleted',
        hasScene: () => getState().scene !== null,
        isAsking: () => getState<AutosaveFields>().autosave.isAsking,
        canAutosave: () => canTake('autosave.now'),
        isConflict: () => isConflict(getState().playthrough?.failed?.error ?? null),
        hasImported: () => imported().length > 0,
        hasEarlier: () => earlier().length > 0,
        isListCurrent: () => !hasTag('saving') && getState().saves.status !== 'scanning',
      },
      actions: {
        planImport: singleSetup.assign(() => ({ kept: imported(), restored: [] })),
        planUndo: singleSetup.assign(() => ({ kept: [], restored: earlier() })),
        swap: singleSetup.enqueueActions(({ context: { kept, restored }, enqueue }) => {
          const others = [...filesIn(getState())].filter((file) => !kept.includes(file));
          const jobsLeft = others.length + restored.length;
          enqueue.assign(jobsLeft > 0 ? { jobsLeft, setAside: [] } : { jobsLeft });
          for (const file of others) enqueue.emit({ type: 'save.delete', file });
          for (const file of restored) enqueue.emit({ type: 'save.undelete', file });
        }),
        storeSetAside: ({ context }) => writeSetAside(platform.notes, context.setAside),
        recallSetAside: singleSetup.assign({
          setAside: ({ context }) => readSetAside(platform.notes) ?? context.setAside,
        }),
        exportNewest: singleSetup.enqueueActions(({ enqueue }) => {
          const { file, from } = getState().continuing.next ?? {};
          if (file) enqueue.emit({ type: 'save.export', file, ...(from && { from }) });
        }),
      },
    };
  },
});

export type SingleSave = typeof singleSave | ReturnType<typeof importing>;
