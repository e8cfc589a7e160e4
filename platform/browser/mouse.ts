import type { InputSink } from '../../machines/core/ports.ts';

/** For each `button` of an event, its bit in `buttons`. */
const BITS = [1, 4, 2, 8, 16];
const OWN_USE = 'button,a[href],input,textarea,select,label,summary,[data-mm-id],[data-mm-ignore]';
/** A trackpad sends one flick as many small steps. */
const WHEEL_STEP_PIXELS = 40;
const DOUBLE_CLICK_MS = 300;

const isOnControl = (event: Event) =>
  event.composedPath().some((node) => node instanceof Element && node.matches(OWN_USE));

/** Gives the mouse's buttons and wheel as keys. Returns a way to let go of everything. */
export function watchMouse(sink: InputSink, signal: AbortSignal) {
  const held = new Set<number>();
  /** Those whose last press was the menu's or the game's, and so must not open a menu or leave the page. */
  const claimed = new Set<number>();
  let [turned, lastOnControl] = [0, -Infinity];
  const pressOf = (button: number) => ({ device: 'key', code: `Mouse${button}` }) as const;

  function release(button: number) {
    if (held.delete(button)) sink.release(pressOf(button));
  }

  /** A second button comes as a move, and a release that was lost shows at the next event. */
  function follow(event: PointerEvent) {
    if (event.pointerType !== 'mouse') return;
    const isDown = (button: number) => (event.buttons & (BITS[button] ?? 0)) > 0;
    for (const button of held) if (!isDown(button) || button === event.button) release(button);
    const { button } = event;
    if (!isDown(button)) return;
    claimed.delete(button);
    // The second half of a double click on Resume is no shot.
    const isSecondClick =
      event.timeStamp - lastOnControl < DOUBLE_CLICK_MS && sink.uses?.(pressOf(button).code);
    if (isOnControl(event)) lastOnControl = event.timeStamp;
    if (isOnControl(event) || (isSecondClick && button === 0)) return;
    held.add(button);
    if (sink.press(pressOf(button)) || sink.uses?.(pressOf(button).code)) claimed.add(button);
  }

  function onWheel(event: WheelEvent) {
    const pixels = event.deltaY * (event.deltaMode ? WHEEL_STEP_PIXELS : 1);
    turned = pixels * turned > 0 ? turned + pixels : pixels;
    if (Math.abs(turned) < WHEEL_STEP_PIXELS || event.ctrlKey) return;
    const press = { device: 'key', code: turned < 0 ? 'WheelUp' : 'WheelDown' } as const;
    turned = 0;
    sink.press(press);
    sink.release(press);
  }

  const keepFromBrowser = (event: MouseEvent) =>
    event.button > 0 && claimed.has(event.button) && event.preventDefault();

  const first = { capture: true, signal };
  addEventListener('pointerdown', follow, first);
  addEventListener('pointermove', follow, first);
  // Last, so that a Cancel that is drawn in a canvas has its turn before the click is bound.
  addEventListener('pointerup', follow, { signal });
  addEventListener('pointercancel', () => held.forEach(release), first);
  addEventListener('wheel', onWheel, { ...first, passive: true });
  for (const type of ['contextmenu', 'mousedown', 'mouseup', 'auxclick'] as const)
    addEventListener(type, keepFromBrowser, first);
  return () => held.forEach(release);
}
