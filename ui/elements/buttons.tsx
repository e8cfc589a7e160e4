/** @jsxRuntime classic */
/** @jsx h */
import { h } from 'preact';
import { useRef } from 'preact/hooks';
import { HANDLE_STEP } from '../../machines/core/pages/values.ts';
import type { ElementProps } from '../context.ts';
import { useMenu } from '../use-menu.ts';
import { captionOf, controlOf, frameOf, Words } from './parts.tsx';

const pressable = ({ menu, element }: ElementProps, kind: string) => ({
  ...frameOf(element, kind),
  ...controlOf(element),
  onClick: () => menu.send({ type: 'element.press', id: element.id }),
});

export const Button = (props: ElementProps) => (
  <button type="button" {...pressable(props, 'mm-button')} aria-pressed={props.element.selected}>
    {props.element.src && <img class="mm-icon" src={props.element.src} alt="" />}
    {captionOf(props.element)}
  </button>
);

export const Toggle = (props: ElementProps) => (
  <button
    type="button"
    role="switch"
    {...pressable(props, 'mm-setting')}
    aria-checked={props.element.value === true}
  >
    {captionOf(props.element)}
    <span class="mm-switch" />
  </button>
);

/** A dropdown or a binding: it shows its value, and opens a layer in which to change it. */
export function Opener(props: ElementProps) {
  const { type, valueText } = props.element;
  const device = type === 'dropdown' ? undefined : type === 'keyBind' ? 'key' : 'pad';
  return (
    <button type="button" {...pressable(props, 'mm-setting')} aria-haspopup="dialog">
      {captionOf(props.element)}{' '}
      <bdi class={device ? 'mm-cap' : 'mm-choice'}>
        <Words text={valueText} device={device} />
      </bdi>
    </button>
  );
}

export function Handle(props: ElementProps) {
  const { menu, element } = props;
  const isGrabbed = useMenu(menu, ({ moving, focus }) => moving && focus === element.id);
  const last = useRef({ x: 0, y: 0 });

  function onPointerDown(event: PointerEvent) {
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    last.current = { x: event.clientX, y: event.clientY };
  }

  function onPointerMove({ currentTarget, pointerId, clientX: x, clientY: y }: PointerEvent) {
    const handle = currentTarget as HTMLElement;
    const screen = handle.closest('.mm-screen');
    const root = screen?.parentElement;
    if (!handle.hasPointerCapture(pointerId) || !screen || !root) return;
    const steps = (moved: number, room: number) =>
      room > 0 ? moved / room / (HANDLE_STEP / 100) : 0;
    const dx = steps(x - last.current.x, root.clientWidth - screen.clientWidth);
    const dy = steps(y - last.current.y, root.clientHeight - screen.clientHeight);
    last.current = { x, y };
    menu.send({ type: 'element.drag', id: element.id, dx, dy });
  }

  const { onClick, ...attributes } = pressable(props, 'mm-handle');
  return (
    <button
      type="button"
      {...{ ...attributes, onPointerDown, onPointerMove }}
      aria-label={element.label}
      aria-pressed={isGrabbed}
      // A pointer drags the handle. Only a click without a pointer, such as a screen reader's,
      // grabs it.
      onClick={(event) => event.detail === 0 && onClick()}
    />
  );
}
