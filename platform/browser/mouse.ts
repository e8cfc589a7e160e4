import type { InputSink } from '../../machines/core/ports.ts';
import { cancelLast } from './menu-events.ts';

/** For each `button` of an event, its bit in `buttons`. */
const BITS = [1, 4, 2, 8, 16];
const CONTROLS = 'button,a[href],input,textarea,select,label,summary,[data-mm-id],[data-mm-ignore]';
/** A trackpad sends one flick as many small steps. */
const WHEEL_STEP_PIXELS = 40;
const DOUBLE_CLICK_MS = 300;

const isOnControl = (event: Event) =>
  event.composedPath().some((node) => node instanceof Element && node.matches(CONTROLS));

/**
 * Reports the mouse's buttons and wheel as keys. Returns a function that releases every held
 * button.
 */
export function watchMouse(sink: InputSink, signal: AbortSignal) {
  const held = new Set<number>();
  /**
   * The buttons whose last press the menu or the game used. The browser must not answer them with a
   * context menu or by leaving the page.
   */
  const claimed = new Set<number>();
  let [wheelPixels, lastOnControl] = [0, -Infinity];
  const pressOf = (button: number) => ({ device: 'key', code: `Mouse${button}` }) as const;

  function release(button: number) {
    if (held.delete(button)) sink.release(pressOf(button));
  }

  /**
   * Compares `buttons` at every pointer event, because a second button's press arrives as
   * `pointermove`, and a release can be lost.
   */
  function follow(event: PointerEvent) {
    if (event.pointerType === 'touch' && event.type === 'pointerdown') sink.noteTouch?.();
    if (event.pointerType !== 'mouse') return;
    const isDown = (button: number) => (event.buttons & (BITS[button] ?? 0)) > 0;
    for (const button of held) if (!isDown(button) || button === event.button) release(button);
    const { button } = event;
    if (!isDown(button)) return;
    claimed.delete(button);
    // The second click of a double click on Resume must not reach the game, where it might fire a
    // shot.
    const isSecondClick =
      event.timeStamp - lastOnControl < DOUBLE_CLICK_MS && sink.uses?.(pressOf(button).code);
    if (isOnControl(event)) lastOnControl = event.timeStamp;
    if (isOnControl(event) || (isSecondClick && button === 0)) return;
    held.add(button);
    if (sink.press(pressOf(button)) || sink.uses?.(pressOf(button).code)) claimed.add(button);
  }

  function onWheel(event: WheelEvent) {
    const pixels = event.deltaY * (event.deltaMode ? WHEEL_STEP_PIXELS : 1);
    const press = { device: 'key', code: pixels < 0 ? 'WheelUp' : 'WheelDown' } as const;
    if (event.ctrlKey) return;
    if (sink.uses?.(press.code)) cancelLast(event);
    wheelPixels = pixels * wheelPixels > 0 ? wheelPixels + pixels : pixels;
    if (Math.abs(wheelPixels) < WHEEL_STEP_PIXELS) return;
    wheelPixels = 0;
    sink.press(press);
    sink.release(press);
  }

  const keepFromBrowser = (event: MouseEvent) =>
    event.button > 0 && claimed.has(event.button) && event.preventDefault();

  const capturing = { capture: true, signal };
  addEventListener('pointerdown', follow, capturing);
  addEventListener('pointermove', follow, capturing);
  // This listens in the bubble phase, so that a Cancel button drawn in a canvas can end a rebinding
  // before the click is bound.
  addEventListener('pointerup', follow, { signal });
  addEventListener('pointercancel', () => held.forEach(release), capturing);
  addEventListener('wheel', onWheel, { ...capturing, passive: false });
  for (const type of ['contextmenu', 'mousedown', 'mouseup', 'auxclick'] as const)
    addEventListener(type, keepFromBrowser, capturing);
  return () => held.forEach(release);
}
