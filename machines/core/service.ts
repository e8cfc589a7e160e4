import { type AnyEventObject, fromPromise, type PromiseActorLogic } from 'xstate';

/** How long work may go without a sign of life before it counts as stalled. */
export const STALL_MS = 15_000;

/** How long the first page waits for the store. */
export const PATIENCE_MS = 3000;

export function checkCount(what: string, count: number) {
  if (!Number.isInteger(count) || count < 1)
    throw new RangeError(`${what} must be a whole number from 1 up, not ${count}.`);
}

/**
 * A service's input carries the machine's `send` as `report`, so that the service can report its
 * progress.
 */
export interface Reporting<Event = AnyEventObject> {
  report(event: Event): void;
}

/** Turns a piece of work into the actor that a machine invokes. */
export const service = <Input, Output>(
  work: (input: Input, signal: AbortSignal) => Promise<Output>,
): PromiseActorLogic<Output, Input> => fromPromise(({ input, signal }) => work(input, signal));

/**
 * Declares an actor that a machine needs from outside. If it is not provided, invoking it rejects
 * with a message that says so.
 */
export const required = <Input, Output>(): PromiseActorLogic<Output, Input> =>
  fromPromise(({ self }) =>
    Promise.reject(new Error(`Provide the "${self.id}" actor to this machine.`)),
  );

/** Waits for all the promises. It rejects with the first failure, and reports any others. */
export async function allOf(
  works: readonly (Promise<unknown> | undefined)[],
  report: (error: unknown) => void,
) {
  const errors: unknown[] = [];
  await Promise.all(works.map((work) => work?.catch((error) => errors.push(error))));
  errors.slice(1).forEach(report);
  if (errors.length > 0) throw errors[0];
}

/** Rejects with `message` if the work takes longer than `ms` by the real clock. */
export const within = <Result>(ms: number, work: Promise<Result>, message: string) =>
  new Promise<Result>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(message)), ms);
    void work.then(resolve, reject).then(() => clearTimeout(timer));
  });

/** Passes on whole percentages only, until the work is aborted: 200 MB are thousands of chunks. */
export function inPercents(signal: AbortSignal, tell: (progress: number) => void) {
  let told = 0;
  return (exact: number) => {
    const progress = Math.floor(exact * 100) / 100;
    if (progress > told && !signal.aborted) tell(progress);
    told = Math.max(told, progress);
  };
}

/** An undefined `value` passes, as the option may be left out. */
export function checkChoice(name: string, value: string | undefined, choices: readonly string[]) {
  if (value !== undefined && !choices.includes(value))
    throw new TypeError(
      `${name} must be one of ${choices.join(', ')}, and not ${JSON.stringify(value)}.`,
    );
}
