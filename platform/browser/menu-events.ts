// Keeps the game's page-wide handlers from breaking the menu's controls.

/** The events that games cancel for a whole page, to stop selecting, scrolling and zooming. */
const KEPT_INSIDE = [
  'pointerdown',
  'mousedown',
  'touchstart',
  'touchmove',
  'touchend',
  'wheel',
  'selectstart',
];
const KEYS = ['keydown', 'keypress'];

const ignore = () => {};
const DISARMED = {
  preventDefault: ignore,
  stopPropagation: ignore,
  stopImmediatePropagation: ignore,
};

/** The root of the DOM view, if the event is on its way there. */
export const menuRootOf = (event: Event) =>
  event
    .composedPath()
    .find((node): node is Element => node instanceof Element && node.matches('.mm'));

/** Runs once `event` has reached `node`, after the listeners that are there already. */
export function whenAt(node: EventTarget, event: Event, act: () => void, capture = false) {
  node.addEventListener(event.type, (each) => each === event && act(), {
    once: true,
    passive: false,
    capture,
  });
}

function protect(event: Event) {
  const root = menuRootOf(event);
  const isKey = KEYS.includes(event.type);
  // Only typing is kept from the game. Its other keys go on working while the menu shows.
  if (!root || (isKey && !(event.composedPath()[0] as Element).matches('input, textarea'))) return;
  // Handlers that capture the event still hear it, but cannot cancel it.
  Object.assign(event, DISARMED);
  const rearm = () => Object.keys(DISARMED).map((name) => Reflect.deleteProperty(event, name));
  whenAt(root.parentNode ?? root, event, rearm, true);
  if (event.type !== 'click') whenAt(root, event, () => event.stopPropagation());
}

export function protectMenuEvents(signal: AbortSignal) {
  for (const type of [...KEPT_INSIDE, ...KEYS, 'click'])
    addEventListener(type, protect, { capture: true, passive: true, signal });
}

/**
 * Keeps the browser from answering an event, as by scrolling the page around the game. The game's
 * own handlers come first, since some, such as Phaser's, skip an event that is cancelled.
 */
export const cancelLast = (event: Event) => whenAt(window, event, () => event.preventDefault());
