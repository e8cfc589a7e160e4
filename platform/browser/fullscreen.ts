import type { Fullscreen } from '../../machines/core/ports.ts';

/** This query also matches the browser's own fullscreen (F11), which no script can end. */
const displayMode = () => matchMedia('(display-mode: fullscreen)');

export const fullscreen: Fullscreen = {
  // Fullscreen is missing on an iPhone, and in an iframe without the permission.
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
