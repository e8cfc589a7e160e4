import type { Element, Span } from '../../../machines/core/pages/element.types.ts';
import type { Text } from '../../../machines/core/text/text.ts';
import { expectation } from './attributes.ts';
import { BsmlError } from './error.ts';
import { isMessage } from './message.ts';
import type { BsmlNode, CustomTag } from './parse.ts';
import { joinSpans, parseRichText } from './rich-text.ts';
import type { Scope } from './scope.ts';

/** What a host gets for an element with an `id`. */
export interface BsmlHandle {
  /**
   * Sets any attribute by its main name, not an alias: `set('text', 'Done')`, `set('active',
   * false)`.
   */
  set(attribute: string, value: string | number | boolean): void;
  /** These four are shortcuts for `set`, as in `handle.text = 'Done'`. */
  text: string | undefined;
  color: string | undefined;
  active: boolean;
  interactable: boolean;
  /** A setting's draft, or the index of a list's or a tab selector's choice. */
  value: unknown;
  /** A list's items. Call `reload` after changing them. */
  data: unknown[];
  /** Reads a list's items or a setting's options again. */
  reload(): void;
  /** Open and close a modal. On any other element they set `active`. */
  show(): void;
  hide(): void;
}

/** What all the widgets of one view share. */
export interface Runtime {
  tags: Record<string, CustomTag> | undefined;
  resolveImage(source: string): string | undefined;
  /** Drafts and choices by widget id. They outlast a hot reload. */
  memory: Map<string, unknown>;
  /** The ids of the open modals, in order. */
  modals: string[];
  /** Modals are drawn outside the flow, so each open modal puts its element here during a draw. */
  drawnModals: Map<string, Element>;
  /**
   * Whether an element has the focus. After the first call, the view redraws whenever the focus
   * moves.
   */
  hasFocus(id: string): boolean;
  /** Runs `work` and then redraws. A fault in the markup is shown in place of the view. */
  act(work: () => unknown): unknown;
  /** Redraws once a promise of the host's has settled, and passes its rejection on. */
  follow(result: unknown): void;
  /** Reports a fault to the developer, and leaves the view showing. */
  report(error: BsmlError): void;
  /** The name of the button that was last pressed. */
  opener?: Text;
  build(nodes: readonly BsmlNode[], scope: Scope<Widget>, path: string): Widget[];
  /** Builds against another host, and tells that host once its part is ready. */
  buildHosted(nodes: readonly BsmlNode[], host: unknown, path: string): Hosted;
  /** Like `buildHosted`, but with the higher element limit of lists. */
  buildRow: Runtime['buildHosted'];
}

export interface Hosted {
  scope: Scope<Widget>;
  widgets: Widget[];
}

export type Draw = () => Element | Element[] | undefined;

/** One tag in one scope: its attributes as they stand now, and its state. */
export class Widget {
  children: Widget[] = [];
  draw: Draw = () => undefined;
  /** A condition for showing, besides `active`. A tab selector sets it on its tabs, for example. */
  isShown = () => true;
  /** Runs on a click, after the markup's own action and events. */
  onClick?: () => void;
  /** The handle's methods that this kind of widget implements itself. */
  readonly behaviour: Partial<Pick<BsmlHandle, 'reload' | 'show' | 'hide'>> & {
    notify?(name?: string): void;
  } = {};
  data: unknown[] = [];
  readonly id: string;
  readonly node: BsmlNode;
  readonly scope: Scope<Widget>;
  readonly runtime: Runtime;
  private readonly overrides = new Map<string, string>();

  constructor(id: string, node: BsmlNode, scope: Scope<Widget>, runtime: Runtime) {
    this.id = id;
    this.node = node;
    this.scope = scope;
    this.runtime = runtime;
  }

  get state(): unknown {
    return this.runtime.memory.get(this.id);
  }

  set state(value: unknown) {
    this.runtime.memory.set(this.id, value);
  }

  get tags(): string[] {
    return this.list('tags');
  }

  /** An attribute as it is written or was set, or else the host's value for a `~name`. */
  private given(name: string): unknown {
    const attribute = this.node.attributes[name];
    if (this.overrides.has(name) || !attribute?.text.startsWith('~'))
      return this.overrides.get(name) ?? attribute?.text;
    return this.scope.get(attribute.text.slice(1), attribute.at);
  }

