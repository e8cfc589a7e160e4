import { describe, expect, test } from 'vitest';
import { startMenu } from '../support/menu.ts';
import { bytesOf, pcBytes, unmasked } from '../support/saves.ts';

const seed = {
  saves: { 'a.pc': pcBytes({ room: 3 }), 'signed.pc': pcBytes({ sign: 'Ada' }) },
  examples: {
    'Demo.pc': pcBytes({ roomName: 'Demo', room: 1 }),
    'Hidden Room.pc': pcBytes({ roomName: 'Hidden Room' }),
  },
};

async function startLoading(options) {
  const player = await startMenu({ seed, ...options });
  await player.send('save.load', { file: 'a.pc' });
  return { ...player, load: player.loads[0] };
}

test('a save goes to its room, behind the Loading page', async () => {
  const { view, load } = await startLoading();
  expect(load).toMatchObject({ scene: 6, save: { header: { coin: 120 } } });
  expect(view()).toMatchObject({
    stack: ['Main', 'Loading'],
    loading: { percent: 0, label: 'Loading...\n[0%]' },
  });
});

test('the percentage is progress over 0.9, and never falls', async () => {
  const { view, load } = await startLoading();
  const shown = [0.3, 0.45, 0.2, Number.NaN, -1, 0.89, 7].map((progress) => {
    load.onProgress(progress);
    return view().loading.percent;
  });
  expect(shown).toEqual([33, 50, 50, 50, 50, 99, 100]);
});

test('readyAt suits a loader that counts to 1', async () => {
  const { view, load } = await startLoading({ readyAt: 1 });
  load.onProgress(0.9);
  expect(view().loading.percent).toBe(90);
});

test('100% holds for 500 ms, and then the scene activates once', async () => {
  const { view, load, clock, settle } = await startLoading();
  load.finish();
  await settle();
  clock.increment(499);
  expect([view().loading.label, load.activations]).toEqual(['Loading...\n[100%]', 0]);
  clock.increment(1);
  await settle();
  clock.increment(60_000);
  expect(load.activations).toBe(1);
  expect(view()).toMatchObject({ loading: null, hidden: true, stack: ['Pause'], scene: { id: 6 } });
});

test('a hold that ends first waits for the loader', async () => {
  const { load, clock, settle, view } = await startLoading();
  load.onProgress(0.9);
  clock.increment(500);
  expect(load.activations).toBe(0);
  clock.increment(15_000);
  expect(view().loading.stalled).toBe(true);
  load.finish();
  await settle();
  expect(load.activations).toBe(1);
});

test('a second request and other pages are ignored during a load', async () => {
  const { send, show, loads, view } = await startLoading();
  await send('example.load', { name: 'Demo' });
  show('Settings');
  expect([loads.length, view().stack]).toEqual([1, ['Main', 'Loading']]);
});

test.each(['page.back', 'loading.cancel'])(
  '%s aborts the loader and ignores what it says later',
  async (type) => {
    const { send, load, clock, settle, view } = await startLoading();
    await send(type);
    expect(load.signal.aborted).toBe(true);
    await send('scene.load', { scene: 'Other' });
    load.onProgress(0.9);
    load.finish();
    await settle();
    clock.increment(1000);
    expect([load.activations, load.disposals, view().loading.percent]).toEqual([0, 1, 0]);
  },
);

test('cancelling during the hold disposes of the scene unstarted', async () => {
  const { send, load, clock, settle, view } = await startLoading();
  load.finish();
  await settle();
  await send('page.back');
  clock.increment(1000);
  expect([load.signal.aborted, load.activations, load.disposals]).toEqual([true, 0, 1]);
  expect(view()).toMatchObject({ stack: ['Main'], loading: null });
});

test('a failure shows its cause, and Retry starts over', async () => {
  const { load, loads, settle, text, press, view } = await startLoading();
  load.onProgress(0.5);
  load.reject(new Error('out of memory'));
  await settle();
  expect(text()).toContain('out of memory');
  await press('retry');
  expect([loads.length, loads[1].save.header.room]).toEqual([2, 3]);
  expect(view().loading).toMatchObject({ percent: 0, error: null });
});

