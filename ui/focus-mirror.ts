import type { Menu } from '../machines/core/menu.types.ts';
import { CONTROL, reveal } from './reading.ts';

export const idAt = (event: Event) =>
  (event.target as Element).closest<HTMLElement>('[data-mm-id]')?.dataset.mmId;

const frontOf = (node: Element | null) => node?.closest('.mm-page, .mm-dialog');

/** A page that begins with text opens at its beginning, wherever its first control is. */
function opensAtText(control: Element, before: Element | null) {
  const front = frontOf(control);
  return (
    front !== frontOf(before) &&
    front?.querySelector('.mm-text, [data-mm-id]')?.matches('.mm-text') &&
    front.querySelector(CONTROL) === control
  );
}

/** The row is marked too, since a `:has()` for that would restyle the whole page at each move. */
function mark(control: Element | null, isFocused: boolean) {
  control?.toggleAttribute('data-focused', isFocused);
  control?.parentElement?.closest('.mm-setting')?.toggleAttribute('data-focus-within', isFocused);
}

/** Keeps the DOM's focus and the machine's the same. Where they differ, the machine's wins. */
export function createFocusMirror(menu: Menu, getRoot: () => HTMLElement | null) {
  let marked: HTMLElement | null = null;
  let hovered: string | undefined;
  /** The player has turned to the game, by a key, a pad or a touch, or by playing. */
  let isInUse = false;

  const innermost = () =>
    [...(getRoot()?.querySelectorAll<HTMLElement>('.mm-dialog') ?? [])].at(-1) ?? getRoot();
  const activeElement = () => (getRoot()?.getRootNode() as Document | undefined)?.activeElement;

  /** Whether the DOM's focus is free to take, or is the surrounding page's. */
  function mayFocus({ ownerDocument: page }: Element, hasMoved: boolean) {
    // In a frame, `focus()` would take the keyboard from the page that holds the frame.
    if (!page.hasFocus() && page.defaultView !== top) return false;
    if (page.activeElement === page.body) return true;
    const isTyping = page.activeElement?.matches('input,textarea,select,[data-mm-ignore]');
    return hasMoved && (getRoot()?.contains(activeElement() ?? null) || (isInUse && !isTyping));
  }

  function mirror() {
    const { focus, hidden, layers, device } = menu.getView();
    isInUse ||= hidden || device !== 'pointer';
    const scope = layers.length > 0 ? innermost() : getRoot();
    const selector = `[data-mm-id="${CSS.escape(focus ?? '')}"]`;
    const control = hidden ? null : (scope?.querySelector<HTMLElement>(selector) ?? null);
    const hasMoved = control !== marked;
    if (hasMoved) mark(marked, false);
    // Scrolling what is under the pointer would put something else under it.
    const staysPut = hovered === focus || (hasMoved && control && opensAtText(control, marked));
    marked = control;
    if (!control) return;

    if (hasMoved) mark(control, true);
    if (mayFocus(control, hasMoved)) control.focus({ preventScroll: true });
    if (hasMoved && !staysPut) reveal(control);
    if (hasMoved) hovered = undefined;
  }

  function follow(event: Event) {
    const id = idAt(event);
    if (id !== undefined && id !== menu.getView().focus) menu.send({ type: 'element.focus', id });
  }

  function onPointerMove(event: PointerEvent) {
    const isTyping = activeElement()?.matches('.mm-field');
    if (event.pointerType !== 'mouse' || event.buttons || isTyping || menu.getView().hidden) return;
    if (idAt(event) !== menu.getView().focus) hovered = idAt(event);
    follow(event);
  }

  /** The rest of the menu is inert behind a modal, but Tab could still leave for the host page. */
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Tab' || menu.getView().layers.length === 0) return;
    const controls = [...(innermost()?.querySelectorAll<HTMLElement>(CONTROL) ?? [])];
    const index = controls.indexOf(event.target as HTMLElement) + (event.shiftKey ? -1 : 1);
    event.preventDefault();
    controls.at(index % controls.length)?.focus({ preventScroll: true });
  }

  return { mirror, listeners: { onFocusIn: follow, onPointerMove, onKeyDown } };
}
