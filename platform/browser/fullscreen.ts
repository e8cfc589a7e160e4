import type { Fullscreen } from '../../machines/core/ports.ts';

/** Also true for the browser's own fullscreen, as by F11, which no script can end. */
const displayMode = () => matchMedia('(display-mode: fullscreen)');

export const fullscreen: Fullscreen = {
  // An iPhone has none, nor has a frame that was not given the right.
  isAvailable: () => globalThis.document?.fullscreenEnabled === true,
  set: (isOn) => (isOn ? document.documentElement.requestFullscreen() : document.exitFullscreen()),
  watch(onChange) {
    const [watching, mode] = [new AbortController(), displayMode()];
    const follow = () => onChange(Boolean(document.fullscreenElement) || mode.matches);
    document.addEventListener('fullscreenchange', follow, { signal: watching.signal });
    mode.addEventListener('change', follow, { signal: watching.signal });
    follow();
    return () => watching.abort();
  },
};
