import { type Attributes, type AttributeType, groups } from './attributes.ts';

export interface TagRow {
  /** What it draws, for the reference. */
  about: string;
  groups: (keyof typeof groups)[];
  own?: Attributes;
  required?: string[];
  /** The attributes in `groups` that have no effect on this tag. */
  ignores?: string[];
}

const row = (about: string, shared: string, own?: Attributes, ...required: string[]): TagRow => ({
  about,
  groups: ['common', ...shared.split(' '), !/\bsize\b/.test(shared) && 'unsized'].filter(
    Boolean,
  ) as TagRow['groups'],
  own,
  required,
});
const ignoring = (names: string, tag: TagRow): TagRow => ({ ...tag, ignores: names.split(' ') });
const BOX =
  'interactable pref-width pref-height min-width min-height flexible-width horizontal-fit pad pad-top pad-right pad-bottom pad-left';
const HINT = 'hover-hint hover-hint-key';
const LAYOUT = 'spacing child-align child-expand-width bg bg-color bg-color0 bg-color1';
const macro = (about: string, own: Attributes, ...required: string[]): TagRow => ({
  about,
  groups: [],
  own,
  required,
});

/**
 * Every built-in tag, keyed by its name and aliases joined with `=`. The parser, the XSD and the
 * manual read this.
 */
export const tagTable = {
  vertical: row('A column', 'layout'),
  horizontal: row('A row', 'layout'),
  stack: row('Children on top of each other', 'layout'),
  grid: row('Cells that wrap', 'layout', {
    'cell-size': 'numbers',
    'cell-size-x': 'number',
    'cell-size-y': 'number',
    'spacing-x': 'number',
    'spacing-y': 'number',
  }),
  'modifier-container': row('A column', 'layout'),
  'bg=background=div': row('A column', 'layout'),
  'settings-scroll-view=scrollable-settings-container=settings-container': row(
    'A column; the page scrolls',
    'layout',
  ),
  'scroll-view': row('A column; the page scrolls', 'layout'),
  'scrollable-container': row('A column that page buttons can turn', 'layout', {
    'mask-overflow': 'unity',
    'align-bottom': 'unity',
    'scroll-to-bottom-on-update': 'unity',
  }),
  'vertical-scroll-indicator=scroll-indicator': ignoring(
    `${BOX} ${HINT}`,
    row('Nothing: the browser has scroll bars', '', {
      'handle-color': 'unity',
      'handle-image': 'unity',
    }),
  ),
  'text=label': row('Text', 'text', {
    data: 'member',
    'data-format': 'unity',
    'data-formatter': 'unity',
  }),
  'clickable-text': row('A button', 'text click'),
  'text-page': row('Text', 'text'),
  button: row('A button', 'text click'),
  'primary-button=action-button': row('A prominent button', 'text click'),
  'button-with-icon=icon-button': row('A button with a picture', 'image click'),
  'page-button=pg-button': row('A button with an arrow', 'click', {
    'direction=dir': ['Up', 'Down', 'Left', 'Right'],
  }),
  'image=img': row('A picture', 'image size'),
  'clickable-image': row('A button with a picture', 'image click'),
  'raw-image': row('A picture', 'image size'),
  'loading=loading-indicator': ignoring('src', row('A bar that shows work under way', 'image')),
  'toggle-setting=bool-setting=checkbox-setting=checkbox': row('A toggle', 'text setting'),
  modifier: ignoring('src', row('A toggle', 'text setting image')),
  'slider-setting': row('A slider', 'text setting range', { 'show-buttons': 'unity' }),
  'list-slider-setting': row(
    'A slider over options',
    'text setting options',
    { 'show-buttons': 'unity' },
    'options',
  ),
  'increment-setting': row('A number with arrows', 'text setting range'),
  'list-setting': row('A horizontal option', 'text setting options', {}, 'options'),
  'dropdown-list-setting': row('A dropdown', 'text setting options', {}, 'options'),
  'string-setting': row('A text field', 'text setting'),
  'color-setting': row('A colour field, of `#rrggbb`', 'text setting'),
  modal: ignoring(`${BOX} ${HINT} ${LAYOUT} size-delta-y`, row('A modal', 'layout modal size')),
  'modal-keyboard': ignoring(
    `${BOX} size-delta-y`,
    row('A modal with a text field', 'modal size', {
      value: 'member',
      'on-enter': 'action',
      'clear-on-open': 'flag',
    }),
  ),
  'modal-color-picker': ignoring(
    `${BOX} size-delta-y`,
    row('A modal with a colour field', 'modal size', {
      value: 'member',
      'color-change': 'action',
      'on-done': 'action',
      'on-cancel': 'action',
    }),
  ),
  'settings-submenu': ignoring(
    'size-delta-y',
    row('A button that opens its children; the event `back` closes them', 'text size'),
  ),
  list: row('A list of `{ text, subtext, icon }`', 'cells list'),
  'custom-list': row(
    'A list whose children are a template, with each item as its host',
    'cells list',
    { 'clickable-cells=cellClickable': 'flag' },
  ),
  leaderboard: row('A table of `{ rank, name, score }`', 'cells', { 'cell-size': 'unity' }),
  'text-segments': row('A row of choices', 'cells'),
  'icon-segments': row('A row of `{ icon, hint }` choices', 'cells'),
  'vertical-icon-segments': row('A column of `{ icon, hint }` choices', 'cells'),
  'tab-select=tab-selector': ignoring(
    LAYOUT,
    row(
      'Tabs for each `tab` with its `tab-tag`',
      'layout',
      {
        'tab-tag': 'text',
        'select-cell': 'action',
        'left-button-tag': 'text',
        'right-button-tag': 'text',
        'page-count': 'unity',
      },
      'tab-tag',
    ),
  ),
  tab: row('One tab', 'layout', { 'tab-name': 'text', 'tab-name-key': 'text' }),
  'macro.if': macro(
    'Builds its children if the value holds; `!` negates',
    { 'value=bool': 'member' },
    'value',
  ),
  'macro.define': macro(
    "Adds a text value, or hides the host's",
    { 'name=id': 'text', value: 'text' },
    'name',
    'value',
  ),
  'macro.as-host': macro('Builds its children against another host', { host: 'member' }, 'host'),
  'macro.for-each': macro(
    'Builds its children against each item',
    { 'hosts=items': 'member', 'pass-back-tags': 'flag' },
    'hosts',
  ),
  'macro.reparent': macro("Places the host's own elements here", {
    transform: 'member',
    transforms: 'member',
  }),
} satisfies Record<string, TagRow>;

