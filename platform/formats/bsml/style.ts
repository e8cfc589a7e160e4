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

/** Clockwise from the top, in units. */
function paddingOf(widget: Widget) {
  const [top, right = top, bottom = top, left = right] = widget.numbers('pad');
  return Object.entries({ top, right, bottom, left }).map(
    ([side, shared]) => widget.number(`pad-${side}`) ?? shared,
  );
}

export const statedWidthOf = (widget: Widget) =>
  Math.max(widthOf(widget) ?? 0, widget.number('min-width') ?? 0);

/** A list scrolls, so its words do not hold it open as other content's do. */
const LIST_WIDTH = 36;

/**
 * The width that a widget and its widest child ask for, in units. CSS cannot work this out, since
 * each width gives way to the page's.
 */
export function neededWidthOf(widget: Widget): number {
  const { tag } = widget.node;
  const stated = statedWidthOf(widget);
  if (/^(custom-)?list$/.test(tag)) return stated || LIST_WIDTH;
  if (tag.startsWith('modal')) return 0;
  if (tag === 'settings-submenu') return stated;
  const widest = widget.children.reduce(
    (most, child) =>
      child.flag('active', true) && child.isShown() ? Math.max(most, neededWidthOf(child)) : most,
    0,
  );
  const [, right = 0, , left = 0] = paddingOf(widget);
  return Math.max(stated, widest && widest + left + right);
}

/** On a narrow screen, padding at the sides must leave room for the content. */
const sidePadding = (count: number | undefined) => units(count) && `min(${units(count)}, 20cqw)`;

function boxStyle(widget: Widget): Style {
  const [top, right, bottom, left] = paddingOf(widget);
  const [hasWidth, needed] = [(widthOf(widget) ?? 0) > 0, neededWidthOf(widget)];
  const isFitted = (widget.text('horizontal-fit') ?? 'Unconstrained') !== 'Unconstrained';
  return {
    // Our font is wider than Unity's, so a box grows for its longest word, but never past the page.
    width: hasWidth && 'min-content',
    minWidth: needed > 0 && `min(100%, ${units(needed)})`,
    maxWidth: (hasWidth || isFitted) && '100%',
    flexGrow: widget.text('flexible-width'),
    marginInline: (hasWidth || isFitted) && 'auto',
    minHeight: units(widget.number('pref-height') ?? widget.number('min-height')),
    paddingTop: units(top),
    paddingRight: sidePadding(right),
    paddingBottom: units(bottom),
    paddingLeft: sidePadding(left),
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
