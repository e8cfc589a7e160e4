/** Remembers the last result, and gives it again for identical arguments. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result) {
  let lastArgs: Args | undefined;
  let result: Result;
  return (...args: Args): Result => {
    if (lastArgs?.length !== args.length || lastArgs.some((arg, index) => arg !== args[index])) {
      result = compute(...args);
      lastArgs = args;
    }
    return result;
  };
}
