import { createMainMenu, jsonSave } from 'menu-machines';
import { autosave } from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SimulatedClock } from 'xstate';
import { hold, jsonText, pass, startGame, startPlaying } from '../support/game.ts';

const withSaves = (saves, options) =>
  startGame({
    platform: createMemoryPlatform({ saves, ...options?.seed }),
    continueButton: true,
    ...options,
  });

describe('Continue', () => {
  test('works in any menu, but gets a button only when asked, and only with a save', async () => {
    const plain = await startGame();
    expect(plain.shown()).not.toContain('Continue');
    await plain.load('save.continue');
    expect(plain.view().scene.name).toBe('B');
    const empty = await withSaves({});
    await empty.tell('save.continue');
    expect([empty.shown().includes('Continue'), empty.view().stack, empty.errors]).toEqual([
      false,
      ['Main'],
      [],
    ]);
  });

  test('is there, with the focus, in the first view that is ready', async () => {
    const menu = createMainMenu({
      platform: createMemoryPlatform({ saves: { 'A.json': jsonText('A') } }),
      scenes: { load() {} },
      features: [autosave()],
    });
    onTestFinished(menu.stop);
    menu.start();
    const { focus, page } = await menu.waitFor(({ ready }) => ready);
    expect([focus, page.elements.find(({ id }) => id === focus).description]).toEqual([
      'Continue',
      expect.stringMatching(/^A · /),
    ]);
  });

  test('does not keep Main from showing for long, where the store hangs', async () => {
    const [platform, clock] = [createMemoryPlatform(), new SimulatedClock()];
    hold(platform.saves, 'list');
    const menu = createMainMenu({ platform, clock, scenes: { load() {} }, continueButton: true });
    menu.start();
    await pass();
    expect(menu.getView().ready).toBe(false);
    clock.increment(3000);
    expect(menu.getView().ready).toBe(true);
  });

  test('pressed twice, is not called off by the second press', async () => {
    const game = await withSaves({ 'A.json': jsonText('A') });
    game.tap('Enter');
    game.tap('Enter');
    await game.wait(500);
    expect(game.view().scene.name).toBe('A');
  });

  test('waits for a save under way, and a rename is no progress', async () => {
    const game = await startPlaying();
    game.earn(5);
    for (const type of ['scene.save', 'scene.leave']) game.menu.send({ type });
    await game.tell('save.rename', { file: 'B.json', name: 'Other' });
    await game.load('save.continue');
    expect(game.given().data.gold).toBe(5);
  });

  test('says so of each that is damaged, and offers the one before', async () => {
    const game = await withSaves({
      'A.json': jsonText('A'),
      'B.json': jsonText('B', { pad: 'x'.repeat(2000) }).slice(0, -9),
      'C.json': '\0\0\0',
    });
    await game.click('Continue');
    expect([game.dialog(), game.text()]).toEqual([
      'continueOffer',
      expect.stringContaining('The one before it: B'),
    ]);
    await game.click('continueOffer/continue.older');
    expect(game.text()).toMatch(/cut short.*\nThe one before it: A/);
    await game.load('input.intent', { intent: 'confirm' });
    expect([game.view().scene.name, game.scenes.length]).toEqual(['A', 1]);
  });

  test('offers nothing for a load that was not its own, and starts over after Cancel', async () => {
    const game = await withSaves({ 'A.json': jsonText('A'), 'B.json': '{' });
    await game.click('Continue');
    await game.click('continueOffer/cancel');
    expect([game.view().stack, game.view().continuing.next.file]).toEqual([['Main'], 'B.json']);
    await game.tell('save.load', { file: 'B.json' });
    expect([game.view().loading.error.code, game.dialog()]).toEqual(['cut-short', undefined]);
  });

  test('is not covered by the tutorial prompt that the player has passed by', async () => {
    const saved = { 'A.json': jsonText('A') };
    const left = { 'Gone.json.1.autosave1': jsonText('A') };
    const prompts = [];
    for (const [saves, preferences] of [
      [saved, {}],
      [left, {}],
      [left, { TutorialVersion: 1 }],
    ]) {
      const options = { features: [autosave()], tutorialVersion: 2, seed: { preferences } };
      prompts.push((await withSaves(saves, options)).view().tutorialPrompt);
    }
    expect(prompts).toEqual([true, false, true]);
  });
});

describe('a row', () => {
  const factsOf = (game) => {
    game.show('Saves');
    return game
      .elements()
      .filter(({ variant }) => variant === 'facts')
      .map(({ label }) => label);
  };
  const noon = new Date(2026, 2, 4, 12, 30).getTime();
  const text = (fields) =>
    JSON.stringify({ format: 'json-save', name: 'Run', scene: 1, ...fields, data: {} });

  test("says the game's line, the playing time and the date, in the player's language", async () => {
    const game = await withSaves(
      { 'Run.json': text({ detail: 'Level 3, <b>{Knight}', playtime: 3725 }) },
      { languages: builtInLanguages(), seed: { now: () => noon, locales: ['de'] } },
    );
    expect(factsOf(game)).toEqual(['Level 3, <b>{Knight} · 1 Std. 2 Min. · 04.03.2026, 12:30']);
  });

  test('tells two saves of one name apart, even within a minute', async () => {
    const game = await withSaves({
      'Run.json': text(),
      'Run (1).json': text({ detail: { own: 1 } }),
    });
    expect(new Set(factsOf(game)).size).toBe(2);
  });
});

describe('the playing time', () => {
  const stored = (game) => game.view().saves.slots.find(({ file }) => file === 'A.json').playtime;

  test('is counted across levels and loads, but not in the menu or out of sight', async () => {
    const game = await startPlaying();
    await game.wait(10_000);
    await game.tell('menu.pause');
    await game.wait(100_000);
    await game.nextLevel('Two');
    game.platform.window.setHidden(true);
    await game.wait(100_000);
    game.platform.window.setHidden(false);
    await game.wait(20_000);
    await game.save(1);
    await game.save(2);
    expect(stored(game)).toBe(30);
    await game.open();
    await game.wait(5000);
    await game.save(3);
    expect(stored(game)).toBe(35);
  });

  test("is the game's own where it counts, and is kept where it builds its save afresh", async () => {
    const own = await startPlaying({
      scene: ({ given }) => ({ save: () => ({ ...given, playtime: 7 }) }),
    });
    const fresh = await startPlaying({
      platform: createMemoryPlatform({
        saves: { 'A.json': jsonSave().write({ name: 'A', scene: 1, playtime: 100, data: {} }) },
      }),
      scene: () => ({ save: () => ({ name: 'A', scene: 1, data: {} }) }),
    });
    for (const game of [own, fresh]) {
      await game.wait(60_000);
      await game.tell('scene.save');
    }
    expect([stored(own), stored(fresh)]).toEqual([7, 160]);
  });
});

test('New game can skip the name, and then starts at one press', async () => {
  const game = await withSaves({}, { askName: false });
  await game.load('input.intent', { intent: 'confirm' });
  expect(game.view().scene.name).toBe('My game');

  const withFields = await withSaves(
    {},
    { askName: false, newGame: [{ type: 'toggle', id: 'hard', name: 'Hard' }] },
  );
  await withFields.click('NewGame');
  expect(withFields.shown()).toEqual(['fields', 'hard', 'Start', 'page.back']);
  await withFields.click('Start');
  expect(withFields.given()).toMatchObject({ name: 'My game', data: { hard: false } });
});

test('a job without a file name is refused as such', async () => {
  const game = await startGame();
  await game.tell('save.undelete', { file: undefined });
  expect(game.view().saveJob.failed.error.code).toBe('bad-name');
});
