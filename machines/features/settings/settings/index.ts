import { hasTimeLimit, timeFactorIn, timeLimitIn } from './time-limits.ts';
import { MAIN, PAUSE } from '../../../core/pages/page-ids.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { settingsDialogs, settingsPage, standardEntry } from './settings.pages.ts';
import { storePreferences } from './preferences.ts';
import type { SettingRules, SettingValues } from '../../../core/setting.types.ts';
import { describeAny } from '../../../core/errors/failure.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import { createGuard } from '../../../core/guard.ts';
import type { PublicSettingsNotice, SettingsFields, StandardSettings } from './settings.types.ts';
import { linkOn } from '../../../core/pages/parts.ts';
import { type SettingsEvent, settingsMachine } from './settings.machine.ts';
import { english } from './english.ts';
import { settingsServices } from './settings.services.ts';

export { readPreferences, storePreferences } from './preferences.ts';
export { parseObject, salvage } from './salvage.ts';
export { isAllowed, standardRules } from './setting-rules.ts';
export { settingsMachine } from './settings.machine.ts';
export { standardControls } from './settings.pages.ts';
export { settingsServices } from './settings.services.ts';
export { hasTimeLimit, type TimeLimits, timeLimitIn } from './time-limits.ts';

/** The standard settings and the game's own, as `view.settings` has them. */
export type SettingsWith<Rules extends SettingRules> = {
  settings: Omit<StandardSettings, keyof SettingValues<Rules>> & SettingValues<Rules>;
};

/**
 * Stores the player's settings, and adds a Settings page for volume, frame rate and resolution.
 * `rules` add the game's own settings, or replace any other rule.
 *
 * @param rules A rule for each of the game's own settings, by key. A rule can also replace a built-
 * in one.
 * @see docs/menu.md#settings
 * @example
 * settings({ Difficulty: { default: 'easy', options: ['easy', 'hard'] } });
 */
export function settings<const Rules extends SettingRules = SettingRules>(
  rules?: Rules,
): Feature<SettingsFields & SettingsWith<Rules>, SettingsEvent, PublicSettingsNotice>;

export function settings(own: SettingRules = {}): Feature {
  return defineFeature({
    id: 'settings',
    machine: settingsMachine,
    strings: english,
    view: ({ context }) => context.values,
    fields: {
      settingRules: ({ context }) => context.rules,
      trial(snapshot, state) {
        if (!snapshot.matches({ changes: 'onTrial' })) return null;
        const { secondsLeft, trialSeconds } = snapshot.context;
        return { secondsLeft: secondsLeft + trialSeconds * (timeFactorIn(state) - 1) };
      },
      settingsError: ({ context }, { translate }) => describeAny(context.error, translate),
      settingsDamaged: ({ context }) => context.isDamaged,
    },
    supplies: { storedValues: ({ context }) => context.values },
    pages: [settingsPage],
    entries: ({ platform }) => [
      ...[MAIN, PAUSE].map((page) => linkOn(page, 60, 'Settings', 'settings.title')),
      ...(platform.audio || platform.display ? [standardEntry(platform)] : []),
    ],
    dialogs: settingsDialogs,
    setup({ platform, settings, delays, getState, reportError }) {
      const { actors, actions } = settingsServices({ platform, onError: reportError });
      return {
        input: { rules: { ...settings, ...own }, trialSeconds: (delays.trial ?? 15_000) / 1000 },
        actors,
        delays: { trial: ({ context }) => timeLimitIn(getState(), context.trialSeconds * 1000) },
        guards: { hasTimeLimit: () => hasTimeLimit(getState()) },
        actions: {
          apply: createGuard(reportError)(actions.apply),
          reportRefusal: ({ event }) =>
            'key' in event &&
            reportError(new Error(`The setting "${event.key}" cannot be ${String(event.value)}.`)),
        },
        // A change made just before stopping may still have been waiting for its turn.
        stop: ({ context: { unsaved } }) =>
          Object.keys(unsaved).length > 0 && storePreferences(platform.preferences, unsaved),
      };
    },
  });
}
