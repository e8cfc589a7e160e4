import { defineFeature } from '../../../core/define-feature.ts';
import { describe } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Element, Page } from '../../../core/pages/element.types.ts';
import { linkOn, text } from '../../../core/pages/parts.ts';
import { type Text, t } from '../../../core/text/text.ts';
import type { Library } from '../saves/library.ts';
import { createRowMaker } from '../saves/rows.ts';
import { english } from './english.ts';
import { createKeeper } from './keeper.ts';
import { signMachine } from './sign.machine.ts';

export interface SignFields {
  /** What the sign says of the last autosave or quicksave. */
  saveSign: { text: string; isError: boolean } | null;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    snapshots: 'History';
  }
}

const historyPage: Page = {
  id: 'History',
  cached: true,
  title: t('history.title'),
  elements({ saves: { slots, snapshots = [] }, language, translate }) {
    if (snapshots.length === 0) return [text('empty', t('history.empty'), 'muted')];
    const rowOf = createRowMaker(slots, language, translate);
    const elements = snapshots.map((snapshot) => rowOf(snapshot));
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
  setup({ use, reportError }) {
    const library = use<Library>('saves');
    library.helpers.snapshots = createKeeper(library, reportError);
    return {};
  },
});
