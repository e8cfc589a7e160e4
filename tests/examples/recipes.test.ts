// @vitest-environment happy-dom
import { linesOf } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { saveStoreContract } from 'menu-machines/testing';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { describe, expect, test } from 'vitest';
import { runFormat } from '../../examples/phaser/save-format.ts';
import { createCloudStore } from '../../examples/recipes/cloud-store.ts';
import { goToLevel, saveAndStop, saveAtEachLevel } from '../../examples/recipes/levels.ts';
import { loadLevel } from '../../examples/recipes/one-machine.ts';
import { mountWithTips } from '../../examples/recipes/own-page.tsx';
import { parkedScenes } from '../../examples/recipes/parked-loader.ts';
import { SaveList } from '../../examples/recipes/react.ts';
import { createIdleMenu } from '../../examples/recipes/single-save.ts';
import { createCloud } from '../support/cloud.ts';
import { startPlaying } from '../support/game.ts';
import { startMenu, startPage } from '../support/menu.ts';
import { pcBytes } from '../support/saves.ts';

test('one machine alone drives a loader that parks at 0.9', async () => {
  const [operation, percents] = [{ progress: 0.45, allowSceneActivation: true }, new Set()];
  const loading = loadLevel(
    parkedScenes(() => operation),
    (percent) => percents.add(percent),
  );
  await expect.poll(() => percents.has(50)).toBe(true);
  expect(operation.allowSceneActivation).toBe(false);
  operation.progress = Math.fround(0.9);
  await expect.poll(() => loading.getSnapshot().value).toBe('active');
  expect([[...percents], operation.allowSceneActivation]).toEqual([[0, 50, 100], true]);
});

test('React reads the view as a store', async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const { menu, send, view } = await startMenu({ seed: { saves: { 'a.pc': pcBytes() } } });
  const container = document.createElement('div');
  await act(() => createRoot(container).render(createElement(SaveList, { menu })));
  await act(() => send('save.rename', { file: 'a.pc', name: 'Shed' }));
  await act(() => container.querySelector('button').click());
  expect([container.textContent, view().page.id]).toEqual(['Shed', 'Loading']);
});

test('a format of its own lists, renames, loads and refuses', async () => {
  const { send, view, loads } = await startMenu({ saveFormat: runFormat });
  const texts = ['\ufeffstar-scoop 1\r\nMine\r\n7 2 61.\r\n', 'star-scoop 1\nMine\n7 2 6', 'hello'];
  await send('save.import', { files: texts.map((text) => new File([text], 'a.scoop')) });
  await send('save.rename', { file: 'a.scoop', name: 'Two\nlines' });
  await send('save.load', { file: 'a.scoop' });
  expect(view().import.results.map(({ error }) => error?.code)).toEqual([
    undefined,
    'cut-short',
    'not-a-save',
  ]);
  expect(loads[0].save).toEqual({ name: 'Two lines', score: 7, lives: 2, seconds: 61 });
});

describe('a cloud store', () => {
  for (const { name, run } of saveStoreContract(() => createCloudStore(createCloud()))) {
    test(name, () => expect(run()).resolves.toBeUndefined());
  }
});

test("a page's component can be replaced", async () => {
  const { menu, send } = await startMenu();
  const unmount = mountWithTips(menu);
  await send('scene.load', { scene: 1 });
  await expect
    .poll(() => document.body.lastChild.shadowRoot.querySelector('.mm-stage').textContent)
    .toMatch(/^Tip: rocks hurt\..*\[0%\]Back/s);
  unmount();
});

test('linesOf lays rows side by side, and scrolls to the focus', async () => {
  const buttons = (names) => [...names].map((name) => ({ type: 'button', name }));
  const { view, intend } = await startPage([
    ...buttons('abc'),
    { type: 'row', elements: buttons('de') },
    ...buttons('fg'),
  ]);
  intend('down', 'down', 'down');
  const { lines, ...rest } = linesOf(view(), 3);
  expect([lines.map((line) => line.map(({ id }) => id).join('')), rest]).toEqual([
    ['c', 'de', 'f'],
    { title: 'Test', isModal: false, hasAbove: true, hasBelow: true },
  ]);
});

test('each level is saved as it starts, and the last state as the game stops', async () => {
  const game = await startPlaying();
  saveAtEachLevel(game.menu);
  game.earn(5);
  goToLevel(game.menu, 'Two');
  await game.wait(500);
  expect(await game.file()).toBe('A Two 5');
  game.earn(6);
  expect([await saveAndStop(game.menu), await game.file()]).toEqual([true, 'A Two 6']);
});

test('a game that stops as a level starts keeps what the level before had', async () => {
  const activate = () => new Promise(() => {});
  const game = await startPlaying({ scene: ({ id }) => id === 'Two' && { activate } });
  game.earn(5);
  await game.nextLevel('Two');
  expect([await saveAndStop(game.menu), await game.file()]).toEqual([true, 'A Two 5']);
});

test('a game with one save goes on where it was left', async () => {
  const [platform, found] = [createMemoryPlatform(), []];
  for (const id of ['Play', 'Continue']) {
    const menu = createIdleMenu(platform, (data) => found.push(data.gold++));
    menu.start();
    await menu.waitFor(({ focus }) => focus === id);
    menu.send({ type: 'element.press', id });
    await menu.waitFor(({ scene }) => scene);
    await menu.stop();
  }
  expect(found).toEqual([0, 1]);
});
