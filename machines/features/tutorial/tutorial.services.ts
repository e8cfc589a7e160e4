import type { Platform } from '../../core/ports.ts';
import { type Gateway, service } from '../../core/service.ts';
import { storePreferences } from '../settings/preferences.ts';

/** What `tutorialMachine.provide` needs. */
export const tutorialServices = (
  { platform }: { platform: Pick<Platform, 'preferences'> },
  gateway?: Gateway,
) => ({
  actors: {
    storeTutorialVersion: service(
      'storeTutorialVersion',
      (TutorialVersion: number) => storePreferences(platform.preferences, { TutorialVersion }),
      gateway,
    ),
  },
});
