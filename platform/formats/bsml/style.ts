import { pick } from '../../../machines/core/json.ts';
import { BASE_FONT_SIZE } from './rich-text.ts';
import type { Widget } from './widget.ts';

type Style = Record<string, string | false | undefined>;

/**
 * Converts markup units to a CSS length. About 125 units fill a page, and they grow with the screen
 * as text does.
 */
export const units = (count: number | undefined) =>
  count === undefined || count < 0 ? undefined : `calc(${count} * max(4.8px, 0.6cqmin))`;

export const sizeDelta = (widget: Widget, axis: 0 | 1) =>
  widget.number(`size-delta-${'xy'[axis]}`) ?? widget.numbers('size-delta')[axis];

/** The width that the markup asks for, in units. */
export const widthOf = (widget: Widget) =>
  widget.number('pref-width') ?? widget.number('list-width');

function boxStyle(widget: Widget): Style {
  const [top, right = top, bottom = top, left = right] = widget.numbers('pad');
  const [preferred, least] = [widthOf(widget), widget.number('min-width')];
  const width =
    preferred !== undefined && preferred > 0 ? units(Math.max(preferred, least ?? 0)) : undefined;
  const isFitted = (widget.text('horizontal-fit') ?? 'Unconstrained') !== 'Unconstrained';
  return {
    width,
    maxWidth: (width !== undefined || isFitted) && '100%',
    flexGrow: widget.text('flexible-width'),
    marginInline: (width !== undefined || isFitted) && 'auto',
    // Our font is wider than Unity's, and a word is never split to keep a width.
    minWidth: width ? 'min-content' : units(least) && `min(100%, ${units(least)})`,
    minHeight: units(widget.number('pref-height') ?? widget.number('min-height')),
    paddingTop: units(widget.number('pad-top') ?? top),
    paddingRight: units(widget.number('pad-right') ?? right),
    paddingBottom: units(widget.number('pad-bottom') ?? bottom),
    paddingLeft: units(widget.number('pad-left') ?? left),
  };
}

export function layoutStyle(widget: Widget, isRow: boolean): Style {
  const [, vertical, horizontal] =
    /(Upper|Middle|Lower)(\w+)/.exec(widget.text('child-align') ?? '') ?? [];
  const place = (word?: string) =>
    word && (/Upper|Left/.test(word) ? 'start' : /Lower|Right/.test(word) ? 'end' : 'center');
  const [from, to] = [widget.text('bg-color0'), widget.text('bg-color1')];
  const hasBackground = widget.text('bg') !== undefined;
  // Unity multiplies a dark panel by this colour, so here the colour only tints the panel.
  const tint = (color = 'transparent') => `color-mix(in srgb, ${color} 22%, transparent)`;
  const expands = widget.flag('child-expand-width', true);
  return {
    gap: units(widget.number('spacing')),
    justifyContent: place(isRow ? horizontal : vertical) ?? (isRow && 'center'),
    alignItems: isRow ? (place(vertical) ?? 'center') : !expands && (place(horizontal) ?? 'center'),
    background:
      hasBackground &&
      `linear-gradient(90deg, ${tint(from ?? widget.text('bg-color'))}, ${tint(to ?? widget.text('bg-color'))}), #8891a514`,
    borderRadius: hasBackground && 'var(--_radius)',
  };
}

export function textStyle(widget: Widget): Style {
  const size = widget.number('font-size');
  const align =
    /Left|Right|Center|Justified/.exec(widget.text('align') ?? '')?.[0] ??
    (widget.text('align') && 'Center');
  const lines = [
    widget.flag('underlined') && 'underline',
    widget.flag('strikethrough') && 'line-through',
  ];
  return {
    fontSize: size !== undefined && `${(size / BASE_FONT_SIZE).toFixed(2)}em`,
    textAlign: align?.toLowerCase().replace('justified', 'justify'),
    color: widget.text('color'),
    fontWeight: widget.flag('bold') && '700',
    fontStyle: widget.flag('italics') && 'italic',
    textDecoration: lines.filter(Boolean).join(' '),
    textTransform: widget.flag('all-uppercase') && 'uppercase',
  };
}

/** What every element gets from the attributes that every tag has. */
export function common(widget: Widget, ...more: Style[]) {
  return {
    id: widget.id,
    disabled: !widget.flag('interactable', true),
    hint: widget.caption('hover-hint').name || undefined,
    style: pick(Object.assign(boxStyle(widget), ...more), (_, value) => Boolean(value)) as Record<
      string,
      string
    >,
  };
}
