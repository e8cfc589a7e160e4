import { isObject } from '../../../../machines/core/json.ts';
import type { Element } from '../../../../machines/core/pages/element.types.ts';
import { BsmlError } from '../error.ts';
import type { Draw, Widget } from '../widget.ts';

// A macro runs once, when the markup is built, and adds no element of its own.

export function ifMacro(widget: Widget): Draw {
  const { node, scope, runtime, id } = widget;
  const written = widget.text('value') ?? '';
  const value = scope.get(written.replace(/^!/, ''), widget.at('value'));
  // A value from `macro.define` is always a string.
  const holds = typeof value === 'string' ? value.toLowerCase() === 'true' : Boolean(value);
  if (holds !== written.startsWith('!'))
    widget.children = runtime.build(node.children, scope, id.slice(0, id.lastIndexOf('/') + 1));
  return widget.drawChildren;
}

export function define(widget: Widget): Draw {
  widget.scope.defines.set(widget.text('name') ?? '', widget.text('value') ?? '');
  return () => undefined;
}

function host(widget: Widget, hosts: unknown[]): Draw {
  hosts.forEach((item, index) => {
    const { scope, widgets } = widget.runtime.buildHosted(
      widget.node.children,
      item,
      `${widget.id} ${index}`,
    );
    widget.children.push(...widgets);
    if (widget.flag('pass-back-tags'))
      widget.scope.widgets.push(...scope.widgets.filter(({ tags }) => tags.length > 0));
  });
  return widget.drawChildren;
}

export const asHost = (widget: Widget) => host(widget, [widget.member('host')]);
export const forEach = (widget: Widget) => host(widget, widget.items('hosts'));

export function reparent(widget: Widget): Draw {
  const elements = [widget.member('transform') ?? [], widget.items('transforms')].flat();
  if (elements.every((element) => isObject(element) && 'type' in element))
    return () => elements as Element[];
  throw new BsmlError(
    widget.node.at,
    "macro.reparent takes the host's elements, such as { type: 'text', name: 'Hi' }.",
  );
}
