import type { InputSink, Press } from '../../machines/core/ports.ts';

/** The keys that still navigate from inside a text field. */
const LEAVES_FIELD = ['ArrowUp', 'ArrowDown', 'Enter', 'NumpadEnter', 'Escape'];
const ACTIVATES = ['Enter', 'NumpadEnter', 'Space'];
const FIELD =
  'input:not([type=range],[type=checkbox],[type=button],[type=color]),textarea,select,[contenteditable]';
/** Some browsers deliver the Escape that ended a pointer lock, just after ending it. */
const UNLOCK_ECHO_MS = 200;

/** Whether a key is the browser's or the host page's to answer. */
function belongsElsewhere(event: KeyboardEvent): boolean {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const [target] = path;
  if (event.isComposing || path.some((node) => node.hasAttribute('data-mm-ignore'))) return true;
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

function swallow(event: Event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

async function readLayout(): Promise<Record<string, string> | undefined> {
  type WithLayout = { keyboard?: { getLayoutMap?(): Promise<Iterable<[string, string]>> } };
  const layout = await (navigator as WithLayout).keyboard?.getLayoutMap?.().catch(() => undefined);
  return layout && Object.fromEntries(layout);
}

/** Listens in the capture phase, so that a press that the menu takes never reaches the game. */
export function watchKeyboard(sink: InputSink, signal: AbortSignal) {
  /** Each held key, and whether the menu took it. */
  const held = new Map<string, boolean>();
  let unlockedAt = -Infinity;
  const options = { capture: true, signal };

  function release(code: string) {
    held.delete(code);
    sink.release({ device: 'key', code });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!event.code || belongsElsewhere(event)) return;
    const isEcho = event.code === 'Escape' && event.timeStamp - unlockedAt < UNLOCK_ECHO_MS;
    const isTaken = isEcho || sink.press(pressOf(event));
    // The game saw this key go down, so it must also see it come up.
    held.set(event.code, isTaken && held.get(event.code) !== false);
    if (isTaken) swallow(event);
  }

  function onKeyUp(event: KeyboardEvent) {
    if (held.get(event.code)) swallow(event);
    release(event.code);
  }

  function onLockChange(event: Event) {
    if (document.pointerLockElement) return;
    unlockedAt = event.timeStamp;
    sink.interrupt();
  }

  addEventListener('keydown', onKeyDown, options);
  addEventListener('keyup', onKeyUp, options);
  addEventListener('blur', () => [...held.keys()].forEach(release), { signal });
  document.addEventListener('pointerlockchange', onLockChange, { signal });
  void readLayout().then((labels) => labels && !signal.aborted && sink.setKeyLabels(labels));
}
