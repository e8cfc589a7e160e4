/** Remembers the last result, and gives it again for identical arguments. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result) {
  let lastArgs: Args | undefined;
  let result: Result;
  return (...args: Args): Result => {
    let same = 0;
    while (lastArgs && same < args.length && lastArgs[same] === args[same]) same++;
    if (!lastArgs || same < args.length) {
      result = compute(...args);
      lastArgs = args;
    }
    return result;
  };
}
