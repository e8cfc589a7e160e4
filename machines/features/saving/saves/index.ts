import { listMachine } from './saves.machine.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { link } from '../../../core/pages/blueprints.ts';
import { newGamePage, quickStartEntry } from './new-game.page.ts';
import { createSaveReader } from './save-reader.ts';
import type { Content } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { checkOptions } from './check-options.ts';
import { english } from './english.ts';
import { deletedPage, savesPage } from './saves.pages.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { SceneTarget } from '../../play/loading/index.ts';
import { session } from '../session/index.ts';
import type { FormatSource } from '../format/index.ts';
import { dialog, linkOn, reloadAnswer, text } from '../../../core/pages/parts.ts';
import { sceneForSave } from './seams.ts';
import { t } from '../../../core/text/text.ts';
import { describe, describeAny } from '../../../core/errors/failure.ts';
import { allOf } from '../../../core/service.ts';
import { LOADING, saveReader } from '../../play/loading/index.ts';
import { enqueueActions } from '../../../core/chart-setup.ts';
import { fileOf } from './saves.setup.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import { listActors } from './saves.services.ts';
import { fileInformationPage } from './file-information.page.ts';
import type { EventObject } from 'xstate';
import type { SavesContext, SavesEvent, SavesFields, SavesNotice } from './saves.types.ts';
import { createJobRunner, createRepository } from '../store/index.ts';

export { isListCurrent } from './is-list-current.ts';
export { loadingServices } from './loading-services.ts';
export { MAX_NAME_LENGTH } from './new-game.page.ts';
export { aheadOf, createRowMaker, factsFormat, nameOf, type Progress, standInFor } from './rows.ts';
export { deletedRow, editButton, scanError } from './saves.pages.ts';
export type { SavesView } from './saves.types.ts';
export { sceneForSave } from './seams.ts';
export { savesMachine, savesServices } from './standalone.ts';

/** The options of `saves`. */
export interface SavesOptions<Save = unknown> {
  /**
   * The save format, such as `jsonSave()`, or `{ extension, load }` to fetch its code on first use.
   */
  format: FormatSource<Save>;
  /** More fields for the New game page. Their values go to the format's `create`. */
  newGame?: Content;
  /**
   * Whether New game asks for a name. Without a name or `newGame` fields, the button starts the
   * game at once. By default true.
   */
  askName?: boolean;
}

/** Leaves out a failed `scene.save`, as the playthrough has its own dialog for that. */
function dialogs({ saveJob: { failed, stalled } }: MenuState) {
  const close = { type: 'saves.dismiss' } as const;
  if (stalled) return [dialog('jobStalled', t('saving'), t('saving.stalled'), ['cancel', close])];
  if (!failed || failed.job.type === 'scene.save') return [];
  const { error } = failed;
  return [
    dialog(
      'saveFailure',
      t('saves.failed'),
      error.message,
      reloadAnswer(error),
      ['retry', { type: 'saves.retry' }],
      ['cancel', close],
    ),
  ];
}

/**
 * Adds New game and a list of saves, where the player can load, rename, export and delete them. For a
 * Save button on the pause menu, list `playthrough()` too, or take `saving()` for all of it.
 *
 * @see docs/saves.md
 * @example
 * saves({ format: jsonSave() });
 */
export function saves<Save>(
  options: SavesOptions<Save>,
): Feature<SavesFields, SavesEvent, SavesNotice> {
  checkOptions?.(options);
  const { newGame, askName = true } = options;
  const hasPage = askName || newGame !== undefined;
  return defineFeature({
    id: 'saves',
    machine: listMachine,
    needs: [LOADING],
    // Without the session, a scene could be loaded but never saved. `playthrough()` adds its
    // buttons.
    brings: [session()],
    strings: english,
    view({ value, context }, { translate }) {
      const { slots, unreadable, snapshots, deleted, deletedSaves, durable, scanError } = context;
      return {
        status: value.list,
        slots,
        unreadable: unreadable.map((each) => ({ ...each, error: describe(each.error, translate) })),
        ...(snapshots && { snapshots }),
        deleted,
        deletedSaves,
        durable,
        error: describeAny(scanError, translate),
      };
    },
    fields: {
      selectedSave: ({ context }) => context.selected,
      saveJob(snapshot, { playthrough, translate }): SavesFields['saveJob'] {
        const { finished, failed, isStalled } = snapshot.context;
        return {
          busy: snapshot.hasTag('busy') || playthrough?.saving === true,
          finished,
          failed:
            playthrough?.failed ??
            (failed && { job: failed.job, error: describe(failed.error, translate) }),
          ...(isStalled && { stalled: true }),
        };
      },
    },
    pages: [
      ...(hasPage ? [newGamePage(newGame, askName)] : []),
      savesPage(),
      fileInformationPage,
      deletedPage,
    ],
    entries: [
      {
        page: MAIN,
        order: -10,
        elements: ({ saves }) => [!saves.durable && text('notKept', t('saves.notKept'), 'warning')],
      },
      hasPage ? linkOn(MAIN, 10, 'NewGame', 'new.title') : quickStartEntry,
      linkOn(MAIN, 20, 'Saves', 'saves.title'),
      {
        page: 'Saves',
        order: 20,
        into: 'saves.actions',
        cached: true,
        elements: ({ saves }) => [saves.deleted.length > 0 && link('Deleted', t('deleted.title'))],
      },
    ],
    dialogs,
    setup(tools) {
      const { platform, delays, hasTag, getState, extensionsAt, reportError } = tools;
      const repository = createRepository(platform, options.format, tools);
      const run = createJobRunner(repository, platform);
      const sceneFor = (target: SceneTarget) => extensionsAt(sceneForSave)[0]?.(target);
      return {
        extensions: [saveReader(createSaveReader(repository, platform, sceneFor))],
        actors: listActors(repository, run),
        delays,
        guards: { isNotLoading: () => !hasTag('loading') },
        actions: {
          stopWaiting: ({ context }) => repository.stopWaiting(fileOf(context.queue[0])),
          closeItsPage: enqueueActions<SavesContext, EventObject, never, { type: 'page.back' }>(
            ({ context: { queue, selected }, enqueue }) => {
              if (getState().stack.at(-1) === 'FileInformation' && fileOf(queue[0]) === selected)
                enqueue.emit({ type: 'page.back' });
            },
          ),
        },
        offers: repository,
        start: (menu) => platform.saves.watch?.(() => menu.send({ type: 'saves.scan' })),
        stop: ({ context }) => allOf(context.queue.map(run), reportError),
      };
    },
  });
}
