import { followLines } from 'menu-machines';
import { language, settings } from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { startGame } from '../support/game.ts';
import { startShell } from '../support/shell.ts';

const many = (type, count) =>
  Array.from({ length: count }, (_, index) => ({ type, name: `${type} ${index}` }));
const start = (elements, options, features = []) =>
  startShell(features, { pages: [{ id: 'Main', elements }], ...options });

test.each([
  [['PageDown', 'PageDown'], 'button 12'],
  [['Button7', 'Button7', 'Button6'], 'button 6'],
  [['End', 'PageDown'], 'button 29'],
  [['End', 'Home', 'PageUp'], 'button 0'],
])('%j moves the focus to %s', async (codes, expected) => {
  const { tap, view } = await start(many('button', 30));
  await tap(...codes);
  expect(view().focus).toBe(expected);
});

test('the shoulder buttons switch tabs from anywhere on the page', async () => {
  const tabs = [...'ABC'].map((name) => ({
    type: 'group',
    name,
    elements: [{ type: 'button', name: `in ${name}` }],
  }));
  const { tap, element } = await start([{ type: 'tabs', id: 'tabs', elements: tabs }]);
  await tap('Button13', 'Button5');
  expect(element('tabs').value).toBe('B');
  await tap('Button4', 'Button4');
  expect(element('tabs').value).toBe('C');
});

test("a canvas's long text opens at its start, and is read through before the focus moves on", async () => {
  const { menu, tap, view } = await start([...many('text', 12), ...many('button', 2)]);
  let top;
  followLines(
    menu,
    () => 5,
    ({ lines }) => {
      top = lines[0][0].label;
    },
  );
  const seen = [top];
  for (const code of ['ArrowDown', 'PageDown', 'End', 'Axis3-', 'Home']) {
    await tap(code);
    seen.push(top);
  }
  expect([seen, view().focus]).toEqual([
    [0, 1, 5, 8, 7, 0].map((line) => `text ${line}`),
    'button 0',
  ]);
});

test('the arrows leave a field, though Up and Down are bound to letters', async () => {
  const actions = [{ id: 'menu.down', key: 'KeyS', group: 'menu' }];
  const { menu, tap, view } = await start(
    [{ type: 'textInput', name: 'Name' }, ...many('button', 2)],
    { actions },
  );
  menu.controls.press({ device: 'key', code: 'KeyS', text: 's' });
  await tap('ArrowDown', 'ArrowDown');
  expect([view().page.elements[0].value, view().focus]).toEqual(['s', 'button 0']);
});

describe("the pad's keyboard", () => {
  async function open(locale) {
    const platform = createMemoryPlatform({ locales: [locale] });
    const player = await start([{ type: 'textInput', name: 'Name' }], { platform }, [
      settings(),
      language(builtInLanguages()),
    ]);
    await player.menu.waitFor(({ ready }) => ready);
    await player.tap('Button0');
    return player;
  }

  test.each([
    ['de', 'abcdefghijklmnopqrstuvwxyzäöüß'],
    ['es', 'abcdefghijklmnopqrstuvwxyzñáéíóúü'],
    ['fr', 'abcdefghijklmnopqrstuvwxyzéèêàçùœ'],
    ['pt-BR', 'abcdefghijklmnopqrstuvwxyzçãõáâéêíóôú'],
    ['ru', 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя'],
    ['ar', 'ابتثجحخدذرزسشصضطظعغفقكلمنهويءةىأإآؤئ'],
    ['ja', 'abcdefghijklmnopqrstuvwxyz'],
  ])('has the letters of %s', async (locale, letters) => {
    const { element } = await open(locale);
    expect([...letters].filter((letter) => !element(`picker/key ${letter}`))).toEqual([]);
  });

  test('takes what is typed on a real one', async () => {
    const { menu, press, view } = await open('en');
    for (const text of 'ab\b') menu.controls.press({ device: 'key', code: 'KeyX', text });
    await press('picker/done');
    expect(view().page.elements[0].value).toBe('a');
  });

  test('of another alphabet can type Latin letters too', async () => {
    const { press, view } = await open('ru');
    await press('picker/shift', 'picker/key я', 'picker/latin', 'picker/key q', 'picker/done');
    expect(view().page.elements[0].value).toBe('ЯQ');
  });
});

describe.each(['Enter', 'Button0'])('%s on Start', (code) => {
  async function mash(gap) {
    const game = await startGame({ platform: createMemoryPlatform(), delays: { hold: 5000 } });
    await game.click('NewGame');
    await game.tell('element.focus', { id: 'Start' });
    for (let count = 0; count < (gap < 600 ? 5 : 2); count++) {
      game.tap(code);
      await game.wait(gap);
    }
    await game.wait(5000);
    return [game.scenes.length, Object.keys(await game.files()).length, game.view().hidden];
  }

  test('pressed again and again makes one save and one load', async () => {
    expect(await mash(200)).toEqual([1, 1, true]);
  });

  test('still cancels the load after a pause', async () => {
    expect(await mash(700)).toEqual([1, 1, false]);
  });
});
