import type { EventObject } from 'xstate';
import type { JsonObject } from '../json.ts';
import { type Text, t } from '../text/text.ts';
import type { PageId } from '../vocabulary.ts';
import type {
  Binding,
  Content,
  Element,
  ElementOf,
  ElementType,
  Page,
  PageTools,
  Send,
} from './element.types.ts';
import { keyOf } from './expand.ts';

type Options<
  Type extends ElementType,
  Fixed extends string = never,
  Event extends EventObject = never,
> = Omit<ElementOf<Type, Event>, 'type' | Fixed>;

/**
 * A button that opens a page. Its id is the page's id, so give each its own `id` where several open
 * one page with different `params`.
 */
export const link = (
  page: PageId,
  name: Text = page,
  { params, ...options }: Options<'button'> & { params?: JsonObject } = {},
): Element => ({
  type: 'button',
  id: page,
  name,
  variant: 'link',
  send: { type: 'page.show', page, params },
  ...options,
});

/** The options of `confirmButton`. */
export interface Question<Event extends EventObject> extends Options<'button', 'send' | 'onPress'> {
  name: Text;
  question: Text;
  /** The label of the confirming answer. By default the button's name. */
  yes?: Text;
  send?: Send<Event>;
  onConfirm?(tools: PageTools<Event>): void;
}

/** A button that asks before it acts. The focus starts on Cancel. */
export function confirmButton<Event extends EventObject = never>({
  question,
  yes,
  send = [],
  onConfirm,
  ...button
}: Question<NoInfer<Event>>): Element<Event> {
  const id = button.id ?? keyOf(button.name);
  const close = { type: 'modal.close', id: `${id}.dialog` } as const;
  const answers: Element<Event>[] = [
    { type: 'button', id: `${id}.no`, name: t('cancel'), send: close },
    {
      type: 'button',
      id: `${id}.yes`,
      name: yes ?? button.name,
      variant: button.variant ?? 'primary',
      onPress: onConfirm,
      send: [close, ...(Array.isArray(send) ? send : [send])],
    },
  ];
  return {
    type: 'group',
    id: `${id}.group`,
    hidden: button.hidden,
    elements: [
      { type: 'button', ...button, send: { type: 'modal.open', id: close.id } },
      {
        type: 'modal',
        id: close.id,
        name: question,
        elements: [{ type: 'row', elements: answers }],
      },
    ],
  };
}

/** An action's key and pad button side by side, with the ids `<action>.key` and `<action>.pad`. */
export const keyAndPadBind = (action: string, name: Text = action): Element => ({
  type: 'row',
  id: `${action}.binds`,
  name,
  variant: 'labelled',
  elements: [
    { type: 'keyBind', id: `${action}.key`, name: t('bind.key'), subject: name, action },
    { type: 'padBind', id: `${action}.pad`, name: t('bind.pad'), subject: name, action },
  ],
});

/** A horizontal option for a boolean. */
export const onOffOption = <Event extends EventObject = never>({
  on = t('on'),
  off = t('off'),
  ...options
}: Options<'toggle', never, NoInfer<Event>> & { on?: Text; off?: Text }): Element<Event> => ({
  type: 'option',
  options: [
    { value: true, label: on },
    { value: false, label: off },
  ],
  ...options,
});

/** The switch at the top of a mod's settings. */
export const modToggle = (options: Options<'toggle'>): Element => ({
  type: 'toggle',
  id: 'ModToggle',
  name: t('mods.enabled'),
  value: true,
  ...options,
});

export interface TypedOption<T> extends Options<'option', 'options' | keyof Binding<T>> {
  options: readonly T[];
  label?(option: T): Text;
  draft?: boolean;
  /** A value that is not among the options shows as the first. */
  load(): T;
  store(option: T): void;
}

/** A horizontal option over values of any type, objects included. */
export const typedOption = <T>({
  options,
  label = String,
  load,
  store,
  ...rest
}: TypedOption<T>): Element => ({
  type: 'option',
  options: options.map((option, value) => ({ value, label: label(option) })),
  load: () => options.indexOf(load()),
  store: (index: number) => store(options[index] as T),
  ...rest,
});

/** A field for a whole number. */
export const integerInput = <Event extends EventObject = never>(
  options: Options<'numberInput', 'integer', NoInfer<Event>>,
): Element<Event> => ({
  type: 'numberInput',
  integer: true,
  ...options,
});

/** A field for any number, which steps by 0.1. */
export const floatInput = <Event extends EventObject = never>(
  options: Options<'numberInput', 'integer', NoInfer<Event>>,
): Element<Event> => ({
  type: 'numberInput',
  step: 0.1,
  ...options,
});

/** A page whose elements are built when it is first needed, and then kept. */
export function lazyPage({
  build,
  ...page
}: Omit<Page, 'elements'> & { build(): Extract<Content, readonly unknown[]> }): Page {
  let built: ReturnType<typeof build> | undefined;
  return { ...page, elements: () => (built ??= build()) };
}

/** The options of `table`. */
export interface TableOptions extends Options<'table', 'elements'> {
  /** The heading of each column. */
  columns: readonly Text[];
  /** Each row has a text for each column. */
  rows: readonly (readonly Text[])[];
  /** The index of a row to mark, such as the player's own. */
  marked?: number;
}

/** A table of texts under column headings. Its name is spoken, and not shown. */
export function table({ columns, rows, marked, ...options }: TableOptions): Element {
  const id = options.id ?? keyOf(options.name ?? 'table');
  const rowOf = (cells: readonly Text[], key: string | number): Element => ({
    type: 'row',
    id: `${id}/row ${key}`,
    variant: key === marked ? 'marked' : undefined,
    elements: columns.map((column, index) => ({
      type: 'text',
      id: `${id}/cell ${key}.${index}`,
      name: cells[index],
      variant: key === marked ? 'marked' : undefined,
      subject: cells === columns ? undefined : column,
    })),
  });
  return { type: 'table', ...options, id, elements: [rowOf(columns, 'head'), ...rows.map(rowOf)] };
}
