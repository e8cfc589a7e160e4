import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { isGameOwned, ownFeaturesOf } from '../../../machines/core/tooling/owners.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import { textOf } from './variety.ts';

/**
 * What lasts as the player goes from place to place. Two moments in one place and on one footing go
 * on in the same way, so the search may try in one what it meant to try in the other. They can still
 * differ in what no code of the game reads, such as the focus, the time and the volume.
 */
export interface Footing {
  /** The game's own features and settings, and the language. */
  game: string;
  /** The player's saves and the results of their levels. */
  progress: string;
}

/** `readSettings` are the settings that the game's pages are known to read. */
export function createFootings(readSettings: ReadonlySet<string>) {
  const pages = new Set<string>();
  const engineSettings = new Set<string>();
  let firstSettings: Record<string, unknown> | undefined;

  function meetPage({ menu }: ScriptedMenu) {
    const { page, settings } = menu.getView();
    if (pages.has(page.id)) return;
    pages.add(page.id);
    firstSettings ??= settings;
    for (const control of internalsOf(menu).surface().page.elements.values())
      if (control.element.setting && !isGameOwned(menu, control))
        engineSettings.add(control.element.setting);
  }

  /** Only the changes count, so that learning of a setting alters no earlier footing. */
  const changedSettings = (settings: object = {}) =>
    Object.entries(settings).filter(
      ([key, value]) =>
        firstSettings &&
        value !== firstSettings[key] &&
        (readSettings.has(key) || !engineSettings.has(key)) &&
        textOf(value) !== textOf(firstSettings[key]),
    );

  /** `trail` stands for the state that the game keeps where the search cannot see it. */
  return function footingOf(script: ScriptedMenu, trail: string): Footing {
    const view = script.menu.getView();
    const { ready, settings, language, saves } = view;
    if (ready) meetPage(script);
    const features = ownFeaturesOf(script.menu).map(({ actor }) => [
      actor?.getSnapshot().value,
      actor?.getSnapshot().context,
    ]);
    const files = saves?.slots.map(({ file, hasPrevious }) => [file, hasPrevious]);
    const levels = 'levels' in view && view.levels;
    return {
      game: language.code + [...features, ...changedSettings(settings)].map(textOf).join() + trail,
      progress: JSON.stringify([files, saves?.snapshots?.length, saves?.deleted.length, levels]),
    };
  };
}

export type FootingOf = ReturnType<typeof createFootings>;