type First<Names> = Names extends `${infer Name}=${string}` ? Name : Names;
export type TagName = First<keyof typeof tagTable>;

export interface Tag {
  name: string;
  required: readonly string[];
  /** Keyed by every name and alias, and by their camelCase forms. */
  attributes: ReadonlyMap<string, { name: string; type: AttributeType }>;
}

const attributesOf = ({ groups: shared, own }: TagRow): Attributes =>
  Object.assign({}, ...shared.map((group) => groups[group]), own);

export function toTag(name: string, attributes: Attributes, required: readonly string[] = []): Tag {
  const spellings = Object.entries(attributes).flatMap(([joined, type]) => {
    const names = joined.split('=');
    const camelCase = names.map((each) =>
      each.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
    );
    return [...names, ...camelCase].map(
      (spelling) => [spelling, { name: names[0] as string, type }] as const,
    );
  });
  return { name, required, attributes: new Map(spellings) };
}

/** By each name and alias. */
export const builtInTags: ReadonlyMap<string, Tag> = new Map(
  Object.entries<TagRow>(tagTable).flatMap(([joined, tagRow]) => {
    const names = joined.split('=');
    const tag = toTag(names[0] as string, attributesOf(tagRow), tagRow.required);
    return names.map((name) => [name, tag] as const);
  }),
);
