/** @jsxRuntime classic */
/** @jsx h */
import { h } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isObject } from '../../machines/core/json.ts';
import { LIVE_ROLES } from '../../machines/core/pages/speech.ts';
import type { ElementProps, InScope } from '../context.ts';
import { useBehaviour } from '../looks.ts';
import { useMenu } from '../use-menu.ts';
import { captionOf, frameOf, labelOf } from './parts.tsx';

/**
 * A screen reader speaks only changes to a live region that already exists, so the text is hidden
 * from it at first.
 */
function LiveText({ element }: ElementProps) {
  const [isKnown, setKnown] = useState(false);
  useEffect(() => setKnown(true), []);
  return (
    <span class="mm-news" aria-hidden={!isKnown || undefined}>
      {captionOf(element)}
    </span>
  );
}

export function Text({ menu, element }: ElementProps) {
  const role = LIVE_ROLES[element.variant ?? ''];
  if (element.variant === 'heading')
    return <h2 {...frameOf(element, 'mm-text')}>{captionOf(element)}</h2>;
  return (
    <p {...frameOf(element, 'mm-text')} role={role}>
      {role ? <LiveText menu={menu} element={element} /> : captionOf(element)}
    </p>
  );
}

/** The cursor keeps its width while it blinks off, so that nothing shifts. */
const Cursor = ({ menu }: ElementProps) => (
  <span class="mm-cursor" aria-hidden="true">
    {useMenu(menu, (view) => 'titleCursor' in view && view.titleCursor === true) && '_'}
  </span>
);

export const Title = ({ menu, element }: ElementProps) => (
  // biome-ignore lint/a11y/useKeyWithClickEvents: the click is a secret, not a control.
  <h1
    {...frameOf(element, 'mm-title')}
    dir="auto"
    onClick={() => menu.send({ type: 'title.click' })}
  >
    {element.src ? <img class="mm-logo" src={element.src} alt={element.label} /> : labelOf(element)}
    {isObject(element.data) && element.data.cursor && <Cursor menu={menu} element={element} />}
  </h1>
);

export const Picture = ({ element }: ElementProps, context: InScope) => (
  <img
    {...frameOf(element, 'mm-image')}
    src={element.src}
    alt={element.label}
    ref={useBehaviour<HTMLImageElement>(element, context)}
  />
);

export function Progress({ element }: ElementProps) {
  const percent = element.value as number | undefined;
  return (
    <div {...frameOf(element, 'mm-progress')}>
      {labelOf(element)}
      <div
        class="mm-track"
        role="progressbar"
        aria-label={element.label.split('\n')[0]}
        aria-valuenow={percent}
      >
        <div class="mm-bar" style={percent === undefined ? undefined : { width: `${percent}%` }} />
      </div>
    </div>
  );
}

export function Panel({ element }: ElementProps) {
  const container = useRef<HTMLDivElement>(null);
  const { draw } = element;
  useLayoutEffect(() => {
    const node = container.current as HTMLDivElement;
    const cleanUp = draw?.(node);
    return () => {
      if (typeof cleanUp === 'function') cleanUp();
      node.replaceChildren();
    };
  }, [draw]);
  return <div {...frameOf(element, 'mm-panel')} ref={container} />;
}
