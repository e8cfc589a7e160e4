import type { CrazyGamesSdk } from '../../portals/index.ts';
import { utf8Length } from '../../portals/vault.ts';
import { createReferee, playRules } from './stand-in.ts';

const LIMIT = 2 ** 20;

/**
 * A strict stand-in for the SDK of CrazyGames. `data` holds what the game has saved, so give the same
 * object to the next stand-in to start the game again. `isDisabled` is how the SDK acts on other sites.
 *
 * @example
 * const { sdk, setMuted } = crazyGamesStandIn();
 * const platform = await crazyGames(createMemoryPlatform(), { sdk });
 */
export function crazyGamesStandIn({
  isDisabled = false,
  data = {},
}: {
  isDisabled?: boolean;
  data?: Record<string, string>;
} = {}) {
  const referee = createReferee('CrazyGames');
  const { check, log, controls } = referee;
  const listeners: Parameters<CrazyGamesSdk['game']['addSettingsChangeListener']>[0][] = [];
  let [hasStarted, isLoading, muteAudio] = [false, false, false];

  function checkUsable(name: string) {
    check(hasStarted, `${name} was used before init had ended.`);
    check(!isDisabled, `${name} was used where the SDK is disabled.`);
  }
  function call(name: string) {
    log(name);
    checkUsable(name);
  }
  function setLoading(name: string, isNow: boolean) {
    call(name);
    check(isLoading !== isNow, `${name} was called out of turn.`);
    isLoading = isNow;
  }
  const { checkStopped, ...play } = playRules(referee, call, () => isLoading);

  const sdk: CrazyGamesSdk = {
    environment: isDisabled ? 'disabled' : 'crazygames',
    async init() {
      log('init');
      await Promise.resolve();
      hasStarted = true;
    },
    game: {
      ...play,
      get settings() {
        checkUsable('settings');
        return { muteAudio };
      },
      addSettingsChangeListener(listener) {
        checkUsable('addSettingsChangeListener');
        listeners.push(listener);
      },
      loadingStart: () => setLoading('loadingStart', true),
      loadingStop: () => setLoading('loadingStop', false),
    },
    ad: {
      requestAd(kind, { adStarted, adFinished, adError }) {
        call(`requestAd ${kind}`);
        checkStopped();
        void referee
          .playAd(adStarted)
          .then((outcome) =>
            outcome === 'watched'
              ? adFinished()
              : adError({ code: outcome === 'none' ? 'unfilled' : 'other' }),
          );
      },
    },
    user: {
      get systemInfo() {
        checkUsable('systemInfo');
        return { locale: controls.language };
      },
    },
    data: {
      getItem(key) {
        checkUsable('getItem');
        return data[key] ?? null;
      },
      setItem(key, text) {
        checkUsable('setItem');
        check(utf8Length(text) <= LIMIT, 'More than 1 MiB was saved.');
        if (utf8Length(JSON.stringify({ ...data, [key]: text })) > LIMIT)
          throw Object.assign(new Error('The data is too large.'), { code: 'dataLimitExcedeed' });
        data[key] = text;
      },
      removeItem(key) {
        checkUsable('removeItem');
        delete data[key];
      },
    },
  };

  const traps = () => [
    referee.guarded(
      Element.prototype,
      'requestFullscreen',
      'The game has a fullscreen of its own.',
    ),
  ];
  return referee.finish(sdk, ['CrazyGames', { SDK: sdk }], traps, {
    /** Switches the portal's own mute. */
    setMuted(isMuted: boolean) {
      muteAudio = isMuted;
      for (const listener of listeners) listener({ muteAudio });
    },
  });
}
