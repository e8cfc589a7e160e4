import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { button, dialog, waitDialog } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import { english } from './english.ts';
import { createExitMachine, type ExitEvent } from './exit.machine.ts';

export interface ExitFields {
  /** The platform was asked to quit, and the game is still running. */
  exitRefused: boolean;
  /**
   * `expected` while Exit waits for a write, and `stalled` once it has waited 15 s
   * (`delays.stall`). Otherwise null.
   */
  exitWaiting: 'expected' | 'stalled' | null;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    exit: ExitEvent;
  }
  interface KnownFields extends ExitFields {}
}

const dismiss = { type: 'exit.dismiss' } as const;

/** The options of `exit`. */
export interface ExitOptions {
  /**
   * Shows the button even if the platform cannot quit, as in most browser tabs. By default false.
   */
  always?: boolean;
}

/**
 * Adds an Exit button that waits for pending writes and then quits the game. The button shows where
 * the platform can quit, or everywhere with `always`. To make it wait for a feature of your own,
 * give that feature's state the tag `writing`.
 */
export const exit = ({ always = false }: ExitOptions = {}): Feature<ExitFields, ExitEvent> =>
  defineFeature({
    id: 'exit',
    machine: createExitMachine,
    strings: english,
    fields: {
      exitRefused: ({ value }) => value === 'refused',
      exitWaiting: ({ value }) => (typeof value === 'object' ? value.finishing : null),
    },
    entries: ({ platform }) => [
      {
        page: MAIN,
        order: 90,
        elements: [
          (always || (platform.canQuit?.() ?? Boolean(platform.quit))) &&
            button('exit.title', { type: 'exit.request' }, { id: 'Exit' }),
        ],
      },
    ],
    dialogs: ({ exitRefused, exitWaiting }) => [
      exitRefused && dialog('exitRefused', t('exit.title'), t('exit.refused'), ['ok', dismiss]),
      exitWaiting === 'expected' && waitDialog('exitWait', t('exit.title'), dismiss),
      exitWaiting === 'stalled' &&
        dialog(
          'exitStalled',
          t('exit.title'),
          t('saving.stalled'),
          ['saving.discard', { type: 'exit.force' }],
          ['cancel', dismiss],
        ),
    ],
  });
