import type { ErrorView } from '../../../core/errors/failure.ts';
import type { JsonObject } from '../../../core/json.ts';
import type { SettingRules } from '../../../core/setting.types.ts';
import type { SettingsEvent, SettingsNotice } from './settings.machine.ts';

export interface SettingsFields {
  /** Every stored value, with the defaults of the rules filled in. */
  settings: JsonObject;
  /** The rules of the game and of every feature. */
  settingRules: SettingRules;
  /** A risky change waits to be kept. */
  trial: { secondsLeft: number } | null;
  /** A write has failed. */
  settingsError: ErrorView | null;
  /** The stored text could not be read whole, and the player has not yet been told. */
  settingsDamaged: boolean;
}

/** The settings that every menu with `settings()` has. */
export interface StandardSettings {
  readonly Volume: number;
  readonly TargetFps: number;
  readonly TargetResolution: number;
}

export type SettingsChanged = Extract<SettingsNotice, { type: 'settings.changed' }>;

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    settings: SettingsEvent;
  }
  interface KnownNotices {
    settings: SettingsChanged;
  }
  interface KnownFields extends SettingsFields {}
  interface KnownPages {
    settings: 'Settings';
  }
  interface Delays {
    /** A risky change reverts after this long. By default 15,000. */
    trial: number;
  }
}
