// Plain JavaScript has no compiler to catch a mistyped option, so the script's functions do.
import { own } from '../../machines/core/json.ts';
import { checkNames, type Names } from './check-names.ts';
import { OPTION_NAMES } from './option-names.ts';

/** The same exports, whose functions throw for an option that they do not have. */
export function withCheckedOptions<Exports extends object>(exports: Exports): Exports {
  const checked = Object.entries(exports).flatMap(([name, call]) => {
    const parameters = own<readonly Names[]>(OPTION_NAMES, name);
    if (!parameters) return [];
    function checkedCall(...args: unknown[]) {
      for (const [index, names] of parameters?.entries() ?? [])
        checkNames(`${name}()`, args[index], names, false);
      return call(...args);
    }
    return [[name, checkedCall]];
  });
  return { ...exports, ...Object.fromEntries(checked) };
}
