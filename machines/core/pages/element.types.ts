import type { EventObject } from 'xstate';
import type { Json, JsonObject } from '../json.ts';
import type { Text } from '../text/text.ts';
import type { MenuEvent, MenuState, PageId } from '../vocabulary.ts';
import type { Direction, Value, Values } from './element.events.ts';

// Throughout, `Event` and `State` are what a game's own features add to the engine's.

/** What a callback can see and do. */
export interface PageTools<Event extends EventObject = never> {
  page: string;
  /** What the page was shown with. */
  params: JsonObject;
  /** The page's values by element id, drafts included. */
  values: Values;
  send(event: MenuEvent | Event): void;
}

/** Elements, or a function that gives them. It runs at each opening, and when state that it read changes. */
export type Content<Event extends EventObject = never, State = unknown> =
  readonly Child<Event, State>[] | ((state: MenuState & State) => readonly Child<Event, State>[]);
/** Falsy children are skipped, so that `condition && element` works. */
type Child<Event extends EventObject, State> =
  Element<Event, State> | false | null | undefined | '' | 0;

export type Send<Event extends EventObject = never> =
  MenuEvent | Event | readonly (MenuEvent | Event)[];

/** A stretch of styled text. */
export interface Span {
  text: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  /** A CSS colour, or `accent` for the theme's. */
  color?: string;
  size?: string;
}

interface Looks {
  /** Exposed as `data-variant`. The theme knows those listed in the manual. */
  variant?: string;
  /** CSS properties, for views that have CSS. */
  style?: Readonly<Record<string, string>>;
  /** Draws the name as styled text. */
  spans?: readonly Span[];
  /** For the game's own components. */
  data?: Json;
}

interface Common extends Looks {
  /** Unique on its page. By default the name, or its key. */
  id?: string;
  name?: Text;
  description?: Text;
  /**
   * Tells apart elements with the same name, such as the save that each Edit button is for. It is
   * spoken, not shown.
   */
  subject?: Text;
  /** Shown on hover, and among the view's `hints` while a key or a pad has the focus on it. */
  hint?: Text;
  disabled?: boolean;
  hidden?: boolean;
  visibleWhen?: { id: string; is: Value } | ((values: Values) => boolean);
  /** Takes the focus when its page or modal opens. */
  autofocus?: boolean;
  /** Overrides where the focus goes from here, by id. */
  next?: Partial<Record<Direction, string>>;
}

/** Where a value lives: in a `setting`, behind `load` and `store`, or else in the menu. */
export interface Binding<V, Event extends EventObject = never> {
  /** The value to show until another is stored. */
  value?: V;
  setting?: string;
  load?(): V;
  /** If `store` returns a promise, `load` runs again once the promise has settled. */
  store?(value: V): void;
  /** Keeps edits aside until `page.apply`. `page.cancel`, or leaving the page, drops them. */
  draft?: boolean;
  /** Called for each edit, drafts included. */
  onChange?(value: V, tools: PageTools<Event>): void;
  format?(value: V): Text;
}

export type Option = Value | { value: Value; label: Text };

interface Choice<Event extends EventObject> extends Common, Binding<Value, Event> {
  options: readonly Option[];
}

interface Field<Event extends EventObject> {
  placeholder?: Text;
  /** Called for Enter. */
  onSubmit?(tools: PageTools<Event>): void;
}

interface Range {
  min?: number;
  max?: number;
  step?: number;
}

interface Bind extends Common {
  action: string;
  /** Stands for the action's second control. */
  second?: boolean;
  /** The label to show, for an action that `view.bindings` lacks. */
  value?: string;
}

interface Container<Event extends EventObject, State> extends Common {
  elements: Content<Event, State>;
}

export interface ElementsByType<Event extends EventObject = never, State = unknown> {
  button: Common & {
    send?: Send<Event>;
    onPress?(tools: PageTools<Event>): void;
    selected?: boolean;
    /** The URL of an icon or a picture, shown before the name. */
    src?: string;
  };
  /** A text panel. The name is the text. */
  text: Common;
  /** The game's title. A click on it sends `title.click`. With `src`, a logo stands for its name. */
  title: Common & { src?: string };
  image: Common & { src: string };
  /** From 0 to 100. Without a value, it shows only that work is under way. */
  progress: Common & { value?: number };
  /** Custom content. In the DOM view, `draw` gets an `HTMLElement` and may return a clean-up. */
  panel: Common & { draw?(container: object): unknown };
  toggle: Common & Binding<boolean, Event>;
  /** By default from 0 to 1 in hundredths, shown as a percentage. */
  slider: Common & Binding<number, Event> & Range;
  /** A horizontal option. It wraps round unless `wrap` is false. */
  option: Choice<Event> & { wrap?: boolean };
  dropdown: Choice<Event>;
  /** Stores on each change, or with `commit: 'end'` when the editing ends. */
  textInput: Common &
    Binding<string, Event> &
    Field<Event> & { maxLength?: number; commit?: 'change' | 'end' };
  /** Stores when the editing ends. What is not a number is never stored. */
  numberInput: Common & Binding<number, Event> & Field<Event> & Range & { integer?: boolean };
  keyBind: Bind;
  padBind: Bind;
  /** Rows of any height and number: options, or any elements. */
  list: Common &
    Binding<Value, Event> & { options?: readonly Option[]; elements?: Content<Event, State> };
  /** Each child is a tab, and only the chosen one shows. The value is its id. */
  tabs: Common &
    Binding<Value, Event> & { options?: readonly Option[]; elements?: Content<Event, State> };
  row: Container<Event, State>;
  group: Container<Event, State>;
  /** Each child is a row of cells, and the first has the headings. `table()` makes one. */
  table: Container<Event, State>;
  /**
   * Opened by `modal.open` and closed by Back. If `open` is set, only `open` decides, and Back just
   * sends `dismiss`.
   */
  modal: Container<Event, State> & {
    open?: boolean;
    dismiss?: Send<Event>;
    onDismiss?(tools: PageTools<Event>): void;
  };
  /** Floats outside the stack, on the `Overlay` page. `x` and `y` are percent of the free room. */
  screen: Container<Event, State> & { x?: number; y?: number };
  /** Confirm grabs it, and directions then call `onMove` with a step of -1, 0 or 1 each way. */
  handle: Common & { onMove(dx: number, dy: number, tools: PageTools<Event>): void };
}

