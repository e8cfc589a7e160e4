import { confirmButton } from '../../core/pages/blueprints.ts';
import type { Entry } from '../../core/pages/element.types.ts';
import { PAUSE } from '../../core/pages/page-ids.ts';
import { type Answer, button, dialog, text, waitDialog } from '../../core/pages/parts.ts';
import { t } from '../../core/text/text.ts';
import type { MenuState } from '../../core/vocabulary.ts';
import type { PlaythroughView } from './playthrough.types.ts';

const retry: Answer = ['retry', { type: 'saves.retry' }];
const discard: Answer = ['saving.discard', { type: 'saves.discard' }];

function status({ playthrough, saveJob, saves }: MenuState) {
  if (playthrough?.saving) return text('saving', t('saving'), 'muted');
  if (saveJob.finished?.type !== 'scene.save') return false;
  return saves.durable
    ? text('saved', t('pause.saved'), 'success')
    : text('saved', t('pause.savedForNow'), 'warning');
}

export const pauseEntries: Entry[] = [
  {
    page: PAUSE,
    order: 70,
    elements: ({ scene, playthrough }) => [
      scene?.name !== undefined &&
        button(
          'pause.save',
          { type: 'scene.save' },
          {
            id: 'Save',
            disabled: !scene.canSave,
            description: scene.canSave ? undefined : t('pause.readOnly'),
          },
        ),
      playthrough?.unsaved &&
        confirmButton({
          id: 'Leave',
          name: t('pause.leave'),
          question: t('pause.confirm'),
          send: { type: 'scene.leave' },
        }),
    ],
  },
  { page: PAUSE, order: 85, elements: (state) => [status(state)] },
];

function failureDialog({ error }: NonNullable<PlaythroughView['failed']>, isAwaited: boolean) {
  const isConflict = error.code === 'conflict';
  const canCopy = isConflict || error.code === 'not-found';
  return dialog(
    'saveFailure',
    t('saves.failed'),
    error.message,
    canCopy && ['saves.copy', { type: 'scene.save', resolve: 'copy' }],
    isConflict ? ['saves.overwrite', { type: 'scene.save', resolve: 'overwrite' }] : retry,
    isAwaited && discard,
    ['cancel', { type: 'saves.dismiss' }],
  );
}

export function playthroughDialogs(state: MenuState) {
  if (!state.playthrough) return [];
  const { failed, stalled, waiting } = state.playthrough;
  const stay: Answer = ['cancel', { type: 'saves.cancel' }];
  if (failed) return [failureDialog(failed, waiting !== null)];
  if (!stalled) return [waiting && waitDialog('saveWait', t('pause.save'), stay[1])];
  const isAwaited = waiting !== null || state.loading !== null;
  return [
    dialog('saveStalled', t('saving'), t('saving.stalled'), retry, isAwaited && discard, stay),
  ];
}
