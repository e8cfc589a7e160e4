import { and, assign, emit, not } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { provided } from '../../../core/service.ts';
import type { ArrivalNotice } from '../store/take-in.ts';

export type ProgressEvent =
  /** Leaves the scene, and moves every save among the deleted ones. */
  | { type: 'progress.reset' }
  /** Swaps the present progress for that which a reset or an import has set aside. */
  | { type: 'progress.undo' }
  | { type: 'progress.export' };

type Heard =
  | ArrivalNotice
  | { type: 'save.undelete'; file: string }
  | { type: 'save.deleted' | 'save.undeleted'; result: string }
  | { type: 'saves.dismiss' }
  | { type: 'page.show' | 'page.entered'; page: string }
  | { type: 'import.finished' | 'saves.scanned' | 'saving.cleared' | 'stack.changed' }
  | { type: 'scene.left' | 'menu.hidden' | 'loading.cancel' | 'save.failed' | 'saves.cancel' };

interface Context {
  /** The store has been listed, so there is no progress that the menu has yet to find. */
  isListed: boolean;
  /** The saves that stay while the others are set aside, and the deleted ones that come back. */
  kept: readonly string[];
  restored: readonly string[];
  /** What was last set aside, by its files among the deleted saves. */
  setAside: readonly string[];
  /** How many of the swap's deletions and restorings the list has yet to do. */
  jobsLeft: number;
  /** Of the last swap, until the player leaves Settings. */
  outcome: 'reset' | 'imported' | 'restored' | null;
}

export const singleSetup = setup({
  types: {} as {
    context: Context;
    events: ProgressEvent | Heard;
    emitted: { type: string; [field: string]: unknown };
  },
  guards: {
    asksForList: ({ event }) => 'page' in event && event.page === 'Saves',
    isSettings: ({ event }) => 'page' in event && event.page === 'Settings',
    bringsSaves: ({ event }) => 'files' in event && event.files.length > 0,
    isSwapped: ({ context }) => context.jobsLeft === 0,
    /** Provided. */
    hasLeftSettings: () => false,
    /** Provided. */
    isOnDeleted: () => false,
    /** Provided. */
    hasScene: () => false,
    /** Provided: the leaving waits for an autosave that has failed. */
    isAsking: () => false,
    /** Provided. */
    canAutosave: () => false,
    /** Provided: the scene could not be saved, as another window has changed or deleted its file. */
    isConflict: () => false,
    /** Provided: the import has stored a save. */
    hasImported: () => false,
    /** Provided: some progress has been set aside. */
    hasEarlier: () => false,
    /** Provided: nothing is being written, and the list shows all that has been. */
    isListCurrent: () => true,
  },
  actions: {
    noteListed: assign({ isListed: true }),
    plan: assign(({ event }) => ({
      kept: 'files' in event ? event.files : [],
      restored: 'file' in event ? [event.file] : [],
    })),
    noteSetAside: assign({
      setAside: ({ context, event }) => [...context.setAside, Object(event).result],
    }),
    countJob: assign({ jobsLeft: ({ context }) => context.jobsLeft - 1 }),
    noteOutcome: assign({
      outcome: ({ context: { kept, restored } }) =>
        restored.length > 0 ? 'restored' : kept.length > 0 ? 'imported' : 'reset',
    }),
    forgetOutcome: assign({ outcome: null }),
    leave: emit({ type: 'scene.leave' }),
    autosave: emit({ type: 'autosave.now' }),
    saveCopy: emit({ type: 'scene.save', resolve: 'copy' }),
    rescan: emit({ type: 'saves.scan' }),
    goBack: emit({ type: 'page.back' }),
    showSettings: emit({ type: 'page.show', page: 'Settings' }),
    /** The same as `plan`, for what only the view knows. */
    planImport: provided,
    planUndo: provided,
    /** Asks the list to delete the saves that are not kept, and then to bring back those to restore. */
    swap: provided,
    exportNewest: provided,
    /** Keep `setAside` for other windows and the next start, and take it from them. */
    storeSetAside: (_: { context: Context }) => {},
    recallSetAside: provided,
  },
});

const listed = { actions: ['noteListed', 'recallSetAside'] } as const;
const untilListed = { 'saves.scanned': listed, 'saving.cleared': {} } as const;

/** Keeps a game to one save. Whatever makes way for another is set aside, never erased. */
export const singleMachine = singleSetup.createMachine({
  id: 'progress',
  context: { isListed: false, kept: [], restored: [], setAside: [], jobsLeft: 0, outcome: null },
  initial: 'idle',
  on: {
    'saves.scanned': listed,
    'page.show': { guard: 'asksForList', actions: 'showSettings' },
    // Whatever the player takes away from there, such as a backup, then has the present state.
    'page.entered': { guard: and(['isSettings', 'canAutosave']), actions: 'autosave' },
    // With no list, an overwritten save would be out of reach. A copy leaves it in the history.
    'save.failed': { guard: 'isConflict', actions: 'saveCopy' },
    'progress.reset': { target: '.starting', actions: 'plan' },
    'save.undelete': [
      // What makes way would take that row, and a second click would swap again.
      { guard: 'isOnDeleted', target: '.starting', actions: ['plan', 'goBack'] },
      { target: '.starting', actions: 'plan' },
    ],
    'saves.arrived': { guard: 'bringsSaves', target: '.starting', actions: 'plan' },
    'progress.undo': { guard: 'hasEarlier', target: '.starting', actions: 'planUndo' },
    'import.finished': { guard: 'hasImported', target: '.starting', actions: 'planImport' },
  },
  states: {
    idle: {
      on: {
        'stack.changed': { guard: 'hasLeftSettings', actions: 'forgetOutcome' },
        'progress.export': [
          { guard: 'canAutosave', target: 'autosaving' },
          { target: 'exporting' },
        ],
      },
      initial: 'resting',
      states: {
        resting: {},
        // Where a job fails, the list offers Retry, and until then there is no outcome to tell.
        awaitingJobs: {
          always: { guard: 'isSwapped', target: 'resting', actions: 'noteOutcome' },
          on: {
            'save.deleted': { actions: ['noteSetAside', 'storeSetAside', 'countJob'] },
            'save.undeleted': { actions: 'countJob' },
            'saves.dismiss': 'resting',
          },
        },
      },
    },
    starting: {
      entry: 'forgetOutcome',
      always: [{ guard: 'hasScene', target: 'leaving' }, { target: 'swapping' }],
    },
    // Leaving stores the scene, so that Undo brings back all of it.
    leaving: {
      entry: 'leave',
      on: {
        'scene.left': { target: 'swapping', actions: 'showSettings' },
        'menu.hidden': 'idle',
        // A write has failed. After an autosave the player may still leave, by Retry or without it.
        'loading.cancel': { guard: not('isAsking'), target: 'idle' },
        'saves.cancel': 'idle',
      },
    },
    swapping: {
      always: {
        guard: 'isListCurrent',
        target: 'idle.awaitingJobs',
        actions: ['swap', 'storeSetAside'],
      },
      on: untilListed,
    },
    // By the time that the list answers, the autosave is under way or over.
    autosaving: { entry: ['autosave', 'rescan'], on: { 'saves.scanned': 'exporting' } },
    exporting: {
      always: { guard: 'isListCurrent', target: 'idle', actions: 'exportNewest' },
      on: untilListed,
    },
  },
});
