import { levelEnd, loading } from 'menu-machines/features';
import { describe, expect, test } from 'vitest';
import { startPlaying } from '../support/game.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

async function start(scenes = emptyScenes) {
  const player = await startShell([loading({ scenes }), levelEnd()]);
  await player.play();
  return player;
}

test("a win shows the game's lines over the scene, and Next goes on", async () => {
  const { send, wait, press, view, texts, controls, hear } = await start();
  const won = hear('level.won');
  await send('level.win', { result: 7, next: 'Two', lines: ['7 stars'] });
  expect([view().page.title, view().scene.id, texts()]).toEqual([
    'Level complete',
    'One',
    ['7 stars'],
  ]);
  expect([controls(), won]).toEqual([
    ['Next', 'Retry', 'Leave'],
    [{ type: 'level.won', scene: 'One', result: 7 }],
  ]);
  await wait(500);
  await press('Next');
  await wait(500);
  expect([view().scene.id, view().stack, view().hidden]).toEqual(['Two', ['Pause'], true]);
});

test('a level ends once, though the game says so at every frame', async () => {
  const { send, top, hear, errors } = await start();
  const heard = hear('level.lost');
  for (const type of ['level.lose', 'level.lose', 'level.win']) await send(type);
  expect([top(), heard.length, errors]).toEqual(['Lost', 1, []]);
});

test.each(['Escape', 'Button1', 'Button9'])(
  '%s does not resume a level that is over',
  async (code) => {
    const { send, wait, tap, top, view } = await start();
    await send('level.lose');
    await wait(500);
    await tap(code);
    expect([top(), view().hidden]).toEqual(['Lost', false]);
  },
);

test.each([
  ['a key', ({ tap }) => tap('Space')],
  ['a pad button', ({ tap }) => tap('Button0')],
  ['a finger', ({ press }) => press('Retry')],
])('%s that is still being mashed answers only after a pause', async (_, mash) => {
  const player = await start();
  await player.send('level.lose');
  for (let count = 0; count < 10; count++) {
    await player.wait(300);
    await mash(player);
  }
  expect(player.top()).toBe('Lost');
  await player.wait(500);
  await mash(player);
  expect(player.top()).toBe('Loading');
});

test('a cancelled Retry comes back to the page', async () => {
  const { send, wait, press, top, view } = await start();
  await send('level.lose');
  await wait(500);
  await press('Retry');
  await send('loading.cancel');
  expect([top(), view().hidden]).toEqual(['Lost', false]);
});

test('the game can give another life by hiding the menu', async () => {
  const { send, tap, top } = await start();
  await send('level.lose');
  await send('menu.hide', { hidden: true });
  await tap('Escape');
  expect(top()).toBe('Pause');
  await send('level.win');
  expect(top()).toBe('Won');
});

test('a level can be over as it is activated', async () => {
  const activate = () => player.menu.send({ type: 'level.win' });
  const player = await startShell([
    loading({ scenes: { load: async () => ({ activate }) } }),
    levelEnd(),
  ]);
  await player.play();
  expect([player.top(), player.view().hidden, player.errors]).toEqual(['Won', false, []]);
});

test.each(['level.win', 'scene.restart'])('%s without a scene is reported', async (type) => {
  const { send, errors } = await startShell([loading({ scenes: emptyScenes }), levelEnd()]);
  await send(type);
  expect(errors).toEqual([expect.stringContaining('no scene is running')]);
});

describe('with a save', () => {
  async function lose(fields) {
    const game = await startPlaying({ features: [levelEnd()] });
    game.earn(5);
    await game.nextLevel('Two');
    game.earn(9);
    await game.tell('level.lose', fields);
    await game.wait(500);
    await game.click('Retry');
    await game.wait(500);
    return game;
  }

  test('Retry starts from the state that the level was handed, in the same save', async () => {
    const game = await lose();
    expect(game.given().data).toEqual({ gold: 5 });
    await game.save(6);
    expect(await game.file()).toBe('A Two 6');
  });

  test('Retry after a win does too, but once cancelled it leaves the winnings', async () => {
    const game = await startPlaying({ features: [levelEnd()] });
    game.earn(9);
    await game.tell('level.win', { next: 'Two' });
    await game.tell('scene.restart');
    expect(game.given().data).toEqual({ gold: 0 });
    await game.tell('loading.cancel');
    await game.nextLevel('Two');
    expect(game.given().data).toEqual({ gold: 9 });
  });

  test('`keepState` carries the present state into the next try', async () => {
    expect((await lose({ keepState: true })).given().data).toEqual({ gold: 9 });
  });
});
