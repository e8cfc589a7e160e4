import { type AnyEventObject, fromPromise, type PromiseActorLogic } from 'xstate';

export interface ServiceTools {
  /** Aborts when the machine leaves the state that asked for the work. */
  signal: AbortSignal;
  /** Tells the machine of progress. Does nothing once aborted. */
  report(event: AnyEventObject): void;
}

export interface ServiceCall extends ServiceTools {
  name: string;
  input: unknown;
}

/** Carries out a call. The inspector and the testing kit put themselves in between here. */
export type Gateway = (
  call: ServiceCall,
  run: (call: ServiceCall) => Promise<unknown>,
) => Promise<unknown>;

const direct: Gateway = (call, run) => run(call);

/** Turns a piece of platform work into the actor that a machine invokes by `name`. */
export function service<Input, Output>(
  name: string,
  work: (input: Input, tools: ServiceTools) => Promise<Output>,
  gateway = direct,
): PromiseActorLogic<Output, Input> {
  return fromPromise(({ input, signal, self }) => {
    const report = (event: AnyEventObject) => {
      if (!signal.aborted) self._parent?.send(event);
    };
    const run = async (call: ServiceCall) => work(input, call);
    return gateway({ name, input, signal, report }, run) as Promise<Output>;
  });
}

/** Declares an actor that a machine needs from outside. Invoking it unprovided says so. */
export const required = <Input, Output>(name: string): PromiseActorLogic<Output, Input> =>
  fromPromise(() => Promise.reject(new Error(`Provide the "${name}" actor to this machine.`)));
