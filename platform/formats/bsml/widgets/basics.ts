import type { Element } from '../../../../machines/core/pages/element.types.ts';
import { common, layoutStyle, sizeDelta, textStyle, units } from '../style.ts';
import type { Draw, Widget } from '../widget.ts';
import { createPager } from './pager.ts';

const restyled = (element: Element, style: Record<string, string>): Element => ({
  ...element,
  style: { ...element.style, ...style },
});

export const column =
  (widget: Widget): Draw =>
  () => ({
    type: 'group',
    ...common(widget, layoutStyle(widget, false)),
    elements: widget.drawChildren(),
  });

/** A child's preferred width is its share of the row, as Unity's layout groups stretch children. */
export const row =
  (widget: Widget): Draw =>
  () => {
    const grow = widget.flag('child-expand-width', true) ? 1 : 0;
    const share = ({ type, style }: Element) => {
      const isRigid = style?.width && (type === 'image' || type === 'button' || style.marginInline);
      return `${style?.flexGrow ?? (isRigid ? 0 : grow)} 1 ${style?.width ?? 'auto'}`;
    };
    return {
      type: 'row',
      ...common(widget, layoutStyle(widget, true), { flexWrap: 'nowrap' }),
      elements: widget
        .drawChildren()
        .map((child) => restyled(child, { flex: share(child), marginInline: '0' })),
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
      gridTemplateColumns: `repeat(auto-fill, minmax(min(100%, ${units(widget.number('cell-size-x') ?? width)}), 1fr))`,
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
    const data =
      widget.text('data') === undefined ? undefined : String(widget.member('data') ?? '');
    return {
      type: 'text',
      ...common(widget, textStyle(widget), { color: widget.text('color') }),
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
  () => ({ type: 'progress', ...common(widget), name: { key: 'loading.label' } });

/** Draws a picture over a button's label, which is then left for screen readers. */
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

/** A picture's name is its hint, or else the last word of where it comes from. */
export const nameOfIcon = (source = '') =>
  /([^\s#/.:\\]+)(\.(png|jpe?g|gif|svg|webp))?$/i.exec(source)?.[1] ?? '';

function clickable(
  widget: Widget,
  describe: (hint?: ReturnType<typeof common>['hint']) => Partial<Element>,
): Draw {
  for (const event of widget.list('click-event')) widget.scope.emitted.add(event);
  function click() {
    const results = [
      widget.action('on-click')?.(widget.handle),
      ...widget.list('click-event').map((event) => widget.scope.emit(event)),
    ];
    widget.onClick?.();
    return Promise.all(results);
  }
  return () => {
    const base = common(widget, textStyle(widget), { justifyContent: 'center' });
    const { style, ...own } = describe(base.hint);
    // A label needs its room, whatever width suited an icon or Unity's narrow font.
    const fitted = { ...base.style, minWidth: 'min-content', ...style };
    return {
      type: 'button',
      ...base,
      ...own,
      style: fitted,
      onPress: () => widget.runtime.act(click),
    } as Element;
  };
}

export const button = (variant?: string) => (widget: Widget) =>
  clickable(widget, () => ({ ...widget.caption(), variant }));

export const iconButton = (widget: Widget) =>
  clickable(widget, (hint) => ({
    name: hint ?? (nameOfIcon(widget.text('src')) || widget.text('id') || '•'),
    style: iconStyle(widget),
  }));

const ARROWS: Record<string, string> = { Up: '▲', Down: '▼', Left: '◀', Right: '▶' };
export const pageButton = (widget: Widget) =>
  clickable(widget, () => ({ name: ARROWS[widget.text('direction') ?? 'Up'] }));
