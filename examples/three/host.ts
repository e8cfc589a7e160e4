// A real game names its one portal or its one server. This example goes by its address, so that
// each can be tried: `?portal=poki` runs it under that stand-in, and `?account=ann` syncs as Ann.
import { MenuError } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { cloudSync } from 'menu-machines/features';
import { crazyGames, poki, youTubePlayables } from 'menu-machines/portals';
import { s3Remote } from 'menu-machines/s3';

const PORTALS = { poki, crazyGames, youTubePlayables };
const address = new URLSearchParams(location.search);

export async function openPlatform() {
  const platform = createBrowserPlatform({ name: 'sky-tiles' });
  const [name, adapter] =
    Object.entries(PORTALS).find(([key]) => key === address.get('portal')) ?? [];
  if (!name || !adapter) return platform;
  (await import('./stand-ins.ts')).installStandIn(name);
  return adapter(platform);
}

export const account = address.get('account') || undefined;

const remoteOf = (account: string) =>
  s3Remote({
    async signUrl(method, key) {
      const response = await fetch(`/sign?${new URLSearchParams({ account, method, key })}`);
      // A MenuError is a refusal. Any other error counts as being offline.
      if ([401, 403].includes(response.status)) throw new MenuError('write-denied');
      if (!response.ok) throw new Error(`The signing server has answered ${response.status}.`);
      return response.text();
    },
  });

export const cloud = account ? cloudSync({ remote: remoteOf }) : undefined;
