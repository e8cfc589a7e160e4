import type { Entry, Page } from '../../../core/pages/element.types.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import { button, reloadButton, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';

export const pausePage: Page = {
  id: PAUSE,
  title: t('pause.title'),
  elements: [button('pause.resume', { type: 'menu.hide', hidden: true }, { id: 'Resume' })],
};

/**
 * Where there is progress to lose, the playthrough adds a Leave button that asks first. That button
 * comes earlier and has the same id, so it replaces this one.
 */
export const leaveEntry: Entry = {
  page: PAUSE,
  order: 81,
  elements: [button('pause.leave', { type: 'scene.leave' }, { id: 'Leave' })],
};

export const loadingPage: Page = {
  id: 'Loading',
  title: t('loading.title'),
  elements({ loading }) {
    if (!loading) return [];
    const { error, stalled, label, percent } = loading;
    return [
      !error && { type: 'progress', id: 'progress', name: label, value: percent },
      stalled && text('stalled', t('loading.stalled'), 'warning'),
      error && text('error', error.message, 'error'),
      reloadButton(error),
      (stalled || error) && button('retry', { type: 'loading.retry' }, { variant: 'primary' }),
    ];
  },
};
