import { defineSet } from '../../../core/define-set.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import type { SettingRules } from '../../../core/setting.types.ts';
import {
  type ControlSettingsOptions,
  controlSettings,
} from '../../input/control-settings/index.ts';
import { rebinding } from '../../input/rebinding/index.ts';
import { accessibility } from '../accessibility/index.ts';
import { type DisplayOptions, display } from '../display/index.ts';
import { type Language, language } from '../language/index.ts';
import { settings } from '../settings/index.ts';
import { settingsTabs } from '../settings-tabs/index.ts';
import { type SoundOptions, sound } from '../sound/index.ts';

/** The options of `allSettings`. */
export interface AllSettingsOptions<Rules extends SettingRules = SettingRules> {
  /** A rule for each of the game's own settings, by key, as `settingsTabs` takes them. */
  rules?: Rules;
  /** The options of `sound`. */
  sound?: SoundOptions;
  /** The options of `display`. */
  display?: DisplayOptions;
  /** The options of `controlSettings`. */
  controls?: ControlSettingsOptions;
  /** The languages on offer besides English. */
  languages?: readonly Language[];
}

/** Language is under Settings, where the pause menu reaches it too. */
const offMain = <Given extends Feature>(feature: Given): Given => ({
  ...feature,
  entries: (facts) => feature.entries(facts).filter(({ page }) => page !== MAIN),
});

/**
 * Adds a whole Settings page: sound, display, controls, accessibility, language and the game's own
 * settings.
 *
 * @see docs/shell.md#a-usual-game
 * @example
 * allSettings({ rules: { Shadows: { name: 'Shadows', default: true } }, languages: builtInLanguages() });
 */
export const allSettings = <const Rules extends SettingRules = Record<never, never>>(
  options: AllSettingsOptions<Rules> = {},
) =>
  defineSet('allSettings', [
    settings(),
    settingsTabs(options.rules),
    display(options.display),
    sound(options.sound),
    rebinding(),
    controlSettings(options.controls),
    accessibility(),
    offMain(language(options.languages ?? [])),
  ]);
