import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Page } from '../../../core/pages/element.types.ts';
import { linkOn } from '../../../core/pages/parts.ts';
import { percentIn, t } from '../../../core/text/text.ts';
import type { TimeLimits } from '../settings/index.ts';
import { settings } from '../settings/index.ts';
import { css } from './css.ts';
import { english } from './english.ts';

/**
 * The player's accessibility settings. The menu follows them by itself, and a game can read them
 * for its own scenes.
 */
export interface Accessibility {
  /**
   * The factor for text size, from 0.75 to 2 in steps of 0.25. At 1, text has the browser's own
   * size. It is stored as `TextScale`.
   */
  textScale: number;
  /**
   * The player wants high contrast. It follows `prefers-contrast` until they change the setting
   * `HighContrast`.
   */
  highContrast: boolean;
  /**
   * The player wants less motion. It follows `prefers-reduced-motion` until they change the setting
   * `ReducedMotion`.
   */
  reducedMotion: boolean;
  /**
   * How long the player has to bind a control or keep a risky setting. `long` gives ten times as
   * long, and `none` has no limit. It is stored as `TimeLimits`, and is by default `normal`.
   */
  timeLimits: TimeLimits;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    accessibility: 'Accessibility';
  }
}

const SCALES = [0.75, 1, 1.25, 1.5, 1.75, 2];
const TIME_LIMITS: readonly TimeLimits[] = ['normal', 'long', 'none'];

const control = (setting: string, key: string) => ({
  id: setting,
  setting,
  name: t(`access.${key}`),
});

const page: Page = {
  id: 'Accessibility',
  title: t('access.title'),
  elements: ({ language }) => [
    // A slider would grow under the finger that drags it.
    {
      type: 'option',
      ...control('TextScale', 'textSize'),
      options: SCALES,
      wrap: false,
      format: percentIn(language.locale),
    },
    { type: 'toggle', ...control('HighContrast', 'contrast') },
    { type: 'toggle', ...control('ReducedMotion', 'motion') },
    {
      type: 'option',
      ...control('TimeLimits', 'time'),
      options: TIME_LIMITS,
      format: (value) => t(`access.time.${value}`),
    },
  ],
};

/**
 * Adds an Accessibility page under Settings, with text size, high contrast, reduced motion and time
 * limits. Contrast and motion follow the system until the player changes them.
 *
 * @see docs/access.md
 */
export const accessibility = (): Feature<{ accessibility: Accessibility }> =>
  defineFeature({
    id: 'accessibility',
    needs: [settings()],
    strings: english,
    look: { css },
    settings(platform) {
      const { highContrast = false, reducedMotion = false } = platform.accessPreferences?.() ?? {};
      return {
        TextScale: { default: 1, options: SCALES },
        HighContrast: { default: highContrast },
        ReducedMotion: { default: reducedMotion },
        TimeLimits: { default: 'normal', options: TIME_LIMITS },
      };
    },
    view: (_, { settings }): Accessibility => ({
      textScale: Number(settings.TextScale),
      highContrast: settings.HighContrast === true,
      reducedMotion: settings.ReducedMotion === true,
      timeLimits: TIME_LIMITS.find((each) => each === settings.TimeLimits) ?? 'normal',
    }),
    pages: [page],
    entries: [linkOn('Settings', 65, 'Accessibility', 'access.title')],
  });
