import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { SAVES } from '../../saving/store/index.ts';
import { type Secret, secretMachine } from './secret.machine.ts';

export type { Secret };

/** The player has clicked the title often enough. Each click is a `title.click` event. */
type Found = { type: 'secret.found' };

declare module '../../../core/vocabulary.ts' {
  interface KnownNotices {
    secret: Found;
  }
  interface Delays {
    /** The longest pause between the secret's clicks. By default 600. */
    clickGap: number;
  }
}

/**
 * Hides a secret behind quick clicks on the title. The clicks emit `secret.found`, and load the
 * example if one is named.
 *
 * @see docs/shell.md#title-about-tutorial-and-exit
 * @example
 * secret({ example: 'Hidden Room' });
 */
export const secret = (options: Secret = {}): Feature<unknown, never, Found> =>
  defineFeature({
    id: 'secret',
    machine: secretMachine,
    needs: options.example === undefined ? [] : [SAVES],
    setup: ({ delays }) => ({ input: options, delays }),
  });
