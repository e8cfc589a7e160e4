/**
 * What a control does with its fingers. It gets the last event of each, oldest finger first, and
 * `lift` where one has just been lifted by the player.
 */
export type Grip = (fingers: readonly PointerEvent[], lift?: PointerEvent) => void;

/** Follows the fingers that land on a node, wherever they slide, until `signal` aborts. */
export function followFingers(
  node: HTMLElement,
  grip: Grip,
  signal: AbortSignal,
  ignoresVisibility?: boolean,
) {
  const page = node.ownerDocument;
  const view = page.defaultView ?? page;
  const anywhere = { capture: true, passive: true, signal };
  const fingers = new Map<number, PointerEvent>();
  let width = page.documentElement.clientWidth;

  const hold = (event: PointerEvent) => grip([...fingers.set(event.pointerId, event).values()]);
  function drop({ pointerId }: PointerEvent, lift?: PointerEvent) {
    if (fingers.delete(pointerId)) grip([...fingers.values()], lift);
  }
  function dropAll() {
    for (const finger of [...fingers.values()]) drop(finger);
  }
  const onPointer = (type: `pointer${string}`, listener: (event: PointerEvent) => void) =>
    view.addEventListener(type, (event) => isTouch(event) && listener(event), anywhere);

  node.addEventListener('pointerdown', (event) => isTouch(event) && hold(event), { signal });
  // Otherwise a click would follow, on whatever is under the finger by then.
  node.addEventListener('touchstart', (event) => event.preventDefault(), {
    passive: false,
    signal,
  });
  onPointer('pointermove', (event) => fingers.has(event.pointerId) && hold(event));
  onPointer('pointerup', (event) => drop(event, event));
  onPointer('pointercancel', drop);
  // A primary touch is the only one on the screen, so the ends of any others were lost.
  onPointer('pointerdown', (event) => event.isPrimary && dropAll());

  // After each of these, the page may never hear of a finger again.
  for (const type of ['blur', 'pagehide', 'orientationchange'])
    view.addEventListener(type, dropAll, { signal });
  if (!ignoresVisibility) page.addEventListener('visibilitychange', dropAll, { signal });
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
