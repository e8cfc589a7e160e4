/** Remembers the last result, and gives it again for identical arguments. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result) {
  let last: { args: Args; result: Result } | undefined;
  return (...args: Args): Result => {
    if (!last?.args.every((arg, index) => arg === args[index]))
      last = { args, result: compute(...args) };
    return last.result;
  };
}
