import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { type Secret, secretMachine } from './secret.machine.ts';

export type { Secret };

type Found = { type: 'secret.found' };

declare module '../../../core/vocabulary.ts' {
  interface KnownNotices {
    secret: Found;
  }
  interface Delays {
    /** The longest pause between the secret's clicks. 600. */
    clickGap: number;
  }
}

/** Quick clicks on the title emit `secret.found`, and load the example if one is named. */
export const secret = (options: Secret = {}): Feature<unknown, never, Found> =>
  defineFeature({
    id: 'secret',
    machine: secretMachine,
    needs: options.example === undefined ? [] : ['saves'],
    setup: ({ delays }) => ({ input: options, delays }),
  });
