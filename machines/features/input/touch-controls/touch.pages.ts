import { isSame } from '../../../core/json.ts';
import type { Content, Element, Page } from '../../../core/pages/element.types.ts';
import { button } from '../../../core/pages/parts.ts';
import { HANDLE_STEP } from '../../../core/pages/values.ts';
import { percentIn, t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { rules, SIZE, withPlace } from './layout.ts';
import type { TouchControlsFields, TouchGroupView } from './touch.types.ts';

type State = MenuState & TouchControlsFields;

/** With a handle it is only a picture of the group, for the player to move. */
function screenOf(
  group: TouchGroupView,
  { touchControls, settings }: State,
  handle?: Element,
): Element {
  const { id, label, x, y, buttons } = group;
  const key = `${handle ? 'place' : 'touch'}.${id}`;
  return {
    type: 'screen',
    id: key,
    name: label,
    variant: 'touch',
    x,
    y,
    style: { '--_size': String(touchControls.size) },
    elements: [
      {
        type: 'group',
        id: `${key}/drawn`,
        variant: handle ? 'touch-picture' : 'touch-group',
        data: {
          id,
          buttons: buttons.map((each) => ({ ...each })),
          isMirrored: settings.TouchMirrored,
        },
        elements: [],
      },
      handle,
    ],
  };
}

export const screensInPlay: Content<never, TouchControlsFields> = (state) =>
  state.touchControls.isShown
    ? state.touchControls.groups.map((group) => screenOf(group, state))
    : [];

const handleOf = ({ id, label, x, y }: TouchGroupView, { settings }: State): Element => ({
  type: 'handle',
  id: `move.${id}`,
  name: t('touch.move', { name: label }),
  onMove(dx, dy, { send }) {
    const place = { x: x + dx * HANDLE_STEP, y: y + dy * HANDLE_STEP };
    send({ type: 'settings.change', key: 'TouchPlaces', value: withPlace(id, place, settings) });
  },
});

const resets = Object.entries(rules).map(
  ([key, rule]) => ({ type: 'settings.change', key, value: rule.default }) as const,
);

export const touchPage: Page<never, TouchControlsFields> = {
  id: 'TouchControls',
  title: t('touch.title'),
  elements: (state) => [
    {
      type: 'slider',
      id: 'TouchSize',
      setting: 'TouchSize',
      name: t('touch.size'),
      min: SIZE.min,
      max: SIZE.max,
      step: 0.1,
      format: percentIn(state.language.locale),
    },
    { type: 'toggle', id: 'TouchMirrored', setting: 'TouchMirrored', name: t('touch.mirror') },
    button('touch.reset', resets, {
      disabled: resets.every(({ key, value }) => isSame(state.settings[key], value)),
    }),
    { type: 'text', name: t('touch.help'), variant: 'muted' },
    ...state.touchControls.groups.map((group) => screenOf(group, state, handleOf(group, state))),
  ],
};
