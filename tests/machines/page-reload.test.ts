import { defineFeature, jsonSave } from 'menu-machines';
import * as features from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { emptyScenes, startShell } from '../support/shell.ts';

/** A window whose game counts coins, and whose page can be loaded again and again. */
function createWindow({ saving, more = () => [], makePlatform, onLoad } = {}) {
  const kept = createMemoryPlatform();
  const window = { reloads: 0 };
  const handover = {
    leave(text) {
      window.text = text;
    },
    take() {
      const { text } = window;
      window.text = undefined;
      return text;
    },
  };

  window.open = async () => {
    const game = { loads: [], coins: 0 };
    let whenReady;
    function noteReady(view) {
      whenReady = view;
    }
    async function load({ scene, save, fromStart }) {
      game.loads.push({ scene, fromStart });
      await onLoad?.();
      return {
        activate: () => void Object.assign(game, save?.data),
        save: save && (() => ({ ...save, data: { coins: game.coins } })),
      };
    }
    const platform = {
      ...(makePlatform?.() ?? kept),
      openHandover: async () => handover,
      reload: () => window.reloads++,
    };
    const player = await startShell(
      [
        features.loading({ scenes: { load } }),
        features.saving({ format: jsonSave({ scene: 'One' }), ...saving }),
        features.reloadBetweenScenes(),
        ...more(),
        defineFeature({
          id: 'witness',
          setup: () => ({ start: (menu) => menu.waitFor(({ ready }) => ready).then(noteReady) }),
        }),
      ],
      { platform },
    );
    /** Lets the reads, the hold and the writes of a load or of Leave go by. */
    const settle = () => player.wait(0, 0, 500, 0, 0);
    await settle();
    async function act(type, fields) {
      await player.send(type, fields);
      await settle();
    }
    return { ...player, game, act, whenReady };
  };
  return window;
}

async function playing(window, name = 'A', coins = 5) {
  const page = await window.open();
  await page.act('save.create', { name });
  page.game.coins = coins;
  return page;
}

test('Leave stores the game and reloads, and the logos do not show again', async () => {
  const window = createWindow({ more: () => [features.splash()] });
  const first = await playing(window);
  await first.act('scene.leave');
  expect(window.reloads).toBe(1);

  const second = await window.open();
  expect([second.view().stack, second.game.loads]).toEqual([['Main'], []]);
  await second.act('save.continue');
  expect([second.game.coins, window.reloads]).toEqual([5, 1]);
  expect((await window.open()).top()).toBe('PressAnyKey');
});

test('a new game from inside a game starts in the next page, and the first is kept', async () => {
  const window = createWindow();
  const first = await playing(window);
  await first.act('save.create', { name: 'B' });
  expect([first.game.loads.length, window.reloads]).toEqual([1, 1]);

  const second = await window.open();
  expect([second.view().scene.name, second.game.coins]).toEqual(['B', 0]);
  await second.act('save.continue', { file: 'A.json' });
  expect((await window.open()).game.coins).toBe(5);
});

test('a save that cannot be read ends nothing', async () => {
  const window = createWindow();
  const page = await playing(window);
  await page.act('save.load', { file: 'Gone.json' });
  await page.act('loading.cancel');
  expect([page.view().scene.name, window.reloads]).toEqual(['A', 0]);
});

test('while the last write fails, the page stays', async () => {
  const window = createWindow();
  const page = await playing(window);
  const { create } = page.platform.saves;
  page.platform.saves.create = () => Promise.reject(new Error('Disk full.'));
  await page.act('scene.leave');
  expect([page.view().layers.length, window.reloads]).toEqual([1, 0]);
  page.platform.saves.create = create;
  await page.act('saves.retry');
  expect([window.reloads, (await window.open()).view().continuing.next.kind]).toEqual([
    1,
    'autosave',
  ]);
});

