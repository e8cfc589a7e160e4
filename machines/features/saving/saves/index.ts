import { defineFeature } from '../../../core/define-feature.ts';
import { describe, describeAny } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { link } from '../../../core/pages/blueprints.ts';
import type { Content } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { dialog, linkOn, reloadAnswer, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { LoadingOffer } from '../../loading/index.ts';
import type { FormatSource } from '../format/save-format.ts';
import { english } from './english.ts';
import { fileInformationPage } from './file-information.page.ts';
import { createJobRunner } from './jobs.ts';
import { createLibrary } from './library.ts';
import { newGamePage, quickStartEntry } from './new-game.page.ts';
import { createSaveReader } from './save-reader.ts';
import { listMachine } from './saves.machine.ts';
import { deletedPage, savesPage } from './saves.pages.ts';
import { listActors } from './saves.services.ts';
import type { ListJob, SavesEvent, SavesFields, SavesNotice } from './saves.types.ts';

/** For `saves`. */
export interface SavesOptions<Save = unknown> {
  /** A format such as `jsonSave()`, or `{ extension, load }` to fetch it on first use. */
  format: FormatSource<Save>;
  /** More fields for the New game page. Their values go to the format's `create`. */
  newGame?: Content;
  /** False leaves out the name. Without other fields, New game then starts at once. */
  askName?: boolean;
}

/** The playthrough shows the failures of a scene's save itself. */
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

/** New game, and the list of saves with all that can be done to one. */
export function saves<Save>(
  options: SavesOptions<Save>,
): Feature<SavesFields, SavesEvent, SavesNotice> {
  if (typeof options?.format?.extension !== 'string') {
    throw new TypeError('Saves need a format, such as jsonSave().');
  }
  const { newGame, askName = true } = options;
  const hasPage = askName || newGame !== undefined;
  return defineFeature({
    id: 'saves',
    machine: listMachine,
    needs: ['loading'],
    strings: english,
    view: (
      { value, context: { slots, unreadable, snapshots, deleted, durable, scanError } },
      { translate },
    ) => ({
      status: value.list,
      slots,
      unreadable: unreadable.map((each) => ({ ...each, error: describe(each.error, translate) })),
      ...(snapshots && { snapshots }),
      deleted,
      durable,
      error: describeAny(scanError, translate),
    }),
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
    setup({ platform, delays, use, hasTag, getState, reportError }) {
      const library = createLibrary<unknown>(platform, options.format);
      const run = createJobRunner(library, platform, reportError);
      const loading = use<LoadingOffer>('loading');
      loading.reader = createSaveReader(library, platform, (target) => loading.redirect?.(target));
      return {
        actors: listActors(library, run),
        delays,
        guards: {
          isNotLoading: () => !hasTag('loading'),
          showsThatSave: ({ context, event }) =>
            getState().stack.at(-1) === 'FileInformation' &&
            'file' in event &&
            event.file === context.selected,
        },
        actions: {
          stopWaiting: ({
            context: {
              queue: [job],
            },
          }) => job && 'file' in job && library.stopWaiting(job.file),
        },
        offers: library,
        start: (menu) => platform.saves.watch?.(() => menu.send({ type: 'saves.scan' })),
        async stop({ context: { queue } }) {
          const errors: unknown[] = [];
          for (const job of queue) await run(job as ListJob).catch((error) => errors.push(error));
          errors.slice(1).forEach(reportError);
          if (errors.length > 0) throw errors[0];
        },
      };
    },
  });
}
