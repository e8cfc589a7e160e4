import {
  confirmButton,
  floatInput,
  integerInput,
  keyAndPadBind,
  lazyPage,
  link,
  modToggle,
  onOffOption,
  typedOption,
} from 'menu-machines';
import { describe, expect, test } from 'vitest';
import { startMenu, startPage } from '../support/menu.ts';

const button = (name, more) => ({ type: 'button', name, ...more });

describe('ids', () => {
  test('default to the name, and a duplicate is a clear error', async () => {
    const { page } = await startPage([button('Play')]);
    expect(page.find('Play').view.label).toBe('Play');
    expect(() => page.add({ type: 'row', elements: [button('Play')] })).toThrow(
      'two elements with the id "Play"',
    );
    expect(page.view.elements.map(({ id }) => id)).toEqual(['Play', 'page.back']);
    await expect(startPage([button('a'), button('a')])).rejects.toThrow('Page "Test" has two');
  });

  test('can be any string', async () => {
    const { press, element } = await startPage(
      ['constructor', '__proto__'].map((name) => ({ type: 'toggle', name })),
    );
    await press('__proto__');
    expect([element('constructor').value, element('__proto__').value]).toEqual([false, true]);
  });
});

test('an unknown type is a clear error', async () => {
  await expect(startPage([{ type: 'buton', name: 'a' }])).rejects.toThrow(/"buton".*button/);
});

describe('values', () => {
  test('load and store through callbacks, and load again when the page opens', async () => {
    let gain = 3;
    const store = (value) => {
      gain = value;
    };
    const { intend, element, show } = await startPage([
      { type: 'slider', name: 'Gain', max: 10, step: 2, min: 1, load: () => gain, store },
    ]);
    intend('right');
    expect([gain, element('Gain').value]).toEqual([5, 5]);
    intend('back');
    gain = 9;
    show('Test');
    expect(element('Gain').value).toBe(9);
  });

  test('bind to a stored setting, and fall back where the stored value does not fit', async () => {
    const elements = [
      { type: 'option', name: 'Mode', options: ['easy', 'hard'], value: 'hard', setting: 'Mode' },
    ];
    const { element, press, stored } = await startPage(elements, {
      seed: { preferences: { Mode: 7 } },
    });
    expect(element('Mode').value).toBe('hard');
    await press('Mode');
    expect((await stored()).Mode).toBe('easy');
  });

  test('wait as drafts for apply, and are dropped by cancel or by leaving', async () => {
    const edits = [];
    const music = {
      type: 'toggle',
      name: 'Music',
      setting: 'Music',
      draft: true,
      onChange: (value) => edits.push(value),
    };
    const { press, send, element, view, intend, show } = await startPage([music]);
    await press('Music');
    expect([element('Music').value, view().settings.Music]).toEqual([true, undefined]);
    await send('page.cancel');
    expect(element('Music').value).toBe(false);
    await press('Music');
    intend('back');
    show('Test');
    await press('Music');
    await send('page.apply');
    expect([view().settings.Music, edits]).toEqual([true, [true, true, true]]);
  });

  test('of a slider are clamped and snapped, without rounding noise', async () => {
    const { send, element, intend } = await startPage([{ type: 'slider', name: 's', step: 0.1 }]);
    intend('right', 'right', 'right');
    expect(element('s').value).toBe(0.3);
    const after = async (value) =>
      send('element.change', { id: 's', value }).then(() => element('s').value);
    expect([await after(0.46), await after(9), await after('x'), await after(Number.NaN)]).toEqual([
      0.5, 1, 1, 1,
    ]);
  });

  test('of an option wrap round, unless told not to', async () => {
    const { intend, element } = await startPage([
      { type: 'option', name: 'a', options: [1, 2, 3] },
      { type: 'option', name: 'b', options: [1, 2, 3], wrap: false },
    ]);
    intend('left', 'down', 'left');
    expect([element('a').value, element('b').value]).toEqual([3, 1]);
  });

  test('of a list mark their row', async () => {
    const { press, element } = await startPage([{ type: 'list', name: 'l', options: ['x', 'y'] }]);
    await press('l/1');
    expect([element('l').value, element('l/0').selected, element('l/1').selected]).toEqual([
      'y',
      false,
      true,
    ]);
  });

  test('of tabs choose which child shows', async () => {
    const tab = (name) => ({ type: 'group', name, elements: [button(`in ${name}`)] });
    const { intend, shown } = await startPage([
      { type: 'tabs', name: 't', elements: [tab('A'), tab('B')] },
    ]);
    intend('right');
    expect(shown()).toEqual(['t', 'B', 'in B', 'page.back']);
  });
});

