import { own, pick } from '../json.ts';
import type { Value } from './element.events.ts';
import type { Element, ElementPatch, ElementView, Entry, Page, Place } from './element.types.ts';
import { type Edits, idOf } from './expand.ts';
import type { BasicPageHandle, BasicPages } from './handles.ts';
import type { PageRecord, Registry } from './registry.ts';
import type { ResolvedPage } from './resolve.ts';

/** Changes one element of a running menu. */
export interface ElementHandle {
  readonly id: string;
  /** The element as it is now. Undefined once it has been removed. */
  readonly view: ElementView | undefined;
  readonly visible: boolean;
  update(patch: ElementPatch): void;
  show(): void;
  hide(): void;
  remove(): void;
}

/** Finds, adds and changes the elements of one page. */
export interface PageHandle extends BasicPageHandle {
  /** Looks at any depth, hidden elements included. */
  find(id: string): ElementHandle | undefined;
  /** Throws, and changes nothing, where an id is taken or the place does not exist. */
  add(element: Element, place?: Place): ElementHandle;
  update(patch: Partial<Omit<Page, 'id'>>): void;
  /** Shows or hides several elements in one update. */
  setVisible(ids: readonly string[], visible: boolean): void;
}

/** A running menu's pages, with live changes. */
export interface Pages extends BasicPages<PageHandle> {
  /**
   * Adds elements to a page, even one that is added or replaced later, as a feature's entry does.
   * Returns a way to undo it.
   */
  addEntry(entry: Omit<Entry, 'order' | 'unlessReplaced' | 'leadsTo'>): () => void;
}

interface Dependencies {
  registry: Registry;
  resolve(page: string): ResolvedPage;
  /** Stores a record if it can be built, and throws if not. */
  commit(record: PageRecord): void;
  setValue(page: string, id: string, value: Value): void;
  batch(change: () => void): void;
}

/** Gives each page's handle the means to change single elements. */
export function withEdits(
  pages: BasicPages,
  { registry, resolve, commit, setValue, batch }: Dependencies,
): BasicPages<PageHandle> {
  let unnamed = 0;

  function edit(page: string, change: (edits: Edits) => Partial<Edits>) {
    const record = registry.get(page);
    batch(() => commit({ ...record, edits: { ...record.edits, ...change(record.edits) } }));
  }

  function checkExist(page: string, ids: readonly string[]) {
    const missing = ids.find((id) => !resolve(page).elements.has(id));
    if (missing !== undefined) throw new Error(`Page "${page}" has no element "${missing}".`);
  }

  function patchAll(page: string, ids: readonly string[], patch: ElementPatch) {
    checkExist(page, ids);
    edit(page, ({ patches }) => {
      const patched = ids.map((id) => [id, { ...own(patches, id), ...patch }]);
      return { patches: { ...patches, ...Object.fromEntries(patched) } };
    });
  }

  function elementHandle(page: string, id: string): ElementHandle {
    const current = () => (registry.has(page) ? resolve(page).elements.get(id) : undefined);
    return {
      id,
      get view() {
        return current()?.view;
      },
      get visible() {
        return current()?.visible ?? false;
      },
      update: ({ value, ...patch }) =>
        batch(() => {
          // A progress bar's value is a plain property. Any other value is set as a player would
          // set it.
          const isProperty = current()?.view.type === 'progress' && value !== undefined;
          patchAll(page, [id], isProperty ? { ...patch, value } : patch);
          if (!isProperty && value !== undefined) setValue(page, id, value);
        }),
      show: () => patchAll(page, [id], { hidden: false }),
      hide: () => patchAll(page, [id], { hidden: true }),
      remove() {
        if (!registry.has(page)) return;
        edit(page, ({ patches, removed, added }) => {
          const others = added.filter(({ element }) => idOf(element) !== id);
          const wasAdded = others.length < added.length;
          return {
            patches: pick(patches, (key) => key !== id),
            added: others,
            removed: wasAdded ? removed : [...removed, id],
          };
        });
      },
    };
  }

  function pageHandle(basic: BasicPageHandle): PageHandle {
    const page = basic.id;
    return Object.assign(basic, {
      find: (id) => (resolve(page).elements.has(id) ? elementHandle(page, id) : undefined),
      add(source, place = {}) {
        const id = idOf(source) ?? `${source.type}#${++unnamed}`;
        checkExist(page, Object.values(place));
        edit(page, ({ added }) => ({ added: [...added, { element: { ...source, id }, place }] }));
        return elementHandle(page, id);
      },
      update(patch) {
        const record = registry.get(page);
        batch(() => commit({ ...record, page: { ...record.page, cached: false, ...patch } }));
      },
      setVisible: (ids, visible) => patchAll(page, ids, { hidden: !visible }),
    } satisfies Omit<PageHandle, keyof BasicPageHandle>);
  }

  return {
    ...pages,
    get: (id) => pageHandle(pages.get(id)),
    add: (page) => pageHandle(pages.add(page)),
  };
}
