import { linesOf, link, t } from 'menu-machines';
import { exit, language, loading, rebinding, settings } from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { pass } from '../support/game.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

const startWith = (...pages) => startShell([loading({ scenes: emptyScenes })], { pages });
const button = (name, more) => ({ type: 'button', name, ...more });

describe('a page with `back: false` over a scene', () => {
  async function die() {
    const player = await startWith(
      { id: 'Dead', back: false, elements: [link('Scores')] },
      { id: 'Scores', elements: [] },
    );
    await player.play();
    await player.send('page.show', { page: 'Dead' });
    return player;
  }

  test.each(['Button9', 'Button1', 'Escape'])('stays at %s', async (code) => {
    const { tap, top, view } = await die();
    await tap(code);
    expect([top(), view().hidden]).toEqual(['Dead', false]);
  });

  test('is not left by Start from a page above it', async () => {
    const { tap, press, view } = await die();
    await press('Scores');
    await tap('Button9');
    expect(view().hidden).toBe(false);
  });
});

describe('an `autofocus` control that comes late', () => {
  async function start() {
    let isListed = false;
    const player = await startWith({
      id: 'Main',
      elements: () => [
        isListed && button('Continue', { autofocus: true }),
        button('A'),
        button('B'),
      ],
    });
    function list() {
      isListed = true;
      player.menu.pages.get('Main').refresh();
      return player.view().focus;
    }
    return { ...player, list };
  }

  test('takes a focus that the player has not moved', async () => {
    expect((await start()).list()).toBe('Continue');
  });

  test('leaves alone one that was moved, even back to where it began', async () => {
    const { tap, list } = await start();
    await tap('ArrowDown', 'ArrowUp');
    expect(list()).toBe('A');
  });
});

test.each([
  ['resolves', true],
  ['rejects', false],
])('a toggle whose `store` %s later shows the truth', async (_, works) => {
  let [isOn, answer] = [false];
  async function store(value) {
    await new Promise((resume) => (answer = resume));
    if (!works) throw new Error('Not allowed.');
    isOn = value;
  }
  const { press, element, errors } = await startWith({
    id: 'Main',
    elements: [{ type: 'toggle', name: 'Full', load: () => isOn, store }],
  });
  await press('Full');
  answer();
  await pass();
  expect([element('Full').value, errors.length]).toEqual([works, works ? 0 : 1]);
});

describe("a page's function that reads the game's variable", () => {
  async function start(more) {
    const game = { gold: 1 };
    const gold = () => [{ type: 'text', id: 'gold', name: `${game.gold}` }];
    const pages = [
      { id: 'Bag', elements: gold, ...more },
      { id: 'Pause', elements: gold },
    ];
    return { game, ...(await startWith(...pages)) };
  }

  test.each([
    ['is fresh at each opening', {}, '2'],
    ['is kept where the page is `cached`', { cached: true }, '1'],
  ])('%s', async (_, more, expected) => {
    const { game, send, texts } = await start(more);
    await send('page.show', { page: 'Bag' });
    expect(texts()).toEqual(['1']);
    await send('page.back');
    game.gold = 2;
    await send('page.show', { page: 'Bag' });
    expect(texts()).toEqual([expected]);
  });

  test('is fresh at each pause', async () => {
    const { game, play, tap, texts } = await start();
    await play();
    await tap('Escape', 'Escape');
    game.gold = 3;
    await tap('Escape');
    expect(texts()).toEqual(['3']);
  });
});

test.each(['Enter', 'Space', 'Escape', 'ArrowUp', 'Button0'])(
  'a page without controls leaves %s to the game',
  async (code) => {
    const { tap, send } = await startWith({
      id: 'Wait',
      back: false,
      elements: [{ type: 'text', name: 'Press' }],
    });
    await send('page.show', { page: 'Wait' });
    expect(await tap(code)).toBe(false);
  },
);

test('a slider from 0 to 1 reads as the built-in one does, and any other as a number', async () => {
  const { element } = await startWith({
    id: 'Main',
    elements: [
      { type: 'slider', name: 'Share', value: 0.8 },
      { type: 'slider', name: 'Speed', value: 0.8, max: 2, step: 0.1 },
    ],
  });
  expect([element('Share').valueText, element('Speed').valueText]).toEqual(['80%', '0.8']);
});

