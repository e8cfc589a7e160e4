// A player who picks an older autosave may regret it, so the progress that they leave has to last.
import { autosave, quicksave } from 'menu-machines/features';
import { describe, expect, test } from 'vitest';
import { takeWallClock } from '../support/clocks.ts';
import { startPlaying } from '../support/game.ts';

async function start(options) {
  const moveClock = takeWallClock();
  const game = await startPlaying({ features: [autosave(), quicksave()], ...options });
  async function store(type, gold) {
    moveClock(60_000);
    game.earn(gold);
    await game.tell(type);
  }
  async function goBack() {
    await game.tell('scene.leave');
    const { file, from } = game.view().saves.snapshots.at(-1);
    await game.load('save.load', { file, from });
  }
  return { ...game, store, goBack };
}

describe.each(['scene.save', 'autosave.now'])('the progress of a %s', (type) => {
  test.each([
    ['', undefined],
    [' whose scene saves as it starts', (_, game) => ({ activate: () => game.tell('scene.save') })],
  ])('outlasts the play from an older autosave%s', async (_, scene) => {
    const game = await start({ scene });
    for (const gold of [1, 2, 3]) await game.store('autosave.now', gold);
    await game.store(type, 40);
    await game.goBack();
    expect(game.given().data.gold).toBe(1);
    for (let gold = 100; gold < 130; gold++)
      await game.store(gold % 5 === 0 ? 'scene.save' : 'autosave.now', gold);
    await game.load('save.continue');
    expect(game.given().data.gold).toBe(129);
    expect((await game.snapshots()).filter((each) => each === 'A.json 40')).toHaveLength(1);
  });
});

test('a quickload puts nothing aside, as it is how the player tries again', async () => {
  const game = await start();
  await game.store('save.quicksave', 1);
  await game.store('scene.save', 2);
  await game.load('save.quickload');
  expect(await game.snapshots()).toEqual(['A.json 1']);
});
