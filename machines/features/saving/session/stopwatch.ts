/** Counts the time in which the game is both played and in sight. It sets no timer. */
export function createStopwatch(now: () => number) {
  const state = { isPlaying: false, isHidden: false };
  let counted = 0;
  let since = 0;
  const read = () => counted + (state.isPlaying && !state.isHidden ? now() - since : 0);
  return {
    read,
    set(change: Partial<typeof state>) {
      counted = read();
      since = now();
      Object.assign(state, change);
    },
    reset() {
      counted = 0;
      since = now();
    },
  };
}

export type Stopwatch = ReturnType<typeof createStopwatch>;
