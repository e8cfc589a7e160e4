import { own } from '../../../../machines/core/json.ts';
import type { Element } from '../../../../machines/core/pages/element.types.ts';
import { isControl } from '../../../../machines/core/pages/values.ts';
import {
  common,
  layoutStyle,
  neededWidthOf,
  sizeDelta,
  statedWidthOf,
  textStyle,
  units,
  widthOf,
} from '../style.ts';
import type { Draw, Widget } from '../widget.ts';
import { createPager } from './pager.ts';

const restyled = (element: Element, style: Record<string, string>): Element => ({
  ...element,
  style: { ...element.style, ...style },
});

export const hasControl = (elements: readonly Element[]): boolean =>
  elements.some((element) =>
    'elements' in element ? hasControl(element.elements as Element[]) : isControl(element),
  );

export const column =
  (widget: Widget): Draw =>
  () => ({
    type: 'group',
    ...common(widget, layoutStyle(widget, false)),
    elements: widget.drawChildren(),
  });

/** About as many units as a page of the usual width holds. */
const PAGE_WIDTH = 125;
/** The width assumed for a child that states none. */
const USUAL_WIDTH = 30;

/**
 * Children share a row by their stated widths and shrink together. The row wraps before a word has
 * to break.
 */
function inRow(element: Element, child: Widget, expands: boolean): Element {
  const [stated, needed] = [statedWidthOf(child), neededWidthOf(child)];
  const { width, minWidth, flexGrow, ...style } = element.style ?? {};
  const { type, variant } = element;
  if (type === 'image' || variant === 'icon')
    return restyled(element, { flex: '0 1 auto', marginInline: '0' });
  const isWords = type === 'text' || type === 'button';
  const isRigid = flexGrow ? Number(flexGrow) <= 0 : !expands || (type === 'button' && stated > 0);
  const share = Number(flexGrow ?? 1) * (stated || USUAL_WIDTH);
  const unstated = isWords ? '0' : `max(9em, ${units(needed)})`;
  const least = stated > 0 ? units(stated * 0.6) : unstated;
  const flex = isRigid ? `0 1 ${stated > 0 ? units(stated) : 'auto'}` : `${share} 1 ${least}`;
  const fitted = isRigid && stated === 0 && minWidth && { minWidth };
  return { ...element, style: { ...style, ...fitted, flex, marginInline: '0' } };
}

export const row =
  (widget: Widget): Draw =>
  () => {
    const expands = widget.flag('child-expand-width', true);
    const total = widget.children.reduce((sum, child) => sum + statedWidthOf(child), 0);
    return {
      type: 'row',
      ...common(widget, layoutStyle(widget, true)),
      variant: total > PAGE_WIDTH ? 'wide' : undefined,
      elements: widget.children.flatMap((child) =>
        widget.drawChildren([child]).map((element) => inRow(element, child, expands)),
      ),
    };
  };

export const stack =
  (widget: Widget): Draw =>
  () => ({
    type: 'group',
    ...common(widget, layoutStyle(widget, false), { display: 'grid' }),
    elements: widget.drawChildren().map((child) => restyled(child, { gridArea: '1 / 1' })),
  });

export const grid =
  (widget: Widget): Draw =>
  () => {
    const [width = 30, height] = widget.numbers('cell-size');
    const [gapX, gapY = gapX] = widget.numbers('spacing');
    const cells = {
      display: 'grid',
      gridTemplateColumns: `repeat(auto-fill, minmax(min(100%, max(2.2em, ${units(widget.number('cell-size-x') ?? width)})), 1fr))`,
      gridAutoRows: `minmax(${units(widget.number('cell-size-y') ?? height ?? 0)}, auto)`,
      gap: `${units(widget.number('spacing-y') ?? gapY ?? 1)} ${units(widget.number('spacing-x') ?? gapX ?? 1)}`,
      marginInline: '0',
    };
    return {
      type: 'row',
      ...common(widget, layoutStyle(widget, false), cells),
      elements: widget.drawChildren(),
    };
  };

export function scrollable(widget: Widget): Draw {
  const page = createPager(widget, 7);
  return () => ({
    type: 'group',
    ...common(widget, layoutStyle(widget, false)),
    elements: page(widget.drawChildren()),
  });
}

export const text =
  (widget: Widget): Draw =>
  () => {
    const data = widget.text('data') === undefined ? undefined : (widget.member('data') ?? '');
    return {
      type: 'text',
      ...common(widget, textStyle(widget)),
      ...widget.caption('text', data),
    };
  };

/** The URL that the game gives for the widget's picture, if it gives one. */
function imageOf(widget: Widget, source = widget.text('src')) {
  return source === undefined ? undefined : widget.runtime.resolveImage(source);
}

