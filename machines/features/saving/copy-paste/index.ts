import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Entry, Page, PageTools } from '../../../core/pages/element.types.ts';
import { linkOn, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import { aheadOf } from '../saves/index.ts';
import { alsoUnderSettings, arrivalLines } from '../single/index.ts';
import { SAVES } from '../store/index.ts';
import { createClipboard } from './clipboard.ts';
import { type CopyPasteEvent, createCopyPasteMachine, type Outcome } from './copy-paste.machine.ts';
import { css } from './css.ts';
import { english } from './english.ts';

export { gunzip, gzip } from './gzip.ts';

export interface CopyPasteFields {
  /** The result of the last copy or paste. */
  copyPaste: Outcome & {
    /** A copy or paste is under way. */
    busy: boolean;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    copyPaste: 'Paste';
  }
}

const errorLine = ({ error }: Outcome) =>
  error && text('copyError', t(`error.${error.code}`, error.params), 'error');

function paste({ values, send }: PageTools<CopyPasteEvent>) {
  send({ type: 'save.pasteText', text: String(values.text) });
  send({ type: 'page.cancel' });
}

const pastePage: Page<CopyPasteEvent, CopyPasteFields> = {
  id: 'Paste',
  title: t('paste.title'),
  elements: (state) => [
    {
      type: 'textInput',
      id: 'text',
      name: t('paste.text'),
      variant: 'long',
      draft: true,
      onSubmit: paste,
    },
    { type: 'button', id: 'Add', name: t('paste.add'), variant: 'primary', onPress: paste },
    ...arrivalLines([state.copyPaste.pasted ?? []].flat(), state),
    errorLine(state.copyPaste),
  ],
};

/** Copies the save's newest progress, which may be an autosave. */
const copyEntry: Entry<CopyPasteEvent, CopyPasteFields> = {
  page: 'FileInformation',
  elements(state) {
    const { saves, copyPaste, selectedSave, continuing } = state;
    const file = selectedSave ?? continuing?.next?.file ?? null;
    if (file === null) return [];
    const { from } = aheadOf(file, saves) ?? {};
    const send: CopyPasteEvent = { type: 'save.copyText', file, from };
    return [
      { type: 'button', id: 'Copy', name: t('copy.title'), send },
      copyPaste.copied && text('copied', t('copy.done'), 'success'),
      copyPaste.text && {
        type: 'textInput',
        id: 'copyText',
        variant: 'long',
        name: t('copy.byHand'),
        value: copyPaste.text,
        draft: true,
      },
      errorLine(copyPaste),
    ];
  },
};

/**
 * Lets the player copy a save to the clipboard as text, and paste such a text as a new save.
 *
 * @see docs/game-data.md#a-save-as-text
 */
export const copyPaste = (): Feature<CopyPasteFields, CopyPasteEvent> =>
  defineFeature({
    id: 'copyPaste',
    machine: createCopyPasteMachine,
    needs: [SAVES],
    strings: english,
    look: { css },
    view: ({ context, value }: SnapshotFrom<ReturnType<typeof createCopyPasteMachine>>) => ({
      ...context.outcome,
      busy: value !== 'idle',
    }),
    pages: [pastePage],
    entries: [
      copyEntry,
      { ...linkOn('Saves', 12, 'Paste', 'paste.title'), into: 'saves.actions' },
    ].flatMap(alsoUnderSettings),
    setup(tools) {
      const clipboard = createClipboard(tools);
      return {
        helpers: clipboard,
        async stop({ value }) {
          const { error } = (value === 'pasting' && (await clipboard.lastPaste())) || {};
          if (error) throw new MenuError(error.code, error.params);
        },
      };
    },
  });
