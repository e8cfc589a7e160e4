import type { ErrorView } from '../../../core/errors/failure.ts';
import type { JsonObject } from '../../../core/json.ts';
import type { SettingRules } from '../../../core/setting.types.ts';
import type { SettingsEvent, SettingsNotice } from './settings.machine.ts';

export interface SettingsFields {
  /**
   * The value of each setting by key, with defaults filled in. Built in are `Volume` (0 to 1, by
   * default 1), `TargetFps` (30, 60, 90 or 120, by default 60) and `TargetResolution` (0.5, 0.75 or
   * 1, by default 1).
   */
  settings: JsonObject;
  /** The rules of the game and of every feature, by key. */
  settingRules: SettingRules;
  /** Set while the player is asked whether to keep a risky change. Otherwise null. */
  trial: {
    /**
     * The seconds until the change reverts. It is `Infinity` if the player has turned time limits
     * off.
     */
    secondsLeft: number;
  } | null;
  /** Why the settings could not be stored. Null unless a write has failed. */
  settingsError: ErrorView | null;
  /**
   * Some stored settings could not be read, and the player has not yet closed the message about it.
   */
  settingsDamaged: boolean;
}

/** The settings that every menu with `settings()` has. */
export interface StandardSettings {
  readonly Volume: number;
  readonly TargetFps: number;
  readonly TargetResolution: number;
}

export type PublicSettingsNotice = Extract<
  SettingsNotice,
  { type: 'settings.changed' | 'settings.restored' }
>;

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    settings: SettingsEvent;
  }
  interface KnownNotices {
    settings: PublicSettingsNotice;
  }
  interface KnownFields extends SettingsFields {}
  interface KnownPages {
    settings: 'Settings';
  }
  interface Delays {
    /**
     * A risky change to a setting reverts after this long, unless the player keeps it. By default
     * 15,000.
     */
    trial: number;
  }
}
