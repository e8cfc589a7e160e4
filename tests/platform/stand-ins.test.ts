import { crazyGamesStandIn, pokiStandIn, youTubeStandIn } from 'menu-machines/testing';
import { expect, test } from 'vitest';

const callbacks = { adStarted() {}, adFinished() {}, adError() {} };
const STAND_INS = {
  poki: [pokiStandIn, (sdk) => sdk],
  crazy: [
    crazyGamesStandIn,
    (sdk) => ({
      ...sdk,
      ...sdk.data,
      ...callsOf(sdk.game),
      ad: () => sdk.ad.requestAd('midgame', callbacks),
    }),
  ],
  youTube: [
    youTubeStandIn,
    ({ game, ads }) => ({
      ...game,
      ...ads,
      huge: () => game.saveData('x'.repeat(2 ** 21)),
      half: () => game.saveData('\ud800'),
    }),
  ],
};
const callsOf = ({ loadingStart, loadingStop, gameplayStart, gameplayStop }) => ({
  loadingStart,
  loadingStop,
  gameplayStart,
  gameplayStop,
});

test.each([
  ['poki', 'gameLoadingFinished', 'before init'],
  ['poki', 'init init', 'twice'],
  ['poki', 'init gameplayStart', 'before loading had finished'],
  ['poki', 'init gameLoadingFinished gameLoadingFinished', 'twice'],
  ['poki', 'init gameLoadingFinished gameplayStart gameplayStart', 'twice'],
  ['poki', 'init gameLoadingFinished gameplayStop', 'no play to stop'],
  ['poki', 'init gameLoadingFinished gameplayStart commercialBreak', 'before gameplayStop'],
  ['poki', 'init gameLoadingFinished rewardedBreak gameplayStart', 'during an advertisement'],
  ['poki', 'init gameLoadingFinished rewardedBreak commercialBreak', 'during another'],
  ['crazy', 'getItem', 'before init'],
  ['crazy', 'init loadingStop', 'out of turn'],
  ['crazy', 'init loadingStart gameplayStart', 'before loading had finished'],
  ['crazy', 'init gameplayStart ad', 'before gameplayStop'],
  ['youTube', 'gameReady', 'out of turn'],
  ['youTube', 'firstFrameReady requestInterstitialAd', 'before gameReady'],
  ['youTube', 'saveData', 'before loadData'],
  ['youTube', 'loadData huge', 'More than 3 MiB'],
  ['youTube', 'loadData half', 'well-formed'],
])('%s: "%s" breaks a rule at its last call', async (portal, script, rule) => {
  const [create, flatten] = STAND_INS[portal];
  const standIn = Object.assign(create(), { adMs: Infinity });
  const [calls, names] = [flatten(standIn.sdk), script.split(' ')];
  for (const name of names.slice(0, -1)) {
    calls[name]();
    await new Promise(setImmediate);
  }
  expect(standIn.broken).toEqual([]);
  await expect(async () => calls[names.at(-1)]()).rejects.toThrow(rule);
  expect(standIn.broken).toEqual([expect.stringContaining(rule)]);
});

test('install defines the global until it is undone', () => {
  const standIn = crazyGamesStandIn();
  const undo = standIn.install();
  expect(globalThis.CrazyGames.SDK).toBe(standIn.sdk);
  undo();
  expect('CrazyGames' in globalThis).toBe(false);
});
