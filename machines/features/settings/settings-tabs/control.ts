import type { Json } from '../../../core/json.ts';
import type { Value } from '../../../core/pages/element.events.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import type { SettingRule } from '../../../core/setting.types.ts';
import { isAllowed } from '../settings/index.ts';

/** With more options, a horizontal option takes too many presses. */
const MOST_OPTIONS = 5;

const isValue = (value: Json): value is Value => typeof value !== 'object';

const numbersIn = (locale: string, unit: string | undefined) =>
  new Intl.NumberFormat(locale, unit ? { style: 'unit', unit } : {}).format;

function faultOf(key: string, rule: SettingRule) {
  const { options, labels } = rule;
  if (![rule.default, ...(options ?? [])].every(isValue))
    return 'a control can hold only a boolean, a number or a string';
  if (!isAllowed({ [key]: rule }, key, rule.default)) return 'its default breaks its own rule';
  if (labels && labels.length !== options?.length) return 'it needs as many labels as options';
  if (
    rule.unit &&
    !rule.unit.split('-per-').every((unit) => Intl.supportedValuesOf('unit').includes(unit))
  )
    return `Intl has no unit "${rule.unit}"`;
  return undefined;
}

export function checkControl(key: string, rule: SettingRule) {
  const fault = rule.name !== undefined && faultOf(key, rule);
  if (fault) throw new TypeError(`The setting "${key}" cannot be shown: ${fault}.`);
}

/** The control that suits what a rule allows. Its id is the setting's key. */
export function controlFor(setting: string, rule: SettingRule, locale: string): Element {
  const { name, description, options, labels, min, max, unit } = rule;
  const common = { id: setting, setting, name, description };
  const inWords = (value: Value) =>
    typeof value === 'number' ? numbersIn(locale, unit)(value) : String(value);
  if (options) {
    // Stepping through the values of a risky setting would put each value on trial.
    const type = rule.risky || options.length > MOST_OPTIONS ? 'dropdown' : 'option';
    const choices = options
      .filter(isValue)
      .map((value, index) => ({ value, label: labels?.[index] ?? inWords(value) }));
    return { type, ...common, options: choices };
  }
  if (typeof rule.default === 'boolean') return { type: 'toggle', ...common };
  if (typeof rule.default !== 'number') return { type: 'textInput', ...common, commit: 'end' };
  if (min === undefined || max === undefined)
    return { type: 'numberInput', ...common, min, max, step: rule.step };
  const isWhole = [rule.default, min, max].every(Number.isInteger) && max - min > 1;
  const step = rule.step ?? (isWhole ? 1 : (max - min) / 20);
  const isShare = min === 0 && max === 1 && !unit;
  return { type: 'slider', ...common, min, max, step, format: isShare ? undefined : inWords };
}
