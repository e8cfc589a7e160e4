import {
  createMenu,
  type JsonSave,
  jsonSave,
  MenuError,
  type Platform,
  type Scenes,
} from 'menu-machines';
import { cloudSync, loading, saving } from 'menu-machines/features';
import { s3Remote } from 'menu-machines/s3';

export function createSyncedMenu(platform: Platform, scenes: Scenes<JsonSave>, server: string) {
  const remoteOf = (account: string) =>
    s3Remote({
      async signUrl(method, key) {
        const query = new URLSearchParams({ account, method, key });
        const response = await fetch(`${server}/sign?${query}`);
        // A MenuError is a refusal. Any other error counts as being offline.
        if ([401, 403].includes(response.status)) throw new MenuError('write-denied');
        if (!response.ok) throw new Error(`Signing has failed with ${response.status}.`);
        return response.text();
      },
    });
  return createMenu({
    platform,
    features: [
      loading({ scenes }),
      saving({ format: jsonSave() }),
      cloudSync({ remote: remoteOf }),
    ],
  });
}
