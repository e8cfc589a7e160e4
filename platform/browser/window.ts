import type { WindowSink } from '../../machines/core/ports.ts';

export function watchWindow(sink: WindowSink, asks = !navigator.userAgent.includes('Electron')) {
  const watching = new AbortController();
  const options = { signal: watching.signal };
  const follow = () => sink.setHidden(document.hidden);

  // A phone may end a hidden page with no further event, and Safari may leave one without hiding it.
  document.addEventListener('visibilitychange', follow, options);
  addEventListener('pagehide', () => sink.setHidden(true), options);
  addEventListener('pageshow', follow, options);
  addEventListener(
    'beforeunload',
    (event) => sink.mayClose() || !asks || event.preventDefault(),
    options,
  );
  follow();
  return () => watching.abort();
}
