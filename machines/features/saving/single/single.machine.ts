import { and, assign, emit, not } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { isAskingIn } from '../autosave/index.ts';
import { isListCurrent } from '../saves/index.ts';
import { isConflict, PLAYTHROUGH } from '../session/index.ts';
import type { ArrivalNotice } from '../store/index.ts';
import { readSetAside, writeSetAside } from './set-aside.ts';

export type ProgressEvent =
  /**
   * With `single`, leaves the scene and moves every save to the deleted saves. The next game starts
   * from the beginning.
   */
  | { type: 'progress.reset' }
  /**
   * With `single`, swaps the player's progress for the progress from before the last reset or
   * import.
   */
  | { type: 'progress.undo' }
  /**
   * With `single`, gives the player a file with their newest progress. During play it autosaves
   * first.
   */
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
  /**
   * `kept` are the saves that stay while the others are set aside. `restored` are the deleted saves
   * that come back.
   */
  kept: readonly string[];
  restored: readonly string[];
  /** The deleted files that hold the progress that was last set aside. */
  setAside: readonly string[];
  /** How many of the swap's deletes and undeletes the list has yet to do. */
  jobsLeft: number;
  /** The outcome of the last swap, until the player leaves Settings. */
  outcome: 'reset' | 'imported' | 'restored' | null;
}

const filesIn = ({ saves: { slots, unreadable, snapshots = [] } }: MenuState) =>
  new Set([...slots, ...unreadable, ...snapshots].map(({ file }) => file));

const importedIn = (state: MenuState) => state.import.results.flatMap(({ file }) => file ?? []);

/** What `progress.undo` would bring back, newest first. */
export function earlierIn({ setAside }: Context, { saves: { deletedSaves } }: MenuState) {
  const last = deletedSaves.filter(({ file }) => setAside.includes(file));
  return last.length > 0 ? last : deletedSaves.slice(0, 1);
}

const setupSingle = ({ platform, use, getState, hasTag }: FeatureTools) =>
  setup({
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
      hasLeftSettings: () => !getState().stack.includes('Settings'),
      isOnDeleted: () => getState().stack.at(-1) === 'Deleted',
      hasScene: () => getState().scene !== null,
      isAsking: () => isAskingIn(getState()),
      canAutosave: () => use(PLAYTHROUGH).canTake('autosave.now'),
      /** The scene could not be saved, as another window has changed or deleted its file. */
      isConflict: () => isConflict(getState().playthrough?.failed?.error ?? null),
      hasImported: () => importedIn(getState()).length > 0,
      hasEarlier: ({ context }) => earlierIn(context, getState()).length > 0,
      isListCurrent: () => isListCurrent({ getState, hasTag }),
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
      planImport: assign(() => ({ kept: importedIn(getState()), restored: [] })),
      planUndo: assign(({ context }) => ({
        kept: [],
        restored: earlierIn(context, getState()).map(({ file }) => file),
      })),
      /**
       * Asks the list to delete the saves that are not `kept`, and then to bring back the
       * `restored` ones.
       */
      swap: enqueueActions(({ context: { kept, restored }, enqueue }) => {
        const others = [...filesIn(getState())].filter((file) => !kept.includes(file));
        const jobsLeft = others.length + restored.length;
        enqueue.assign(jobsLeft > 0 ? { jobsLeft, setAside: [] } : { jobsLeft });
        for (const file of others) enqueue.emit({ type: 'save.delete', file });
        for (const file of restored) enqueue.emit({ type: 'save.undelete', file });
      }),
      exportNewest: enqueueActions(({ enqueue }) => {
        const { file, from } = getState().continuing.next ?? {};
        if (file) enqueue.emit({ type: 'save.export', file, ...(from && { from }) });
      }),
      // Other windows and the next start learn what was set aside from a note.
      storeSetAside: ({ context }) => writeSetAside(platform.notes, context.setAside),
      recallSetAside: assign({
        setAside: ({ context }) => readSetAside(platform.notes) ?? context.setAside,
      }),
    },
  });

const listed = { actions: ['noteListed', 'recallSetAside'] } as const;
const untilListed = { 'saves.scanned': listed, 'saving.cleared': {} } as const;

/** Keeps a game to one save. A save that makes way for another is set aside, never erased. */
export const createSingleMachine = (tools: FeatureTools) =>
  setupSingle(tools).createMachine({
    id: 'progress',
    context: { isListed: false, kept: [], restored: [], setAside: [], jobsLeft: 0, outcome: null },
    initial: 'idle',
    on: {
      'saves.scanned': listed,
      'page.show': { guard: 'asksForList', actions: 'showSettings' },
      // Opening Settings autosaves, so that an export or a backup made there has the present state.
      'page.entered': { guard: and(['isSettings', 'canAutosave']), actions: 'autosave' },
      // With no list, an overwritten save would be out of reach. A copy leaves it in the history.
      'save.failed': { guard: 'isConflict', actions: 'saveCopy' },
      'progress.reset': { target: '.starting', actions: 'plan' },
      'save.undelete': [
        // The page closes: the save that makes way would take the same row, and a second click
        // would swap again.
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
          // If a job fails, the list offers Retry, and there is no outcome to show until that has
          // worked.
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
          // A write has failed. If it was an autosave, the player may still leave, by Retry or by
          // discarding it.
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
