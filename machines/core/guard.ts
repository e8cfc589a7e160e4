/** Wraps a function so that what it throws, or rejects with, is reported and stops nothing else. */
export type Guard = <Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
) => (...args: Args) => Result | undefined;

export const createGuard =
  (report: (error: unknown) => void): Guard =>
  (callback) =>
  (...args) => {
    try {
      const result = callback(...args);
      return result instanceof Promise ? (result.catch(report) as typeof result) : result;
    } catch (error) {
      return void report(error);
    }
  };
