import type { ElementView, Span } from '../../machines/core/pages/element.types.ts';
import { spokenName } from '../../machines/core/pages/speech.ts';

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

/** Always text nodes, never HTML. `bdi` keeps a Latin name whole inside Arabic text. */
export const labelOf = ({ label, spans }: ElementView) => (
  <bdi class="mm-label">
    {spans?.map((span) => (
      <span class="mm-span" style={styleOf(span)}>
        {span.text}
      </span>
    )) ?? label}
  </bdi>
);

export const captionOf = (element: ElementView) =>
  element.description === undefined ? (
    labelOf(element)
  ) : (
    <span class="mm-caption">
      {labelOf(element)} <span class="mm-description">{element.description}</span>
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