export const image =
  (widget: Widget): Draw =>
  () => {
    const src = imageOf(widget);
    const size = (axis: 0 | 1) =>
      units(widget.number(axis ? 'pref-height' : 'pref-width') ?? sizeDelta(widget, axis));
    const base = common(widget, { width: size(0), height: size(1) });
    return src === undefined ? undefined : { type: 'image', ...base, name: base.hint, src };
  };

export const loading =
  (widget: Widget): Draw =>
  () => ({
    type: 'progress',
    ...common(widget, { gridTemplateColumns: 'minmax(min-content, 1fr)' }),
    name: { key: 'loading.label' },
  });

/** Shows a picture in place of a button's label. The label stays for screen readers. */
export function iconStyle(widget: Widget, source?: string): Record<string, string> {
  const url = imageOf(widget, source);
  if (url === undefined) return {};
  const backgroundImage = `url(${JSON.stringify(url)})`;
  return {
    backgroundImage,
    backgroundSize: 'auto 70%',
    backgroundPosition: 'center',
    backgroundRepeat: 'no-repeat',
    color: 'transparent',
  };
}

/** Names a picture that has no hint, by the last word of its source. */
export const nameOfIcon = (source = '') =>
  /([^\s#/.:\\]+)(\.(png|jpe?g|gif|svg|webp))?$/i.exec(source)?.[1] ?? '';

function clickable(
  widget: Widget,
  describe: (hint?: ReturnType<typeof common>['hint']) => Partial<Element>,
): Draw {
  for (const event of widget.list('click-event')) widget.scope.emitted.add(event);
  function click(name: Element['name']) {
    widget.runtime.opener = name;
    const results = [
      widget.action('on-click')?.(widget.handle),
      ...widget.list('click-event').map((event) => widget.scope.emit(event)),
    ];
    widget.onClick?.();
    return Promise.all(results);
  }
  return () => {
    const text = textStyle(widget);
    // The markup's colour may be unreadable on the background of a focused button.
    if (text.color && widget.runtime.hasFocus(widget.id)) text.color = undefined;
    const base = common(widget, text, { justifyContent: 'center' });
    const { style, ...described } = describe(base.hint);
    // An icon has no word to hold it open, and must stay large enough to press.
    const minWidth =
      described.variant === 'icon'
        ? `max(2.2em, ${base.style.minWidth ?? '0px'})`
        : (base.style.minWidth ?? 'min-content');
    const minHeight = base.style.minHeight && `max(2.2em, ${base.style.minHeight})`;
    const fitted = { ...base.style, minWidth, ...(minHeight && { minHeight }), ...style };
    return {
      type: 'button',
      ...base,
      ...described,
      style: fitted,
      onPress: () => widget.runtime.act(() => click(described.name)),
    } as Element;
  };
}

export const button = (variant?: string) => (widget: Widget) =>
  clickable(widget, () => ({ ...widget.caption(), variant }));

/** Narrower than this, a button without its picture has room for an initial alone. */
const ICON_WIDTH = 20;

export const iconButton = (widget: Widget) =>
  clickable(widget, (hint) => {
    const short = nameOfIcon(widget.text('src')) || widget.text('id') || '•';
    const [name, style] = [hint ?? short, iconStyle(widget)];
    if (!style.backgroundImage && (widthOf(widget) ?? ICON_WIDTH) >= ICON_WIDTH) return { name };
    const text = style.backgroundImage ? '' : short.charAt(0).toUpperCase();
    return { name, style: { ...style, maxWidth: '80cqw' }, variant: 'icon', spans: [{ text }] };
  });

/** Each arrow's name, and a gradient that is its triangle. */
const ARROWS = {
  Up: ['▲', 'from 153.5deg at top'],
  Down: ['▼', 'from -26.5deg at bottom'],
  Left: ['◀', 'from 63.5deg at left'],
  Right: ['▶', 'from 243.5deg at right'],
};

/** The arrow is drawn, since a font may lack its character or show it as an emoji. */
export const pageButton = (widget: Widget) =>
  clickable(widget, () => {
    const [name, tip] = own(ARROWS, widget.text('direction') ?? '') ?? ARROWS.Up;
    const style = {
      backgroundImage: `conic-gradient(${tip}, currentColor 53deg, transparent 0)`,
      backgroundSize: '0.8em 0.8em',
      backgroundPosition: 'center',
      backgroundRepeat: 'no-repeat',
      forcedColorAdjust: 'none',
    };
    return { name, style, variant: 'icon', spans: [{ text: '' }] };
  });
