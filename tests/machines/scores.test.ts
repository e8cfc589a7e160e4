import { jsonSave } from 'menu-machines';
import { achievements, backup, highScores, levelEnd, loading, saves } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { windowOn } from '../support/clocks.ts';
import { pass } from '../support/game.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

const FEATS = [
  { id: 'first', name: 'First steps' },
  { id: 'gems', name: 'Collector', goal: 10 },
  {
    id: 'ghost',
    name: 'Not alone',
    description: 'Meet the ghost.',
    hidden: true,
    src: 'ghost.png',
  },
];

async function start(options, platform = createMemoryPlatform(), more = []) {
  const features = [
    loading({ scenes: emptyScenes }),
    levelEnd(),
    highScores(options),
    achievements(FEATS),
  ];
  const game = await startShell([...features, ...more], { platform: windowOn(platform) });
  return {
    ...game,
    submit: (score, fields) => game.send('score.submit', { score, ...fields }),
    rows: (table = 'main') =>
      game.view().highScores.tables[table].map(({ score, name }) => `${score} ${name}`.trim()),
    cells: (id) =>
      game
        .element(id)
        .children.map(({ children, variant }) =>
          [...children.map(({ label }) => label), ...(variant ? [variant] : [])].join(' '),
        ),
    unlocked: () =>
      game.view().achievements.flatMap(({ id, isUnlocked }) => (isUnlocked ? id : [])),
    reload: () => start(options, platform),
  };
}

describe('high scores', () => {
  test('keep the best, of equals the earlier first, and say where a score has landed', async () => {
    const game = await start({ keep: 3 });
    const ranked = game.hear('score.ranked');
    for (const [score, name] of [
      [5, 'a'],
      [9, 'b'],
      [5, 'c'],
      [5, 'd'],
      [7, 'e'],
    ])
      await game.submit(score, { name });
    expect([(await game.reload()).rows(), ranked.map(({ rank }) => rank)]).toEqual([
      ['9 b', '7 e', '5 a'],
      [1, 1, 3, 2],
    ]);
  });

  test('can be several tables, each with its own order and format', async () => {
    const tables = {
      points: {},
      time: { name: 'Time', best: 'lowest', format: (time) => `${time} s` },
    };
    const game = await start({ tables, askName: false });
    for (const score of [3, 0, 8])
      await Promise.all([game.submit(score), game.submit(score, { table: 'time' })]);
    await game.press('HighScores');
    await game.send('element.change', { id: 'tables', value: 'tab.time' });
    expect([
      game.view().highScores.rows.map(({ score }) => score),
      game.cells('scores.time'),
    ]).toEqual([
      [8, 3, 0],
      ['Rank Score', '1 0 s', '2 3 s', '3 8 s marked'],
    ]);
  });

  test('ask for a name once the player has stopped pressing, and mark the row on the last page', async () => {
    const game = await start();
    for (const score of [90, 80, 70, 60, 50, 40]) await game.submit(score, { name: 'Bo' });
    await game.play();
    await game.submit(45);
    await game.send('level.lose');
    expect(game.element('scoreName/field').disabled).toBe(true);
    await game.wait(500);
    // A pad types on the keyboard on the screen.
    await game.tap('Button0');
    await game.press('picker/key a', 'picker/done', 'scoreName/ok');
    expect(game.cells('scores.main').slice(-2)).toEqual(['4 Bo 60', '6 a 45 marked']);
    await game.press('Retry');
    await game.wait(500);
    await game.send('level.lose');
    expect(game.element('scores.main')).toBe(undefined);
  });

  test('ask for two names in turn, and keep the scores of a tab that closes meanwhile', async () => {
    const game = await start();
    await game.submit(1);
    await game.submit(2);
    expect((await game.reload()).rows()).toEqual(['2', '1']);
    for (const [text, key] of [
      ['  <b>Ada</b> ', 'Enter'],
      ['{x}', 'Escape'],
    ]) {
      await game.send('element.edit', { id: 'scoreName/field', text });
      await game.tap(key);
    }
    expect([(await game.reload()).rows(), game.view().layers]).toEqual([
      ['2 {x}', '1 <b>Ada</b>'],
      [],
    ]);
  });

  test('offer the last name without putting it in the way, and keep typed letters through an interruption', async () => {
    const game = await start();
    for (const [score, text] of [
      [3, 'Ann'],
      [2, 'Bo'],
      [1, ''],
    ]) {
      await game.submit(score);
      await game.tap('Button0');
      await game.send('element.type', { text });
      await game.send('input.guard');
      await game.wait(500);
      await game.press('scoreName/ok');
    }
    expect(game.rows()).toEqual(['3 Ann', '2 Bo', '1 Bo']);
  });

  test('of two tabs are all kept, even where they are equal', async () => {
    const first = await start({ askName: false });
    const second = await first.reload();
    await Promise.all([first.submit(7), second.submit(7)]);
    expect((await first.reload()).rows()).toEqual(['7', '7']);
  });

  test.each([
    [{ score: '12' }, 'takes a score as a number, not the text "12".'],
    [{ score: Number.NaN }, 'takes a score as a number, not NaN.'],
    [{ score: { points: 12 } }, 'takes a score as a number, not a value of type object.'],
    [{ points: 12 }, 'takes a score as a number, but has no field "score".'],
    [{ score: 1, table: 'tmie' }, 'There is no score table "tmie". The tables are: main.'],
  ])('refuse %o', async (fields, message) => {
    const game = await start();
    await game.send('score.submit', fields);
    expect([game.errors, game.rows()]).toEqual([[expect.stringContaining(message)], []]);
  });
});

