import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { type Tuning, UNTUNED } from '../../../core/input/game-input.ts';
import type { JsonObject } from '../../../core/json.ts';
import type { SettingRules } from '../../../core/setting.types.ts';
import { rebinding } from '../rebinding/index.ts';
import {
  type ControlSettingsOptions,
  optionsTab,
  PAD_NAMES,
  toggleKey,
} from './control-settings.pages.ts';
import { english } from './english.ts';

export type { ControlSettingsOptions };

const FAMILIES = ['xbox', 'playstation', 'switch'] as const;

const rulesFor = ({ aim, deadZone, toggles = [] }: ControlSettingsOptions): SettingRules => ({
  PadNames: { default: 'auto', options: ['auto', ...Object.keys(PAD_NAMES)] },
  ...(aim && {
    Sensitivity: { default: 1, min: 0.25, max: 3 },
    InvertX: { default: false },
    InvertY: { default: false },
  }),
  ...(deadZone && { DeadZone: { default: UNTUNED.deadZone, min: 0, max: 0.5 } }),
  ...Object.fromEntries(toggles.map((action) => [toggleKey(action), { default: false }])),
});

const tuningIn = (
  settings: JsonObject,
  { aim = false, deadZone, toggles = [] }: ControlSettingsOptions,
): Tuning => ({
  sensitivity: aim ? Number(settings.Sensitivity) : 1,
  invertX: aim && settings.InvertX === true,
  invertY: aim && settings.InvertY === true,
  deadZone: deadZone ? Number(settings.DeadZone) : UNTUNED.deadZone,
  toggles: toggles.filter((action) => settings[toggleKey(action)]),
  padFamily: FAMILIES.find((family) => family === settings.PadNames) ?? null,
});

/**
 * Adds a tab of options to the Controls page, such as aim sensitivity and a dead zone. It always
 * has the pad's button names and a swap of Confirm and Back. The options turn on the rest.
 *
 * @see docs/input.md#settings-for-the-controls
 * @example
 * controlSettings({ aim: true, deadZone: true, toggles: ['crouch'] });
 */
export function controlSettings(
  options: ControlSettingsOptions = {},
): Feature<{ controlSettings: Tuning }> {
  return defineFeature({
    id: 'controlSettings',
    needs: [rebinding()],
    strings: english,
    settings: rulesFor(options),
    view: (_, { settings }) => tuningIn(settings, options),
    supplies: { tuning: (_, { settings }) => tuningIn(settings, options) },
    entries({ actions }) {
      const unknown = options.toggles?.find((action) => !actions.some(({ id }) => id === action));
      if (unknown !== undefined) throw new Error(`There is no action "${unknown}" to toggle.`);
      return [
        {
          page: 'Controls',
          into: 'controls.title',
          elements: (state) => [optionsTab(options, actions, state)],
        },
      ];
    },
    setup: () => ({ start: (menu) => menu.on('scene.starting', () => menu.controls.untoggle()) }),
  });
}
