/**
 * WebKit freezes a page that it caches for the Back button, and the page's open transactions then
 * block every other page of the game. The guard aborts them, and retries if the page comes back.
 */
export function createPageCacheGuard() {
  const open = new Set<() => void>();
  let thawed: Promise<unknown> | undefined;
  let freezes = 0;

  function onHide({ persisted }: PageTransitionEvent) {
    if (!persisted) return;
    freezes++;
    thawed = new Promise((resume) => addEventListener('pageshow', resume, { once: true })).then(
      () => {
        thawed = undefined;
      },
    );
    for (const abort of open) abort();
  }

  return {
    watch() {
      addEventListener('pagehide', onHide);
      return () => removeEventListener('pagehide', onHide);
    },
    /** No transaction may begin before this has resolved. */
    whenAwake: () => thawed,
    track(transaction: { abort(): void; ended: Promise<unknown> }) {
      const forget = () => open.delete(transaction.abort);
      open.add(transaction.abort);
      transaction.ended.then(forget, forget);
    },
    retried:
      <Args extends unknown[], Result>(work: (...args: Args) => Promise<Result>) =>
      async (...args: Args): Promise<Result> => {
        for (;;) {
          const before = freezes;
          try {
            return await work(...args);
          } catch (error) {
            if (freezes === before) throw error;
          }
        }
      },
  };
}
