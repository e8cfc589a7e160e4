// What a player has earned, as plain data. Any two copies merge without losing anything.
import { isObject, own } from '../../../core/json.ts';

/**
 * The lowest and highest value added to an item. An item that was added without a value has
 * neither.
 */
export type EarnedItem = { lowest?: number; highest?: number };

/** Items by the name of their record, and then by their key. */
export type Earned = Record<string, Record<string, EarnedItem>>;

export type EarnedChange =
  /**
   * Adds the item `key` to a record, such as `medals`. With a `value`, the item keeps the lowest
   * and the highest that it was given.
   */
  | { type: 'earned.add'; record: string; key: string; value?: number }
  /** Empties a record. Nothing else ever removes an item. */
  | { type: 'earned.clear'; record: string };

const entriesOf = (value: unknown) => Object.entries(isObject(value) ? value : {});
const isNumber = (value: unknown): value is number => Number.isFinite(value);

function withValues(item: EarnedItem | undefined, more: unknown): EarnedItem {
  const values = [item, more].flatMap((each) => [Object(each).lowest, Object(each).highest]);
  const numbers = values.filter(isNumber);
  return numbers.length > 0 ? { lowest: Math.min(...numbers), highest: Math.max(...numbers) } : {};
}

/** Takes what it can use of `theirs`, which may come from any file and have any shape. */
export function merge(ours: Earned, theirs: unknown): Earned {
  const records = entriesOf(theirs).map(([name, items]) => {
    const known = own(ours, name) ?? {};
    const added = entriesOf(items).map(([key, item]) => [key, withValues(own(known, key), item)]);
    return [name, { ...known, ...Object.fromEntries(added) }];
  });
  return { ...ours, ...Object.fromEntries(records) };
}

export function withChange(earned: Earned, change: EarnedChange): Earned {
  if (change.type === 'earned.clear') return { ...earned, [change.record]: {} };
  return merge(earned, { [change.record]: { [change.key]: { lowest: change.value } } });
}

/** The record that has the player's level results, each under its scene. */
export const LEVELS = 'levels';

/**
 * Reads the level results from the setting `Levels`, where old preferences and backups have them.
 */
export function fromLevelsSetting(setting: unknown): Earned {
  const won = entriesOf(Object(setting).won).filter(([, best]) => best === true || isNumber(best));
  const items = won.map(([scene, best]) => [scene, { lowest: best }]);
  return merge({}, won.length > 0 && { [LEVELS]: Object.fromEntries(items) });
}
