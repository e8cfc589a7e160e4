import type { AnyEventObject } from 'xstate';
import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import { withoutFiles } from '../../../machines/core/recording/recorder.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { gameFrameOf } from '../../../machines/core/tooling/stack.ts';
import type { Tap } from '../../../machines/core/tooling/taps.ts';
import type { Entries } from './entries.ts';
import type { Entry, Request } from './history.types.ts';
import type { Origins } from './origins.ts';
import { isRequest, isRoutine, requestOf } from './requests.ts';
import { titleOf } from './words.ts';

interface Dependencies {
  entries: Entries;
  origins: Origins;
  request(entry: Entry, made: Request): void;
  /** Says that an entry has changed. */
  touch(entry: Entry): void;
}

const IN_REPLAY = 'A replay is open, so the menu takes no input. Press Back to the game.';

/** Hears what XState's inspection does not show: what is sent, called, reported and clicked in vain. */
export function createInlets(menu: AnyMenu, { entries, origins, request, touch }: Dependencies) {
  /** The events from outside that have not reached the bus yet. */
  const unheard = new Set<AnyEventObject>();

  function beginFor(event: AnyEventObject) {
    origins.note(event, /^(input|element)\./.test(event.type) ? 'the player' : 'the game');
    return entries.begin(titleOf(menu, event), isRoutine(menu, event), withoutFiles(event));
  }

  const tap: Tap = {
    send(event) {
      if (!event) return true;
      const entry = beginFor(event);
      unheard.add(event);
      touch(entry);
      // Only a replay's tap keeps an event from the bus.
      queueMicrotask(() => {
        if (unheard.delete(event) && !entry.isRoutine)
          request(entry, { event, flaw: IN_REPLAY, deliveries: [] });
      });
      return true;
    },
    dispatch(event) {
      if (!event || (unheard.delete(event) && !isRequest(menu, event))) return;
      request(entries.getCurrent() ?? entries.begin(titleOf(menu, event)), requestOf(menu, event));
    },
    async call(call, run) {
      const { name, signal } = call;
      const starter = entries.getCurrent();
      function report(event: AnyEventObject) {
        origins.note(event, `the service ${name}`);
        if (!signal.aborted) entries.goOn(starter, `${name}: ${event.type}`);
        call.report(event);
      }
      const stopWaiting = () => starter?.awaited.delete(name) && touch(starter);
      starter?.awaited.add(name);
      signal.addEventListener('abort', stopWaiting);
      return run({ ...call, report }).finally(stopWaiting);
    },
    error(error) {
      const entry = entries.getCurrent() ?? entries.begin('An error');
      const text = messageOf(error);
      const actor = /^The feature "(.+?)" failed/.exec(text)?.[1];
      // The engine's own errors say enough, and their frames would be the engine's.
      const isThrown = Object(error).cause !== undefined || /^\w+Error$/.test(Object(error).name);
      const frame = isThrown ? gameFrameOf(error) : undefined;
      if (!entry.failures.some((each) => each.text.endsWith(text)))
        entry.failures.push({ text, frame, ...(actor && { actor }) });
      touch(entry);
    },
  };

  /** A view sends nothing for a click on a disabled control. */
  function hearPointer(pointer: Event) {
    const node = pointer
      .composedPath()
      .find((each) => each instanceof HTMLElement && each.dataset.mmId);
    const id = node instanceof HTMLElement ? node.dataset.mmId : undefined;
    if (id === undefined || !internalsOf(menu).surface().find(id)?.view.disabled) return;
    const event = { type: 'element.press', id };
    request(beginFor(event), requestOf(menu, event));
  }

  return { tap, hearPointer };
}
