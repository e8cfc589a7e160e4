import { isPlain, own } from '../../machines/core/json.ts';
import { editDistance, suggest } from '../suggest.ts';

/**
 * The names that are allowed in a value, each with what is allowed inside it. 0 allows anything,
 * and `*` stands for every name.
 */
export type Names = 0 | 'boolean' | 'number' | 'function' | 'list' | { [name: string]: Names };

const kindOf = (value: unknown) => (Array.isArray(value) ? 'list' : typeof value);

const lettersOf = (name: string) => [...name.toLowerCase()].sort().join('');

/** The same letters in another order or case, a plural, or a long name with one wrong letter. */
export const isSlip = (name: string, meant: string) =>
  lettersOf(name) === lettersOf(meant) ||
  name === `${meant}s` ||
  (meant.length > 4 && editDistance(name, meant) === 1);

/**
 * Throws for a name that `value` should not have. A game may keep data of its own in a level, an
 * action or a setting's rule. So with `allowsOwn`, only what looks like a slip is refused.
 */
export function checkNames(place: string, value: unknown, names: Names, allowsOwn: boolean) {
  if (Array.isArray(value)) for (const item of value) checkNames(place, item, names, true);
  if (typeof names !== 'object' || !isPlain(value)) return;
  const known = Object.keys(names);
  for (const [name, inside] of Object.entries(value)) {
    const namesInside = own(names, name) ?? names['*'];
    if (typeof namesInside === 'string' && inside !== undefined && kindOf(inside) !== namesInside)
      throw new TypeError(
        `${place} needs a ${namesInside} as "${name}", and not ${JSON.stringify(inside)}.`,
      );
    if (namesInside !== undefined) {
      checkNames(`${place}, in "${name}",`, inside, namesInside, name === 'delays' || '*' in names);
      continue;
    }
    const missing = known.filter((other) => !(other in value));
    if (allowsOwn && !missing.some((meant) => isSlip(name, meant))) continue;
    const advice = suggest(name, missing) || ` Its options are: ${known.join(', ')}.`;
    throw new TypeError(`${place} has no option "${name}".${advice}`);
  }
}
