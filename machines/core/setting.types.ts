import type { Json } from './json.ts';
import type { Text } from './text/text.ts';

/** How `settingsTabs()` shows a setting. A setting without a `name` has no control. */
export interface SettingControl {
  /**
   * The label of the setting's control. With `settingsTabs()`, each setting that has a name gets a
   * control.
   */
  name?: Text;
  /** A line of help under the name. */
  description?: Text;
  /**
   * The tab that the control is on: `game`, `sound`, `display`, or the name of a tab of your own.
   * By default `game`.
   */
  tab?: Text;
  /** A label for each of `options`. By default the values themselves. */
  labels?: readonly Text[];
  /**
   * A slider's step. By default 1 if `default`, `min` and `max` are whole numbers, and otherwise a
   * twentieth of the range.
   */
  step?: number;
  /**
   * The unit of a slider's value. It must be one that `Intl.NumberFormat` knows, such as `degree`
   * or `second`.
   */
  unit?: string;
}

/** What a stored setting may hold. */
export interface SettingRule extends SettingControl {
  /**
   * The value until the player changes it, and whenever the stored value breaks the rule. It also
   * fixes the setting's type. A boolean gets a toggle, and a string or a number without a range
   * gets a field.
   */
  default: Json;
  /**
   * The only values that are allowed. They get a horizontal picker, or a dropdown if there are more
   * than five or the setting is `risky`.
   */
  options?: readonly Json[];
  /** The lowest number that is allowed. A number with both `min` and `max` gets a slider. */
  min?: number;
  /** The highest number that is allowed. */
  max?: number;
  /**
   * A change applies at once, but reverts after 15 s or a reload unless the player keeps it. Use it
   * for settings that can make a game unusable. By default false.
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
