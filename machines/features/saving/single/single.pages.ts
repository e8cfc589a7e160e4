import { confirmButton, link } from '../../../core/pages/blueprints.ts';
import type { Entry, Page } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { button, row, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { importButton, importOutcome } from '../import/index.ts';
import { deletedRow, factsFormat } from '../saves/index.ts';
import type { SaveSlot } from '../store/index.ts';
import type { ProgressEvent } from './single.machine.ts';

export interface ProgressFields {
  /** The state of the player's one save. It exists only with `single`. */
  progress: {
    /**
     * The player has no progress yet. A view of your own then offers Play, which sends
     * `save.create` with any `name`.
     */
    isNew: boolean;
    /** What `progress.undo` would bring back, newest first. */
    earlier: readonly SaveSlot[];
    /**
     * The reset, import or undo that has just worked. It is null again once the player leaves
     * Settings.
     */
    outcome: 'reset' | 'imported' | 'restored' | null;
  };
}

type ProgressEntry = Entry<ProgressEvent, ProgressFields>;

/** Play waits for the list: until then, a new game might hide the player's own progress. */
const playEntry: ProgressEntry = {
  page: MAIN,
  order: 10,
  elements: ({ progress, continuing: { next }, saves, language, translate }) => [
    !next && !progress.isNew && !saves.error && text('scanning', t('saves.scanning'), 'muted'),
    next &&
      button(
        'continue.title',
        { type: 'save.continue' },
        {
          id: 'Continue',
          description: factsFormat([], language, translate)({ ...next, kind: undefined }),
          autofocus: true,
        },
      ),
    progress.isNew &&
      button(
        'progress.play',
        { type: 'save.create', name: translate(t('new.defaultName')) },
        { id: 'Play', autofocus: true },
      ),
  ],
};

function undoRow({ progress, saveJob, language, translate }: MenuState & ProgressFields) {
  const [earlier] = progress.earlier;
  // A second click would take the Undo back.
  if (!earlier || saveJob.busy || progress.outcome === 'restored') return false;
  const description = factsFormat([], language, translate)(earlier);
  return row<ProgressEvent>(
    { type: 'text', id: 'earlier', variant: 'fact', name: t('progress.earlier'), description },
    button<ProgressEvent>(
      'deleted.undo',
      { type: 'progress.undo' },
      { id: 'Undo', variant: 'compact' },
    ),
  );
}

/** Each outcome shows under the button that has led to it, as the page may be longer than the screen. */
const settingsEntry = (canPick: boolean): ProgressEntry => ({
  page: 'Settings',
  order: 80,
  elements(state) {
    const { progress, continuing, saveJob } = state;
    const { outcome } = progress;
    const disabled = continuing.next === null;
    const { status, results } = state.import;
    const hasImported = status === 'finished' && results.every(({ error }) => !error);
    return [
      text('progress', t('progress.title'), 'heading'),
      {
        type: 'row',
        id: 'saves.actions',
        elements: [
          button<ProgressEvent>(
            'file.export',
            { type: 'progress.export' },
            { id: 'Export', disabled },
          ),
          canPick && importButton,
        ],
      },
      saveJob.finished?.type === 'save.export' && text('exported', t('file.exported'), 'success'),
      // A successful import gets its own message below, which names no file.
      ...(hasImported ? [] : importOutcome(state)),
      outcome && outcome !== 'reset' && text('outcome', t('progress.wasRestored'), 'success'),
      outcome === 'imported' && undoRow(state),
      confirmButton<ProgressEvent>({
        id: 'Reset',
        name: t('progress.reset'),
        variant: 'danger',
        disabled,
        question: t('progress.confirm'),
        send: { type: 'progress.reset' },
      }),
      outcome === 'reset' && text('outcome', t('progress.wasReset'), 'success'),
      outcome !== 'imported' && undoRow(state),
      !disabled && link('History', t('history.title')),
      progress.earlier.length > 0 && link('Deleted', t('deleted.title')),
    ];
  },
});

/** The list's page of deleted saves, without their names. */
export const earlierPage: Page = {
  id: 'Deleted',
  title: t('deleted.title'),
  elements({ saves: { deletedSaves }, language, translate }) {
    const name = translate(t('progress.earlier'));
    const factsOf = factsFormat([], language, translate);
    if (deletedSaves.length === 0) return [text('empty', t('deleted.empty'), 'muted')];
    return deletedSaves.map((save) => deletedRow(save.file, name, factsOf(save)));
  },
};

export const singleEntries = (canPick: boolean) => [playEntry, settingsEntry(canPick)];