  /** An attribute's text, with `~name` looked up in the host. */
  text(name: string): string | undefined {
    const [attribute, value] = [this.node.attributes[name], this.given(name)];
    if (value === null || value === undefined) return undefined;
    if (this.overrides.has(name) || !attribute?.text.startsWith('~')) return String(value);
    const expected = expectation(attribute.type, String(value));
    if (expected && attribute.type !== 'color')
      throw new BsmlError(attribute.at, `${attribute.text} must be ${expected}, not "${value}".`);
    return expected ? undefined : String(value);
  }

  numbers = (name: string) => this.text(name)?.trim().split(/\s+/).map(Number) ?? [];
  number = (name: string): number | undefined => this.numbers(name)[0];
  flag = (name: string, otherwise = false) =>
    (this.text(name)?.trim().toLowerCase() ?? String(otherwise)) === 'true';
  list = (name: string) =>
    this.text(name)
      ?.split(',')
      .map((item) => item.trim()) ?? [];
  at = (name: string) => (this.node.attributes[name] ?? this.node).at;

  /** The host's value that an attribute names. */
  member(name: string): unknown {
    const member = this.text(name);
    return member === undefined ? undefined : this.scope.get(member, this.at(name));
  }

  write(value: unknown) {
    const member = this.text('value');
    if (member !== undefined && !this.scope.set(member, value, this.at('value')))
      this.runtime.report(
        new BsmlError(this.at('value'), `The host's "${member}" cannot be written.`),
      );
  }

  items(name: string): unknown[] {
    const items = this.member(name) ?? [];
    if (typeof items === 'object' && Symbol.iterator in items)
      return [...(items as Iterable<unknown>)];
    throw new BsmlError(this.at(name), `The host's "${this.text(name)}" is not a list.`);
  }

  action(name: string) {
    const action = this.text(name);
    return action === undefined ? undefined : this.scope.action(action, this.at(name));
  }

  /** Listens for the events that an attribute lists, or else for `otherwise`. */
  listen(name: string, listener: () => void, otherwise?: string) {
    for (const event of this.text(name) === undefined ? [otherwise ?? []].flat() : this.list(name))
      this.scope.on(event, listener);
  }

  /** The name to show, from `text` and its rich text, from `text-key`, or from a host's `t`. */
  caption(attribute = 'text', value = this.given(attribute)): { name: Text; spans?: Span[] } {
    const key = this.text(`${attribute}-key`);
    if (key !== undefined) return { name: { key } };
    if (isMessage(value)) return { name: value };
    const text = String(value ?? '');
    if (!this.flag('rich-text', true)) return { name: text };
    const spans = parseRichText(text);
    return { name: joinSpans(spans), spans };
  }

  drawChildren = (children = this.children): Element[] =>
    children.flatMap((child) =>
      child.flag('active', true) && child.isShown() ? (child.draw() ?? []) : [],
    );

  readonly handle: BsmlHandle = createHandle(this, (name, value) =>
    this.overrides.set(name, value),
  );
}

const handles = new WeakSet<object>();
export const isHandle = (value: unknown) => handles.has(value as object);

function createHandle(widget: Widget, override: (name: string, value: string) => void): BsmlHandle {
  const set: BsmlHandle['set'] = (name, value) =>
    void widget.runtime.act(() => override(name, String(value)));
  const run =
    (name: 'reload' | 'show' | 'hide', otherwise = () => {}) =>
    () =>
      void widget.runtime.act(widget.behaviour[name] ?? otherwise);
  const handle = {
    set,
    reload: run('reload'),
    show: run('show', () => set('active', true)),
    hide: run('hide', () => set('active', false)),
    get value() {
      return widget.state;
    },
    set value(state) {
      widget.runtime.act(() => Object.assign(widget, { state }));
    },
    get data() {
      return widget.data;
    },
    set data(data) {
      widget.data = data;
    },
  };
  const attribute = (name: string, get: () => unknown) => ({
    get,
    set: (value: string | boolean | undefined) => set(name, value ?? ''),
  });
  handles.add(handle);
  return Object.defineProperties(handle, {
    text: attribute('text', () => widget.text('text')),
    color: attribute('color', () => widget.text('color')),
    active: attribute('active', () => widget.flag('active', true)),
    interactable: attribute('interactable', () => widget.flag('interactable', true)),
  }) as BsmlHandle;
}
