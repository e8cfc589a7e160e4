import type { YouTubeSdk } from '../../portals/index.ts';
import { utf8Length } from '../../portals/vault.ts';
import { createReferee, type Referee } from './stand-in.ts';

const LIMIT = 3 * 2 ** 20;

function trapsOf({ guarded, unread }: Referee) {
  const [language, store] = ["The browser's language was read.", 'Another store was used.'];
  const visibility = 'The Page Visibility API was used.';
  return [
    guarded(
      EventTarget.prototype,
      'addEventListener',
      visibility,
      (_, type) => type !== 'visibilitychange',
    ),
    guarded(
      Event.prototype,
      'preventDefault',
      'Escape was cancelled.',
      (event) => Object(event).code !== 'Escape',
    ),
    ...['hidden', 'visibilityState'].map((name) => unread(document, name, visibility)),
    ...['language', 'languages'].map((name) => unread(navigator, name, language)),
    ...['localStorage', 'sessionStorage', 'indexedDB'].map((name) =>
      unread(globalThis, name, store),
    ),
    ...['write', 'writeText'].map((name) =>
      guarded(navigator.clipboard, name, 'The clipboard was written to.'),
    ),
    guarded(globalThis, 'close', 'The game has tried to quit.'),
    guarded(globalThis, 'open', 'Another site was opened.'),
  ];
}

/**
 * A strict stand-in for the SDK of YouTube Playables. `data.text` holds what the game has saved, so
 * give the same object to the next stand-in to start the game again.
 *
 * @example
 * const { sdk, setPaused } = youTubeStandIn();
 * const platform = await youTubePlayables(createMemoryPlatform(), { sdk });
 */
export function youTubeStandIn({ data = {} }: { data?: { text?: string } } = {}) {
  const referee = createReferee('YouTube Playables');
  const { check, log, controls } = referee;
  const [onPause, onResume] = [new Set<() => void>(), new Set<() => void>()];
  const onAudio = new Set<(isEnabled: boolean) => void>();
  const STAGES = ['new', 'firstFrameReady', 'gameReady'];
  let [stage, hasLoaded, isAudioEnabled] = [0, false, true];

  function reach(name: string) {
    log(name);
    check(STAGES[stage + 1] === name, `${name} was called out of turn.`);
    stage++;
  }

  function showAd(name: string) {
    log(name);
    check(STAGES[stage] === 'gameReady', `${name} was called before gameReady.`);
    // The real SDK may reject with nothing.
    return referee
      .playAd()
      .then((outcome) => (outcome === 'error' ? Promise.reject(undefined) : outcome === 'watched'));
  }

  const sdk: YouTubeSdk = {
    IN_PLAYABLES_ENV: true,
    game: {
      firstFrameReady: () => reach('firstFrameReady'),
      gameReady: () => reach('gameReady'),
      async loadData() {
        log('loadData');
        await Promise.resolve();
        hasLoaded = true;
        return data.text ?? '';
      },
      async saveData(text) {
        check(hasLoaded, 'saveData was called before loadData had ended.');
        check(!/\p{Cs}/u.test(text), 'The saved text is not well-formed UTF-16.');
        check(Math.max(utf8Length(text), 2 * text.length) <= LIMIT, 'More than 3 MiB was saved.');
        data.text = text;
      },
    },
    system: {
      isAudioEnabled: () => isAudioEnabled,
      onAudioEnabledChange: (listener) => onAudio.add(listener),
      onPause: (listener) => onPause.add(listener),
      onResume: (listener) => onResume.add(listener),
      getLanguage: async () => controls.language,
    },
    ads: {
      requestInterstitialAd: () => showAd('requestInterstitialAd').then(() => {}),
      requestRewardedAd: () => showAd('requestRewardedAd'),
    },
  };

  return referee.finish(sdk, ['ytgame', sdk], () => trapsOf(referee), {
    /** Switches the portal's own mute. */
    setMuted(isMuted: boolean) {
      isAudioEnabled = !isMuted;
      for (const listener of onAudio) listener(isAudioEnabled);
    },
    /** Pauses or resumes the game, as the portal does when the player looks away. */
    setPaused(isPaused: boolean) {
      for (const listener of isPaused ? onPause : onResume) listener();
    },
  });
}
