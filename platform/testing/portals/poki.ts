import type { PokiSdk } from '../../portals/index.ts';
import { createReferee, playRules } from './stand-in.ts';

/**
 * A strict stand-in for Poki's SDK. With `isBlocked` it acts as under an ad blocker: `init` rejects,
 * and no advertisement plays.
 *
 * @example
 * const { sdk, broken } = pokiStandIn();
 * const platform = await poki(createMemoryPlatform(), { sdk });
 */
export function pokiStandIn({ isBlocked = false } = {}) {
  const referee = createReferee('Poki');
  const { check, log, controls } = referee;
  let stage: 'new' | 'starting' | 'loading' | 'loaded' = 'new';

  function call(name: string) {
    log(name);
    check(stage === 'loading' || stage === 'loaded', `${name} was called before init had ended.`);
  }
  const { checkStopped, ...play } = playRules(referee, call, () => stage !== 'loaded');

  function showAd(name: string, onStart?: () => void) {
    call(name);
    checkStopped();
    const playing = isBlocked ? Promise.resolve('none') : referee.playAd(onStart);
    return playing.then((outcome) => {
      if (outcome === 'error') throw new Error('The advertisement has failed.');
      return outcome === 'watched';
    });
  }

  const sdk: PokiSdk = {
    ...play,
    async init() {
      log('init');
      check(stage === 'new', 'init was called twice.');
      stage = 'starting';
      await Promise.resolve();
      stage = 'loading';
      if (isBlocked) throw new Error('An ad blocker is on.');
    },
    gameLoadingFinished() {
      call('gameLoadingFinished');
      check(stage === 'loading', 'gameLoadingFinished was called twice.');
      stage = 'loaded';
    },
    commercialBreak: (onStart) => showAd('commercialBreak', onStart).then(() => {}),
    rewardedBreak: (onStart) => showAd('rewardedBreak', onStart),
    getLanguage: () => controls.language,
  };

  function isOwn(_: unknown, target: unknown) {
    const url = new URL(target instanceof Request ? target.url : String(target), location.href);
    return url.origin === location.origin || !url.protocol.startsWith('http');
  }
  const traps = () => [
    referee.guarded(globalThis, 'fetch', 'A request went to another site.', isOwn),
    referee.guarded(globalThis, 'open', 'Another site was opened.'),
  ];
  return referee.finish(sdk, ['PokiSDK', sdk], traps, {});
}
