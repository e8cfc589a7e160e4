import { jsonSave } from 'menu-machines';
import {
  autosave,
  basics,
  copyPaste,
  display,
  exit,
  highScores,
  language,
  loading,
  players,
  portal,
  saves,
  saving,
  showBreak,
  showReward,
  sound,
  splash,
} from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { pass } from '../support/game.ts';
import { openPortal, PORTALS } from '../support/portals.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

const NAMES = Object.keys(PORTALS);

async function startOn(name, features = [], options = {}) {
  const { standIn, platform } = await openPortal(name, options);
  const scenes = options.scenes ?? emptyScenes;
  const player = await startShell([loading({ scenes }), ...features, portal()], { platform });
  await player.wait(50);
  return { ...player, standIn };
}

async function startPlaying(name, features, options) {
  const player = await startOn(name, features, options);
  await player.play();
  await player.tap('KeyX');
  /** Whether the game runs, and whether it can be heard. */
  const state = () => [
    player.view().isPlaying,
    !player.effects.isSuspended && !player.view().portal.isMuted,
  ];
  return { ...player, state };
}

test.each([
  [
    'poki',
    'init gameLoadingFinished gameplayStart gameplayStop commercialBreak gameplayStart gameplayStop',
  ],
  [
    'crazyGames',
    'init loadingStart loadingStop loadingStart loadingStop gameplayStart gameplayStop requestAd midgame gameplayStart gameplayStop',
  ],
  ['youTubePlayables', 'loadData firstFrameReady gameReady requestInterstitialAd'],
])(
  '%s hears of loading and play in its own order, and of no break before play',
  async (name, calls) => {
    const player = await startOn(name);
    await showBreak(player.menu);
    await player.play();
    await player.tap('KeyX');
    const showing = showBreak(player.menu);
    await pass();
    player.standIn.endAd();
    await showing;
    await player.tap('KeyX');
    await player.menu.stop();
    expect([player.standIn.calls.join(' '), player.errors]).toEqual([calls, []]);
  },
);

test.each([
  ['a key', ({ press }) => press({ device: 'key', code: 'KeyX' })],
  ['a stick', ({ tilt }) => tilt({ 'Axis0+': 0.9 })],
  ['a touch', ({ noteTouch }) => noteTouch()],
])('Poki counts play from %s, and not from a stick that drifts', async (_, give) => {
  const { menu, play, standIn } = await startOn('poki');
  await play();
  menu.controls.tilt({ 'Axis0+': 0.1 });
  expect(standIn.calls).not.toContain('gameplayStart');
  give(menu.controls);
  expect(standIn.calls.at(-1)).toBe('gameplayStart');
});

test('YouTube hears that the game is ready only once no logo or loading shows', async () => {
  const player = await startOn('youTubePlayables', [splash({ logos: [{ name: 'Studio' }] })]);
  expect([player.top(), player.standIn.calls.at(-1)]).toEqual(['Logo', 'firstFrameReady']);
  await player.wait(2000);
  await player.send('scene.load', { scene: 'One' });
  await player.wait(50);
  expect([player.top(), player.standIn.calls.at(-1)]).toEqual(['Loading', 'firstFrameReady']);
  await player.wait(500, 50);
  expect(player.standIn.calls.at(-1)).toBe('gameReady');
});

