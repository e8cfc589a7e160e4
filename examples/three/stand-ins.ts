import { crazyGamesStandIn, pokiStandIn, youTubeStandIn } from 'menu-machines/testing';

/** Also leaves the stand-in in the global `standIn`, for the console and for tests. */
export function installStandIn(portal: string) {
  // The portal's own storage has to outlast a reload, and YouTube's stand-in hides the browser's.
  const [storage, key] = [sessionStorage, `sky-tiles.${portal}`];
  const data = JSON.parse(storage.getItem(key) ?? '{}');
  addEventListener('pagehide', () => storage.setItem(key, JSON.stringify(data)));
  const standIn =
    portal === 'poki'
      ? pokiStandIn()
      : portal === 'crazyGames'
        ? crazyGamesStandIn({ data })
        : youTubeStandIn({ data });
  standIn.install();
  Object.assign(globalThis, { standIn });
}
