import { defineFeature } from '../../machines/core/define-feature.ts';
import type { Feature } from '../../machines/core/feature.types.ts';
import type { BasicMenu } from '../../machines/core/menu.types.ts';
import { menuRootOf, whenAt } from './menu-events.ts';

const POINTER_EVENTS = [
  ...['down', 'move', 'up', 'over', 'out'].flatMap((step) => [`pointer${step}`, `mouse${step}`]),
  'click',
  'dblclick',
  'auxclick',
  'touchstart',
  'touchend',
];

/** A press this soon after one that the menu took, and this near to it, is the second of a pair. */
const DOUBLE_PRESS = { ms: 500, pixels: 32 };

/** Controls of the page around the game keep their keys. */
const HOST_CONTROL = 'input,textarea,select,[contenteditable],[data-mm-ignore]';

const isMatch = (selector: string) => (node?: EventTarget) =>
  node instanceof Element && node.matches(selector);

/** The menu's own controls need no listener for a key, but for Tab. A game's component may. */
const isNeededInMenu = (event: KeyboardEvent) =>
  event.key === 'Tab' || !isMatch('[class^=mm-]')(event.composedPath()[0]);

function holdKey(event: KeyboardEvent) {
  const root = menuRootOf(event);
  if (root && isNeededInMenu(event)) whenAt(root, event, () => event.stopPropagation());
  else if (root || !event.composedPath().some(isMatch(HOST_CONTROL)))
    // The platform may have disarmed the event's own method, as it does for typing.
    Event.prototype.stopImmediatePropagation.call(event);
}

/** Tells the events of a double click's second press, which would land on the game under Resume. */
function createEchoFinder() {
  let click = { x: 0, y: 0, timeStamp: -Infinity };
  let isEcho = false;
  return (event: MouseEvent) => {
    const { type, x, y, timeStamp } = event;
    if (menuRootOf(event)) {
      if (type === 'click') click = event;
      return false;
    }
    if (type === 'pointerdown') {
      const isNear = Math.hypot(x - click.x, y - click.y) < DOUBLE_PRESS.pixels;
      isEcho = isNear && timeStamp - click.timeStamp < DOUBLE_PRESS.ms;
    }
    // A click that a key or a script has made has no `detail`.
    return isEcho && /down|up|start|end|click/.test(type) && (type !== 'click' || event.detail > 0);
  };
}

function holdWhileShown(menu: BasicMenu) {
  const watching = new AbortController();
  const options = { capture: true, signal: watching.signal };
  /** The keys and buttons that the game has seen go down, and so must see come up. */
  const down = new Set<string | number>();

  let closedAt = -Infinity;
  const stopListening = menu.on('menu.hidden', () => {
    closedAt = performance.now();
  });

  /** The second press of a double Enter on Resume, or of a double Escape. */
  const isKeyEcho = ({ code }: KeyboardEvent) =>
    performance.now() - closedAt < DOUBLE_PRESS.ms &&
    ['menu.confirm', 'menu.back'].some((action) => menu.controls.matches(action, code));

  function onKey(event: KeyboardEvent) {
    const isForGame = menu.getView().hidden && !isKeyEcho(event);
    if (event.type === 'keydown' && isForGame) down.add(event.code);
    if (event.type === 'keyup' ? !down.delete(event.code) : !isForGame) holdKey(event);
  }

  const isEcho = createEchoFinder();

  function onPointer(event: MouseEvent) {
    if (isEcho(event)) {
      if (event.type === 'click') event.preventDefault();
      return event.stopImmediatePropagation();
    }
    const root = menuRootOf(event);
    if (event.type === 'pointerdown') down[root ? 'delete' : 'add'](event.button);
    if (!root || (event.type.endsWith('up') && down.has(event.button))) return;
    whenAt(root, event, () => {
      event.stopPropagation();
      // The platform waits for this at the window, to end a press that is being bound.
      if (event.type === 'pointerup')
        menu.controls.release({ device: 'key', code: `Mouse${event.button}` });
    });
  }

  for (const type of ['keydown', 'keypress', 'keyup'] as const)
    addEventListener(type, onKey, options);
  for (const type of POINTER_EVENTS) addEventListener(type as 'click', onPointer, options);
  return () => {
    watching.abort();
    stopListening();
  };
}

/**
 * A feature that keeps keys, clicks and touches from the game's own handlers while the menu shows.
 * It is for a game that listens to the page itself, and does not read `menu.controls`.
 *
 * @example
 * createMenu({ platform, features: [loading({ scenes }), blockGameInput()] });
 */
export const blockGameInput = (): Feature =>
  defineFeature({ id: 'blockGameInput', setup: () => ({ start: holdWhileShown }) });
