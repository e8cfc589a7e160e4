import { slotOf } from '../input/bindings.ts';
import { type JsonObject, keep, own } from '../json.ts';
import { supplied } from '../supplies.ts';
import { percentIn, type Text, t } from '../text/text.ts';
import type { MenuState } from '../vocabulary.ts';
import type { Value, Values } from './element.events.ts';
import type { AnyElement, Content, ElementView, PageView } from './element.types.ts';
import { type Branch, type Edits, expand } from './expand.ts';
import { emptyValue, fit, isBind, isField, parseNumber, rangeOf } from './values.ts';

export interface ResolvedElement {
  page: string;
  element: AnyElement;
  view: ElementView;
  visible: boolean;
}

export interface ResolvedPage {
  view: PageView;
  /** Every element in document order, the hidden ones too. */
  elements: ReadonlyMap<string, ResolvedElement>;
  values: Values;
  /** The modals and screens that are not hidden. They are drawn apart from the page's flow. */
  floating: readonly ResolvedElement[];
}

/** What the pages machine holds for one page. */
export interface PageMemory {
  params?: JsonObject;
  values?: Values;
  drafts?: Values;
  typing?: { id: string; text: string };
}

interface Source {
  id: string;
  title: Text;
  content: Content;
  edits: Edits;
}

function readValue({ id, element }: Branch, memory: PageMemory, state: MenuState) {
  const stored = element.setting
    ? own(supplied(state, 'storedValues'), element.setting)
    : (element.load?.() ?? own(memory.values, id));
  const value = own(memory.drafts, id) ?? stored ?? element.value;
  if (value === undefined) return emptyValue(element);
  return fit(element, value) ?? fit(element, element.value) ?? emptyValue(element);
}

const floats = ({ type }: AnyElement) => type === 'modal' || type === 'screen';

function isShown({ hidden, visibleWhen }: AnyElement, values: Values): boolean {
  if (hidden || !visibleWhen) return !hidden;
  return typeof visibleWhen === 'function'
    ? visibleWhen(values)
    : values[visibleWhen.id] === visibleWhen.is;
}

function describeValue(element: AnyElement, view: ElementView, state: MenuState) {
  const { value } = view;
  if (isBind(element)) {
    const slot = slotOf(element.type === 'keyBind' ? 'key' : 'pad', element.second);
    const label = own(state.bindings, element.action ?? '')?.[slot]?.label ?? element.value;
    return (label as string | undefined) ?? t('bind.none');
  }
  if (value === undefined) return undefined;
  if (element.format && !isField(element)) return element.format(value);
  if (element.type === 'toggle') return t(value ? 'on' : 'off');
  if (element.type === 'slider' && view.min === 0 && view.max === 1)
    return percentIn(state.language.locale)(Number(value));
  return view.options?.find((option) => option.value === value)?.label ?? String(value);
}

function describe(
  { id, element }: Branch,
  value: Value | undefined,
  state: MenuState,
): ElementView {
  const say = (text: Text | undefined) => (text === undefined ? text : state.translate(text));
  const { type, variant, style, spans, data, maxLength, src, x, y, draw, selected } = element;
  const view: ElementView = {
    id,
    type,
    label: say(element.name) ?? '',
    description: say(element.description),
    subject: say(element.subject),
    hint: say(element.hint),
    disabled: element.disabled === true,
    value,
    options: element.options?.map((option) => {
      if (typeof option === 'object')
        return { value: option.value, label: state.translate(option.label) };
      return { value: option, label: state.translate(element.format?.(option) ?? String(option)) };
    }),
    placeholder: say(element.placeholder),
    ...rangeOf(element),
    variant,
    style,
    spans,
    data,
    maxLength,
    src,
    x,
    y,
    draw,
    selected,
  };
  view.valueText = say(describeValue(element, view, state));
  return view;
}

/** Makes a page ready to draw. Whatever has not changed since `previous` keeps its identity. */
export function resolvePage(
  { id: page, title, content, edits }: Source,
  memory: PageMemory,
  state: MenuState,
  previous?: ResolvedPage,
): ResolvedPage {
  const { roots, byId } = expand(page, content, edits, state);
  const values: Record<string, Value | undefined> = Object.create(null);
  for (const branch of byId.values()) {
    const value = readValue(branch, memory, state);
    if (value !== undefined) values[branch.id] = value;
  }

  const elements = new Map<string, ResolvedElement>();
  const floating: ResolvedElement[] = [];

  function resolveAll(branches: readonly Branch[], parent?: ResolvedElement): ElementView[] {
    const views: ElementView[] = [];
    for (const branch of branches) {
      const resolved = resolveOne(branch, parent);
      if (resolved.visible && !floats(branch.element)) views.push(resolved.view);
    }
    return views;
  }

  function resolveOne(branch: Branch, parent?: ResolvedElement): ResolvedElement {
    const { id, element, children } = branch;
    const view = describe(branch, values[id], state);
    const isOtherTab = parent?.element.type === 'tabs' && parent.view.value !== id;
    const visible = (parent?.visible ?? true) && !isOtherTab && isShown(element, values);
    const resolved = { page, element, view, visible };
    elements.set(id, resolved);
    if (visible && floats(element)) floating.push(resolved);

    view.disabled ||= parent?.view.disabled ?? false;
    if (parent?.element.type === 'list' && parent.view.options) {
      view.selected = element.data === parent.view.value;
      view.label =
        parent.view.options.find(({ value }) => value === element.data)?.label ?? view.label;
    }
    if (memory.typing?.id === id) {
      view.valueText = memory.typing.text;
      view.invalid =
        element.type === 'numberInput' &&
        parseNumber(view.valueText, element.integer) === undefined;
    }
    if (children) view.children = resolveAll(children, resolved);
    resolved.view = keep(previous?.elements.get(id)?.view, view);
    return resolved;
  }

  const views = keep(previous?.view.elements, resolveAll(roots));
  const view = keep(previous?.view, { id: page, title: state.translate(title), elements: views });
  return { view, elements, values, floating };
}
