import { isObject } from '../../../../machines/core/json.ts';
import type { Element } from '../../../../machines/core/pages/element.types.ts';
import type { Text } from '../../../../machines/core/text/text.ts';
import { isMessage, toText } from '../message.ts';
import { plainText } from '../rich-text.ts';
import { common } from '../style.ts';
import type { Draw, Widget } from '../widget.ts';
import { hasControl, iconStyle, nameOfIcon } from './basics.ts';
import { createPager } from './pager.ts';

/**
 * A see-through button covers the whole cell, so that the cell is one control but keeps its layout.
 */
const COVER = { position: 'absolute', inset: '0', minHeight: '0', opacity: '0.3', fontSize: '0' };

/** An item that is only a text counts as its own `text`. */
function fieldOf(item: unknown, field: string): unknown {
  if (isObject(item) && !isMessage(item)) return item[field] ?? undefined;
  return field === 'text' ? (item ?? undefined) : undefined;
}

function textOf(item: unknown, field: string) {
  const value = fieldOf(item, field);
  return value === undefined ? undefined : plainText(String(value));
}

/** Like `textOf`, for a field that may come from `t`. */
function captionOf(item: unknown, field: string) {
  const value = fieldOf(item, field);
  return value === undefined ? undefined : toText(value);
}

/** Reads a list's items once, and again on `reload`. Each becomes a cell. */
function createCells<Cell>(widget: Widget, toCell: (item: unknown, index: number) => Cell) {
  let cells: Cell[] = [];
  function load() {
    cells = widget.data.map(toCell);
  }
  let loaded = widget.items('data');
  widget.data = loaded;
  load();
  widget.behaviour.reload = () => {
    // Items that the host gave through the handle win over those that `data` names.
    if (widget.data === loaded && widget.text('data') !== undefined)
      widget.data = loaded = widget.items('data');
    load();
  };
  return () => cells;
}

function cellButton(widget: Widget, index: number, selection: unknown) {
  function select() {
    widget.state = index;
    return widget.action('select-cell')?.(widget.handle, selection);
  }
  const onPress = () => widget.runtime.act(select);
  return {
    type: 'button',
    id: `${widget.id} ${index}`,
    selected: widget.state === index,
    onPress,
  } as const;
}

function drawList(widget: Widget, cells: () => (() => Element)[]): Draw {
  const isHorizontal = widget.text('list-direction') === 'Horizontal';
  const visible = Math.max(1, widget.number('visible-cells') ?? (isHorizontal ? 4 : 7));
  const page = createPager(widget, visible);
  return () => {
    const elements = page(cells()).map((draw) => draw());
    return isHorizontal
      ? { type: 'row', ...common(widget), elements }
      : { type: 'list', ...common(widget, { maxHeight: `${visible * 3.35}em` }), elements };
  };
}

export const list = (widget: Widget) =>
  drawList(
    widget,
    createCells(widget, (item, index) => (): Element => {
      const { backgroundImage, backgroundRepeat } = iconStyle(widget, textOf(item, 'icon'));
      const style = backgroundImage && {
        backgroundImage,
        backgroundRepeat,
        backgroundSize: '2em',
        backgroundPosition: '0.5em',
        paddingLeft: '3em',
      };
      return {
        ...cellButton(widget, index, index),
        name: captionOf(item, 'text'),
        description: captionOf(item, 'subtext'),
        style: style as Element['style'],
      };
    }),
  );

const namesIn = (elements: readonly Element[]): Text[] =>
  elements.flatMap((element) =>
    'elements' in element ? namesIn(element.elements as Element[]) : (element.name ?? []),
  );

/** Messages cannot be joined before they are translated, so the first names a cell of only those. */
function nameOfCell(content: readonly Element[]): Text {
  const names = namesIn(content);
  return names.filter((name) => typeof name === 'string').join(' ') || (names[0] ?? '');
}

