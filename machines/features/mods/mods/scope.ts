import { checkType } from '../../../core/checks/early.ts';
import { own } from '../../../core/json.ts';
import type { Value, Values } from '../../../core/pages/element.events.ts';
import type {
  AnyElement,
  Content,
  Element,
  PageTools,
  Send,
} from '../../../core/pages/element.types.ts';
import { idOf, noEdits } from '../../../core/pages/expand.ts';
import { resolvePage } from '../../../core/pages/resolve.ts';
import type { Text } from '../../../core/text/text.ts';
import type { MenuEvent, MenuState } from '../../../core/vocabulary.ts';
import type { Installer } from './installer.ts';
import { settingKey } from './names.ts';

type Owner = Pick<Installer, 'mod' | 'names' | 'settings' | 'guard'>;

/** The events whose `id` is an element's. In any other event, `id` is the mod's own data. */
const ABOUT_AN_ELEMENT = /^(element|modal)\./;

function checkSpans(spans: unknown) {
  if (Array.isArray(spans) && spans.every((span) => typeof span?.text === 'string')) return spans;
  throw new TypeError('`spans` must be a list of { text }.');
}

/**
 * Makes a mod's elements safe to mix with other elements: ids, settings and strings are scoped to
 * the mod, and its callbacks are guarded. The mod itself goes on seeing the names that it gave.
 */
export function createScope({ mod, names, settings, guard }: Owner, place: string) {
  const prefix = `${mod.id}/${place}/`;
  names.prefixes.add(prefix);
  const scoped = (id: string) => prefix + id;
  const unscoped = <V>(value: V) =>
    typeof value === 'string' && value.startsWith(prefix) ? value.slice(prefix.length) : value;
  const ownValues = (values: Values): Values =>
    Object.fromEntries(
      Object.entries(values).flatMap(([id, value]) =>
        id.startsWith(prefix) ? [[unscoped(id), unscoped(value)]] : [],
      ),
    );

  function scopeEvent(event: MenuEvent): MenuEvent {
    if (event.type === 'settings.change') return { ...event, key: settingKey(mod, event.key) };
    if (event.type === 'page.show') return { ...event, page: names.page(event.page) };
    if (event.type.startsWith('binding.') && 'action' in event)
      return { ...event, action: names.action(event.action) };
    return ABOUT_AN_ELEMENT.test(event.type) && 'id' in event && event.id !== undefined
      ? { ...event, id: scoped(event.id) }
      : event;
  }
  const scopeSend = (send: Send) => [send].flat().map(scopeEvent);
  const ownTools = ({ values, send, ...rest }: PageTools): PageTools => ({
    ...rest,
    values: ownValues(values),
    send: (event) => send(scopeEvent(event)),
  });

  const withTools = (callback: (tools: PageTools) => void) =>
    guard((tools: PageTools) => callback(ownTools(tools)));

  // Each guarded `draw` is cached, because a panel is drawn again whenever its `draw` is a new
  // function.
  const draws = new WeakMap<object, AnyElement['draw']>();
  function guardDraw(draw: NonNullable<AnyElement['draw']>) {
    const guarded = (container: object) => {
      const cleanUp = guard(draw)(container);
      return typeof cleanUp === 'function' ? guard(() => cleanUp()) : undefined;
    };
    if (!draws.has(draw)) draws.set(draw, guarded);
    return draws.get(draw);
  }

  function scopeElement(element: AnyElement, state: MenuState): Element {
    // The core checks this only in development, but a mod comes to a finished game.
    checkType(element.type, idOf(element), mod.name);
    const say = (text: Text) => names.text(text, state);
    // The value of a `tabs` element is the id of one of its children.
    const scopeValue = (value: Value | undefined) =>
      element.type === 'tabs' && element.elements && value !== undefined
        ? scoped(String(value))
        : value;
    const changes: {
      [Key in keyof AnyElement]?: (given: NonNullable<AnyElement[Key]>) => unknown;
    } = {
      name: say,
      description: say,
      placeholder: say,
      hint: say,
      subject: say,
      spans: checkSpans,
      action: names.action,
      value: scopeValue,
      setting: (key) => settingKey(mod, key),
      options: (options) =>
        options.map((option) =>
          typeof option === 'object' ? { ...option, label: say(option.label) } : option,
        ),
      next: (next) =>
        Object.fromEntries(Object.entries(next).map(([direction, id]) => [direction, scoped(id)])),
      visibleWhen: (when) =>
        guard((values: Values) =>
          typeof when === 'function'
            ? when(ownValues(values))
            : unscoped(values[scoped(when.id)]) === when.is,
        ),
      elements: (inside) => scopeAll(inside, state),
      send: scopeSend,
      dismiss: scopeSend,
      onPress: withTools,
      onSubmit: withTools,
      onDismiss: withTools,
      onChange: (onChange) =>
        guard((value: Value, tools: PageTools) => onChange(unscoped(value), ownTools(tools))),
      load: (load) => guard(() => scopeValue(load())),
      store: (store) => guard((value: Value) => store(unscoped(value))),
      format: (format) => guard((value: Value) => say(format(value))),
      onMove: (onMove) =>
        guard((dx: number, dy: number, tools: PageTools) => onMove(dx, dy, ownTools(tools))),
      draw: guardDraw,
    };
    const entries = Object.entries(element).map(([key, given]) => {
      const change = own(changes, key) as ((given: unknown) => unknown) | undefined;
      return [key, change && given !== undefined ? change(given) : given];
    });
    const id = idOf(element);
    return { ...Object.fromEntries(entries), id: id === undefined ? id : scoped(id) };
  }

  const scopeAll = (inside: Content, state: MenuState): Element[] =>
    (typeof inside === 'function' ? inside(settings.lens.state(state)) : inside).flatMap((child) =>
      child ? scopeElement(child as AnyElement, state) : [],
    );

  return { scopeAll, withTools };
}

/**
 * Gives the elements a trial run, so that a fault in them switches the mod off and does not break a
 * shared page.
 */
export function checked({ mod, guard }: Owner, build: (state: MenuState) => Element[]) {
  const tryOut = guard((state: MenuState) => {
    const content = build(state);
    resolvePage({ id: mod.name, title: '', content, edits: noEdits }, {}, state);
    return content;
  });
  return (state: MenuState) => tryOut(state) ?? [];
}
