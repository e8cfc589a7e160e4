import type { InputSink, Press } from '../../machines/core/ports.ts';
import { cancelLast } from './menu-events.ts';

/** The keys that still navigate from inside a text field. */
const LEAVES_FIELD = ['ArrowUp', 'ArrowDown', 'Enter', 'NumpadEnter', 'Escape'];
const ACTIVATES = ['Enter', 'NumpadEnter', 'Space'];
const FIELD =
  'input:not([type=range],[type=checkbox],[type=button],[type=color]),textarea,select,[contenteditable]';
/** Safari sends the key that ends an IME composition after the end. Only this code marks it. */
const IME_KEY_CODE = 229;
const SCROLLS = /^(Arrow|Page|Space|Home|End)/;
const MODIFIER = /^(Shift|Control|Alt|Meta)/;
/** Some browsers deliver the Escape that ended a pointer lock or fullscreen, just after ending it. */
const UNLOCK_ECHO_MS = 200;

/** Whether a key is the browser's or the host page's to answer. */
function belongsElsewhere(event: KeyboardEvent): boolean {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const [target] = path;
  if (event.isComposing || event.keyCode === IME_KEY_CODE) return true;
  if (path.some((node) => node.hasAttribute('data-mm-ignore'))) return true;
  if (!target?.hasAttribute('data-mm-id')) {
    const isActivated =
      target?.matches('button,a[href],summary,input') && ACTIVATES.includes(event.code);
    return Boolean(isActivated || target?.matches(FIELD));
  }
  const isShortcut =
    (event.ctrlKey || event.metaKey || event.altKey) && !/^(Control|Meta|Alt)/.test(event.code);
  return isShortcut || (target.matches(FIELD) && !LEAVES_FIELD.includes(event.code));
}

function pressOf({ code, key, repeat, ctrlKey, metaKey }: KeyboardEvent): Press {
  const isCharacter = [...key].length === 1 && !ctrlKey && !metaKey;
  const text = key === 'Backspace' ? '\b' : isCharacter ? key : undefined;
  return { device: 'key', code, text, repeat };
}

/**
 * Whether this release implies that `code` is up too. macOS sends no release for a key that comes
 * up while Command is held, and Windows sends none for the first of two Shifts.
 */
function isLostWith({ code: released, shiftKey }: KeyboardEvent, code: string) {
  if (released.startsWith('Meta')) return !MODIFIER.test(code);
  return released.startsWith('Shift') && code.startsWith('Shift') && !shiftKey;
}

function swallow(event: Event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

async function readLayout(): Promise<Record<string, string> | undefined> {
  type WithLayout = { keyboard?: { getLayoutMap?(): Promise<Iterable<[string, string]>> } };
  const layout = await (navigator as WithLayout).keyboard?.getLayoutMap?.().catch(() => undefined);
  return layout && Object.fromEntries(layout);
}

/**
 * Listens in the capture phase, so that a press that the menu takes never reaches the game. Returns
 * a function that releases every held key.
 */
export function watchKeyboard(sink: InputSink, signal: AbortSignal) {
  /** Each held key, and whether the menu took it. */
  const held = new Map<string, boolean>();
  let lastDown: string | undefined;
  let unlockedAt = -Infinity;
  const options = { capture: true, signal };

  function release(code: string, isCut = true) {
    held.delete(code);
    sink.release({ device: 'key', code, isCut });
  }

  function onKeyDown(event: KeyboardEvent) {
    lastDown = event.code;
    // A key cannot go down twice, so its release was lost.
    if (!event.repeat && held.has(event.code)) release(event.code);
    if (!event.code || belongsElsewhere(event)) return;
    const isEcho = event.code === 'Escape' && event.timeStamp - unlockedAt < UNLOCK_ECHO_MS;
    const isTaken = isEcho || sink.press(pressOf(event));
    // If the game saw this key go down, it must also see it come up.
    held.set(event.code, isTaken && held.get(event.code) !== false);
    if (isTaken) swallow(event);
    else if (SCROLLS.test(event.code) && sink.uses?.(event.code)) cancelLast(event);
  }

  function onKeyUp(event: KeyboardEvent) {
    if (held.get(event.code)) swallow(event);
    release(event.code, event.code !== lastDown);
    for (const code of held.keys()) if (isLostWith(event, code)) release(code);
  }

  function loseControl(event: Event) {
    unlockedAt = event.timeStamp;
    sink.interrupt();
  }

  addEventListener('keydown', onKeyDown, options);
  addEventListener('keyup', onKeyUp, options);
  document.addEventListener(
    'pointerlockchange',
    (event) => document.pointerLockElement || loseControl(event),
    { signal },
  );
  document.addEventListener(
    'fullscreenchange',
    (event) => document.fullscreenElement || loseControl(event),
    { signal },
  );
  void readLayout().then((labels) => labels && !signal.aborted && sink.setKeyLabels(labels));
  return () => [...held.keys()].map((code) => release(code));
}
