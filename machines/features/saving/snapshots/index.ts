import { defineFeature } from '../../../core/define-feature.ts';
import { describe } from '../../../core/errors/failure.ts';
import type { Feature, FeatureTools } from '../../../core/feature.types.ts';
import { createGuard } from '../../../core/guard.ts';
import type { Element, Page } from '../../../core/pages/element.types.ts';
import { linkOn, text } from '../../../core/pages/parts.ts';
import { type Text, t } from '../../../core/text/text.ts';
import type { Extensions, MenuState } from '../../../core/vocabulary.ts';
import { aheadOf, createRowMaker, type Progress } from '../saves/rows.ts';
import type { Job } from '../session/playthrough.types.ts';
import { createHistory, type History, type Policy } from '../store/history/index.ts';
import type { Repository } from '../store/repository.ts';
import { newestFirst } from '../store/summaries.ts';
import { english } from './english.ts';
import { signMachine, signSetup } from './sign.machine.ts';

export interface SignFields {
  /** What the sign says of the last autosave or quicksave. */
  saveSign: { text: string; isError: boolean } | null;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    snapshots: 'History';
  }
}

type State = MenuState & { progress?: unknown };

const historyPage: Page = {
  id: 'History',
  cached: true,
  title: t('history.title'),
  elements({ saves, language, translate, progress }: State) {
    const { slots, snapshots = [] } = saves;
    const nameless = ({ kind, ...rest }: Progress) => ({
      ...rest,
      name: translate(t(kind ? `${kind}.name` : 'progress.title')),
    });
    const isPlayed = ({ file }: Progress) => !aheadOf(file, saves)?.isOnNewGame;
    // A single save has no name, and no other page for what the player saved by hand.
    const all = progress
      ? [...slots.filter(isPlayed), ...snapshots].sort(newestFirst).map(nameless)
      : snapshots;
    if (all.length === 0) return [text('empty', t('history.empty'), 'muted')];
    const rowOf = createRowMaker(slots, language, translate);
    const elements = all.map((each) => rowOf(each));
    return [{ type: 'list', id: 'snapshots', name: t('history.title'), elements }];
  },
};

/** It has no control, so it never takes the focus. */
export const sign = (id: string, name: Text, variant?: string): Element => ({
  type: 'screen',
  id,
  variant: 'sign',
  x: 50,
  y: 100,
  elements: [text(`${id}/text`, name, variant)],
});

/** Has the playthrough store its jobs of one type by this policy, `when` the game agrees. */
export const storedBy = (
  type: Job['type'],
  policy: Policy,
  when: (() => boolean) | undefined,
  { use, reportError }: FeatureTools,
): Extensions['snapshots'] => ({
  type,
  // A mistake in the game's condition must not end the saving.
  isVetoed: createGuard(reportError)(() => when && !when()),
  write: (open, state, work) => use<History>('snapshots').write(open, state, policy, work),
});

/** What `autosave()` and `quicksave()` both bring: their files' place beside the saves, History, and the sign. */
export const snapshots: Feature<SignFields> = defineFeature({
  id: 'snapshots',
  shared: true,
  machine: signMachine,
  needs: ['saves', 'playthrough'],
  strings: english,
  fields: {
    saveSign({ context: { news } }, { translate }) {
      const error = news && 'error' in news ? describe(news.error, translate).message : '';
      return news && { text: translate(t(news.type, { error })), isError: error !== '' };
    },
  },
  pages: [historyPage],
  entries: [{ ...linkOn('Saves', 15, 'History', 'history.title'), into: 'saves.actions' }],
  dialogs: ({ saveSign }) => [
    saveSign && sign('saveSign', saveSign.text, saveSign.isError ? 'error' : undefined),
  ],
  setup({ use, getState }) {
    const history = createHistory(use<Repository>('saves'));
    // During play only this save's history has changed. The menu that follows wants the whole list.
    const relist = signSetup.emit(() => {
      const { hidden, saves, playthrough } = getState();
      return {
        type: 'saves.scan',
        only: hidden && saves.status === 'ready' ? playthrough?.file : undefined,
      };
    });
    return { offers: history, extensions: { history }, actions: { relist }, start: history.watch };
  },
});
