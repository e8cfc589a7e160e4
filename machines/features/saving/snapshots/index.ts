import { defineFeature } from '../../../core/define-feature.ts';
import { describe } from '../../../core/errors/failure.ts';
import type { Feature, FeatureTools } from '../../../core/feature.types.ts';
import { createGuard } from '../../../core/guard.ts';
import type { Element, Page } from '../../../core/pages/element.types.ts';
import { linkOn, text } from '../../../core/pages/parts.ts';
import { type Text, t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { aheadOf, createRowMaker, type Progress } from '../saves/index.ts';
import type { Job } from '../session/index.ts';
import { PLAYTHROUGH, snapshotKind } from '../session/index.ts';
import {
  createHistory,
  type History,
  newestFirst,
  type Policy,
  SAVES,
  snapshotHistory,
} from '../store/index.ts';
import { css } from './css.ts';
import { english } from './english.ts';
import { createSignMachine } from './sign.machine.ts';

export interface SignFields {
  /**
   * The small sign that shows briefly after an autosave or a quicksave. Null while it is hidden.
   */
  saveSign: {
    /** The sign's text, in the player's language. */
    text: string;
    /** The sign reports a failure. */
    isError: boolean;
  } | null;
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

/** A sign has no control, so it never takes the focus. */
export const sign = (id: string, name: Text, variant?: string): Element => ({
  type: 'screen',
  id,
  variant: 'sign',
  x: 50,
  y: 100,
  elements: [text(`${id}/text`, name, variant)],
});

/**
 * The extension that stores the playthrough's jobs of one type by this policy, unless `when`
 * returns false.
 */
export const storedBy = (
  type: Job['type'],
  policy: Policy,
  when: (() => boolean) | undefined,
  { use, reportError }: FeatureTools,
) =>
  snapshotKind({
    type,
    // An error in the game's `when` must not stop the saving.
    isVetoed: createGuard(reportError)(() => when && !when()),
    write: (open, state, work) => use(snapshots).write(open, state, policy, work),
  });

/**
 * Stores snapshots beside the saves, and adds the History page and the sign. `autosave()` and
 * `quicksave()` both bring it.
 */
export const snapshots: Feature<SignFields, never, never, History> = defineFeature({
  id: 'snapshots',
  shared: true,
  machine: createSignMachine,
  needs: [SAVES, PLAYTHROUGH],
  strings: english,
  look: { css },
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
  setup({ use }) {
    const history = createHistory(use(SAVES));
    return { offers: history, extensions: [snapshotHistory(history)], start: history.watch };
  },
});
