import type { WindowSink } from '../../machines/core/ports.ts';

const isElectron = () => navigator.userAgent.includes('Electron');

/**
 * A script can close an app's window or a window that a script opened, but not a tab or a frame.
 */
export const canQuit = () =>
  typeof window !== 'undefined' &&
  window === top &&
  (isElectron() || Boolean(opener) || matchMedia('(display-mode: standalone)').matches);

export function watchWindow(sink: WindowSink, asksBeforeClosing = !isElectron()) {
  const watching = new AbortController();
  const options = { signal: watching.signal };
  const follow = () => sink.setHidden(document.hidden);

  // A phone may end a hidden page with no further event, and Safari may leave one without hiding it.
  document.addEventListener('visibilitychange', follow, options);
  addEventListener('pagehide', () => sink.setHidden(true), options);
  addEventListener('pageshow', follow, options);
  addEventListener('blur', () => sink.setFocused?.(false), options);
  addEventListener('focus', () => sink.setFocused?.(true), options);
  addEventListener(
    'beforeunload',
    (event) => sink.mayClose() || !asksBeforeClosing || event.preventDefault(),
    options,
  );
  follow();
  return () => watching.abort();
}
