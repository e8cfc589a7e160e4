import fc from 'fast-check';
import { link } from 'menu-machines';
import { builtInLanguages } from 'menu-machines/languages';
import { expect, test } from 'vitest';
import { allElements, startPage } from '../support/menu.ts';

const buttons = (...names) => names.map((name) => ({ type: 'button', name }));
const row = (...elements) => ({ type: 'row', elements });
const trail = ({ intend, view }, ...intents) =>
  intents.map((intent) => {
    intend(intent);
    return view().focus;
  });

test('up and down go through the page and wrap; left and right stay in a row', async () => {
  const player = await startPage([
    row(...buttons('a', 'b')),
    { type: 'text', name: 'note' },
    row(...buttons('c', 'd')),
  ]);
  expect(trail(player, 'right', 'right', 'down', 'left', 'down', 'down', 'up')).toEqual([
    'b',
    'b',
    'd',
    'c',
    'page.back',
    'a',
    'page.back',
  ]);
});

test('a row with a slider is also walked downward, as sideways changes the value', async () => {
  const player = await startPage([row({ type: 'slider', name: 's' }, ...buttons('b'))]);
  expect(trail(player, 'right', 'down', 'left')).toEqual(['s', 'b', 's']);
});

test('right-to-left mirrors rows and values', async () => {
  const elements = [row(...buttons('a', 'b')), { type: 'slider', name: 's', step: 0.5 }];
  const player = await startPage(elements, {
    languages: builtInLanguages(),
    seed: { locales: ['ar'] },
  });
  expect(trail(player, 'left', 'down', 'left')).toEqual(['b', 's', 's']);
  expect(player.element('s').value).toBe(0.5);
});

test('Back closes the innermost layer, and gives the focus back each time', async () => {
  const modal = {
    type: 'modal',
    id: 'm',
    elements: [...buttons('x'), { type: 'dropdown', name: 'd', options: [1, 2], value: 2 }],
  };
  const player = await startPage([
    ...buttons('a'),
    { type: 'button', name: 'open', send: { type: 'modal.open', id: 'm' } },
    link('About'),
    modal,
  ]);
  expect(trail(player, 'down', 'confirm', 'down', 'down', 'up', 'confirm')).toEqual([
    'open',
    'x',
    'd',
    'x',
    'd',
    'picker/1',
  ]);
  expect(trail(player, 'back', 'back', 'down', 'confirm', 'back')).toEqual([
    'd',
    'open',
    'About',
    'page.back',
    'About',
  ]);
});

test('a modal keeps input from the page beneath', async () => {
  const { send, page, view } = await startPage([
    { type: 'toggle', name: 'a' },
    { type: 'modal', id: 'm', elements: buttons('x') },
  ]);
  await send('modal.open', { id: 'm' });
  await send('element.press', { id: 'a' });
  await send('element.focus', { id: 'a' });
  expect([page.find('a').view.value, view().focus]).toEqual([false, 'x']);
});

test.each([
  ['hidden', (element) => element.hide()],
  ['disabled', (element) => element.update({ disabled: true })],
  ['deleted', (element) => element.remove()],
])('when the focused element is %s, a neighbour takes over for good', async (_, lose) => {
  const { page, intend, view } = await startPage(buttons('a', 'b', 'c', 'd'));
  intend('down');
  lose(page.find('b'));
  expect(view().focus).toBe('c');
  page.find('b')?.update({ hidden: false, disabled: false });
  page.add(buttons('new')[0], { before: 'a' });
  expect(view().focus).toBe('c');
});

test('a page can intercept Back', async () => {
  const back = ({ send }) => send({ type: 'modal.open', id: 'm' });
  const { intend, view } = await startPage([{ type: 'modal', id: 'm', elements: buttons('x') }], {
    page: { back },
  });
  intend('back');
  expect([view().page.id, view().focus]).toEqual(['Test', 'x']);
});

test('no mix of edits and intents leaves the focus on a hidden, disabled or missing element', {
  tags: 'slow',
}, async () => {
  const id = fc.constantFrom(
    'a',
    'b',
    'c',
    'd',
    'r',
    'more',
    'dep',
    'pick',
    'n',
    'tabs',
    'one',
    'in one',
    'open',
    'm',
    'x',
    'y',
  );
  const step = fc.oneof(
    fc.record({
      intent: fc.constantFrom('up', 'down', 'down', 'left', 'right', 'confirm', 'confirm', 'back'),
      device: fc.constantFrom('key', 'pad'),
    }),
    fc.record({
      id,
      edit: fc.constantFrom('hide', 'show', 'remove', 'disable', 'enable', 'add', 'press', 'type'),
    }),
  );
  const elements = [
    ...buttons('a'),
    { ...row(...buttons('b', 'c', 'd')), id: 'r' },
    { type: 'toggle', name: 'more' },
    { type: 'slider', name: 'dep', visibleWhen: { id: 'more', is: true } },
    { type: 'dropdown', name: 'pick', options: [1, 2] },
    { type: 'numberInput', name: 'n' },
    {
      type: 'tabs',
      name: 'tabs',
      elements: ['one', 'two'].map((name) => ({
        type: 'group',
        name,
        elements: buttons(`in ${name}`),
      })),
    },
    { type: 'button', name: 'open', send: { type: 'modal.open', id: 'm' } },
    { type: 'modal', id: 'm', elements: buttons('x', 'y') },
  ];
  const controls = ['button', 'toggle', 'slider', 'dropdown', 'numberInput', 'tabs'];

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 60 }), async (steps) => {
      const { menu, page, view, show, errors } = await startPage(elements);
      steps.forEach(({ intent, device, id, edit }, index) => {
        const element = page.find(id);
        if (intent) menu.send({ type: 'input.intent', intent, device });
        else if (edit === 'press') menu.send({ type: 'element.press', id });
        else if (edit === 'type') menu.send({ type: 'element.edit', id, text: '1' });
        else if (edit === 'add') page.add(buttons(`new ${index}`)[0], element && { after: id });
        else if (edit.endsWith('able')) element?.update({ disabled: edit === 'disable' });
        else element?.[edit]();
        show('Test');

        const { layers, focus } = view();
        const usable = allElements(layers.length > 0 ? layers.slice(-1) : view().page.elements)
          .filter(({ type, disabled }) => controls.includes(type) && !disabled)
          .map((control) => control.id);
        expect(usable.length > 0 ? usable : [null]).toContain(focus);
      });
      // Opening the modal after it was removed is the game's mistake, and is told.
      expect(errors.filter(({ message }) => !message.startsWith('There is no modal "m"'))).toEqual(
        [],
      );
      menu.stop();
    }),
    { seed: 3, numRuns: 150 },
  );
});
