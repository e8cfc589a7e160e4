import { defineFeature, jsonSave } from 'menu-machines';
import * as features from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { expect, test } from 'vitest';
import { startShell } from '../support/shell.ts';

/** A window whose game counts coins, and whose page can be loaded again and again. */
function createWindow({ saving, more = () => [], makePlatform } = {}) {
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

test("Retry carries its state through an autosave, and leaves the player's own save alone", async () => {
  const window = createWindow({ more: () => [features.levelEnd()] });
  const first = await playing(window);
  await first.act('scene.save');
  const second = await retryWith(7, first, window);
  expect([second.game.coins, second.game.loads]).toEqual([7, [{ scene: 'One', fromStart: true }]]);
  await second.act('save.load', { file: 'A.json' });
  expect((await window.open()).game.coins).toBe(5);
});

test('where no autosave can be had, Retry carries its state through the save', async () => {
  let isAlive = true;
  const more = () => [features.levelEnd()];
  const window = createWindow({ saving: { when: () => isAlive }, more });
  const first = await playing(window);
  isAlive = false;
  const second = await retryWith(7, first, window);
  expect(second.game.coins).toBe(7);

  isAlive = true;
  const { saves } = second.platform;
  const { create } = saves;
  saves.create = (file, ...rest) =>
    file.endsWith('autosave1') ? Promise.reject(new Error('Refused.')) : create(file, ...rest);
  expect((await retryWith(8, second, window)).game.coins).toBe(8);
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
