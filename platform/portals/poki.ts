import type { Platform, TextStore } from '../../machines/core/ports.ts';
import {
  checkPlatform,
  createBridge,
  IN_A_FRAME,
  inTime,
  localesWith,
  once,
  PATIENCE_MS,
  type PortalOptions,
} from './adapter.ts';
import { storeIn } from './adoption.ts';
import { type Slot, utf8Length } from './vault.ts';

/** The parts of `PokiSDK` that the adapter calls. */
export interface PokiSdk {
  init(): Promise<unknown>;
  gameLoadingFinished(): void;
  gameplayStart(): void;
  gameplayStop(): void;
  commercialBreak(onStart?: () => void): Promise<unknown>;
  rewardedBreak(onStart?: () => void): Promise<boolean>;
  getLanguage?(): string;
}

const KEY = 'pack';

/** Poki copies the browser's storage, up to 1 MB gzipped. Gzip takes a quarter off Base64, which is left for the rest. */
function slotIn(notes: TextStore | undefined): Slot | undefined {
  try {
    notes?.set(`${KEY}.probe`, '');
    notes?.remove(`${KEY}.probe`);
  } catch {
    return undefined;
  }
  return (
    notes && {
      read: () => notes.get(KEY) ?? '',
      write: (text) => notes.set(KEY, text),
      limit: 1e6,
      sizeOf: utf8Length,
    }
  );
}

/**
 * Puts a platform on Poki. It resolves once the SDK has started, or has failed to. Add `portal()` to
 * the menu's features.
 *
 * @example
 * const platform = await poki(createBrowserPlatform({ name: 'star-hop' }));
 */
export async function poki<Base extends Platform>(
  platform: Base,
  { sdk = Object(globalThis).PokiSDK, patience = PATIENCE_MS }: PortalOptions<PokiSdk> = {},
): Promise<Base> {
  checkPlatform(platform, 'poki');
  const bridge = createBridge({
    name: 'poki',
    forbids: ['logos', 'exit', 'links'],
    awaitsInput: true,
  });
  let locales: readonly string[] | undefined;

  async function start(sdk: PokiSdk) {
    // An ad blocker makes this reject, and Poki wants the game to go on as usual.
    const hasAds = await sdk.init().then(
      () => true,
      () => false,
    );
    locales = localesWith(() => sdk.getLanguage?.(), platform.locales());
    bridge.connect(
      {
        loaded: once(() => sdk.gameLoadingFinished()),
        playing: () => sdk.gameplayStart(),
        stopped: () => sdk.gameplayStop(),
        showAd: (reward, onStart) =>
          reward === undefined
            ? sdk.commercialBreak(onStart).then(() => false)
            : sdk.rewardedBreak(onStart),
      },
      hasAds,
    );
  }

  if (sdk) await inTime(patience, () => start(sdk)).catch(bridge.reportError);
  const slot = slotIn(platform.notes);
  return {
    ...platform,
    ...IN_A_FRAME,
    portal: bridge.portal,
    locales: () => locales ?? platform.locales(),
    saves: slot ? await storeIn(slot, platform.saves, bridge, patience) : platform.saves,
  };
}
