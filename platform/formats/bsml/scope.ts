import { isObject, own } from '../../../machines/core/json.ts';
import { suggest } from '../../suggest.ts';
import { BsmlError, type Position } from './error.ts';

type Members = Record<string, unknown>;

/** One host, with its own values, tags and events. `macro.as-host` starts a new one. */
export class Scope<Widget extends { tags: readonly string[] }> {
  readonly defines = new Map<string, string>();
  readonly widgets: Widget[] = [];
  /** The events that some element of the markup emits. */
  readonly emitted = new Set<string>();
  private readonly listeners = new Map<string, (() => void)[]>();
  private readonly host: Members;

  constructor(host: unknown) {
    this.host = Object(host);
  }

  /**
   * The host's key for `name`, after `bsmlAliases`. Members inherited from `Object` do not count.
   */
  private keyOf(name: string): string | undefined {
    const { host } = this;
    const alias = isObject(host.bsmlAliases) ? own(host.bsmlAliases, name) : undefined;
    const key = typeof alias === 'string' ? alias : name;
    const isBuiltIn =
      key in Object.prototype || (typeof host === 'function' && key in Function.prototype);
    return (isBuiltIn ? Object.hasOwn(host, key) : key in host) ? key : undefined;
  }

  private require(name: string, at: Position): string {
    const key = this.keyOf(name);
    if (key !== undefined) return key;
    const known = [...this.defines.keys(), ...Object.keys(Object(this.host.bsmlAliases))];
    for (
      let level = this.host;
      level && level !== Object.prototype;
      level = Object.getPrototypeOf(level)
    ) {
      known.push(...Object.getOwnPropertyNames(level).filter((member) => member !== 'constructor'));
    }
    throw new BsmlError(at, `The host has no member "${name}".${suggest(name, known)}`);
  }

  isSameMember = (a: string, b: string) => (this.keyOf(a) ?? a) === (this.keyOf(b) ?? b);

  get(name: string, at: Position): unknown {
    return this.defines.get(name) ?? this.host[this.require(name, at)];
  }

  /** Returns false if the member cannot be written. */
  set(name: string, value: unknown, at: Position) {
    return Reflect.set(this.host, this.require(name, at), value);
  }

  /** Looks up an optional action. Unlike `action`, it does not throw if the host has none. */
  hook(name: string): ((...args: unknown[]) => unknown) | undefined {
    const key = this.keyOf(name);
    const action = key === undefined ? undefined : this.host[key];
    return typeof action === 'function' ? action.bind(this.host) : undefined;
  }

  action(name: string, at: Position): (...args: unknown[]) => unknown {
    const action = this.get(name, at);
    if (typeof action !== 'function')
      throw new BsmlError(at, `The host's "${name}" is not a function.`);
    return action.bind(this.host);
  }

  /** Sets a member only if the host has declared it, and it is empty or holds an earlier handle. */
  offer(name: string, value: unknown, isReplaceable: (current: unknown) => boolean) {
    const key = this.keyOf(name);
    const current = key === undefined ? false : this.host[key];
    if (key !== undefined && (current === null || current === undefined || isReplaceable(current)))
      Reflect.set(this.host, key, value);
  }

  tagged = (tag: string | undefined) =>
    this.widgets.filter((widget) => tag && widget.tags.includes(tag));

  on(event: string, listener: () => void) {
    this.listeners.set(event, [...(this.listeners.get(event) ?? []), listener]);
  }

  /** Elements hear an event first, so that the host's `#apply` sees the applied values. */
  emit(event: string): unknown {
    // If one setter throws, the player's other edits must still be applied.
    const failures = (this.listeners.get(event) ?? []).flatMap((listener) => {
      try {
        listener();
        return [];
      } catch (error) {
        return [error];
      }
    });
    if (failures.length > 0) throw failures[0];
    return this.hook(`#${event}`)?.();
  }
}
