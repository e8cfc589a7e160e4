/** What a control does with the fingers that land on it. */
export interface Grip {
  /** Called as a finger lands, and as it moves. */
  hold(event: PointerEvent): void;
  /** `lift` is the finger's last event, unless the touch was cut short. */
  letGo(lift?: PointerEvent): void;
}

/**
 * Follows the fingers on one control until `signal` aborts. The newest finger steers, and the
 * control is let go with the last.
 */
export function followFingers(node: HTMLElement, grip: Grip, signal: AbortSignal) {
  const page = node.ownerDocument;
  const view = page.defaultView ?? page;
  const anywhere = { capture: true, passive: true, signal };
  let fingers: number[] = [];
  let width = page.documentElement.clientWidth;

  function keep(stays: (finger: number) => boolean, lift?: PointerEvent) {
    const wasHeld = fingers.length > 0;
    fingers = fingers.filter(stays);
    if (wasHeld && fingers.length === 0) grip.letGo(lift);
  }
  const dropAll = () => keep(() => false);
  const onPointer = (type: `pointer${string}`, listener: (event: PointerEvent) => void) =>
    view.addEventListener(type, (event) => isTouch(event) && listener(event), anywhere);

  node.addEventListener(
    'pointerdown',
    (event) => {
      if (!isTouch(event)) return;
      fingers.push(event.pointerId);
      grip.hold(event);
    },
    { signal },
  );
  // Otherwise a click would follow, on whatever is under the finger by then.
  node.addEventListener('touchstart', (event) => event.preventDefault(), {
    passive: false,
    signal,
  });
  onPointer('pointermove', (event) => event.pointerId === fingers.at(-1) && grip.hold(event));
  onPointer('pointerup', (event) => keep((finger) => finger !== event.pointerId, event));
  onPointer('pointercancel', (event) => keep((finger) => finger !== event.pointerId));
  // A primary touch is the only one on the screen, so the ends of any others were lost.
  onPointer('pointerdown', (event) => event.isPrimary && dropAll());

  // After each of these, the page may never hear of a finger again.
  for (const type of ['blur', 'pagehide', 'orientationchange'])
    view.addEventListener(type, dropAll, { signal });
  page.addEventListener('visibilitychange', dropAll, { signal });
  view.addEventListener(
    'resize',
    () => {
      // An address bar that slides away changes only the height.
      if (page.documentElement.clientWidth !== width) dropAll();
      width = page.documentElement.clientWidth;
    },
    { signal },
  );
  signal.addEventListener('abort', dropAll);
}

const isTouch = (event: Event): event is PointerEvent =>
  'pointerType' in event && event.pointerType === 'touch';