test('the next level starts afresh in the next page, with what was carried and won', async () => {
  const window = createWindow({
    more: () => [features.levels(['One', 'Two']), features.quickLoads()],
  });
  const first = await playing(window);
  await first.act('level.win');
  first.game.coins = 6;
  await first.act('scene.load', { scene: 'Two', keepSave: true });
  expect([first.game.loads.length, window.reloads]).toEqual([1, 1]);

  const { game, view } = await window.open();
  expect([game.loads, game.coins, view().levels.all[0].isDone]).toEqual([
    [{ scene: 'Two', fromStart: true }],
    6,
    true,
  ]);
});

const rowsOf = async (window) => {
  const page = await window.open();
  await page.act('page.show', { page: 'Saves' });
  return page.elements().find(({ type }) => type === 'list').children.length;
};

async function retryWith(coins, page, window) {
  page.game.coins = coins;
  await page.act('level.lose', { keepState: true });
  await page.act('scene.restart');
  return window.open();
}

test("Retry carries its state, and leaves the player's own save alone", async () => {
  const window = createWindow({ more: () => [features.levelEnd()] });
  const first = await playing(window);
  await first.act('scene.save');
  const second = await retryWith(7, first, window);
  expect([second.game.coins, second.game.loads]).toEqual([7, [{ scene: 'One', fromStart: true }]]);
  await second.act('save.load', { file: 'A.json' });
  expect((await window.open()).game.coins).toBe(5);
});

test('Retry carries its state where nothing may or can be stored', async () => {
  let isAlive = true;
  const more = () => [features.levelEnd()];
  const window = createWindow({ saving: { when: () => isAlive }, more });
  const first = await playing(window);
  await first.act('scene.save');
  isAlive = false;
  const second = await retryWith(7, first, window);
  expect(second.game.coins).toBe(7);

  isAlive = true;
  const { saves } = second.platform;
  const working = { ...saves };
  saves.create = saves.replace = () => Promise.reject(new Error('Disk full.'));
  const third = await retryWith(8, second, window);
  expect([third.game.coins, third.view().autosave.error?.message]).toEqual([
    8,
    expect.stringContaining('Disk full.'),
  ]);
  Object.assign(saves, working);
  await third.act('save.load', { file: 'A.json' });
  expect((await window.open()).game.coins).toBe(5);
});

describe('with a second window on the same save,', () => {
  async function afterOther(event, fields) {
    const window = createWindow({ more: () => [features.levelEnd()] });
    const first = await playing(window);
    await first.act('scene.save');
    const other = await window.open();
    await other.act('save.continue');
    other.game.coins = 99;
    await other.act(event, fields);
    return retryWith(5, first, window);
  }

  test.each([['autosave.now'], ['scene.save'], ['save.delete', { file: 'A.json' }]])(
    "Retry keeps this window's state after that one's %s",
    async (event, fields) => {
      const { game, view } = await afterOther(event, fields);
      expect([game.coins, view().saves.slots.length > 0]).toEqual([5, true]);
    },
  );

  test('what that one has saved is not overwritten without a question', async () => {
    const page = await afterOther('scene.save');
    await page.act('scene.save');
    const { data } = await page.platform.saves.read('saves', 'A.json');
    expect(JSON.parse(await data.text()).data).toEqual({ coins: 99 });
  });
});

test('a load that has failed is tried again in a new page', async () => {
  let isBroken = true;
  const window = createWindow({ onLoad: () => isBroken && Promise.reject(new Error('No GPU.')) });
  const first = await playing(window);
  isBroken = false;
  await first.act('loading.retry');
  expect([first.game.loads.length, window.reloads]).toEqual([1, 1]);
  expect((await window.open()).view().scene.name).toBe('A');
});

