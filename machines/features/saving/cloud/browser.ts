// The sync takes two things straight from the global object, where windows and workers both have them.
// As ports, they would cost every other game bytes.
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
  globalThis.addEventListener?.('online', onReturn);
  return () => {
    stopWatching?.();
    globalThis.removeEventListener?.('online', onReturn);
  };
};

/** Only a platform with a name shares its store with other windows under that name. */
export const locksOf = ({ name }: Platform): LockManager | undefined =>
  name === undefined ? undefined : globalThis.navigator?.locks;
