import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature, MenuFacts } from '../../../core/feature.types.ts';
import { isSame, type JsonObject, own } from '../../../core/json.ts';
import type { Platform } from '../../../core/ports.ts';
import { isAllowed, standardRules } from '../settings/index.ts';
import { tabs } from '../settings-tabs/index.ts';
import { createDisplayMachine, type DisplayEvent, type Presets } from './display.machine.ts';
import {
  type DisplayFields,
  fullscreenToggle,
  qualityDropdown,
  refusalDialog,
} from './display.pages.ts';
import { english } from './english.ts';

/** The options of `display`. */
export interface DisplayOptions {
  /** Adds a switch for fullscreen, if the platform has it. By default true. */
  fullscreen?: boolean;
  /**
   * Adds a Quality dropdown. Each preset has a name and values for the game's settings, as in
   * `{ low: { Shadows: false } }`. The names `low`, `medium` and `high` are translated. Any other is
   * shown as it is, unless you add the string `quality.<name>`.
   */
  presets?: Presets;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    display: DisplayEvent;
  }
}

const { TargetFps } = standardRules;
/** 0 stands for no cap. */
const rules = { TargetFps: { ...TargetFps, options: [...TargetFps.options, 0] } };

const presetOf = (presets: Presets, settings: JsonObject) =>
  Object.keys(presets).find((name) =>
    Object.entries(presets[name] ?? {}).every(([key, value]) => isSame(own(settings, key), value)),
  ) ?? null;

/** A mistyped key would be stored like any other, and do nothing. */
function checkPresets(presets: Presets, inForce: MenuFacts['settings']) {
  for (const [name, values] of Object.entries(presets)) {
    const [key, value] =
      Object.entries(values).find(
        ([key, value]) => !own(inForce, key) || !isAllowed(inForce, key, value),
      ) ?? [];
    if (key === undefined) continue;
    const why = own(inForce, key) ? `cannot be ${JSON.stringify(value)}` : 'has no rule';
    throw new Error(`The preset "${name}" sets "${key}", which ${why}.`);
  }
}

function displayFeature({
  fullscreen = true,
  presets = {},
}: DisplayOptions): Feature<DisplayFields, DisplayEvent> {
  const names = Object.keys(presets);
  const canFullscreen = (platform: Platform) =>
    fullscreen && platform.fullscreen?.isAvailable() === true;

  return defineFeature({
    id: 'display',
    machine: createDisplayMachine,
    needs: [tabs],
    strings: english,
    settings: rules,
    view: (
      { value, context: { canFullscreen, isFullscreen } },
      { settings },
    ): DisplayFields['display'] => ({
      canFullscreen,
      isFullscreen,
      isRefused: value === 'refused',
      preset: presetOf(presets, settings),
      hasControls: canFullscreen || names.length > 0,
    }),
    entries: ({ platform, strings }) =>
      canFullscreen(platform) || names.length > 0
        ? [
            {
              page: 'Settings',
              ...(platform.display ? { before: 'TargetFps' } : { into: 'tab.display' }),
              elements: ({ display }) => [
                display.canFullscreen && fullscreenToggle(display),
                names.length > 0 && qualityDropdown(display, names, strings),
              ],
            },
          ]
        : [],
    dialogs: ({ display }) => [display.isRefused && refusalDialog()],
    setup: ({ platform, getState }) => ({
      input: { presets, canFullscreen: canFullscreen(platform) },
      start: () => checkPresets(presets, getState().settingRules),
    }),
  });
}

/**
 * Adds display settings: fullscreen, an uncapped frame rate, and quality presets that set the
 * game's own settings. The uncapped frame rate is stored as `TargetFps` 0.
 *
 * @see docs/shell.md#display
 * @example
 * display({ presets: { low: { Shadows: false }, high: { Shadows: true } } });
 */
export const display = (options: DisplayOptions = {}) => [tabs, displayFeature(options)] as const;
