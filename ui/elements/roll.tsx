import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ElementProps } from '../context.ts';
import { frameOf } from './parts.tsx';

/** For a step that the player has asked for. */
const STEP_MS = 120;

/** Glides to where the chart says, and tells the chart where the player has scrolled to. */
export function Roll({ menu, element, children }: ElementProps) {
  const { line = 0, pace = 0 }: { line?: number; pace?: number } = Object(element.data);
  const box = useRef<HTMLDivElement>(null);
  /** What this last scrolled to itself. */
  const placed = useRef(0);
  const pitchOf = ({ scrollHeight, clientHeight }: HTMLElement) =>
    (scrollHeight - clientHeight) / (element.children?.length || 1);

  useLayoutEffect(() => {
    const node = box.current as HTMLElement;
    const isStill = getComputedStyle(node).getPropertyValue('--_still') !== '';
    const [from, start] = [node.scrollTop, performance.now()];
    let request = requestAnimationFrame(function glide() {
      // The player has taken over, and the scroll event is on its way.
      if (Math.abs(node.scrollTop - placed.current) > 1) return;
      const part = isStill ? 1 : Math.min(1, (performance.now() - start) / (pace || STEP_MS));
      node.scrollTop = from + ((pace ? line + 1 : line) * pitchOf(node) - from) * part;
      placed.current = node.scrollTop;
      if (part < 1) request = requestAnimationFrame(glide);
    });
    return () => cancelAnimationFrame(request);
  }, [line, pace]);

  function onScroll() {
    const node = box.current;
    // The last event can come after the page has closed.
    if (!node || Math.abs(node.scrollTop - placed.current) <= 1) return;
    placed.current = node.scrollTop;
    menu.send({ type: 'credits.scroll', line: node.scrollTop / pitchOf(node) });
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for controls.
    <div
      role="group"
      {...frameOf(element, 'mm-roll')}
      ref={box}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within a keyboard's reach.
      tabIndex={0}
      aria-label={element.label}
      onScroll={onScroll}
    >
      {children}
    </div>
  );
}