describe.each(NAMES)('on %s', (name) => {
  test.each([
    ['watched', true],
    ['skipped', false],
    ['none', false],
    ['error', false],
  ])('a reward whose advertisement is %s is %s, and the game goes on', async (ad, isEarned) => {
    const { menu, standIn, state, errors } = await startPlaying(name);
    standIn.ad = ad;
    const earning = showReward(menu, 'life');
    await pass();
    standIn.endAd();
    expect([await earning, state(), errors]).toEqual([isEarned, [true, true], []]);
  });

  test('an advertisement holds input and sound, and a second request is answered at once', async () => {
    const player = await startPlaying(name);
    const earning = showReward(player.menu);
    await pass();
    await player.send('gameplay.resume');
    await player.tap('Escape');
    expect([player.state(), player.view().hidden, await showReward(player.menu)]).toEqual([
      [false, false],
      true,
      false,
    ]);
    player.standIn.endAd();
    expect(await earning).toBe(true);
  });

  test('an advertisement that never answers is given up, with no reward', async () => {
    const player = await startPlaying(name);
    player.standIn.ad = 'silent';
    const earning = showReward(player.menu);
    await pass();
    // Only YouTube does not say when the sound must stop.
    expect(player.state()).toEqual([false, name !== 'youTubePlayables']);
    await player.wait(10_000, 120_000, 50);
    await player.send('menu.hide', { hidden: true });
    expect([await earning, player.state()]).toEqual([false, [true, true]]);
  });

  test('an advertisement that never ends is given up for the pause menu, and the portal is left alone', async () => {
    const player = await startPlaying(name);
    const starts = player.hear('gameplay.started');
    const earning = showReward(player.menu);
    await pass();
    await player.wait(120_000, 50);
    expect([await earning, player.top(), starts, player.view().portal.hasAds]).toEqual([
      false,
      'Pause',
      [],
      false,
    ]);
    await player.press('Resume');
    await player.tap('KeyX');
    expect([player.state(), await showReward(player.menu)]).toEqual([[true, true], false]);
  });

  test('a menu that starts again during an advertisement still waits for it', async () => {
    const player = await startPlaying(name);
    void showBreak(player.menu);
    await pass();
    await player.menu.stop();
    player.menu.start();
    await player.wait(50);
    await player.play();
    expect(player.state()).toEqual([false, false]);
    player.standIn.endAd();
    await pass();
    expect(player.state()).toEqual([true, true]);
  });

  test("the game's own suspension outlasts an advertisement", async () => {
    const player = await startPlaying(name);
    await player.send('gameplay.suspend');
    const showing = showBreak(player.menu);
    await pass();
    player.standIn.endAd();
    await showing;
    expect(player.view().isPlaying).toBe(false);
    await player.send('gameplay.resume');
    expect(player.state()).toEqual([true, true]);
  });

  test('the game plays without the SDK, and offers no reward', async () => {
    const platform = await PORTALS[name][0](createMemoryPlatform());
    const player = await startShell([loading({ scenes: emptyScenes }), portal()], { platform });
    await player.play();
    await showBreak(player.menu);
    const { isPlaying, portal: view } = player.view();
    expect([await showReward(player.menu), isPlaying, view.hasAds, player.errors]).toEqual([
      false,
      true,
      false,
      [],
    ]);
  });

  test("the menu starts in the portal's language", async () => {
    const prepare = (standIn) => Object.assign(standIn, { language: 'de-AT' });
    const { menu } = await startOn(name, [language(builtInLanguages())], { prepare });
    expect((await menu.waitFor(({ ready }) => ready)).language.code).toBe('DE');
  });
});

test('a break that starts after it was given up pauses the game and silences it', async () => {
  const player = await startPlaying('poki');
  const { sdk } = player.standIn;
  const [show, late] = [sdk.commercialBreak, []];
  sdk.commercialBreak = (onStart) => new Promise((end) => late.push(onStart, end));
  const showing = showBreak(player.menu);
  await player.wait(10_000);
  await showing;
  await player.tap('KeyX');
  sdk.commercialBreak = show;
  late[0]();
  await pass();
  expect([player.state(), player.top(), player.standIn.calls.at(-1)]).toEqual([
    [false, false],
    'Pause',
    'gameplayStart',
  ]);
  late[1]();
  await pass();
  expect([player.state(), player.standIn.calls.at(-1)]).toEqual([[false, true], 'gameplayStop']);
});

test("CrazyGames hears of the game's own suspension, and not of a hidden tab", async () => {
  const { platform, standIn, send } = await startPlaying('crazyGames');
  platform.window.setHidden(true);
  platform.window.setHidden(false);
  await send('gameplay.suspend');
  await send('gameplay.resume');
  expect(standIn.calls.filter((call) => call.startsWith('gameplay'))).toEqual([
    'gameplayStart',
    'gameplayStop',
    'gameplayStart',
  ]);
});

test('YouTube is asked for no reward before it has heard that the game is ready', async () => {
  const player = await startOn('youTubePlayables', [splash({ logos: [{ name: 'Studio' }] })]);
  const earning = showReward(player.menu);
  await player.wait(2000, 50);
  player.standIn.endAd();
  expect(await earning).toBe(true);
});

test.each([0, 1])(
  "Poki counts a joined player's press, wherever players() is listed (%d)",
  async (index) => {
    const { standIn, platform } = await openPortal('poki');
    const features = [
      loading({ scenes: emptyScenes }),
      ...[portal()].toSpliced(index, 0, players()),
    ];
    const player = await startShell(features, {
      platform,
      actions: [{ id: 'jump', key: 'Space', pad: 'Button0' }],
    });
    await player.send('player.join', { device: 'pad', pad: 0 });
    await player.play();
    await player.wait(50);
    player.menu.controls.press({ device: 'pad', code: 'Button0', pad: 0 });
    expect(standIn.calls.at(-1)).toBe('gameplayStart');
  },
);

test('Poki under an ad blocker still hears of the game', async () => {
  const { menu, standIn, state, view } = await startPlaying('poki', [], { isBlocked: true });
  expect([view().portal.hasAds, await showReward(menu), state()]).toEqual([
    false,
    false,
    [true, true],
  ]);
  expect(standIn.calls).toContain('gameLoadingFinished');
});