export function customList(widget: Widget): Draw {
  const { runtime, id, node } = widget;
  function toCell(item: unknown, index: number) {
    const { scope, widgets } = runtime.buildRow(node.children, item, `${id} ${index}`);
    const [isSelected, isHovered] = [
      () => widget.state === index,
      () => runtime.hasFocus(`${id} ${index}`),
    ];
    const states = {
      selected: isSelected,
      hovered: () => isHovered() && !isSelected(),
      'un-selected-un-hovered': () => !isSelected() && !isHovered(),
    };
    for (const [tag, isShown] of Object.entries(states))
      for (const tagged of scope.tagged(tag)) tagged.isShown = isShown;
    const refreshVisuals = scope.hook('refresh-visuals');
    let lastLooks = '';
    return (): Element => {
      const looks = refreshVisuals ? [isSelected(), isHovered()] : [];
      if (String(looks) !== lastLooks) runtime.follow(refreshVisuals?.(...looks));
      lastLooks = String(looks);
      const content = widget.drawChildren(widgets);
      const style = { position: 'relative', padding: '0.3em 0.6em' };
      if (!widget.flag('clickable-cells', true)) return { type: 'group', style, elements: content };
      const select = { ...cellButton(widget, index, item), name: nameOfCell(content) };
      if (!hasControl(content))
        return { type: 'group', style, elements: [{ ...select, style: COVER }, ...content] };
      // A cover would take the clicks of the cell's own controls.
      const mark: Element = { ...select, variant: 'icon', spans: [], style: { flex: 'none' } };
      return { type: 'row', style, elements: [mark, { type: 'group', elements: content }] };
    };
  }
  return drawList(widget, createCells(widget, toCell));
}

export function leaderboard(widget: Widget): Draw {
  const cells = createCells(
    widget,
    (item, index): Element => ({
      type: 'text',
      id: `${widget.id} ${index}`,
      variant: 'fact',
      name: `${textOf(item, 'rank') ?? index + 1}. ${textOf(item, 'name') ?? ''}`,
      description: captionOf(item, 'score'),
    }),
  );
  return () => ({ type: 'group', ...common(widget), elements: cells() });
}

export const segments =
  (type: 'row' | 'group') =>
  (widget: Widget): Draw => {
    widget.state ??= 0;
    const cells = createCells(
      widget,
      (item, index) => (): Element => ({
        ...cellButton(widget, index, index),
        name:
          captionOf(item, 'text') ?? captionOf(item, 'hint') ?? nameOfIcon(textOf(item, 'icon')),
        style: iconStyle(widget, textOf(item, 'icon')),
      }),
    );
    return () => ({ type, ...common(widget), elements: cells().map((draw) => draw()) });
  };

export function tabSelector(widget: Widget): Draw {
  const { scope, runtime } = widget;
  const allTabs = () =>
    scope.tagged(widget.text('tab-tag')).filter(({ node }) => node.tag === 'tab');
  const tabs = () => allTabs().filter((tab) => tab.flag('active', true));
  const chosen = () => Math.max(0, Math.min(Number(widget.state ?? 0), tabs().length - 1));
  function select(index: number) {
    widget.state = Math.max(0, Math.min(index, tabs().length - 1));
    return widget.action('select-cell')?.(widget.handle, widget.state);
  }

  // Tabs can come later in the markup than their selector.
  scope.on('post-parse', () => {
    for (const tab of allTabs()) tab.isShown = () => tabs()[chosen()] === tab;
    for (const [attribute, by] of Object.entries({
      'left-button-tag': -1,
      'right-button-tag': 1,
    })) {
      for (const button of scope.tagged(widget.text(attribute)))
        button.onClick = () => select(chosen() + by);
    }
  });
  return () => ({
    type: 'tabs',
    ...common(widget),
    name: widget.text('tab-tag'),
    options: tabs().map((tab, value) => ({ value, label: tab.caption('tab-name').name })),
    load: chosen,
    store: (index: number) => runtime.act(() => select(index)),
  });
}
