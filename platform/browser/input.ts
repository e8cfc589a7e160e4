import type { InputSink } from '../../machines/core/ports.ts';
import { watchGamepads } from './gamepads.ts';
import { watchKeyboard } from './keyboard.ts';
import { protectMenuEvents } from './menu-events.ts';
import { watchMouse } from './mouse.ts';

export function watchInput(sink: InputSink, ignoresVisibility?: boolean) {
  const watching = new AbortController();
  const { signal } = watching;
  const unlockingSink: InputSink = {
    ...sink,
    press(press) {
      const isTaken = sink.press(press);
      // A menu that a pad or a key has opened needs the pointer back.
      if (isTaken && document.pointerLockElement) document.exitPointerLock();
      return isTaken;
    },
  };
  const devices = [watchKeyboard, watchMouse, watchGamepads].map((watch) =>
    watch(unlockingSink, signal),
  );
  // This comes after the devices, which must be able to cancel an event.
  protectMenuEvents(signal);

  function letGo() {
    for (const releaseAll of devices) releaseAll();
  }

  // After any of these events, the page no longer hears keys and buttons being released.
  addEventListener('blur', letGo, { signal });
  addEventListener('contextmenu', (event) => event.defaultPrevented || letGo(), { signal });
  if (!ignoresVisibility)
    document.addEventListener('visibilitychange', () => document.hidden && letGo(), { signal });
  return () => {
    watching.abort();
    letGo();
  };
}
