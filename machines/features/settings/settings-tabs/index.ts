import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { SettingRules, SettingValues } from '../../../core/setting.types.ts';
import { settings } from '../settings/index.ts';
import { checkControl } from './control.ts';
import { css } from './css.ts';
import { english } from './english.ts';
import { settingsInTabs } from './tabs.ts';

/**
 * The tabs of the Settings page. `settingsTabs()`, `sound()` and `display()` all bring this
 * feature.
 */
export const tabs = defineFeature({
  id: 'settingsTabs',
  shared: true,
  needs: [settings()],
  strings: english,
  look: { css },
  entries(facts) {
    const { platform, settings } = facts;
    for (const [key, rule] of Object.entries(settings)) checkControl(key, rule);
    const hasAny =
      platform.audio || platform.display || Object.values(settings).some(({ name }) => name);
    // This entry comes before the standard controls' entry, whose elements are then left out as
    // already placed.
    return hasAny
      ? [{ page: 'Settings', order: 0, elements: (state) => settingsInTabs(facts, state) }]
      : [];
  },
});

/**
 * Builds the Settings page from rules, with tabs and a control for each setting. Every setting is
 * stored, and each that has a `name` gets a control. Each tab has a reset.
 *
 * @param rules A rule for each of the game's own settings, by key.
 * @see docs/shell.md#settings-from-rules
 * @example
 * settingsTabs({
 *   Difficulty: { name: 'Difficulty', default: 'easy', options: ['easy', 'hard'] },
 *   Fov: { name: 'Field of view', tab: 'display', default: 90, min: 60, max: 120, unit: 'degree' },
 * });
 */
export function settingsTabs<const Rules extends SettingRules = Record<never, never>>(
  rules?: Rules,
): readonly [Feature, Feature<{ settings: SettingValues<Rules> }>];

export function settingsTabs(rules: SettingRules = {}): readonly Feature[] {
  return [tabs, defineFeature({ id: 'gameSettings', settings: rules })];
}
