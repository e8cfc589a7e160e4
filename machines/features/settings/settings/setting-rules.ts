import { isObject, type Json, type JsonObject, own } from '../../../core/json.ts';

import type { SettingRules } from '../../../core/setting.types.ts';

export const standardRules = {
  Volume: { default: 1, min: 0, max: 1 },
  TargetFps: { default: 60, options: [30, 60, 90, 120], risky: true },
  TargetResolution: { default: 1, options: [0.5, 0.75, 1], risky: true },
} satisfies SettingRules;

/** One value that cannot be written as JSON would keep all the others from being stored. */
function isJson(value: unknown): value is Json {
  try {
    return JSON.stringify(value) !== undefined;
  } catch {
    return false;
  }
}

export function isAllowed(rules: SettingRules, key: string, value: Json | undefined): boolean {
  const rule = own(rules, key);
  if (!isJson(value)) return false;
  if (!rule) return true;
  if (rule.options) return rule.options.includes(value);
  if (typeof value !== typeof rule.default || isObject(value) !== isObject(rule.default)) {
    return false;
  }
  return (
    typeof value !== 'number' ||
    (Number.isFinite(value) && value >= (rule.min ?? value) && value <= (rule.max ?? value))
  );
}

/**
 * Valid fields stay, and the rest get their defaults. Keys without a rule pass through for whoever
 * owns them.
 */
export function withDefaults(rules: SettingRules, stored: JsonObject): JsonObject {
  const defaults = Object.entries(rules)
    .filter(([key]) => !isAllowed(rules, key, own(stored, key)))
    .map(([key, rule]) => [key, rule.default]);
  return { ...stored, ...Object.fromEntries(defaults) };
}
