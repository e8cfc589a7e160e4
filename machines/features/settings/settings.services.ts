import type { JsonObject } from '../../core/json.ts';
import type { Platform } from '../../core/ports.ts';
import { type Gateway, service } from '../../core/service.ts';
import { readPreferences, storePreferences } from './preferences.ts';

/** What `settingsMachine.provide` needs. */
export function settingsServices(
  { platform }: { platform: Pick<Platform, 'preferences' | 'audio' | 'display'> },
  gateway?: Gateway,
) {
  const read = (_: undefined) => readPreferences(platform.preferences);
  async function store(changes: JsonObject) {
    await storePreferences(platform.preferences, changes);
    return changes;
  }
  return {
    actors: {
      readSettings: service('readSettings', read, gateway),
      storeSettings: service('storeSettings', store, gateway),
    },
    actions: {
      apply({ context: { values } }: { context: { values: JsonObject } }) {
        platform.audio?.setVolume(Number(values.Volume));
        platform.display?.setFrameCap(Number(values.TargetFps));
        platform.display?.setRenderScale(Number(values.TargetResolution));
      },
    },
  };
}
