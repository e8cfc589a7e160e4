/** The fields that some code has read, and what they were. */
export type Reads = Map<string, unknown>;

/** Stands in for the state, and notes in `reads` each field that is read. */
export const watched = <State>(reads: Reads, fieldOf: (name: string) => unknown) =>
  new Proxy(
    {},
    {
      get(_, name: string) {
        reads.set(name, fieldOf(name));
        return reads.get(name);
      },
    },
  ) as State;