test('15 s without progress says so and offers both ways, while the load goes on', async () => {
  const { load, clock, view, shown } = await startLoading();
  clock.increment(14_000);
  load.onProgress(0.1);
  clock.increment(14_999);
  load.onProgress(0.1);
  expect(view().loading.stalled).toBe(false);
  clock.increment(1);
  expect(shown()).toEqual(expect.arrayContaining(['stalled', 'retry', 'page.back']));
  load.onProgress(0.2);
  expect([view().loading.stalled, load.signal.aborted]).toEqual([false, false]);
});

test('a missing example fails on the Loading page', async () => {
  const { send, view } = await startMenu({ seed });
  await send('example.load', { name: 'Nope' });
  expect(view().loading.error.code).toBe('not-found');
});

test('five quick clicks on the title find the secret, and slow ones do not', async () => {
  const { menu, send, clock, loads } = await startMenu({
    seed,
    secret: { example: 'Hidden Room' },
  });
  const found = [];
  menu.on('secret.found', (notice) => found.push(notice));
  for (const pause of [700, 700, 700, 700, 700, 100, 100, 100, 100]) {
    await send('title.click');
    clock.increment(pause);
  }
  expect(found).toEqual([]);
  await send('title.click');
  expect([found.length, loads[0].save.header.roomName]).toEqual([1, 'Hidden Room']);
});

describe('a running scene', () => {
  test('pauses, opens settings over itself, resumes, and leaves', async () => {
    const { play, tap, press, view, load } = await startLoading();
    await play();
    tap('Escape');
    await press('Settings');
    expect(view().stack).toEqual(['Pause', 'Settings']);
    tap('Escape');
    tap('Escape');
    expect(view().hidden).toBe(true);
    tap('Escape');
    await press('Leave');
    expect(view()).toMatchObject({ stack: ['Main'], hidden: false, scene: null });
    expect(load.disposals).toBe(1);
  });

  test('saves over its own file, again and again', async () => {
    const { play, send, press, load, platform, text } = await startLoading();
    let coin = 0;
    await play({ save: () => ({ ...load.save, header: { ...load.save.header, coin: ++coin } }) });
    await send('menu.pause');
    await press('Save', 'Save');
    expect(unmasked(await bytesOf((await platform.saves.read('saves', 'a.pc')).data))).toContain(
      '"coin":2,',
    );
    expect(text()).toContain('Saved.');
  });

  test.each([
    ['save.load', { file: 'signed.pc' }],
    ['example.load', { name: 'Demo' }],
  ])('is read-only after %s %o', async (type, fields) => {
    const { play, send, loads, platform, element } = await startMenu({ seed });
    await send(type, fields);
    await play({ save: () => loads[0].save });
    await send('scene.save');
    expect(element('Save').disabled).toBe(true);
    expect(await platform.saves.list('previous')).toEqual([]);
  });

  test('stays until the next one starts, and comes back if that is cancelled', async () => {
    const { play, send, load, view } = await startLoading();
    await play();
    await send('scene.load', { scene: 'Next' });
    await send('page.back');
    expect([view().stack, load.disposals]).toEqual([['Pause'], 0]);
    await send('scene.load', { scene: 'Next' });
    await play();
    expect([view().scene.id, load.disposals]).toEqual(['Next', 1]);
  });

  test('is ended by stop', async () => {
    const { play, menu, load } = await startLoading();
    await play();
    menu.stop();
    expect(load.disposals).toBe(1);
  });
});

describe('the tutorial', () => {
  test.each([
    [undefined, true],
    [1, true],
    [2, false],
    [3, false],
  ])('with %s stored and 2 current, prompts: %s', async (TutorialVersion, prompts) => {
    const { view } = await startMenu({
      tutorialVersion: 2,
      seed: { preferences: { TutorialVersion } },
    });
    expect(view().tutorialPrompt).toBe(prompts);
  });

  test('is stored before its scene loads, and stays reachable', async () => {
    const seen = [];
    const player = await startMenu({
      tutorialVersion: 2,
      scenes: {
        async load({ scene }) {
          seen.push([scene, (await player.stored()).TutorialVersion]);
          return { activate() {} };
        },
      },
    });
    await player.send('tutorial.accept');
    await player.send('loading.cancel');
    await player.press('Tutorial');
    expect(seen).toEqual([
      ['Tutorial', 2],
      ['Tutorial', 2],
    ]);
    expect(player.view().tutorialPrompt).toBe(false);
  });
});