describe('params', () => {
  const left = [];
  const item = {
    id: 'Item',
    title: ({ params }) => params.name,
    onHide: ({ params }) => left.push(params.name),
    elements: ({ params }) => [
      { type: 'toggle', name: 'Gift' },
      link('Item', 'Next', { params: { name: `${params.name}+` } }),
    ],
  };

  test('make a new entry of the stack, and come back with Back', async () => {
    const { send, press, view } = await startWith(item);
    left.length = 0;
    await send('page.show', { page: 'Item', params: { name: 'Axe' } });
    await send('page.show', { page: 'Item', params: { name: 'Axe' } });
    await press('Item');
    expect([view().stack, view().page.title]).toEqual([['Main', 'Item', 'Item'], 'Axe+']);
    await send('page.back');
    expect([view().params, view().focus, left]).toEqual([{ name: 'Axe' }, 'Item', ['Axe', 'Axe+']]);
  });

  test("do not show one subject's values under another's", async () => {
    const { send, press, element } = await startWith(item);
    await send('page.show', { page: 'Item', params: { name: 'Axe' } });
    await press('Gift', 'Item');
    expect(element('Gift').value).toBe(false);
  });
});

describe('text', () => {
  const strings = { 'gems.one': 'A gem', 'gems.other': '{count, number} gems' };
  const RU = { 'gems.one': 'камень', 'gems.few': 'камня', 'gems.many': '{count, number} камней' };
  async function gemsIn(locale, counts) {
    const languages = builtInLanguages({
      RU: async () => ({ default: RU }),
      JA: async () => ({ default: {} }),
    });
    const { menu } = await startShell([settings(), language(languages)], {
      strings,
      platform: createMemoryPlatform({ locales: [locale] }),
    });
    await menu.waitFor(({ ready }) => ready);
    return counts.map((count) => menu.translate(t('gems', { count })));
  }

  test("takes the language's plural forms and its numbers", async () => {
    expect(await gemsIn('en', [0, 1, 12345])).toEqual(['0 gems', 'A gem', '12,345 gems']);
    expect(await gemsIn('ru', [21, 3, 12345])).toEqual(['камень', 'камня', '12\u00a0345 камней']);
  });

  test("that is not translated follows English's rules", async () => {
    expect(await gemsIn('ja', [1, 2])).toEqual(['A gem', '2 gems']);
  });
});

describe('createMenu shows nothing that has nothing to do', () => {
  const all = (languages) => [settings(), rebinding(), language(languages), exit()];

  test('no Exit where the platform cannot quit, and no Language with one language', async () => {
    const platform = { ...createMemoryPlatform(), canQuit: () => false };
    const { controls } = await startShell(all([]), { platform });
    expect(controls()).toEqual(['Settings']);
  });

  test('but both where they have', async () => {
    const { controls } = await startShell(all(builtInLanguages()));
    expect(controls()).toEqual(['Settings', 'Language', 'Exit']);
  });

  test('no Settings with nothing to set, on the main page or in the pause menu', async () => {
    const platform = { ...createMemoryPlatform(), audio: undefined, display: undefined };
    const { controls, play, tap } = await startShell(
      [loading({ scenes: emptyScenes }), settings()],
      { platform },
    );
    expect(controls()).toEqual([]);
    await play();
    await tap('Escape');
    expect(controls()).toEqual(['Resume', 'Leave']);
  });
});

test('a control that comes before the focused one does not take the focus, though nobody has moved it', async () => {
  let isListed = false;
  const elements = () => [isListed && button('New'), button('A')];
  const { menu, view } = await startWith({ id: 'Main', elements });
  isListed = true;
  menu.pages.get('Main').refresh();
  expect([view().page.elements[0].id, view().focus]).toEqual(['New', 'A']);
});

test('the lines of a long group follow the focus to its end', async () => {
  const group = { type: 'group', elements: [...'abcde'].map((name) => button(name)) };
  const { view, tap } = await startWith({ id: 'Main', elements: [group] });
  await tap('End');
  expect(linesOf(view(), 3).lines.map(([{ id }]) => id)).toEqual(['c', 'd', 'e']);
});

test('waitFor stops testing once it has its view', async () => {
  const { menu, send } = await startWith({ id: 'Next', elements: [] });
  let tests = 0;
  await menu.waitFor(() => ++tests);
  await send('page.show', { page: 'Next' });
  expect(tests).toBe(1);
});
