import type { Entry } from '../../../core/pages/element.types.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import { type Answer, button, dialog, text, waitDialog } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { carefulLeave } from './careful-leave.ts';
import type { PlaythroughView } from './playthrough.types.ts';
import { isConflict } from './queue.ts';

type Failed = NonNullable<PlaythroughView['failed']>;

const dismiss = { type: 'saves.dismiss' } as const;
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
    elements: ({ scene }) => [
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
    ],
  },
  {
    page: PAUSE,
    order: 80,
    elements: (state) => [carefulLeave(state, 'pause.leave', { id: 'Leave' })],
  },
  { page: PAUSE, order: 85, elements: (state) => [status(state)] },
];

function failureDialog({ error }: Failed, isAwaited: boolean, hasScene: boolean) {
  const modal = dialog(
    'saveFailure',
    t('saving.failed'),
    error.message,
    isConflict(error) && ['saves.copy', { type: 'scene.save', resolve: 'copy' }],
    error.code === 'conflict'
      ? ['saves.overwrite', { type: 'scene.save', resolve: 'overwrite' }]
      : retry,
    (isAwaited || !hasScene) && discard,
    hasScene && ['cancel', dismiss],
  );
  // Back never gives up a state that has outlived its scene: the chart ignores it there.
  return { ...modal, dismiss };
}

export function playthroughDialogs(state: MenuState) {
  if (!state.playthrough) return [];
  const { failed, stalled, waiting } = state.playthrough;
  const stay: Answer = ['cancel', { type: 'saves.cancel' }];
  if (failed) return [failureDialog(failed, waiting !== null, state.scene !== null)];
  if (!stalled) return [waiting && waitDialog('saveWait', t('pause.save'), stay[1])];
  const isAwaited = waiting !== null || state.loading !== null;
  return [
    dialog('saveStalled', t('saving'), t('saving.stalled'), retry, isAwaited && discard, stay),
  ];
}
