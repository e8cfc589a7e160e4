import type { Value } from '../../../../machines/core/pages/element.events.ts';
import type { Element } from '../../../../machines/core/pages/element.types.ts';
import { toText } from '../message.ts';
import { common, textStyle } from '../style.ts';
import type { Draw, Widget } from '../widget.ts';

/** Gives a setting its draft, which the host sees on `apply`, or at once with `apply-on-change`. */
export function createSetting(widget: Widget, otherwise: () => unknown) {
  const [onChange, formatter] = [widget.action('on-change'), widget.action('formatter')];
  const read = () => widget.member('value') ?? otherwise();
  const reload = () => Object.assign(widget, { state: read() });
  // Read even where a hot reload has kept the draft, so that a wrong name shows at once.
  const first = read();
  widget.state ??= first;
  widget.listen('set-event', () => widget.write(widget.state), 'apply');
  widget.listen('get-event', reload, 'cancel');
  widget.behaviour.notify = (name) => {
    const isOurs =
      name === undefined || widget.scope.isSameMember(name, widget.text('value') ?? '');
    if (isOurs && widget.flag('bind-value')) reload();
  };

  return {
    base: () => ({ ...common(widget, textStyle(widget)), ...widget.caption() }),
    label: (value: unknown, plain = value) => toText(formatter ? formatter(value) : plain),
    edit: (value: unknown) =>
      widget.runtime.act(() => {
        widget.state = value;
        const result = onChange?.(value);
        if (widget.flag('apply-on-change')) widget.write(value);
        return result;
      }),
  };
}

export function toggle(widget: Widget): Draw {
  const { base, edit } = createSetting(widget, () => false);
  return () => ({ type: 'toggle', ...base(), load: () => Boolean(widget.state), store: edit });
}

const decimals = (widget: Widget, value: Value) =>
  Number(value).toFixed(widget.flag('integer-only') ? 0 : 2);

export function slider(widget: Widget): Draw {
  const { base, edit, label } = createSetting(widget, () => widget.number('min') ?? 0);
  return () => ({
    type: 'slider',
    ...base(),
    min: widget.number('min'),
    max: widget.number('max'),
    step: widget.flag('integer-only')
      ? Math.max(1, Math.round(widget.number('increment') ?? 1))
      : widget.number('increment'),
    format: (value: number) => label(value, decimals(widget, value)),
    load: () => Number(widget.state),
    store: edit,
  });
}

/** The range may be unbounded, so the options are only the current value and its two neighbours. */
export function increment(widget: Widget): Draw {
  const { base, edit, label } = createSetting(widget, () => Math.max(0, widget.number('min') ?? 0));
  return () => {
    const [now, step] = [Number(widget.state) || 0, widget.number('increment') ?? 1];
    const clamp = (value: number) =>
      Math.min(
        widget.number('max') ?? Infinity,
        Math.max(widget.number('min') ?? -Infinity, value),
      );
    const tidy = (value: number) =>
      widget.flag('integer-only') ? Math.round(value) : Number(value.toPrecision(12));
    const values = [...new Set([now - step, now, now + step].map((value) => tidy(clamp(value))))];
    const options = values.map((value) => ({
      value,
      label: label(value, decimals(widget, value)),
    }));
    return {
      type: 'option',
      ...base(),
      options,
      wrap: false,
      load: () => tidy(clamp(now)),
      store: edit,
    };
  };
}

/** The host gets the item itself. The element only knows its index. */
export const choice =
  (type: 'option' | 'dropdown' | 'slider') =>
  (widget: Widget): Draw => {
    let items: unknown[] = [];
    widget.behaviour.reload = () => {
      items = widget.items('options');
    };
    widget.behaviour.reload();
    const { base, edit, label } = createSetting(widget, () => items[0]);
    return () => {
      const bound = {
        load: () => Math.max(0, items.indexOf(widget.state)),
        store: (index: number) => edit(items[index]),
      };
      const options = items.map((item, value) => ({ value, label: label(item) }));
      const shape =
        type === 'slider'
          ? {
              max: Math.max(0, items.length - 1),
              step: 1,
              format: (index: number) => options[index]?.label ?? '',
            }
          : { options, wrap: false };
      return { type, ...base(), ...shape, ...bound } as Element;
    };
  };

export function field(widget: Widget): Draw {
  const { base, edit } = createSetting(widget, () => '');
  return () => ({
    type: 'textInput',
    ...base(),
    commit: 'end',
    load: () => String(widget.state),
    store: edit,
  });
}

/** A colour field over a widget's state. What is typed counts only where it is `#rrggbb`. */
export const colorField = (widget: Widget, edit: (color: string) => unknown) =>
  ({
    type: 'textInput',
    variant: 'color',
    load: () => /^#[\da-f]{6}/i.exec(String(widget.state))?.[0] ?? '#ffffff',
    store: (color: string) => /^#[\da-f]{6}$/i.test(color) && edit(color),
  }) as const;

export function color(widget: Widget): Draw {
  const { base, edit } = createSetting(widget, () => '#ffffff');
  return () => ({ ...colorField(widget, edit), ...base() });
}