test('CrazyGames is left alone where it is disabled', async () => {
  const { menu, standIn, state } = await startPlaying('crazyGames', [], { isDisabled: true });
  expect([await showReward(menu), state(), standIn.calls]).toEqual([false, [true, true], ['init']]);
});

test('an SDK that starts late is not waited for, and then hears what it has missed', async () => {
  let goOn;
  function prepare({ sdk }) {
    const { init } = sdk;
    sdk.init = () => new Promise((resume) => (goOn = resume)).then(init);
  }
  const player = await startPlaying('poki', [], { prepare, patience: 1 });
  expect([player.view().portal.hasAds, player.errors]).toEqual([
    false,
    ['The portal has not answered.'],
  ]);
  goOn();
  await pass();
  expect([player.view().portal.hasAds, player.standIn.calls]).toEqual([
    true,
    ['init', 'gameLoadingFinished', 'gameplayStart'],
  ]);
});

test('an SDK that throws is reported, and stops nothing', async () => {
  const fail = () => {
    throw new Error('Broken.');
  };
  const prepare = ({ sdk }) =>
    Object.assign(sdk, { gameplayStart: fail, gameplayStop() {}, rewardedBreak: fail });
  const { menu, state, errors } = await startPlaying('poki', [], { prepare });
  expect([await showReward(menu), state(), errors]).toEqual([false, [true, true], ['Broken.']]);
});

test.each(['crazyGames', 'youTubePlayables'])(
  "%s's mute overrules the game, from the start",
  async (name) => {
    const { standIn, state } = await startPlaying(name, [], {
      prepare: ({ setMuted }) => setMuted(true),
    });
    expect(state()).toEqual([true, false]);
    standIn.setMuted(false);
    expect(state()).toEqual([true, true]);
  },
);

test("YouTube's pause stops the game and saves it", async () => {
  const scenes = {
    load: async ({ save }) => ({ activate() {}, save: () => ({ ...save, data: { gold: 5 } }) }),
  };
  const player = await startOn(
    'youTubePlayables',
    [saves({ format: jsonSave() }), autosave(), basics()],
    { scenes },
  );
  await player.send('save.create', { name: 'A' });
  await player.menu.waitFor(({ loading }) => loading?.percent === 100);
  await player.wait(500);
  player.standIn.setPaused(true);
  expect([player.view().isPlaying, player.effects.isSuspended]).toEqual([false, true]);
  await player.menu.waitFor(({ saves }) => saves.snapshots.length === 1);
  player.standIn.setPaused(false);
  await player.press('Resume');
  expect([player.view().isPlaying, player.effects.isSuspended]).toEqual([true, false]);
});

describe('what a portal forbids', () => {
  const features = () => [
    splash({ logos: [{ name: 'Studio' }] }),
    saving({ format: jsonSave() }),
    ...[copyPaste(), sound(), display(), highScores(), exit({ always: true })],
  ];

  /** What the player comes across. */
  async function tour({ menu, top, wait, controls, send, view, platform }) {
    await menu.waitFor(({ ready }) => ready);
    const met = [top()];
    await wait(2000);
    met.push(top());
    await send('splash.skip');
    met.push(...controls());
    await send('page.show', { page: 'Settings' });
    for (const tab of ['sound', 'display']) {
      await send('element.change', { id: 'settings.tabs', value: `settings.${tab}` });
      met.push(...controls());
    }
    await send('page.show', { page: 'NewGame' });
    met.push(top() === 'NewGame' && 'save name');
    await send('score.submit', { score: 5 });
    met.push(view().highScores.naming && 'score name', platform.copyText && 'clipboard');
    expect(view().highScores.rows.length).toBe(1);
    return met;
  }

  const ALL = [
    'Logo',
    'PressAnyKey',
    'Exit',
    'Muted',
    'Fullscreen',
    'save name',
    'score name',
    'clipboard',
  ];

  test.each([
    ['poki', ['Muted', 'Fullscreen', 'save name', 'score name', 'clipboard']],
    ['crazyGames', ['Logo', 'Muted', 'save name', 'score name', 'clipboard']],
    ['youTubePlayables', ['Logo', 'Fullscreen']],
  ])('is left out on %s', async (name, left) => {
    const met = await tour(await startOn(name, features()));
    expect(ALL.filter((each) => met.includes(each))).toEqual(left);
  });

  test('stays on any other platform', async () => {
    const met = await tour(
      await startShell([loading({ scenes: emptyScenes }), ...features(), portal()]),
    );
    expect(ALL.filter((each) => met.includes(each))).toEqual(ALL);
  });
});

test('an advertisement needs the feature', async () => {
  await expect(showBreak((await startShell([])).menu)).rejects.toThrow(
    'needs the feature portal()',
  );
});
