import type { JsonObject } from '../../../core/json.ts';
import type { Platform } from '../../../core/ports.ts';
import { type Reporting, service } from '../../../core/service.ts';
import { readPreferences, storePreferences } from './preferences.ts';
import type { Damage } from './settings.machine.ts';

interface Options {
  platform: Pick<Platform, 'preferences' | 'audio' | 'display'>;
  /** Hears of a read that has failed, after which the settings have their defaults. */
  onError?(error: unknown): void;
}

/** What `settingsMachine.provide` needs. */
export function settingsServices({ platform, onError }: Options) {
  async function read({ report }: Reporting<Damage>): Promise<JsonObject> {
    try {
      const { values, isDamaged } = await readPreferences(platform.preferences);
      if (isDamaged) report({ type: 'settings.damaged' });
      return values;
    } catch (error) {
      onError?.(error);
      throw error;
    }
  }

  async function store(changes: JsonObject) {
    await storePreferences(platform.preferences, changes);
    return changes;
  }

  return {
    actors: { readSettings: service(read), storeSettings: service(store) },
    actions: {
      apply({ context: { values } }: { context: { values: JsonObject } }) {
        platform.audio?.setVolume(Number(values.Volume));
        platform.display?.setFrameCap(Number(values.TargetFps) || Infinity);
        platform.display?.setRenderScale(Number(values.TargetResolution));
      },
    },
  };
}
