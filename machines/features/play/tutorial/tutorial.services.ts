import type { Platform } from '../../../core/ports.ts';
import { service } from '../../../core/service.ts';
import { storePreferences } from '../../settings/settings/index.ts';

/** What `tutorialMachine.provide` needs. */
export const tutorialServices = ({ platform }: { platform: Pick<Platform, 'preferences'> }) => ({
  actors: {
    storeTutorialVersion: service((TutorialVersion: number) =>
      storePreferences(platform.preferences, { TutorialVersion }),
    ),
  },
});
