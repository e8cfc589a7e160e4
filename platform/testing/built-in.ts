import type { Feature } from '../../machines/core/feature.types.ts';
import * as features from '../../machines/features/index.ts';
import { presetFeatures } from '../../machines/main-menu/preset.ts';
import { jsonSave } from '../formats/json-save/index.ts';

let ours: Feature[] | undefined;

/** The kit knows which of the engine's own states a player can tell apart. A game's it takes as they are. */
export function isBuiltIn({ id, machine }: Feature): boolean {
  ours ??= [
    presetFeatures(
      { title: { text: '', cursor: true }, scenes: { load: () => Promise.reject() } },
      jsonSave(),
    ),
    features.autosave(),
    features.quicksave(),
    features.saveAs(),
    features.slots(),
    features.pictures(),
    features.takeOver({ keys: [] }),
    features.copyPaste(),
    features.backup(),
    features.splash(),
    features.levels(['']),
    features.credits(['']),
    features.sound(),
    features.display(),
    features.toasts(),
    features.questions(),
    features.gameplay(),
  ].flat();
  return ours.some((feature) => feature.id === id && feature.machine === machine);
}