export type ElementType = keyof ElementsByType;
export type ElementOf<
  Type extends ElementType,
  Event extends EventObject = never,
  State = unknown,
> = { type: Type } & ElementsByType<Event, State>[Type];
/** One thing on a page, as plain data: a button, a slider, a row. */
export type Element<Event extends EventObject = never, State = unknown> = {
  [Type in ElementType]: ElementOf<Type, Event, State>;
}[ElementType];

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type PropertyOf<Union, Key> = Union extends unknown
  ? Key extends keyof Union
    ? Union[Key]
    : never
  : never;

/** Any properties of any element. */
export type ElementPatch = {
  [Key in Exclude<KeysOf<Element>, 'type' | 'id'>]?: PropertyOf<Element, Key>;
};

/** An element seen without regard to its type, for code that treats them all alike. */
export type AnyElement = Omit<ElementPatch, keyof Binding<Value>> &
  Binding<Value> & { type: ElementType; id?: string };

/**
 * Declared as a method, so that a page that sends fewer events is assignable to one that sends
 * more.
 */
interface Callbacks<Event extends EventObject> {
  onBack(tools: PageTools<Event>): void;
}

/** A screen of the menu, as plain data. */
export interface Page<Event extends EventObject = never, State = unknown> {
  id: PageId;
  title?: Text | ((state: MenuState & State) => Text);
  elements: Content<Event, State>;
  /**
   * With false, neither Back nor Pause leaves the page, and it has no Back button. A function runs
   * in place of going back.
   */
  back?: false | Callbacks<Event>['onBack'];
  /** False leaves out the Back button, for a page that has its own. */
  backButton?: false;
  /**
   * Skips rebuilding a costly page at each opening. The page must then read nothing but the state.
   */
  cached?: boolean;
  /** Called when the page comes to the top of the stack, and when it leaves the top. */
  onShow?(tools: PageTools<Event>): void;
  onHide?(tools: PageTools<Event>): void;
}

/** By default an element goes last on its page. */
export interface Place {
  before?: string;
  after?: string;
  /** Last inside a row, group, list, tabs or modal. */
  into?: string;
}

/**
 * Elements that a feature puts on a page that is not its own. An element is left out if the page
 * already has its id, so a game can place it itself. If the menu lacks the page, nothing happens.
 */
export interface Entry<Event extends EventObject = never, State = unknown> extends Place {
  page: PageId;
  elements: Content<Event, State>;
  /** Low comes first. The page's own elements stand at 0, Settings at 60, Exit at 90. By default 50. */
  order?: number;
  /** Leaves the entry out if the game has replaced the page with its own. */
  unlessReplaced?: boolean;
  /**
   * The page that the entry opens. If that is an empty page of a feature, the page and the entry
   * are left out.
   */
  leadsTo?: PageId;
  /**
   * Like a page's `cached`. A cached page is still rebuilt unless all its entries are cached too.
   */
  cached?: boolean;
}

/** An element ready to draw: translated, with its value, and without what is hidden. */
export interface ElementView extends Looks, Range {
  id: string;
  type: ElementType;
  label: string;
  description?: string;
  subject?: string;
  hint?: string;
  disabled: boolean;
  value?: Value;
  /** The value as a player reads it, or the text being typed. */
  valueText?: string;
  options?: readonly { value: Value; label: string }[];
  selected?: boolean;
  placeholder?: string;
  maxLength?: number;
  /** The text being typed is not a number. */
  invalid?: boolean;
  src?: string;
  x?: number;
  y?: number;
  draw?(container: object): unknown;
  children?: readonly ElementView[];
}

/** A page ready to draw. */
export interface PageView {
  id: string;
  title: string;
  elements: readonly ElementView[];
}
