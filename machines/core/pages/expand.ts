import { earlyChecks } from '../checks/early.ts';
import { own } from '../json.ts';
import type { Text } from '../text/text.ts';
import type { MenuState } from '../vocabulary.ts';
import type {
  AnyElement,
  Content,
  Element,
  ElementOf,
  ElementPatch,
  Place,
} from './element.types.ts';
import { isDisplay, optionValue } from './values.ts';

export interface Addition {
  element: Element;
  place: Place;
  /**
   * The element comes from a feature's entry. It can be removed like the page's own, and gives way
   * to an element with the same `id`.
   */
  isEntry?: boolean;
  /** Goes ahead of the page's own elements. */
  isFirst?: boolean;
}

/** Live changes. They are kept apart from the page, so they outlast a rebuild of its content. */
export interface Edits {
  patches: Readonly<Record<string, ElementPatch>>;
  removed: readonly string[];
  added: readonly Addition[];
}

export const noEdits: Edits = { patches: {}, removed: [], added: [] };

export interface Branch {
  id: string;
  element: AnyElement;
  children?: Branch[];
}

export const keyOf = (name: Text) => (typeof name === 'object' ? name.key : name);

export const idOf = ({ id, name }: Pick<AnyElement, 'id' | 'name'>) => id ?? (name && keyOf(name));

/** A list's options as the buttons that choose them. */
export function optionButtons(
  id: string,
  { options = [] }: AnyElement,
  prefix = id,
): ElementOf<'button'>[] {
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

  function takeAdded(siblings: Branch[], matches: (addition: Addition) => unknown) {
    for (const addition of unplaced) {
      if (!matches(addition)) continue;
      unplaced.delete(addition);
      const { element, isEntry } = addition;
      if (isEntry && byId.has(element.id ?? '')) continue;
      insert(siblings, element, `added.${edits.added.indexOf(addition)}`, addition);
    }
  }

  function insert(siblings: Branch[], source: Element, path: string, from?: Addition) {
    const wanted = idOf(source) ?? `${source.type}@${path}`;
    const rival = byId.get(wanted);
    const spare = `${wanted}@${path}`;
    // Features know nothing of each other, so two of them may well have an "OK". A text is often
    // data, such as a player's name, so it gives way to whatever has the same id.
    const id = rival && (from?.isEntry || isDisplay(source)) ? spare : wanted;
    if (rival && id === wanted && isDisplay(rival.element)) {
      byId.set(spare, rival).delete(wanted);
      rival.id = spare;
    }
    const isAdded = from?.element === source && !from.isEntry;
    takeAdded(siblings, ({ place }) => place.before === id);
    if (isAdded || !removed.has(id)) siblings.push(grow(id, source, from));
    takeAdded(siblings, ({ place }) => place.after === id);
  }

  function grow(id: string, source: Element, from?: Addition): Branch {
    if (byId.has(id)) {
      throw new Error(`Page "${page}" has two elements with the id "${id}". Give one its own id.`);
    }
    earlyChecks?.checkType(source.type, id, page);
    const patch = own(edits.patches, id);
    const element = (patch ? { ...source, ...patch } : source) as AnyElement;
    const branch: Branch = { id, element };
    byId.set(id, branch);

    const isChoiceList = element.type === 'list' && element.options;
    const inside = isChoiceList ? optionButtons(id, element) : element.elements;
    if (!inside) return branch;
    branch.children = growAll(inside, id, [], from);
    takeAdded(branch.children, ({ place }) => place.into === id);
    if (element.type === 'tabs') {
      const tabs = branch.children.filter((tab) => !tab.element.hidden);
      const options = tabs.map((tab) => ({ value: tab.id, label: tab.element.name ?? tab.id }));
      branch.element = { ...element, options };
    }
    return branch;
  }

  function growAll(inside: Content, path: string, siblings: Branch[], from?: Addition) {
    (typeof inside === 'function' ? inside(state) : inside).forEach((child, index) => {
      if (child) insert(siblings, child, `${path}.${index}`, from);
    });
    return siblings;
  }

  const roots: Branch[] = [];
  takeAdded(roots, ({ isFirst }) => isFirst);
  growAll(content, page, roots);
  // Entries without a place are added first, as other additions may be anchored to them.
  takeAdded(roots, ({ isEntry, place }) => isEntry && !(place.before ?? place.after ?? place.into));
  // An addition that has no place, or has lost its anchor, goes last.
  takeAdded(roots, () => true);
  return { roots, byId };
}
