import type { Guard } from '../../core/guard.ts';
import { own } from '../../core/json.ts';
import type { Value, Values } from '../../core/pages/element.events.ts';
import type {
  AnyElement,
  Content,
  Element,
  PageTools,
  Send,
} from '../../core/pages/element.types.ts';
import { idOf, noEdits } from '../../core/pages/expand.ts';
import { resolvePage } from '../../core/pages/resolve.ts';
import { fillIn, type Text } from '../../core/text/text.ts';
import type { MenuEvent, MenuState } from '../../core/vocabulary.ts';
import type { Mod } from './mod.types.ts';

export const settingKey = (mod: Mod, key: string) => `mod.${mod.id}.${key}`;

/** The mod's own string for the language, its base language or English. Else the game's. */
export function modText(
  mod: Mod,
  text: Text,
  { language: { code } }: Pick<MenuState, 'language'>,
): Text {
  if (typeof text === 'string') return text;
  const found = [code, code.split('-')[0] ?? '', 'EN']
    .map((each) => own(own(mod.strings, each), text.key))
    .find(Boolean);
  return found === undefined ? text : fillIn(found, text.params);
}

/**
 * Makes a mod's elements safe to mix with others': ids, settings and strings become its own, and
 * its callbacks are guarded. The mod itself goes on seeing the names that it gave.
 */
export function scopeContent(mod: Mod, guard: Guard, prefix: string, content: Content) {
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
    return 'id' in event && event.id !== undefined ? { ...event, id: scoped(event.id) } : event;
  }
  const scopeSend = (send: Send) => [send].flat().map(scopeEvent);
  const ownTools = ({ values, send, ...rest }: PageTools): PageTools => ({
    ...rest,
    values: ownValues(values),
    send: (event) => send(scopeEvent(event)),
  });

  // A panel is drawn again whenever its `draw` is a new function.
  const draws = new WeakMap<object, AnyElement['draw']>();
  function guardDraw(draw: NonNullable<AnyElement['draw']>) {
    const guarded = (container: object) => {
      const cleanUp = guard(draw)(container);
      return typeof cleanUp === 'function' ? guard(cleanUp as () => void) : undefined;
    };
    if (!draws.has(draw)) draws.set(draw, guarded);
    return draws.get(draw);
  }

  function scopeElement(element: AnyElement, state: MenuState): Element {
    const say = (text: Text) => modText(mod, text, state);
    // The value of tabs is one of their children's ids.
    const scopeValue = (value: Value | undefined) =>
      element.type === 'tabs' && element.elements && value !== undefined
        ? scoped(String(value))
        : value;
    const withTools = (callback: (tools: PageTools) => void) =>
      guard((tools: PageTools) => callback(ownTools(tools)));
    const changes: {
      [Key in keyof AnyElement]?: (given: NonNullable<AnyElement[Key]>) => unknown;
    } = {
      name: say,
      description: say,
      placeholder: say,
      hint: say,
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
      onMove: guard,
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
    (typeof inside === 'function' ? inside(state) : inside).flatMap((child) =>
      child ? scopeElement(child as AnyElement, state) : [],
    );

  return (state: MenuState) => scopeAll(content, state);
}

/** Gives the elements a trial run, so that a fault in them is the mod's and not a shared page's. */
export function checked(mod: Mod, guard: Guard, build: (state: MenuState) => Element[]) {
  const tryOut = guard((state: MenuState) => {
    const content = build(state);
    resolvePage({ id: mod.name, title: '', content, edits: noEdits }, {}, state);
    return content;
  });
  return (state: MenuState) => tryOut(state) ?? [];
}
