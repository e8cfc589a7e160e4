import type { BasicMenu } from '../../../core/menu.types.ts';
import type { ElementView } from '../../../core/pages/element.types.ts';

/** The duration of a step that the player has asked for. */
const STEP_MS = 120;

/** Where this code last scrolled each roll to, to tell its own scrolling from the player's. */
const placed = new WeakMap<HTMLElement, number>();

/** Glides to where the chart says, and tells the chart where the player has scrolled to. */
export function roll(node: HTMLElement, { data, label, children }: ElementView, menu: BasicMenu) {
  const { line = 0, pace = 0 }: { line?: number; pace?: number } = Object(data);
  const lineHeight = () => (node.scrollHeight - node.clientHeight) / (children?.length || 1);
  const isMovedByPlayer = () => Math.abs(node.scrollTop - (placed.get(node) ?? 0)) > 1;

  node.className = 'mm-roll';
  // Anything that scrolls must be reachable by keyboard.
  node.tabIndex = 0;
  node.setAttribute('role', 'group');
  node.setAttribute('aria-label', label);

  const isStill = getComputedStyle(node).getPropertyValue('--_still') !== '';
  const [from, start] = [node.scrollTop, performance.now()];
  let request = requestAnimationFrame(function glide() {
    // The player has taken over, and the scroll event is on its way.
    if (isMovedByPlayer()) return;
    const part = isStill ? 1 : Math.min(1, (performance.now() - start) / (pace || STEP_MS));
    node.scrollTop = from + ((pace ? line + 1 : line) * lineHeight() - from) * part;
    placed.set(node, node.scrollTop);
    if (part < 1) request = requestAnimationFrame(glide);
  });

  function onScroll() {
    if (!isMovedByPlayer()) return;
    placed.set(node, node.scrollTop);
    menu.send({ type: 'credits.scroll', line: node.scrollTop / lineHeight() });
  }

  node.addEventListener('scroll', onScroll);
  return () => {
    cancelAnimationFrame(request);
    node.removeEventListener('scroll', onScroll);
  };
}
