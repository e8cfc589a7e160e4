import { loading, splash } from 'menu-machines/features';
import { expect, test } from 'vitest';
import { emptyScenes, startShell } from '../support/shell.ts';

const logos = [{ name: 'Studio', src: 'studio.svg' }, { name: 'Engine' }];
const play = { type: 'button', name: 'Play', send: { type: 'scene.load', scene: 'One' } };
const start = (options = { logos }) =>
  startShell([splash(options), loading({ scenes: emptyScenes })], {
    pages: [
      { id: 'Main', elements: [play] },
      { id: 'News', elements: [] },
    ],
  });

test('each logo shows for a moment, and the prompt until it is answered', async () => {
  const { view, wait, top, texts, effects } = await start();
  expect(view().page.elements[0]).toMatchObject({ type: 'image', label: 'Studio' });
  await wait(2000);
  expect(texts()).toEqual(['Engine']);
  await wait(2000, 60_000);
  expect([top(), effects.isUnlocked]).toEqual(['PressAnyKey', undefined]);
});

test.each(['KeyX', 'Enter', 'Escape', 'Button2', 'Button9'])(
  '%s skips one screen at a time, unlocks sound, and presses nothing on the main page',
  async (code) => {
    const { tap, view, effects, hear } = await start();
    const finished = hear('splash.finished');
    await tap(code);
    expect([view().splash.logo, effects.isUnlocked]).toEqual([1, true]);
    await tap(code, code);
    expect([view().stack, view().loading, finished.length]).toEqual([['Main'], null, 1]);
  },
);

test('a touch answers it', async () => {
  const { press, top } = await start({});
  await press('Skip');
  expect(top()).toBe('Main');
});

test("a held key, a drifting stick and the browser's own keys skip nothing", async () => {
  const { menu, tap, view } = await start();
  menu.controls.press({ device: 'key', code: 'Enter', repeat: true });
  await tap('Axis0+', 'AltLeft');
  expect([await tap('F11'), view().splash.logo]).toEqual([false, 0]);
});

test('without the prompt, the last logo gives way to the main page', async () => {
  const { wait, top } = await start({ logos, pressAnyKey: false });
  await wait(2000, 2000);
  expect(top()).toBe('Main');
});

test('it gives way to a scene that the game loads, and does not come back', async () => {
  const { play, send, wait, view } = await start();
  await play();
  await wait(2000, 2000);
  expect([view().stack, view().hidden]).toEqual([['Pause'], true]);
  await send('scene.leave');
  expect(view().stack).toEqual(['Main']);
});

test('Back from a page that the game opened over it leads to the main page', async () => {
  const { send, wait, top, view } = await start();
  await send('page.show', { page: 'News' });
  await wait(2000, 2000);
  expect(top()).toBe('News');
  await send('page.back');
  expect(view().stack).toEqual(['Main']);
});
