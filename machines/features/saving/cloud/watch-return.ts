import type { Platform } from '../../../core/ports.ts';

/** Calls back when the device is online again, or the player has come back to the window. */
export const watchReturn = (platform: Platform) => (onReturn: () => void) => {
  let isAway = false;
  function follow(isNowAway: boolean) {
    if (isAway && !isNowAway) onReturn();
    isAway = isNowAway;
  }
  const stopWatching = platform.watchWindow?.({
    setHidden: follow,
    setFocused: (isFocused) => follow(!isFocused),
    mayClose: () => true,
  });
  // Windows and workers alike have this event. A port for it would cost every other game bytes.
  globalThis.addEventListener?.('online', onReturn);
  return () => {
    stopWatching?.();
    globalThis.removeEventListener?.('online', onReturn);
  };
};
