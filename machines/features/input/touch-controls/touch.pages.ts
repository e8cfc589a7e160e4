import { isSame } from '../../../core/json.ts';
import { link } from '../../../core/pages/blueprints.ts';
import type { Content, Element, Page } from '../../../core/pages/element.types.ts';
import { button } from '../../../core/pages/parts.ts';
import { HANDLE_STEP } from '../../../core/pages/values.ts';
import { percentIn, t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { roomFor, rules, SIZE, withPlace } from './layout.ts';
import type { TouchControlsFields, TouchGroupView } from './touch.types.ts';

type State = MenuState & TouchControlsFields;

/** In the menu a group is only a picture, which a handle can move. */
function screenOf(
  group: TouchGroupView,
  { touchControls, settings }: State,
  kind: 'touch' | 'picture',
  handle?: Element,
): Element {
  const { id, label, x, y, buttons } = group;
  const { width, height } = roomFor(touchControls.groups);
  const key = `${kind}.${id}`;
  return {
    type: 'screen',
    id: key,
    name: label,
    variant: 'touch',
    x,
    y,
    style: {
      '--_size': String(touchControls.size),
      '--_most': `min(95cqw / ${width}, 95cqh / ${height})`,
    },
    elements: [
      {
        type: 'group',
        id: `${key}/drawn`,
        variant: kind === 'touch' ? 'touch-group' : 'touch-picture',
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
    ? state.touchControls.groups.map((group) => screenOf(group, state, 'touch'))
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
    link('TouchLayout', t('touch.arrange')),
    button('touch.reset', resets, {
      disabled: resets.every(({ key, value }) => isSame(state.settings[key], value)),
    }),
    ...state.touchControls.groups.map((group) => screenOf(group, state, 'picture')),
  ],
};

/** It has as little as it can, so that it leaves the screen to the controls. */
export const layoutPage: Page<never, TouchControlsFields> = {
  id: 'TouchLayout',
  title: t('touch.arrange'),
  elements: (state) =>
    state.touchControls.groups.map((group) =>
      screenOf(group, state, 'picture', handleOf(group, state)),
    ),
};
