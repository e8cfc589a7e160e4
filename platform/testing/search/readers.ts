import type { Values } from '../../../machines/core/pages/element.events.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { isGameOwned } from '../../../machines/core/tooling/owners.ts';
import { allOnTop, oncePerLook } from '../elements.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import type { Step } from '../steps.ts';
import type { Sighting } from './sighting.ts';
import { textOf, type Variety } from './variety.ts';

/** At most this many combinations are tried of the values that one callback reads together. */
const MOST_COMBINATIONS = 32;

/** Wraps `data` so that each key that is read is added to `read`. */
export const noting = <Data extends object>(data: Data, read: Set<string>) =>
  new Proxy(data, {
    get(target, key) {
      if (typeof key === 'string' && !(key in Object.prototype)) read.add(key);
      return Reflect.get(target, key);
    },
  });

/** Learns which of a page's values its callbacks read together. Only those are worth combining. */
export function createReaders(variety: Variety) {
  const setsByPage = new Map<string, Map<string, readonly string[]>>();
  /** The ids of the values that callbacks have read, by page and then by the callback's element. */
  const readBy = new Map<string, Map<string, Set<string>>>();
  const firstValues = new Map<string, Values>();

  function learn(page: string, reader: string, read: ReadonlySet<string>) {
    const ids = [...read].sort();
    const readers = readBy.get(page) ?? new Map<string, Set<string>>();
    readBy.set(page, readers.set(reader, new Set([...(readers.get(reader) ?? []), ...ids])));
    if (ids.length > 0)
      setsByPage.set(page, (setsByPage.get(page) ?? new Map()).set(ids.join(), ids));
  }

  const isRead = (page: string, id: string) =>
    [...(readBy.get(page)?.values() ?? [])].some((ids) => ids.has(id));

  return {
    readBy,
    /** Whether a step only sets a value that nothing reads back to what it was at first. */
    isUndoing: (page: string, step: Step) =>
      step.do === 'change' &&
      step.value === firstValues.get(page)?.[step.id] &&
      !isRead(page, step.id),
    isRead,
    /** Call this before a press, and call the function that it returns after the press. */
    watch({ menu }: ScriptedMenu, id: string) {
      const { surface } = internalsOf(menu);
      const pressed = surface().find(id);
      const { page } = surface();
      const read = new Set<string>();
      if (pressed && !isGameOwned(menu, pressed) && id !== 'page.back') return () => {};
      const { values } = page;
      page.values = noting(values, read);
      return () => {
        page.values = values;
        learn(page.view.id, id, read);
      };
    },
    askConditions: oncePerLook((menu) => {
      const { values, view: page } = internalsOf(menu).surface().page;
      if (!firstValues.has(page.id)) firstValues.set(page.id, values);
      for (const { element, view, page: owner } of allOnTop(menu)) {
        // A draft counts as read by `page.apply`.
        if (element.draft && owner === page.id) learn(owner, 'page.apply', new Set([view.id]));
        if (typeof element.visibleWhen !== 'function' || owner !== page.id) continue;
        const read = new Set<string>();
        element.visibleWhen(noting(values, read));
        learn(owner, view.id, read);
      }
    }),
    /**
     * The number of changed values is a fact too, so that the search reaches "all changed" even
     * when there are too many combinations.
     */
    factsOf: ({ page, values }: Sighting) =>
      [...(setsByPage.get(page) ?? [])].flatMap(([name, ids]) => [
        variety.name(
          `the values ${name} on "${page}"`,
          textOf(ids.map((id) => values[id])),
          MOST_COMBINATIONS,
        ),
        `${name} ${ids.filter((id) => values[id] !== firstValues.get(page)?.[id]).length}`,
      ]),
  };
}

export type Readers = ReturnType<typeof createReaders>;
