import { ask, loading, questions, toasts } from 'menu-machines/features';
import { describe, expect, test } from 'vitest';
import { pass } from '../support/game.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

const start = () => startShell([loading({ scenes: emptyScenes }), toasts(), questions()]);

describe('toasts', () => {
  test('show one after another, and one that is waiting is not added again', async () => {
    const { send, wait, view } = await start();
    for (const text of ['A', 'B', 'A']) await send('toast.show', { text });
    const seen = [];
    for (let count = 0; count < 3; count++) {
      seen.push(view().toast?.text);
      await wait(3000);
    }
    expect(seen).toEqual(['A', 'B', undefined]);
  });

  test('show over the game without pausing it or taking its keys', async () => {
    const { play, send, tap, view } = await start();
    await play();
    await send('toast.show', { text: 'A key!' });
    expect([view().hidden, view().screens[0].children[0].label, await tap('Enter')]).toEqual([
      true,
      'A key!',
      false,
    ]);
  });
});

describe('ask', () => {
  const question = { title: 'Which?', answers: { red: 'Red', blue: 'Blue' } };

  test.each([
    [['Enter'], 'red'],
    [['Button15', 'Button0'], 'blue'],
    [['ArrowRight', 'ArrowRight', 'Enter'], undefined],
    [['Escape'], undefined],
  ])('%j answers %s', async (codes, expected) => {
    const { menu, tap, view } = await start();
    const answer = ask(menu, question);
    await tap(...codes);
    expect([await answer, view().layers]).toEqual([expected, []]);
  });

  test('two questions each get their own answer, in order', async () => {
    const { menu, press } = await start();
    const answers = Promise.all([ask(menu, question), ask(menu, { title: 'Sure?' })]);
    await press('question/answer/blue', 'question/answer/ok');
    expect(await answers).toEqual(['blue', 'ok']);
  });

  test('pauses the game, ignores a press that was meant for that, and resumes it', async () => {
    const { menu, play, tap, wait, view } = await start();
    await play();
    const answer = ask(menu, question);
    await tap('Space');
    expect([view().hidden, view().question.title]).toEqual([false, 'Which?']);
    await wait(500);
    await tap('Space');
    expect([await answer, view().hidden]).toEqual(['red', true]);
  });

  test('resolves with no answer where the menu stops', async () => {
    const { menu } = await start();
    const answer = ask(menu, question);
    await pass();
    await menu.stop();
    expect(await answer).toBe(undefined);
  });

  test('names the feature that it needs', async () => {
    const { menu } = await startShell([]);
    await expect(ask(menu, question)).rejects.toThrow('needs the feature questions()');
  });
});
