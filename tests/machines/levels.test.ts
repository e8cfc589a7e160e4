import { jsonSave, MenuError } from 'menu-machines';
import { pcSave } from 'menu-machines/pc-save';
import { describe, expect, test } from 'vitest';
import { hold, jsonText, pass, startGame, startPlaying } from '../support/game.ts';
import { startMenu } from '../support/menu.ts';
import { pcBytes } from '../support/saves.ts';

describe('the next level', () => {
  test('gets the present state, saves into the same file, and is where a reload goes on', async () => {
    const game = await startPlaying();
    game.earn(5);
    await game.nextLevel('Two');
    expect([game.scenes[1].given.data, await game.file()]).toEqual([{ gold: 5 }, 'A One 0']);
    await game.tell('scene.save');
    expect(await game.file()).toBe('A Two 5');
    await game.nextLevel('Three');
    await game.save(9);
    await game.tell('scene.leave');
    await game.open();
    expect([game.view().scene.id, game.scenes[3].given.data, game.errors]).toEqual([
      'Three',
      { gold: 9 },
      [],
    ]);
  });

  test('keeps Save and the question on Leave', async () => {
    const game = await startPlaying();
    await game.nextLevel('Two');
    await game.tell('menu.pause');
    expect([game.element('Save').disabled, game.view().scene.name]).toEqual([false, 'A']);
    await game.click('Leave');
    expect(game.dialog()).toBe('Leave.dialog');
  });

  test('gets Maps and Sets as they are, and cannot change the level before', async () => {
    const game = await startPlaying({
      scene({ id, data }) {
        if (id !== 'Two') return {};
        data.bag.get('keys').push('stolen');
        data.seen.add(2);
        throw new Error('no texture');
      },
    });
    const state = () => ({ bag: new Map([['keys', ['red']]]), seen: new Set([1]) });
    Object.assign(game.scenes[0].data, state());
    await game.nextLevel('Two');
    expect([game.scenes[0].data, game.scenes[1].given.data]).toEqual([
      { gold: 0, ...state() },
      { gold: 0, ...state() },
    ]);
  });

  test('gets what toJSON gives, as it would after a reload', async () => {
    class Purse {
      #gold = 5;
      toJSON = () => ({ gold: this.#gold });
    }
    const game = await startPlaying();
    game.scenes[0].data = new Purse();
    await game.nextLevel('Two');
    expect(game.scenes[1].data).toEqual({ gold: 5 });
  });

  test('gets a Date as a Date, in a format that has no way to copy', async () => {
    const game = await startPlaying({ saveFormat: { ...jsonSave(), copy: undefined } });
    game.scenes[0].data.began = new Date(0);
    await game.nextLevel('Two');
    expect(game.scenes[1].data.began).toEqual(new Date(0));
  });

  test('is not loaded where save() gives nothing', async () => {
    const game = await startPlaying({ scene: () => ({ save() {} }) });
    await game.nextLevel('Two');
    expect([game.view().scene.id, game.messages()]).toEqual([
      'One',
      [expect.stringContaining('gave nothing')],
    ]);
  });

  test('without a save() of its own passes the playthrough on', async () => {
    const game = await startPlaying({ scene: ({ id }) => id === 'Film' && { save: undefined } });
    game.earn(5);
    await game.nextLevel('Film');
    await game.tell('scene.save');
    expect([game.messages(), game.view().playthrough.unsaved]).toEqual([
      [expect.stringContaining('no save() function')],
      true,
    ]);
    game.scenes[1].disposals = 1;
    await game.nextLevel('Two');
    await game.tell('scene.save');
    expect(await game.file()).toBe('A Two 5');
  });

  test('of a .pc save is in its new room', async () => {
    const player = await startMenu({
      saveFormat: pcSave(),
      seed: { saves: { 'a.pc': pcBytes() } },
    });
    await player.send('save.load', { file: 'a.pc' });
    await player.play({ save: () => player.loads[0].save });
    await player.send('scene.load', { scene: 5, keepSave: true });
    expect(player.loads.map(({ save }) => save.header.room)).toEqual([0, 2]);
  });

  test('of a read-only save is read-only too', async () => {
    const game = await startGame();
    game.platform.readExample = async () => new Blob([jsonText('Demo')]);
    await game.load('example.load', { name: 'Demo' });
    await game.nextLevel('Two');
    await game.tell('scene.save');
    expect(game.messages()).toEqual([expect.stringContaining('read-only')]);
  });

  test('that fails to load, or is cancelled, loses nothing', async () => {
    const game = await startPlaying({ scene: ({ id }) => id === 'Bad' && Promise.reject('no') });
    game.earn(5);
    await game.nextLevel('Bad');
    await game.tell('page.back');
    await game.tell('scene.load', { scene: 'Two', keepSave: true });
    await game.tell('page.back');
    await game.tell('scene.save');
    expect([await game.file(), game.scenes[0].disposals]).toEqual(['A One 5', 0]);
  });

  describe('that fails to start, once the level before has ended,', () => {
    async function failToStart() {
      let failures = 1;
      const activate = () => failures-- > 0 && Promise.reject(new Error('no WebGL'));
      const game = await startPlaying({ scene: ({ id }) => id === 'Two' && { activate } });
      game.earn(5);
      return game;
    }

    test('stores what that level had', async () => {
      const game = await failToStart();
      await game.nextLevel('Two');
      await game.tell('page.back');
      expect([await game.file(), game.view().stack, game.view().playthrough]).toEqual([
        'A One 5',
        ['Main'],
        null,
      ]);
    });

    test('keeps a save that was made while it loaded', async () => {
      const game = await failToStart();
      await game.tell('scene.load', { scene: 'Two', keepSave: true });
      game.scenes[0].data.gold = 6;
      await game.tell('scene.save');
      await game.tell('menu.hide', { hidden: true });
      await game.wait(500);
      expect([game.view().loading.error.code, await game.file()]).toEqual(['unknown', 'A One 6']);
    });

    test('gets the same state on Retry', async () => {
      const game = await failToStart();
      await game.nextLevel('Two');
      await game.load('loading.retry');
      await game.tell('scene.save');
      expect(await game.file()).toBe('A Two 5');
    });

    test('keeps it for Retry where it cannot be stored', async () => {
      const game = await failToStart();
      const writes = hold(game.store, 'replace');
      await game.nextLevel('Two');
      await writes.fail();
      writes.restore();
      await game.tell('input.intent', { intent: 'back' });
      expect(game.shown()).toContain('saveFailure/saving.discard');
      await game.click('saveFailure/retry');
      expect(await game.file()).toBe('A One 5');
    });
  });

  test('waits for a save, even one that is asked for during the load', async () => {
    const game = await startPlaying();
    const writes = hold(game.store, 'replace');
    await game.tell('scene.load', { scene: 'Two', keepSave: true });
    game.scenes[0].data.gold = 5;
    await game.load('scene.save');
    expect(game.scenes[0].disposals).toBe(0);
    await writes.go();
    expect([await game.file(), game.view().scene.id]).toEqual(['A One 5', 'Two']);
  });

  test.each(['retry', 'cancel'])('still comes after a failed save and %s', async (answer) => {
    const game = await startPlaying();
    const writes = hold(game.store, 'replace');
    await game.save(5);
    await game.nextLevel('Two');
    await writes.fail();
    writes.restore();
    expect([game.view().loading, game.scenes.length]).toEqual([null, 1]);
    await game.click(`saveFailure/${answer}`);
    await game.wait(500);
    expect(game.scenes[1]).toMatchObject({ id: 'Two', data: { gold: 5 } });
  });
});

describe('a scene.save that cannot be honoured says why', () => {
  test.each([
    ['no scene is running', () => {}],
    ['keepSave', (game) => game.open().then(() => game.load('scene.load', { scene: 'Two' }))],
    ['has stopped', (game) => game.open().then(game.menu.stop)],
  ])('%s', async (reason, prepare) => {
    const game = await startGame();
    await prepare(game);
    await game.tell('scene.save');
    expect([game.messages(), await game.file()]).toEqual([
      [expect.stringContaining(reason)],
      'A One 0',
    ]);
  });

  test.each([
    ['scene.leave', {}],
    ['save.load', { file: 'B.json' }],
  ])('from dispose(), at %s', async (type, fields) => {
    const game = await startPlaying({
      scene: ({ given }, { menu }) =>
        given.name === 'A' && { dispose: () => menu.send({ type: 'scene.save' }) },
    });
    await game.load(type, fields);
    expect([game.messages(), Object.keys(await game.files())]).toEqual([
      [expect.stringContaining('no scene is running')],
      ['saves/A.json', 'saves/B.json'],
    ]);
  });
});

describe('a scene.save inside activate()', () => {
  const saving = (then) => ({
    scene: ({ data }, { menu }) => ({
      activate() {
        menu.send({ type: 'scene.save' });
        data.gold++;
        return then?.();
      },
    }),
  });

  test('is stored, with all that the activation has done', async () => {
    const game = await startPlaying(saving());
    expect(await game.file()).toBe('A One 1');
    await game.nextLevel('Two');
    expect([await game.file(), game.errors]).toEqual(['A Two 2', []]);
  });

  test('is reported where the activation fails', async () => {
    const game = await startPlaying(saving(() => Promise.reject(new Error('no WebGL'))));
    expect(game.messages()).toEqual(['no WebGL', expect.stringContaining('was refused')]);
  });

  test('is stored where the menu stops before the activation ends', async () => {
    const game = await startPlaying(saving(() => new Promise(() => {})));
    await game.menu.stop();
    expect(await game.file()).toBe('A One 1');
  });
});

describe("the game's own errors", () => {
  const blocked = new DOMException('play() needs a gesture', 'NotAllowedError');
  const missing = Object.assign(new Error('no such file: grass.png'), { code: 'ENOENT' });

  test.each([
    [blocked, () => ({ activate: () => Promise.reject(blocked) })],
    [missing, () => Promise.reject(missing)],
  ])('show their own cause, and reach onError: %s', async (error, scene) => {
    const game = await startPlaying({ scene });
    expect(game.view().loading.error.message).toContain(error.message);
    expect(game.errors[0]).toBe(error);
  });

  test('so does one from save()', async () => {
    const game = await startPlaying({ scene: () => ({ save: () => Promise.reject(blocked) }) });
    await game.tell('scene.save');
    expect([game.text(), game.errors]).toEqual([expect.stringContaining('gesture'), [blocked]]);
  });

  test('but a MenuError keeps its words', async () => {
    const game = await startPlaying({ scene: () => Promise.reject(new MenuError('not-found')) });
    expect(game.view().loading.error.code).toBe('not-found');
  });

  test('a loader that gives up after a cancel is no error', async () => {
    const { send, loads, errors } = await startMenu();
    await send('scene.load', { scene: 1 });
    await send('loading.cancel');
    loads[0].reject(loads[0].signal.reason);
    await pass();
    expect(errors).toEqual([]);
  });
});

describe('code that cannot be fetched', () => {
  test.each([
    'Failed to fetch dynamically imported module: https://example.com/level-3f2a.js',
    'error loading dynamically imported module: https://example.com/level-3f2a.js',
    'Importing a module script failed.',
  ])('offers a reload, which saves first: %s', async (message) => {
    const game = await startPlaying({
      scene: ({ id }) => id === 'Two' && Promise.reject(new TypeError(message)),
    });
    const reloads = [];
    game.platform.reload = async () => reloads.push(await game.file());
    game.earn(5);
    await game.nextLevel('Two');
    expect(game.text()).not.toContain('.js');
    await game.click('reload');
    expect(reloads).toEqual(['A One 5']);
  });
});

describe('a save goes to no scene but its own', () => {
  test('not after its read was cancelled', async () => {
    const format = pcSave();
    const reads = hold(format, 'read');
    const read = format.read;
    // A format need not heed the signal.
    format.read = (data) => read(data);
    const { menu, loads } = await startMenu({
      saveFormat: format,
      seed: { saves: { 'a.pc': pcBytes() } },
    });
    menu.send({ type: 'save.load', file: 'a.pc' });
    await pass();
    menu.send({ type: 'loading.cancel' });
    await reads.go();
    menu.send({ type: 'scene.load', scene: 'Other' });
    expect(loads).toMatchObject([{ scene: 'Other', save: undefined }]);
  });

  test('and not to the scene after it', async () => {
    const game = await startPlaying();
    await game.load('scene.load', { scene: 'Other' });
    expect([game.scenes[1].given, game.view().playthrough]).toEqual([undefined, null]);
  });
});

test('the bar moves while a large save is read, and never falls after', async () => {
  const body = JSON.stringify({ picture: 'A'.repeat(500_000) });
  const { menu, send, loads } = await startMenu({ seed: { saves: { 'a.pc': pcBytes({}, body) } } });
  const shown = [];
  menu.subscribe(({ loading }) => loading.percent !== shown.at(-1) && shown.push(loading.percent));
  await send('save.load', { file: 'a.pc' });
  expect(shown.length).toBeGreaterThan(5);
  loads[0].onProgress(0.09);
  expect(shown.at(-1) - shown.at(-2)).toBeGreaterThanOrEqual(5);
  expect(shown).toEqual(shown.toSorted((a, b) => a - b));
});
