import { linesOf } from 'menu-machines';
import { credits } from 'menu-machines/features';
import { expect, test } from 'vitest';
import { startShell } from '../support/shell.ts';

async function start(list = [{ heading: 'With', names: ['A', 'B'] }, 'Thanks']) {
  const player = await startShell([credits(list)]);
  await player.press('Credits');
  return { ...player, line: () => player.view().credits.line };
}

test('they roll to their end, and close', async () => {
  const { texts, wait, line, top, hear } = await start();
  const finished = hear('credits.finished');
  await wait(900, 900);
  expect([texts(), line()]).toEqual([['With', 'A', 'B', 'Thanks'], 2]);
  await wait(900, 900, 900);
  expect([top(), finished.length]).toEqual(['Main', 1]);
});

test.each([
  ['ArrowDown', 'ArrowUp'],
  ['Button13', 'Button12'],
])('%s scrolls them, within their ends, and they wait before they roll on', async (down, up) => {
  const { tap, wait, line } = await start();
  await tap(up, down, down, down, up);
  await wait(2499);
  expect(line()).toBe(2);
  await wait(1, 900);
  expect(line()).toBe(3);
});

test.each(['Enter', 'Escape', 'Button0', 'Button1'])(
  '%s skips them, and they start afresh',
  async (code) => {
    const { tap, wait, top, press, line } = await start();
    await wait(900);
    await tap(code);
    expect(top()).toBe('Main');
    await press('Credits');
    expect(line()).toBe(0);
  },
);

test('they stand still in a hidden menu', async () => {
  const { send, wait, line } = await start();
  await send('menu.hide', { hidden: true });
  await wait(900, 900);
  expect(line()).toBe(0);
});

test('a view of a few lines gets those that have rolled into sight, and the button', async () => {
  const { send, view } = await start(Array.from({ length: 30 }, (_, index) => `${index}`));
  await send('credits.scroll', { line: 20 });
  const labels = linesOf(view(), 5).lines.map(([{ label }]) => label);
  expect(labels).toEqual(['18', '19', '20', '21', 'Skip']);
});

test('an empty list is refused', () => {
  expect(() => credits([])).toThrow('at least one line');
});