describe('fields', () => {
  test('store a number when the editing ends, and never what is not one', async () => {
    const { send, element, intend, view } = await startPage([
      integerInput({ name: 'n', max: 50, setting: 'n' }),
      floatInput({ name: 'f' }),
    ]);
    await send('element.edit', { id: 'n', text: '4.5' });
    expect(element('n')).toMatchObject({ valueText: '4.5', invalid: true });
    intend('confirm');
    expect([element('n').valueText, view().settings.n]).toEqual(['0', undefined]);
    await send('element.edit', { id: 'n', text: ' 99' });
    await send('element.edit', { id: 'f', text: '2,5' });
    intend('down');
    expect([view().settings.n, element('f').value]).toEqual([50, 2.5]);
  });

  test('drop the typed text on Back, and stay on the page', async () => {
    const { send, element, intend, view } = await startPage([
      { type: 'textInput', name: 't', value: 'old', commit: 'end' },
    ]);
    await send('element.edit', { id: 't', text: 'new' });
    intend('back');
    expect([element('t').valueText, view().page.id]).toEqual(['old', 'Test']);
  });

  test('take keys as text, not as navigation', async () => {
    const { tap, element, view } = await startPage([
      { type: 'textInput', name: 't', maxLength: 3 },
    ]);
    for (const text of ['a', '🙂', '\b', ' ', 'b', 'c'])
      tap(text === ' ' ? 'Space' : 'KeyX', { text });
    expect([element('t').value, view().focus]).toEqual(['a b', 't']);
  });

  test('offer keys on screen to a pad', async () => {
    const { tap, press, element, view } = await startPage([{ type: 'textInput', name: 't' }]);
    for (const code of ['Button0', 'Button13', 'Button0']) tap(code);
    await press('picker/shift', 'picker/key a', 'picker/key b', 'picker/erase', 'picker/done');
    expect([element('t').value, view().layers, view().focus]).toEqual(['qA', [], 't']);
  });
});

test('a disabled element takes no input, and nor does what it holds', async () => {
  const { send, element, view } = await startPage([
    { type: 'row', disabled: true, elements: [{ type: 'toggle', name: 'a' }] },
  ]);
  await send('element.press', { id: 'a' });
  expect([element('a').value, view().focus]).toEqual([false, 'page.back']);
});

test.each([() => JSON.parse('{'), async () => JSON.parse('{')])(
  'callback %# throws, is reported, and the menu goes on',
  async (onPress) => {
    const { press, errors, view } = await startPage([button('a', { onPress })]);
    await press('a', 'page.back');
    expect([errors.length, view().stack]).toEqual([1, ['Main']]);
  },
);

test('content that throws shows its error in place of that page', async () => {
  const { text, intend, view } = await startPage(() => [button('a'), button('a')]);
  expect(text()).toContain('two elements');
  intend('back');
  expect(view().stack).toEqual(['Main']);
});

