import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Page } from '../../../core/pages/element.types.ts';
import { button } from '../../../core/pages/parts.ts';
import type { Text } from '../../../core/text/text.ts';
import { css } from './css.ts';
import { english } from './english.ts';
import { behaviours } from './logo.dom.ts';
import {
  createSplashMachine,
  LOGO,
  PROMPT,
  type SplashEvent,
  type SplashNotice,
} from './splash.machine.ts';

/** The options of `splash`. */
export interface SplashOptions {
  /** The logos to show in order, each for 2 s (`delays.logo`). By default there are none. */
  logos?: readonly {
    /** The text that is shown if there is no `src`, or if the picture cannot be loaded. */
    name: Text;
    /** The URL of the logo's picture. */
    src?: string;
  }[];
  /** Shows "Press any key or tap" after the logos. By default true. */
  pressAnyKey?: boolean;
}

export interface SplashFields {
  splash: {
    /** The index of the logo that is showing. Null if none is. */
    logo: number | null;
  };
  /** The URL of the last logo that would not load. */
  failedLogo: string | undefined;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    splash: SplashEvent;
  }
  interface KnownNotices {
    splash: SplashNotice;
  }
  interface KnownPages {
    splash: 'Logo' | 'PressAnyKey';
  }
  interface Delays {
    /** A logo stays up this long. By default 2,000. */
    logo: number;
  }
}

/** A view lets this button be pressed anywhere on the screen. */
const goOn = (key: string) =>
  button(key, { type: 'splash.skip' }, { id: 'Skip', variant: 'anywhere' });

const promptPage: Page = { id: PROMPT, back: false, elements: [goOn('splash.prompt')] };

const logoPage = (logos: NonNullable<SplashOptions['logos']>): Page<never, SplashFields> => ({
  id: LOGO,
  back: false,
  elements({ splash: { logo }, failedLogo }) {
    const [id, { name, src }] = [`logo.${logo}`, logos[logo ?? 0] ?? {}];
    return [
      src && src !== failedLogo
        ? { type: 'image', id, name, src, variant: 'logo' }
        : { type: 'text', id, name, variant: 'logo' },
      goOn('skip'),
    ];
  },
});

/**
 * Shows logos and a "press any key" screen before the main menu. They show once at each start, and
 * the press also lets the browser play sound.
 *
 * @see docs/shell.md#before-the-menu
 * @example
 * splash({ logos: [{ name: 'Tiny Studio', src: 'studio.svg' }] });
 */
export const splash = ({
  logos = [],
  pressAnyKey = true,
}: SplashOptions = {}): Feature<SplashFields, SplashEvent, SplashNotice> =>
  defineFeature({
    id: 'splash',
    machine: createSplashMachine,
    claims: ['input.press'],
    strings: english,
    look: { css, behaviours },
    view: (snapshot: SnapshotFrom<ReturnType<typeof createSplashMachine>>) => ({
      logo: snapshot.matches({ showing: 'logo' }) ? snapshot.context.logo : null,
    }),
    fields: {
      failedLogo: ({ context }: SnapshotFrom<ReturnType<typeof createSplashMachine>>) =>
        context.failed,
    },
    pages: [...(logos.length > 0 ? [logoPage(logos)] : []), ...(pressAnyKey ? [promptPage] : [])],
    setup: ({ delays }) => ({
      input: { logoCount: logos.length, hasPrompt: pressAnyKey },
      delays,
    }),
  });
