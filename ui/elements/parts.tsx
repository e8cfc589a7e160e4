/** @jsxRuntime classic */
/** @jsx h */
import { type ComponentChildren, h } from 'preact';
import type { Device } from '../../machines/core/input/bindings.ts';
import type { CreateNode } from '../../machines/core/look.types.ts';
import type { ElementView, Span } from '../../machines/core/pages/element.types.ts';
import { spokenName } from '../../machines/core/pages/speech.ts';
import type { InScope } from '../context.ts';

/** What every element's outermost node carries. */
export const frameOf = ({ variant, style, hint }: ElementView, kind: string) => ({
  class: kind,
  'data-variant': variant,
  style,
  title: hint,
});

/** What the node that takes the focus carries. */
export const controlOf = (element: ElementView) => ({
  'data-mm-id': element.id,
  disabled: element.disabled,
  'aria-label': element.subject || element.variant === 'icon' ? spokenName(element) : undefined,
});

const styleOf = ({ bold, italic, underline, color, size }: Span) => ({
  fontWeight: bold ? 700 : undefined,
  fontStyle: italic ? 'italic' : undefined,
  textDecoration: underline ? 'underline' : undefined,
  color: color === 'accent' ? 'var(--_accent)' : color,
  fontSize: size,
});

/** A text, or with `device` the label of a control, as a feature draws it. */
export function Words(
  { text = '', device }: { text?: string; device?: Device },
  { menuScope: { menu, looks } }: InScope,
) {
  const draw = looks.findLast(({ drawText }) => drawText)?.drawText;
  return (draw?.(text, h as CreateNode, menu, device) ?? text) as ComponentChildren;
}

/** Always text nodes, never HTML. `bdi` keeps a Latin name whole inside Arabic text. */
export const labelOf = ({ label, spans }: ElementView) => (
  <bdi class="mm-label">
    {spans?.map((span) => (
      <span class="mm-span" style={styleOf(span)}>
        {span.text}
      </span>
    )) ?? <Words text={label} />}
  </bdi>
);

export const captionOf = (element: ElementView) =>
  element.description === undefined ? (
    labelOf(element)
  ) : (
    <span class="mm-caption">
      {labelOf(element)}{' '}
      <span class="mm-description">
        <Words text={element.description} />
      </span>
    </span>
  );

/** Maps each id, at any depth, to the index of its top-level element in `elements`. */
export function indexesById(elements: readonly ElementView[]): Map<string, number> {
  const indexes = new Map<string, number>();
  function visit({ id, children }: ElementView, index: number) {
    indexes.set(id, index);
    for (const child of children ?? []) visit(child, index);
  }
  elements.forEach(visit);
  return indexes;
}
