import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { pick } from '../../../core/json.ts';
import { keyOf } from '../../../core/pages/expand.ts';
import { linkOn } from '../../../core/pages/parts.ts';
import { supplied } from '../../../core/supplies.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { settings } from '../../settings/settings/index.ts';
import { css } from './css.ts';
import { drawPicture } from './draw.dom.ts';
import { english } from './english.ts';
import { touchGroup } from './group.dom.ts';
import { labelsOf } from './labels.ts';
import { groupsOf, placeOf, rules } from './layout.ts';
import { createTouchMachine } from './touch.machine.ts';
import { layoutPage, screensInPlay, touchPage } from './touch.pages.ts';
import type { TouchButton, TouchControlsFields, TouchControlsOptions } from './touch.types.ts';
import { createTouchInput } from './touch-input.ts';

export type { TouchButton, TouchControlsOptions };

function describe(
  { value, context }: SnapshotFrom<ReturnType<typeof createTouchMachine>>,
  state: MenuState,
): TouchControlsFields['touchControls'] {
  const { settings, translate } = state;
  return {
    isShown: value === 'shown' && !supplied(state, 'isInputHeld'),
    size: Number(settings.TouchSize),
    groups: context.groups.map((group) => ({
      id: group.id,
      label: translate(t(group.id === 'pause' ? 'action.pause' : `touch.${group.id}`)),
      ...placeOf(group, settings),
      buttons: group.buttons.map((button) => ({ ...button, label: translate(button.label ?? '') })),
    })),
  };
}

/**
 * Puts sticks, a cross, buttons and Pause on a touch screen, which feed the game's actions. They
 * show only in play and after a touch. Without options, the actions `left`, `right`, `up` and `down`
 * get a stick, and the first four others get buttons.
 *
 * @see docs/touch.md
 * @example
 * touchControls({ stick: ['left', 'right'], buttons: ['jump', { action: 'crouch', label: '▼' }] });
 */
export const touchControls = (options: TouchControlsOptions = {}): Feature<TouchControlsFields> =>
  defineFeature({
    id: 'touchControls',
    machine: createTouchMachine,
    needs: [settings()],
    strings: english,
    settings: rules,
    look: { css, behaviours: { 'touch-group': touchGroup, 'touch-picture': drawPicture } },
    view: describe,
    supplies: { touchLabels: ({ context }, state) => labelsOf(context, state) },
    pages({ actions }) {
      // Wrong options throw here, as the menu is made.
      groupsOf(options, actions);
      return [touchPage, layoutPage];
    },
    entries: [linkOn('Settings', 62, 'TouchControls', 'touch.title')],
    dialogs: screensInPlay,
    setup({ actions, strings, getState }) {
      const groups = groupsOf(options, actions);
      const keys = groups.flatMap(({ buttons }) => buttons.map(({ label = '' }) => keyOf(label)));
      const input = createTouchInput(getState<TouchControlsFields>, options.diagonals ?? true);
      return {
        input: { groups, strings: pick(strings, (key) => keys.includes(key)) },
        wrapControls: input.wrapControls,
        start: input.liftWhenHidden,
      };
    },
  });
