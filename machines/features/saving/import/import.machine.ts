import { assign, emit, not, raise } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { type Failure, failureIn } from '../../../core/errors/failure.ts';
import { objectIn } from '../../../core/json.ts';
import { type Reporting, required } from '../../../core/service.ts';

export type ImportEvent =
  /** Checks `files` and stores each as a new save. Without `files`, it opens the file picker. */
  | { type: 'save.import'; files?: ArrayLike<File> }
  /** Imports dropped files, and opens the list of saves. */
  | { type: 'files.drop'; files: File[] }
  /** Stops the import. Files that are already stored stay. */
  | { type: 'import.cancel' }
  /** Tries the refused files of the last import again, or reopens a picker that failed. */
  | { type: 'import.retry' }
  /** Closes the results of the last import. */
  | { type: 'import.dismiss' };

type Progress = { type: 'import.progress'; progress: number };
export type ImportInput = ImportEvent | Progress | { type: 'saves.scanned' };

/** Names a file of the batch. */
export interface Step extends Reporting<Progress> {
  index: number;
}

export interface ImportOutcome {
  source: string;
  /** The name that the file was stored under. */
  file?: string;
  /** The file was converted to the game's own format. */
  converted?: boolean;
  error?: Failure;
}

interface ImportContext {
  /** The names of the batch's files. The files themselves wait outside the context. */
  sources: readonly string[];
  /** An outcome for each finished file. */
  outcomes: readonly ImportOutcome[];
  /** The progress of the current step, from 0 to 1. */
  progress: number;
  /** The outcomes of the last finished import. */
  results: readonly ImportOutcome[];
}

/** The names of the files that an event brings, or that the picker has given. */
function namesOf(event: ImportInput | { output: string[] }) {
  if ('output' in event) return event.output;
  return Array.from(('files' in event && event.files) || [], (file) => file?.name ?? '');
}

const finish = ({ sources, outcomes }: ImportContext, outcome: Omit<ImportOutcome, 'source'>) => ({
  outcomes: [...outcomes, { source: sources[outcomes.length] ?? '', ...outcome }],
});

const step = ({
  context,
  self,
}: {
  context: ImportContext;
  self: { send(event: Progress): void };
}) => ({
  index: context.outcomes.length,
  report: self.send,
});
const refuse = { target: 'next', actions: 'refuseFile' } as const;
const start = [
  {
    guard: 'bringsFiles',
    target: '#import.working',
    actions: ['clearBatch', 'addFiles', 'addNames'],
  },
  { guard: 'asksForPicker', target: '#import.picking', reenter: true },
] as const;

