/**
 * `member` names a host's value and `action` its function. `unity` is accepted, and has no effect.
 * A list of strings is an enumeration.
 */
export type AttributeType =
  | 'text'
  | 'number'
  | 'numbers'
  | 'flag'
  | 'color'
  | 'member'
  | 'action'
  | 'events'
  | 'unity'
  | readonly string[];

/** Each key is an attribute's name and its aliases, joined with `=`. The code uses the first. */
export type Attributes = Readonly<Record<string, AttributeType>>;

const unity = (names: string): Attributes =>
  Object.fromEntries(names.split(' ').map((name) => [name, 'unity']));
const FITS = ['Unconstrained', 'MinSize', 'PreferredSize'];
const ANCHORS = ['Upper', 'Middle', 'Lower'].flatMap((row) =>
  ['Left', 'Center', 'Right'].map((column) => row + column),
);

/** Sets of attributes that several tags share. */
export const groups = {
  common: {
    id: 'text',
    tags: 'text',
    active: 'flag',
    interactable: 'flag',
    'hover-hint': 'text',
    'hover-hint-key': 'text',
    'pref-width=preferred-width': 'number',
    'pref-height=preferred-height': 'number',
    'min-width': 'number',
    'min-height': 'number',
    'flexible-width': 'number',
    'horizontal-fit': FITS,
    'pad=padding': 'numbers',
    'pad-top': 'number',
    'pad-right': 'number',
    'pad-bottom': 'number',
    'pad-left': 'number',
    ...unity(
      'name vertical-fit flexible-height ignore-layout anchor-min anchor-min-x anchor-min-y anchor-max anchor-max-x anchor-max-y ' +
        'anchored-position=anchorPos anchor-pos-x=anchored-position-x anchor-pos-y=anchored-position-y pivot pivot-x pivot-y ' +
        'local-scale=scale raycast-target=raycast raycast-padding',
    ),
  },
  size: { 'size-delta': 'numbers', 'size-delta-x': 'number', 'size-delta-y': 'number' },
  unsized: unity('size-delta size-delta-x size-delta-y'),
  layout: {
    spacing: 'numbers',
    'child-align=child-alignment': ANCHORS,
    'child-expand-width=childForceExpandWidth': 'flag',
    'bg=background': 'text',
    'bg-color=background-color': 'color',
    'bg-color0=background-color0': 'color',
    'bg-color1=background-color1': 'color',
    ...unity(
      'child-expand-height=childForceExpandHeight child-control-width child-control-height background-gradient bg-alpha=background-alpha',
    ),
  },
  text: {
    text: 'text',
    'text-key': 'text',
    'rich-text': 'flag',
    'font-size': 'number',
    'color=font-color=face-color': 'color',
    'align=font-align=alignment': 'text',
    bold: 'flag',
    italics: 'flag',
    underlined: 'flag',
    strikethrough: 'flag',
    'all-uppercase': 'flag',
    ...unity(
      'word-wrapping overflow-mode enable-auto-sizing font-size-min font-size-max outline-color outline-width line-spacing ' +
        'line-spacing-adjustment paragraph-spacing monochrome maintain-text-alignment',
    ),
  },
  click: {
    'on-click': 'action',
    'click-event=event-click': 'events',
    ...unity(
      'highlight-color default-color glow-color stroke-color stroke-type artwork=art=bg-artwork=bg-art icon-skew show-underline',
    ),
  },
  image: { 'src=source=image=icon': 'text', ...unity('preserve-aspect image-color=img-color') },
  setting: {
    value: 'member',
    'on-change': 'action',
    'apply-on-change': 'flag',
    'bind-value': 'flag',
    'set-event': 'events',
    'get-event': 'events',
    formatter: 'action',
  },
  range: {
    'min=minValue': 'number',
    'max=maxValue': 'number',
    increment: 'number',
    'integer-only=isInt': 'flag',
  },
  options: { 'options=choices': 'member' },
  cells: { 'data=content=contents': 'member', 'select-cell': 'action' },
  list: {
    'visible-cells': 'number',
    'list-direction': ['Vertical', 'Horizontal'],
    'list-width': 'number',
    ...unity(
      'cell-size list-height list-style expand-cell show-scrollbar stick-scrolling align-to-center=alignCenter',
    ),
  },
  modal: {
    'show-event': 'events',
    'hide-event': 'events',
    'click-off-closes=clickerino-offerino-closerino': 'flag',
    ...unity('move-to-center'),
  },
} satisfies Record<string, Attributes>;

const COLOR =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|red|cyan|blue|darkblue|lightblue|purple|yellow|lime|fuchsia|white|silver|gr[ae]y|black|orange|brown|maroon|green|olive|navy|teal|aqua|magenta)$/i;
export const isColor = (text: string) => COLOR.test(text);

const isNumber = (text: string) => text.trim() !== '' && Number.isFinite(Number(text));

/** Says what a value of this type must be, or returns undefined if `text` is valid. */
export function expectation(type: AttributeType, text: string): string | undefined {
  if (typeof type !== 'string')
    return type.includes(text) ? undefined : `one of ${type.join(', ')}`;
  if (type === 'number' && !isNumber(text)) return 'a number';
  if (type === 'numbers' && !text.trim().split(/\s+/).every(isNumber))
    return 'numbers with spaces between';
  if (type === 'flag' && !/^\s*(true|false)\s*$/i.test(text)) return 'true or false';
  return type === 'color' && !isColor(text) ? 'a colour' : undefined;
}