describe('an achievement', () => {
  test('is heard and toasted once, however often and however early it is sent', async () => {
    const game = await start();
    const heard = game.hear('achievement.unlocked');
    game.menu.batch(() =>
      [1, 2].map(() => game.menu.send({ type: 'achievement.unlock', id: 'first' })),
    );
    await pass();
    expect(game.view().toast.text).toBe('Achievement unlocked: First steps');
    await game.menu.stop();
    game.menu.start();
    await game.send('achievement.unlock', { id: 'first' });
    expect([heard, game.unlocked()]).toEqual([
      [{ type: 'achievement.unlocked', id: 'first' }],
      ['first'],
    ]);
  });

  test('that is sent before the store has been read is not lost', async () => {
    const game = await start();
    const heard = game.hear('achievement.unlocked');
    await game.menu.stop();
    game.menu.start();
    await game.send('achievement.unlock', { id: 'ghost' });
    expect([heard.length, (await game.reload()).unlocked()]).toEqual([1, ['ghost']]);
  });

  test('keeps its highest progress, and unlocks at its goal', async () => {
    const game = await start();
    for (const value of [4.7, 2]) await game.send('achievement.progress', { id: 'gems', value });
    const later = await game.reload();
    await later.press('Achievements');
    expect(later.element('achievement.gems/progress')).toMatchObject({
      label: '4 of 10',
      value: 40,
    });
    await later.send('achievement.progress', { id: 'gems', value: 11 });
    expect([later.unlocked(), later.element('total').label]).toEqual([['gems'], '1 of 3']);
  });

  test('that is hidden gives nothing away until it is unlocked', async () => {
    const game = await start();
    await game.press('Achievements');
    const isShown = () => /alone|Meet|png/.test(JSON.stringify(game.view()));
    const before = isShown();
    await game.send('achievement.unlock', { id: 'ghost' });
    expect([before, isShown()]).toEqual([false, true]);
  });

  test.each([
    ['achievement.unlock', { id: 'frist' }, 'There is no achievement "frist"'],
    ['achievement.progress', { id: 'first', value: 1 }, 'has no goal'],
    [
      'achievement.progress',
      { id: 'gems' },
      'takes a value as a number, but has no field "value".',
    ],
  ])('%s with %o is refused', async (type, fields, message) => {
    const game = await start();
    await game.send(type, fields);
    expect([game.errors, game.unlocked()]).toEqual([[expect.stringContaining(message)], []]);
  });
});

test('a backup adds its scores and achievements to those here, however often it is imported', async () => {
  const withBackup = () =>
    start({}, createMemoryPlatform(), [saves({ format: jsonSave() }), backup()]);
  const [there, here] = [await withBackup(), await withBackup()];
  await there.submit(5, { name: 'Ada' });
  await there.send('achievement.unlock', { id: 'first' });
  await here.submit(6, { name: 'Bo' });
  await here.send('achievement.unlock', { id: 'ghost' });
  await there.send('backup.export');
  await expect.poll(() => there.effects.exports.length).toBe(1);
  const heard = here.hear('achievement.unlocked');
  const [{ file, data }] = there.effects.exports;
  await here.send('backup.import', { files: [new File([data], file), new File([data], file)] });
  await expect.poll(here.rows).toEqual(['6 Bo', '5 Ada']);
  expect([here.unlocked(), heard]).toEqual([['first', 'ghost'], []]);
});