/** Takes files one by one through checking, validating and copying. One bad file stops nothing. */
export const importMachine = setup({
  types: {} as {
    context: ImportContext;
    events: ImportInput;
    emitted:
      | { type: 'import.finished' }
      | { type: 'saves.scan' }
      | { type: 'page.show'; page: string };
  },
  actors: {
    pickFiles: required<undefined, string[]>(),
    checkAccess: required<Step, void>(),
    validateFile: required<Step, void>(),
    copyFile: required<Step, { file: string; converted?: boolean }>(),
  },
  guards: {
    bringsFiles: ({ event }) => namesOf(event).length > 0,
    asksForPicker: ({ event }) => event.type === 'save.import' && !event.files,
    hasMoreFiles: ({ context }) => context.outcomes.length < context.sources.length,
    hasPickerFailed: ({ context }) => context.sources.length === 0,
    // A menu provides these two guards. Alone, the chart takes every drop and waits for no list.
    /** There is a list to show, and neither a scene nor a load is in the way. */
    takesDrops: () => true,
    /** There is a list of saves to wait for. */
    hasList: () => false,
    hasRefusedFiles: ({ context }) => context.results.some(({ error }) => error),
  },
  actions: {
    clearBatch: assign({ sources: [], outcomes: [] }),
    addNames: assign({ sources: ({ context, event }) => [...context.sources, ...namesOf(event)] }),
    keepRefusedNames: assign(({ context }) => ({
      sources: context.results.filter(({ error }) => error).map(({ source }) => source),
      outcomes: [],
    })),
    showProgress: assign({ progress: ({ event }) => ('progress' in event ? event.progress : 0) }),
    acceptFile: assign(({ context, event }) =>
      finish(context, objectIn('output' in event && event.output)),
    ),
    refuseFile: assign(({ context, event }) => finish(context, { error: failureIn(event) })),
    cancelRest: assign(({ context: { sources, outcomes } }) => ({
      outcomes: sources.map(
        (source, index): ImportOutcome =>
          outcomes[index] ?? { source, error: { code: 'cancelled', params: {} } },
      ),
    })),
    publishResults: assign({ results: ({ context }) => context.outcomes }),
    announceFinish: emit({ type: 'import.finished' }),
    importDropped: raise(({ event }) => ({ ...event, type: 'save.import' as const })),
    showList: emit({ type: 'page.show', page: 'Saves' }),
    rescan: emit({ type: 'saves.scan' }),
    // These actions hold the batch's files and let go of them. They come from `importServices`.
    addFiles: (_: { context: ImportContext; event: ImportInput }) => {},
    keepRefusedFiles: (_: { context: ImportContext }) => {},
    releaseFiles: () => {},
  },
}).createMachine({
  id: 'import',
  context: { sources: [], outcomes: [], progress: 0, results: [] },
  initial: 'idle',
  on: { 'files.drop': { guard: 'takesDrops', actions: ['importDropped', 'showList'] } },
  states: {
    idle: { entry: 'releaseFiles', on: { 'save.import': start } },
    picking: {
      entry: 'clearBatch',
      invoke: {
        id: 'pickFiles',
        src: 'pickFiles',
        onDone: [
          { guard: 'bringsFiles', target: 'working', actions: 'addNames' },
          { target: 'idle' },
        ],
        onError: { target: 'rescanning', actions: 'refuseFile' },
      },
      on: { 'save.import': start, 'import.cancel': 'idle' },
    },
    working: {
      tags: ['busy', 'writing'],
      initial: 'checking',
      on: {
        'save.import': { actions: ['addFiles', 'addNames'] },
        'import.progress': { actions: 'showProgress' },
        'import.cancel': { target: 'rescanning', actions: 'cancelRest' },
      },
      states: {
        checking: {
          entry: 'showProgress',
          invoke: {
            id: 'checkAccess',
            src: 'checkAccess',
            input: step,
            onDone: 'validating',
            onError: refuse,
          },
        },
        validating: {
          invoke: {
            id: 'validateFile',
            src: 'validateFile',
            input: step,
            onDone: 'copying',
            onError: refuse,
          },
        },
        copying: {
          entry: 'showProgress',
          invoke: {
            id: 'copyFile',
            src: 'copyFile',
            input: step,
            onDone: { target: 'next', actions: 'acceptFile' },
            onError: refuse,
          },
        },
        next: {
          always: [{ guard: 'hasMoreFiles', target: 'checking' }, { target: '#import.rescanning' }],
        },
      },
    },
    rescanning: {
      entry: 'rescan',
      always: { guard: not('hasList'), target: 'finished' },
      on: {
        'saves.scanned': 'finished',
        'save.import': {
          guard: 'bringsFiles',
          target: 'working',
          actions: ['addFiles', 'addNames'],
        },
      },
    },
    finished: {
      entry: ['publishResults', 'announceFinish'],
      on: {
        'save.import': start,
        'import.retry': [
          { guard: 'hasPickerFailed', target: 'picking' },
          {
            guard: 'hasRefusedFiles',
            target: 'working',
            actions: ['keepRefusedFiles', 'keepRefusedNames'],
          },
        ],
        'import.dismiss': 'idle',
      },
    },
  },
});