test("a level's state outlasts a load that fails after the reload", async () => {
  let isBroken = false;
  const window = createWindow({
    saving: { when: () => false },
    more: () => [features.levelEnd()],
    onLoad: () => isBroken && Promise.reject(new Error('No GPU.')),
  });
  const first = await playing(window);
  isBroken = true;
  const second = await retryWith(7, first, window);
  isBroken = false;
  await second.act('loading.retry');
  expect((await window.open()).game.coins).toBe(7);
});

test('the tutorial is not offered again after Leave', async () => {
  const window = createWindow({ more: () => [features.tutorial({ version: 1 })] });
  const first = await window.open();
  expect(first.view().tutorialPrompt).toBe(true);
  await first.act('scene.load', { scene: 'One' });
  await first.act('scene.leave');
  expect((await window.open()).view().tutorialPrompt).toBe(false);
});

const blockedStorage = () => {
  const platform = createMemoryPlatform();
  return { ...platform, saves: { ...platform.saves, isDurable: async () => false } };
};

test.each([undefined, blockedStorage])(
  'a new game that was never saved by hand has one row, whatever reloads it has been through (%#)',
  async (makePlatform) => {
    const window = createWindow({ makePlatform, more: () => [features.levelEnd()] });
    await (await playing(window)).act('save.create', { name: 'B' });
    const retried = await retryWith(0, await window.open(), window);
    retried.game.coins = 3;
    await retried.act('scene.leave');
    expect(await rowsOf(window)).toBe(2);
  },
);

test('the reset of a single save says so, and the page reloads once the player goes back', async () => {
  const window = createWindow({ saving: { single: true } });
  const page = await playing(window);
  await page.act('progress.reset');
  expect([window.reloads, page.top(), page.view().progress.outcome]).toEqual([
    0,
    'Settings',
    'reset',
  ]);
  await page.act('page.back');
  expect([window.reloads, (await window.open()).view().progress.isNew]).toEqual([1, true]);
});

test('where storage is blocked, the saves and the settings travel with the player', async () => {
  const window = createWindow({ makePlatform: blockedStorage, more: () => [features.settings()] });
  const first = await playing(window);
  await first.act('settings.change', { key: 'Volume', value: 0.5 });
  await first.act('scene.leave');

  const second = await window.open();
  expect(second.whenReady.continuing.next).not.toBe(null);
  await second.act('save.continue');
  expect([second.game.coins, second.view().settings.Volume]).toEqual([5, 0.5]);
});

test('where storage is blocked, deleted saves, previous versions and medals travel too', async () => {
  const window = createWindow({ makePlatform: blockedStorage, more: () => [features.earned()] });
  await (await playing(window, 'Old')).act('save.create', { name: 'A' });
  const first = await window.open();
  await first.act('save.delete', { file: 'Old.json' });
  await first.act('scene.save');
  await first.act('earned.add', { record: 'medals', key: 'Gold' });
  await first.act('scene.leave');

  const { saves, earned } = (await window.open()).view();
  expect([saves.deletedSaves.length, saves.slots[0].hasPrevious, earned]).toEqual([
    1,
    true,
    { medals: { Gold: {} } },
  ]);
});

test('a press before the menu is ready starts nothing', async () => {
  const platform = createMemoryPlatform();
  platform.saves.list = () => new Promise(() => {});
  const saving = features.saving({ format: jsonSave(), askName: false });
  const { tap, view } = await startShell([features.loading({ scenes: emptyScenes }), saving], {
    platform,
  });
  expect([view().ready, await tap('Enter'), view().saveJob.busy]).toEqual([false, false, false]);
});

test.each([
  ['{', 1],
  ['{ "destination": { "type": "save.delete", "file": "A.json" } }', 0],
])('the handed-over text %s does no harm', async (text, errorCount) => {
  const window = createWindow();
  await (await playing(window)).act('scene.leave');
  window.text = text;
  const { view, errors } = await window.open();
  expect([view().stack, view().saves.slots.length, errors.length]).toEqual([
    ['Main'],
    1,
    errorCount,
  ]);
});