describe('live changes', () => {
  async function startWatched(elements) {
    const player = await startPage(elements);
    const heard = [];
    for (const type of [
      'page.built',
      'page.reflowed',
      'element.updated',
      'element.visibility',
      'element.changed',
    ]) {
      player.menu.on(type, ({ page, id, visible }) =>
        heard.push([type, id ?? page, visible].join(' ').trim()),
      );
    }
    return { ...player, heard };
  }

  test('reach inside rows, and hiding a row hides its children', async () => {
    const { page, shown, heard } = await startWatched([
      { type: 'row', id: 'r', elements: [button('a')] },
      button('b'),
    ]);
    page.find('a').update({ name: 'A' });
    page.find('r').hide();
    page.find('r').hide();
    expect([shown(), page.find('a').visible, page.find('zz')]).toEqual([
      ['b', 'page.back'],
      false,
      undefined,
    ]);
    expect(heard).toEqual([
      'element.updated a',
      'element.visibility r false',
      'element.visibility a false',
      'page.reflowed Test',
    ]);
  });

  test('add and remove at once, in place', async () => {
    const { page, shown } = await startPage([
      { type: 'row', id: 'r', elements: [button('a')] },
      button('b'),
    ]);
    page.add(button('last'));
    page.add(button('first'), { before: 'r' });
    page.add(button('inner'), { into: 'r' });
    page.add(button('next'), { after: 'a' });
    page.find('b').remove();
    page.add(button('b'));
    page.find('last').remove();
    expect(shown()).toEqual(['first', 'r', 'a', 'next', 'inner', 'b', 'page.back']);
    expect(() => page.add(button('x'), { after: 'nowhere' })).toThrow('no element "nowhere"');
  });

  test('in a batch make one update', async () => {
    const { menu, page, heard } = await startWatched([
      button('a'),
      button('b'),
      { type: 'slider', name: 's' },
    ]);
    let views = 0;
    menu.subscribe(() => views++);
    menu.batch(() => {
      page.setVisible(['a', 'b'], false);
      page.find('b').show();
      page.find('s').update({ value: 0.5 });
    });
    expect(views).toBe(1);
    expect(heard).toEqual([
      'element.changed s',
      'element.visibility a false',
      'element.updated s',
      'page.reflowed Test',
    ]);
  });

  test('follow another value', async () => {
    const { press, shown } = await startPage([
      { type: 'toggle', name: 'More' },
      button('a', { visibleWhen: { id: 'More', is: true } }),
      button('b', { visibleWhen: (values) => !values.More }),
    ]);
    await press('More');
    expect(shown()).toEqual(['More', 'a', 'page.back']);
  });

  test('outlast a rebuild of a built-in page', async () => {
    const { menu, send, element } = await startMenu();
    menu.pages.get('Main').find('Exit').update({ name: 'Bye' });
    await send('saves.scan');
    expect(element('Exit').label).toBe('Bye');
  });

  test('can remove the page that is open', async () => {
    const { menu, view, heard, show } = await startWatched([]);
    menu.pages.add({ id: 'Late', elements: [] });
    show('Late');
    menu.pages.remove('Test');
    menu.pages.remove('Late');
    expect([view().stack, heard]).toEqual([['Main'], ['page.built Late']]);
    expect(() => menu.pages.remove('Main')).toThrow('needs its "Main" page');
  });
});

describe('blueprints', () => {
  test('confirmButton acts only on yes', async () => {
    let count = 0;
    const { press, intend, view } = await startPage([
      confirmButton({ name: 'Wipe', question: 'Sure?', onConfirm: () => count++ }),
    ]);
    intend('confirm', 'confirm', 'confirm', 'back');
    await press('Wipe', 'Wipe.yes');
    expect([count, view().layers]).toEqual([1, []]);
  });

  test('lazyPage builds on first use, once', async () => {
    let builds = 0;
    const lazy = lazyPage({ id: 'Lazy', build: () => [button(`build ${++builds}`)] });
    const { press, intend, shown, menu } = await startMenu({
      pages: [lazy, { id: 'Main', elements: [link('Lazy')] }],
    });
    expect(builds).toBe(0);
    await press('Lazy');
    intend('back');
    menu.pages.get('Lazy').refresh();
    await press('Lazy');
    expect(shown()).toContain('build 1');
  });

  test('typedOption stores the object itself, and survives an unlisted one', async () => {
    const sizes = [{ width: 640 }, { width: 800 }];
    let size = { width: 1 };
    const store = (chosen) => {
      size = chosen;
    };
    const { intend, element } = await startPage([
      typedOption({
        name: 'Size',
        options: sizes,
        label: ({ width }) => `${width} px`,
        load: () => size,
        store,
      }),
    ]);
    expect(element('Size').valueText).toBe('640 px');
    intend('right');
    expect(size).toBe(sizes[1]);
  });

  test('onOffOption, modToggle and keyAndPadBind show their values', async () => {
    const { element } = await startPage([
      onOffOption({ name: 'a', value: false, off: 'Never' }),
      modToggle({}),
      keyAndPadBind('menu.pause'),
    ]);
    expect(
      ['a', 'ModToggle', 'menu.pause.key', 'menu.pause.pad'].map((id) => element(id).valueText),
    ).toEqual(['Never', 'On', 'Esc', 'Start']);
  });
});

test('text that is sent to a button changes neither its view nor the focus', async () => {
  const { send, view } = await startPage([button('a'), button('b')]);
  const before = view();
  await send('element.edit', { id: 'b', text: 'x' });
  expect(view()).toBe(before);
});

test('only a slider from 0 to 1 shows percent', async () => {
  const { element } = await startPage([
    { type: 'slider', id: 'share', value: 0.5 },
    { type: 'slider', id: 'balance', min: -1, max: 1, value: 0.5 },
    { type: 'numberInput', id: 'typed', min: 0, max: 1, value: 0.5 },
  ]);
  const texts = ['share', 'balance', 'typed'].map((id) => element(id).valueText);
  expect(texts).toEqual(['50%', '0.5', '0.5']);
});
