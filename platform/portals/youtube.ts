import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Platform, WindowSink } from '../../machines/core/ports.ts';
import { createTextStore } from '../memory/text-store.ts';
import {
  type Bridge,
  checkPlatform,
  createBridge,
  IN_A_FRAME,
  inTime,
  localesWith,
  once,
  PATIENCE_MS,
  type PortalOptions,
} from './adapter.ts';
import { parsePack } from './pack.ts';
import { createPackedStore } from './packed-store.ts';
import { createVault, utf8Length } from './vault.ts';

/** The parts of `ytgame` that the adapter calls. */
export interface YouTubeSdk {
  readonly IN_PLAYABLES_ENV: boolean;
  game: {
    firstFrameReady(): void;
    gameReady(): void;
    loadData(): Promise<string>;
    saveData(text: string): Promise<unknown>;
  };
  system: {
    isAudioEnabled(): boolean;
    onAudioEnabledChange(listener: (isEnabled: boolean) => void): unknown;
    onPause(listener: () => void): unknown;
    onResume(listener: () => void): unknown;
    getLanguage(): Promise<string>;
  };
  ads: {
    requestInterstitialAd(): Promise<unknown>;
    requestRewardedAd(id: string): Promise<boolean>;
  };
}

/** The key under which `importLocalStorage` finds what the game had saved before it had this menu. */
const OLD_KEY = 'loadData';

/** YouTube has one text and no other store. Unless that text has been read, it is never written. */
async function storageOf({ game }: YouTubeSdk, bridge: Bridge, patience: number) {
  let [text, isDurable] = ['', false];
  try {
    const loaded = (await inTime(patience, () => game.loadData())) ?? '';
    parsePack(loaded);
    [text, isDurable] = [loaded, true];
  } catch (cause) {
    bridge.reportError(
      new Error("YouTube's saved data cannot be read, so nothing is saved.", { cause }),
    );
  }

  async function write(next: string) {
    if (isDurable)
      await inTime(patience, () => game.saveData(next)).catch((error: unknown) => {
        // A rejection may be undefined.
        throw error ?? new MenuError('no-answer');
      });
    text = next;
  }
  // YouTube does not say in which encoding it counts.
  const sizeOf = (text: string) => Math.max(utf8Length(text), 2 * text.length);
  const vault = createVault({ read: () => text, write, limit: 3 * 2 ** 20, sizeOf }, bridge);
  const saves = { ...createPackedStore(vault), isDurable: async () => isDurable };
  const { before } = vault.read();
  return {
    saves,
    preferences: {
      read: async () => vault.read().preferences ?? null,
      write: async (preferences: string) => void (await vault.change(() => ({ preferences }))),
    },
    oldStorage: {
      keys: () => (before ? [OLD_KEY] : []),
      get: (key: string) => (key === OLD_KEY && before) || null,
    },
    marks: { ...saves, list: (shelf) => saves.list(shelf, 'taken-over') },
    // No write to YouTube is done at once, so a note lasts only as long as the page.
    notes: createTextStore(),
    openHandover: undefined,
  } satisfies Partial<Platform>;
}

/** YouTube's pause takes the place of a hidden tab. */
function followYouTube({ system }: YouTubeSdk, bridge: Bridge): Platform['watchWindow'] {
  const sinks = new Set<WindowSink>();
  let isPaused = false;
  function setPaused(isNow: boolean) {
    isPaused = isNow;
    for (const sink of sinks) sink.setHidden(isNow);
    bridge.tell('setPaused', isNow);
  }
  const follow = (isEnabled: boolean) => bridge.tell('setMuted', !isEnabled);
  try {
    system.onPause(() => setPaused(true));
    system.onResume(() => setPaused(false));
    system.onAudioEnabledChange(follow);
    follow(system.isAudioEnabled());
  } catch (error) {
    bridge.reportError(error);
  }
  return (sink) => {
    sinks.add(sink);
    sink.setHidden(isPaused);
    return () => void sinks.delete(sink);
  };
}

/** YouTube needs Escape for itself, so the menu still takes the key, but cannot cancel it. */
function sparingEscape(watchInput: NonNullable<Platform['watchInput']>): Platform['watchInput'] {
  const spare = (event: KeyboardEvent) =>
    event.code === 'Escape' && Object.assign(event, { preventDefault() {} });
  return (sink) => {
    const watching = new AbortController();
    for (const type of ['keydown', 'keyup'] as const)
      addEventListener(type, spare, { capture: true, signal: watching.signal });
    const stop = watchInput(sink, true);
    return () => {
      watching.abort();
      stop();
    };
  };
}

/**
 * Puts a platform on YouTube Playables. It resolves once the saves and the language have come, or
 * have failed to. Add `portal()` to the menu's features.
 *
 * @example
 * const platform = await youTubePlayables(createBrowserPlatform({ name: 'star-hop' }));
 */
export async function youTubePlayables<Base extends Platform>(
  platform: Base,
  { sdk = Object(globalThis).ytgame, patience = PATIENCE_MS }: PortalOptions<YouTubeSdk> = {},
): Promise<Base> {
  checkPlatform(platform, 'youTubePlayables');
  const forbids = ['exit', 'mute', 'names', 'clipboard', 'visibility', 'links'] as const;
  const bridge = createBridge({ name: 'youTubePlayables', forbids });
  const anywhere = { ...platform, ...IN_A_FRAME, portal: bridge.portal, copyText: undefined };
  if (!sdk?.IN_PLAYABLES_ENV) return anywhere;

  const [storage, language] = await Promise.all([
    storageOf(sdk, bridge, patience),
    inTime(patience, () => sdk.system.getLanguage()).catch(() => undefined),
  ]);
  bridge.connect({
    drawn: once(() => sdk.game.firstFrameReady()),
    loaded: once(() => sdk.game.gameReady()),
    showAd(reward, onStart) {
      // YouTube does not say when an advertisement starts.
      onStart();
      return reward === undefined
        ? sdk.ads.requestInterstitialAd().then(() => false)
        : sdk.ads.requestRewardedAd(reward);
    },
  });
  return {
    ...anywhere,
    ...storage,
    locales: () => localesWith(() => language, ['en']),
    watchWindow: followYouTube(sdk, bridge),
    watchInput: platform.watchInput && sparingEscape(platform.watchInput),
  };
}
