import type { Json } from './json.ts';

/** What a stored setting may hold. */
export interface SettingRule {
  /** Also fixes the setting's type. */
  default: Json;
  options?: readonly Json[];
  min?: number;
  max?: number;
  /** A change asks to be kept, and is stored only then. For what can make a game unusable. */
  risky?: boolean;
}

/** By the setting's key. */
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
