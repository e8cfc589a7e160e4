import { useLayoutEffect, useRef } from 'preact/hooks';
import { isObject } from '../../machines/core/json.ts';
import type { ElementProps } from '../context.ts';
import { useMenu } from '../use-menu.ts';
import { captionOf, frameOf, labelOf } from './parts.tsx';

const ROLES: Record<string, 'alert' | 'status'> = {
  error: 'alert',
  warning: 'status',
  success: 'status',
  info: 'status',
};

export const Text = ({ element }: ElementProps) =>
  element.variant === 'heading' ? (
    <h2 {...frameOf(element, 'mm-text')}>{captionOf(element)}</h2>
  ) : (
    <p {...frameOf(element, 'mm-text')} role={ROLES[element.variant ?? '']}>
      {captionOf(element)}
    </p>
  );

/** It keeps its width while dark, so that nothing shifts. */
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

export const Picture = ({ element }: ElementProps) => (
  <img {...frameOf(element, 'mm-image')} src={element.src} alt={element.label} />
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
