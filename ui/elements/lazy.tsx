/** @jsxRuntime classic */
/** @jsx h */
import { h } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ElementView } from '../../machines/core/pages/element.types.ts';
import type { InScope } from '../context.ts';
import { useMenu } from '../use-menu.ts';
import { drawElements } from './element.tsx';
import { indexesById } from './parts.tsx';

/** A page with more elements than this is drawn a stretch at a time. */
const LONG_PAGE = 100;
const STRETCH = 25;

/** Stays empty, at about its height, until it nears the view or the focus. Then it stays drawn. */
function Stretch({
  elements,
  isNearFocus,
}: {
  elements: readonly ElementView[];
  isNearFocus: boolean;
}) {
  const node = useRef<HTMLDivElement>(null);
  const [wasNear, setWasNear] = useState(isNearFocus);

  useLayoutEffect(() => {
    if (isNearFocus) setWasNear(true);
    if (wasNear || !node.current) return;
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setWasNear(true),
      {
        root: node.current.parentElement,
        rootMargin: '100%',
      },
    );
    observer.observe(node.current);
    return () => observer.disconnect();
  }, [wasNear, isNearFocus]);

  return (
    <div class="mm-stretch" ref={node} style={{ '--_rows': elements.length }}>
      {(wasNear || isNearFocus) && drawElements(elements)}
    </div>
  );
}

function Stretches({ elements }: { elements: readonly ElementView[] }, { menuScope }: InScope) {
  const { menu, mirrorFocus } = menuScope;
  const indexes = useMemo(() => indexesById(elements), [elements]);
  // The two stretches that meet nearest to the focus are drawn, so that Tab can go from one to the other.
  const boundary = useMenu(menu, ({ focus }) =>
    Math.round((indexes.get(focus ?? '') ?? 0) / STRETCH),
  );
  useLayoutEffect(mirrorFocus);
  return Array.from({ length: Math.ceil(elements.length / STRETCH) }, (_, index) => (
    <Stretch
      key={index}
      elements={elements.slice(index * STRETCH, (index + 1) * STRETCH)}
      isNearFocus={index === boundary || index === boundary - 1}
    />
  ));
}

export const drawLazily = (elements: readonly ElementView[]) =>
  elements.length > LONG_PAGE ? <Stretches elements={elements} /> : drawElements(elements);
