import type { AnyActorRef, AnyEventObject } from 'xstate';
import { toFailure } from '../../../machines/core/errors/failure.ts';
import { isObject } from '../../../machines/core/json.ts';
import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import type { ActorState } from './history.types.ts';

const MAX_ITEMS = 20;

/** JSON, cut down so that 10,000 saves do not freeze a panel. It takes any value. */
export function preview(value: unknown, longest = 2000): string {
  const holders: unknown[] = [];
  function shorten(this: unknown, _: string, part: unknown) {
    holders.length = holders.indexOf(this) + 1;
    if (typeof part === 'bigint' || typeof part === 'function') return `(${typeof part})`;
    if (holders.includes(part)) return '(circular)';
    const whole = part instanceof Map || part instanceof Set ? [...part] : part;
    const isLong = Array.isArray(whole) && whole.length > MAX_ITEMS;
    const shown = isLong ? [...whole.slice(0, MAX_ITEMS), `… ${whole.length} in all`] : whole;
    if (typeof shown === 'object' && shown !== null) holders.push(part, shown);
    return shown instanceof Error ? String(shown) : shown;
  }
  const text = JSON.stringify(value, shorten) ?? 'undefined';
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

/** An `invoke` without an id gets one such as `0.shop.buying`. The other tools go by its `src`, or its state. */
export function serviceName({ id, src }: AnyActorRef): string {
  if (!/^\d+\./.test(id)) return id;
  return typeof src === 'string' && !src.startsWith('xstate.') ? src : id.replace(/.*\./, '');
}

/** An event's type as it is shown. The snapshot of the machine that gets it knows its services. */
export function eventName(type: string, { children }: ActorState['snapshot'] = {}): string {
  const [, outcome, id = ''] = /^xstate\.(\w+)\.actor\.(.*)/.exec(type) ?? [];
  const service = children?.[id];
  if (outcome) return `${outcome}.${service ? serviceName(service) : id}`;
  return type.replace(/^xstate\.(after\.[^.]+)\..*/, '$1').replace(/^xstate\./, '');
}

/** An event's own fields, or nothing if it has none. */
export function payloadOf({ type, actorId, ...fields }: AnyEventObject, longest: number): string {
  const given = Object.values(fields).some((value) => value !== undefined);
  return given ? preview(fields, longest) : '';
}

export const leavesOf = (value: unknown): string[] =>
  isObject(value) ? Object.values(value).flatMap(leavesOf) : [String(value)];

/** The active states, each with its whole path, as in `working.bar.holding`. */
export const pathsOf = (value: unknown): string[] =>
  isObject(value)
    ? Object.entries(value).flatMap(([key, inner]) =>
        pathsOf(inner).map((path) => `${key}.${path}`),
      )
    : [String(value)];

/** An event from outside, as its sender would put it. */
export function titleOf(menu: AnyMenu, event: AnyEventObject): string {
  const { type, id, value, press, intent } = event;
  const label = () => `"${internalsOf(menu).surface().find(id)?.view.label || id}"`;
  if (type === 'element.press') return `Press ${label()}`;
  if (type === 'element.change') return `Set ${label()} to ${preview(value, 40)}`;
  if (type === 'input.press') return `Press ${press?.device} ${press?.code}`;
  if (type === 'input.intent') return `Input: ${intent}`;
  return `${type} ${payloadOf(event, 120)}`.trim();
}

/** The player sees a known error's message already. The developer needs its code. */
export function reasonOf(error: unknown): string {
  const { code, params } = toFailure(error);
  if (code === 'unknown') return `: ${params.cause}`;
  return ` with ${code}${Object.keys(params).length > 0 ? ` ${preview(params, 300)}` : ''}`;
}

/** These charts take part in nearly everything, and seldom explain anything. */
export const isPlumbing = (actor: string) => ['pages', 'input', 'controls'].includes(actor);
