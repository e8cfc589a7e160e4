// Plain JavaScript has no compiler to catch a mistyped option, so the script's functions do.
import { isPlain, own } from '../../machines/core/json.ts';
import { editDistance, suggest } from '../suggest.ts';
import { OPTION_NAMES } from './option-names.ts';

/** The names that are allowed in a value, each with what is allowed inside it. 0 allows anything. */
type Names = 0 | 'boolean' | 'number' | 'function' | { [name: string]: Names };

const lettersOf = (name: string) => [...name.toLowerCase()].sort().join('');

/** The same letters in another order or case, or a long name with one wrong letter. */
const isSlip = (name: string, meant: string) =>
  lettersOf(name) === lettersOf(meant) || (meant.length > 4 && editDistance(name, meant) === 1);

/**
 * A game may keep data of its own in a level, an action or its delays. So in such a record, only
 * what looks like a slip is refused.
 */
function check(place: string, value: unknown, names: Names, allowsOwn: boolean) {
  if (Array.isArray(value)) for (const item of value) check(place, item, names, true);
  if (typeof names !== 'object' || !isPlain(value)) return;
  const known = Object.keys(names);
  for (const [name, inside] of Object.entries(value)) {
    const namesInside = own(names, name);
    if (typeof namesInside === 'string' && inside !== undefined && typeof inside !== namesInside)
      throw new TypeError(
        `${place} needs a ${namesInside} as "${name}", and not ${JSON.stringify(inside)}.`,
      );
    if (namesInside !== undefined) {
      check(`${place}, in "${name}",`, inside, namesInside, name === 'delays');
      continue;
    }
    const missing = known.filter((other) => !(other in value));
    if (allowsOwn && !missing.some((meant) => isSlip(name, meant))) continue;
    const advice = suggest(name, missing) || ` Its options are: ${known.join(', ')}.`;
    throw new TypeError(`${place} has no option "${name}".${advice}`);
  }
}

/** The same exports, whose functions throw for an option that they do not have. */
export function withCheckedOptions<Exports extends object>(exports: Exports): Exports {
  const checked = Object.entries(exports).flatMap(([name, call]) => {
    const parameters = own<readonly Names[]>(OPTION_NAMES, name);
    if (!parameters) return [];
    function checkedCall(...args: unknown[]) {
      for (const [index, names] of parameters?.entries() ?? [])
        check(`${name}()`, args[index], names, false);
      return call(...args);
    }
    return [[name, checkedCall]];
  });
  return { ...exports, ...Object.fromEntries(checked) };
}
