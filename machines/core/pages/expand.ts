import { own } from '../json.ts';
import type { MenuState } from '../view.types.ts';
import type { AnyElement, Content, Element, ElementPatch } from './element.types.ts';
import { ELEMENT_TYPES, optionValue } from './values.ts';

/** By default an element goes last on its page. */
export interface Place {
  before?: string;
  after?: string;
  /** Last inside a row, group, list, tabs or modal. */
  into?: string;
}

/** Live changes. They are kept apart from the page, so they outlast a rebuild of its content. */
export interface Edits {
  patches: Readonly<Record<string, ElementPatch>>;
  removed: readonly string[];
  added: readonly { element: Element; place: Place }[];
}

export const noEdits: Edits = { patches: {}, removed: [], added: [] };

export interface Branch {
  id: string;
  element: AnyElement;
  children?: Branch[];
}

export const idOf = ({ id, name }: Pick<AnyElement, 'id' | 'name'>) =>
  id ?? (typeof name === 'object' ? name.key : name);

/** A list's options as the buttons that choose them. */
export function optionButtons(id: string, { options = [] }: AnyElement, prefix = id): Element[] {
  return options.map((option, index) => ({
    type: 'button',
    id: `${prefix}/${index}`,
    name: typeof option === 'object' ? option.label : String(option),
    variant: 'choice',
    data: optionValue(option),
    send: { type: 'element.change', id, value: optionValue(option) },
  }));
}

/** Runs a page's content functions, applies its edits, and gives each element its id. */
export function expand(page: string, content: Content, edits: Edits, state: MenuState) {
  const byId = new Map<string, Branch>();
  const removed = new Set(edits.removed);
  const unplaced = new Set(edits.added);

  function takeAdded(siblings: Branch[], matches: (place: Place) => boolean) {
    for (const addition of unplaced) {
      if (!matches(addition.place)) continue;
      unplaced.delete(addition);
      insert(siblings, addition.element, `added.${edits.added.indexOf(addition)}`, true);
    }
  }

  function insert(siblings: Branch[], source: Element, path: string, isAdded = false) {
    const id = idOf(source) ?? `${source.type}@${path}`;
    if (unplaced.size > 0) takeAdded(siblings, ({ before }) => before === id);
    if (isAdded || !removed.has(id)) siblings.push(grow(id, source));
    if (unplaced.size > 0) takeAdded(siblings, ({ after }) => after === id);
  }

  function grow(id: string, source: Element): Branch {
    if (byId.has(id)) {
      throw new Error(`Page "${page}" has two elements with the id "${id}". Give one its own id.`);
    }
    if (!ELEMENT_TYPES.includes(source.type)) {
      throw new Error(
        `"${id}" on page "${page}" has the type "${source.type}". The types are: ${ELEMENT_TYPES.join(', ')}.`,
      );
    }
    const patch = own(edits.patches, id);
    const element = (patch ? { ...source, ...patch } : source) as AnyElement;
    const branch: Branch = { id, element };
    byId.set(id, branch);

    const isChoiceList = element.type === 'list' && element.options;
    const inside = isChoiceList ? optionButtons(id, element) : element.elements;
    if (!inside) return branch;
    branch.children = growAll(inside, id);
    if (unplaced.size > 0) takeAdded(branch.children, ({ into }) => into === id);
    if (element.type === 'tabs') {
      const tabs = branch.children.filter((tab) => !tab.element.hidden);
      const options = tabs.map((tab) => ({ value: tab.id, label: tab.element.name ?? tab.id }));
      branch.element = { ...element, options };
    }
    return branch;
  }

  function growAll(inside: Content, path: string): Branch[] {
    const siblings: Branch[] = [];
    (typeof inside === 'function' ? inside(state) : inside).forEach((child, index) => {
      if (child) insert(siblings, child, `${path}.${index}`);
    });
    return siblings;
  }

  const roots = growAll(content, page);
  // What has no place, or has lost its anchor, goes last.
  takeAdded(roots, () => true);
  return { roots, byId };
}
