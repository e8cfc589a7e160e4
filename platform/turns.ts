/** The longest that work on a file keeps the thread to itself, give or take one piece. */
const TURN_MS = 8;

export const nextTurn = () => new Promise((resume) => setTimeout(resume));

/**
 * Returns a function to await between pieces of work. It pauses for input and drawing once the turn
 * is used up.
 */
export function takeTurns() {
  let start = performance.now();
  return async () => {
    if (performance.now() - start <= TURN_MS) return;
    await nextTurn();
    start = performance.now();
  };
}
