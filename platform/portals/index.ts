export type { PortalOptions } from './adapter.ts';
export { type CrazyGamesSdk, crazyGames } from './crazy-games.ts';
export { type PokiSdk, poki } from './poki.ts';
export { type YouTubeSdk, youTubePlayables } from './youtube.ts';
