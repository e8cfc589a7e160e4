import type { Json } from './json.ts';
import type { Text } from './text/text.ts';

/** How `settingsTabs()` shows a setting. A setting without a `name` has no control. */
export interface SettingControl {
  name?: Text;
  description?: Text;
  /** `game`, which is the default, `sound`, `display`, or the name of a tab of the game's own. */
  tab?: Text;
  /** A label for each of `options`. By default the values themselves. */
  labels?: readonly Text[];
  /** By default 1 where the default and both ends are whole numbers, and else a twentieth of the range. */
  step?: number;
  /** A unit that `Intl.NumberFormat` knows, such as `degree` or `second`. */
  unit?: string;
}

/** What a stored setting may hold. */
export interface SettingRule extends SettingControl {
  /** Also fixes the setting's type. */
  default: Json;
  options?: readonly Json[];
  min?: number;
  max?: number;
  /**
   * A change is stored only once the player has confirmed it. Use it for settings that can make a
   * game unusable.
   */
  risky?: boolean;
}

/** Rules by the setting's key. */
export type SettingRules = Readonly<Record<string, SettingRule>>;

type Widened<Value> = Value extends number
  ? number
  : Value extends string
    ? string
    : Value extends boolean
      ? boolean
      : Json;

/** The values that some rules allow. */
export type SettingValues<Rules extends SettingRules> = {
  readonly [Key in keyof Rules as string extends Key ? never : Key]: Rules[Key] extends {
    options: readonly (infer Option)[];
  }
    ? Option | Rules[Key]['default']
    : Widened<Rules[Key]['default']>;
};
