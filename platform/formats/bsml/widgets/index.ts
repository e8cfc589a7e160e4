import { own } from '../../../../machines/core/json.ts';
import { common } from '../style.ts';
import type { TagName } from '../tags.ts';
import type { Draw, Widget } from '../widget.ts';
import * as basics from './basics.ts';
import * as lists from './lists.ts';
import * as macros from './macros.ts';
import * as modals from './modals.ts';
import * as settings from './settings.ts';

/** Each function sets a widget up once, and returns the function that draws it. */
const builtIn: Record<TagName, (widget: Widget) => Draw> = {
  vertical: basics.column,
  horizontal: basics.row,
  stack: basics.stack,
  grid: basics.grid,
  'modifier-container': basics.column,
  bg: basics.column,
  'settings-scroll-view': basics.column,
  'scroll-view': basics.column,
  'scrollable-container': basics.scrollable,
  'vertical-scroll-indicator': () => () => undefined,
  text: basics.text,
  'clickable-text': basics.button(),
  'text-page': basics.text,
  button: basics.button(),
  'primary-button': basics.button('primary'),
  'button-with-icon': basics.iconButton,
  'page-button': basics.pageButton,
  image: basics.image,
  'clickable-image': basics.iconButton,
  'raw-image': basics.image,
  loading: basics.loading,
  'toggle-setting': settings.toggle,
  modifier: settings.toggle,
  'slider-setting': settings.slider,
  'list-slider-setting': settings.choice('slider'),
  'increment-setting': settings.increment,
  'list-setting': settings.choice('option'),
  'dropdown-list-setting': settings.choice('dropdown'),
  'string-setting': modals.stringSetting,
  'color-setting': settings.color,
  modal: modals.modal,
  'modal-keyboard': modals.keyboard,
  'modal-color-picker': modals.colorPicker,
  'settings-submenu': modals.submenu,
  list: lists.list,
  'custom-list': lists.customList,
  leaderboard: lists.leaderboard,
  'text-segments': lists.segments('row'),
  'icon-segments': lists.segments('row'),
  'vertical-icon-segments': lists.segments('group'),
  'tab-select': lists.tabSelector,
  tab: basics.column,
  'macro.if': macros.ifMacro,
  'macro.define': macros.define,
  'macro.as-host': macros.asHost,
  'macro.for-each': macros.forEach,
  'macro.reparent': macros.reparent,
};

const HOLDS_CHILDREN =
  /^(vertical|horizontal|stack|grid|bg|tab|modal|settings-submenu|macro\..*|custom-list|.*-(container|view))$/;

/** These tags decide for themselves whether to build their children, and against which host. */
export const buildsOwnChildren = (tag: string) => tag.startsWith('macro.') || tag === 'custom-list';

export function createDraw(widget: Widget): Draw {
  const { node, runtime } = widget;
  const custom = own(runtime.tags, node.tag);
  if (!custom) {
    const draw = builtIn[node.tag as TagName](widget);
    // Markup can put children in any tag. The children of a text or a button are drawn after it.
    return HOLDS_CHILDREN.test(node.tag)
      ? draw
      : () => [draw() ?? [], widget.drawChildren()].flat();
  }
  return () => ({
    ...common(widget),
    ...custom.render({
      id: widget.id,
      attributes: Object.fromEntries(
        Object.keys(node.attributes).map((name) => [name, widget.text(name)]),
      ),
      children: widget.drawChildren(),
      call: (attribute, ...args) => runtime.act(() => widget.action(attribute)?.(...args)),
    }),
  });
}
