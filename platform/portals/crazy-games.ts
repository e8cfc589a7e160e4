import { MenuError } from '../../machines/core/errors/menu-error.ts';
import { messageOf } from '../../machines/core/errors/unknown-error.ts';
import type { Platform } from '../../machines/core/ports.ts';
import {
  checkPlatform,
  createBridge,
  IN_A_FRAME,
  inTime,
  localesWith,
  PATIENCE_MS,
  type PortalOptions,
} from './adapter.ts';
import { storeIn } from './adoption.ts';
import { type Slot, utf8Length } from './vault.ts';

type Settings = { muteAudio?: boolean };

/** The parts of `CrazyGames.SDK`, version 3, that the adapter calls. */
export interface CrazyGamesSdk {
  init(): Promise<unknown>;
  readonly environment: string;
  game: {
    readonly settings: Settings;
    addSettingsChangeListener(listener: (settings: Settings) => void): void;
    loadingStart(): void;
    loadingStop(): void;
    gameplayStart(): void;
    gameplayStop(): void;
  };
  ad: {
    requestAd(
      kind: 'midgame' | 'rewarded',
      callbacks: { adStarted(): void; adFinished(): void; adError(error: unknown): void },
    ): unknown;
  };
  user: { readonly systemInfo: { locale?: string } };
  data: {
    getItem(key: string): string | null;
    setItem(key: string, text: string): void;
    removeItem(key: string): void;
  };
}

function slotIn({ data }: CrazyGamesSdk, key: string): Slot {
  return {
    read: () => data.getItem(key) ?? '',
    write(text) {
      try {
        data.setItem(key, text);
      } catch (error) {
        // That is how the SDK spells it.
        const isFull = `${Object(error).code} ${messageOf(error)}`.includes('dataLimitExcedeed');
        throw isFull ? new MenuError('storage-full') : error;
      }
    },
    limit: 2 ** 20,
    sizeOf: (text) => utf8Length(JSON.stringify({ [key]: text })),
  };
}

/**
 * Puts a platform on CrazyGames. It resolves once the SDK has started, or has failed to. Add
 * `portal()` to the menu's features.
 *
 * @example
 * const platform = await crazyGames(createBrowserPlatform({ name: 'star-hop' }));
 */
export async function crazyGames<Base extends Platform>(
  platform: Base,
  {
    sdk = Object(globalThis).CrazyGames?.SDK,
    patience = PATIENCE_MS,
  }: PortalOptions<CrazyGamesSdk> = {},
): Promise<Base> {
  checkPlatform(platform, 'crazyGames');
  const bridge = createBridge({ name: 'crazyGames', forbids: ['fullscreen', 'exit'] });
  let locales: readonly string[] | undefined;
  let slot: Slot | undefined;
  let isLoading = false;

  async function start(sdk: CrazyGamesSdk) {
    await sdk.init();
    if (sdk.environment === 'disabled') return;
    const { game } = sdk;
    const follow = ({ muteAudio }: Settings) => bridge.tell('setMuted', muteAudio === true);
    function setLoading(isNow: boolean) {
      if (isNow === isLoading) return;
      isLoading = isNow;
      game[isNow ? 'loadingStart' : 'loadingStop']();
    }
    slot = slotIn(sdk, `${platform.name ?? 'menu-machines'}.pack`);
    locales = localesWith(() => sdk.user.systemInfo.locale, platform.locales());
    follow(game.settings);
    game.addSettingsChangeListener(follow);
    setLoading(true);
    bridge.connect({
      loading: () => setLoading(true),
      loaded: () => setLoading(false),
      playing: () => game.gameplayStart(),
      stopped: () => game.gameplayStop(),
      showAd: (reward, adStarted) =>
        new Promise((resolve, adError) => {
          const callbacks = { adStarted, adFinished: () => resolve(true), adError };
          Promise.resolve(
            sdk.ad.requestAd(reward === undefined ? 'midgame' : 'rewarded', callbacks),
          ).catch(adError);
        }),
    });
  }

  if (sdk) await inTime(patience, () => start(sdk)).catch(bridge.reportError);
  return {
    ...platform,
    ...IN_A_FRAME,
    portal: bridge.portal,
    fullscreen: undefined,
    locales: () => locales ?? platform.locales(),
    saves: slot ? await storeIn(slot, platform.saves, bridge, patience) : platform.saves,
  };
}
