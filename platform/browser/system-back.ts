import type { SystemBack } from '../../machines/core/ports.ts';

const depthNow = (): number => history.state?.menuDepth ?? 0;

/**
 * Keeps one history entry for each step that Back can take. Pushing a single entry again after each
 * press would fail, because browsers skip an entry that was added without a gesture.
 */
export function createSystemBack(): SystemBack {
  let wanted = 0;
  let last = { depth: 0, href: '' };
  let isUnwinding = false;

  function onUnwound() {
    isUnwinding = false;
    follow();
  }

  function follow() {
    if (isUnwinding) return;
    for (let depth = depthNow() + 1; depth <= wanted; depth++)
      history.pushState({ ...history.state, menuDepth: depth }, '');
    last = { depth: wanted, href: location.href };
    if (depthNow() === wanted) return;
    isUnwinding = true;
    addEventListener('popstate', onUnwound, { once: true });
    history.go(wanted - depthNow());
  }

  return {
    setDepth(depth) {
      wanted = depth;
      follow();
    },
    watch(onBack) {
      function onPopState() {
        // Following a fragment link on the host page also fires `popstate`.
        if (!isUnwinding && depthNow() < last.depth && location.href === last.href) onBack();
        follow();
      }
      addEventListener('popstate', onPopState);
      return () => removeEventListener('popstate', onPopState);
    },
  };
}
