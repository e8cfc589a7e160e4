// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/preact';
import { MenuRoot, mount, useMenu } from 'menu-machines/ui';
import { afterEach, expect, test } from 'vitest';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { startMenu, startPage } from '../support/menu.ts';
import { bodyOf, legacyBytes, pcFile } from '../support/saves.ts';

afterEach(cleanup);

const click = (name) => fireEvent.click(screen.getAllByRole('button', { name })[0]);

test('a player imports, loads, leaves and renames', async () => {
  const picks = [
    pcFile('big.pc', { roomName: 'Big', room: 3 }, JSON.stringify(bodyOf(48))),
    new File([legacyBytes()], 'old.pc'),
  ];
  const { menu, settle, loads, play } = await startMenu({ ...pcSimulator, seed: { picks } });
  render(<MenuRoot menu={menu} />);
  click('Not now');
  click('Saves');
  click('Import');
  expect((await screen.findByRole('alert')).textContent).toContain('The oldest supported is 1.7.0');

  click('Big');
  await act(settle);
  await act(() => loads[0].onProgress(0.45));
  expect(screen.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('50');
  expect(screen.getByText(/Loading\.\.\./).textContent).toBe('Loading...\n[50%]');
  await act(play);
  expect([
    loads[0].scene,
    loads[0].save.body.itemData.length,
    screen.queryAllByRole('button'),
  ]).toEqual([6, 48, []]);

  await act(() => menu.send({ type: 'menu.pause' }));
  for (const name of ['Leave', 'Saves', /^Edit, /]) click(name);
  fireEvent.input(screen.getByLabelText('Name'), {
    target: { value: '<img src=x onerror=alert(1)>' },
  });
  click('Rename');
  await screen.findByText('Renamed.');
  click('Back');
  expect(
    screen.getByRole('button', { name: '<img src=x onerror=alert(1)>' }).querySelector('img'),
  ).toBe(null);
});

test('the title blinks without its name changing', async () => {
  const { menu, clock } = await startMenu({ title: pcSimulator.title });
  render(<MenuRoot menu={menu} />);
  await act(() => clock.increment(500));
  expect(screen.getByRole('heading', { name: /^PC ?Simulator$/ }).textContent).toBe(
    'PC Simulator_',
  );
  await act(() => clock.increment(500));
  expect(screen.getByRole('heading').textContent).toBe('PC Simulator');
});

test('each element has its native role, and reports what the player does', async () => {
  const { menu, page } = await startPage([
    { type: 'toggle', name: 'Music' },
    { type: 'slider', name: 'Gain', max: 10, step: 1 },
    { type: 'option', name: 'Mode', options: ['a', 'b'] },
    { type: 'dropdown', name: 'Size', options: ['S', 'L'] },
    { type: 'numberInput', name: 'Seed' },
    {
      type: 'tabs',
      name: 'Tabs',
      elements: ['One', 'Two'].map((name) => ({ type: 'group', name, elements: [] })),
    },
  ]);
  render(<MenuRoot menu={menu} />);
  fireEvent.click(screen.getByRole('switch', { name: 'Music' }));
  fireEvent.input(screen.getByRole('slider', { name: 'Gain' }), { target: { value: '7' } });
  click('Next, Mode');
  click(/Size/);
  click('L');
  fireEvent.input(screen.getByRole('textbox', { name: 'Seed' }), { target: { value: '1,5' } });
  fireEvent.click(screen.getByRole('tab', { name: 'Two' }));
  expect(page.view.elements.slice(0, 6).map(({ value }) => value)).toEqual([
    true,
    7,
    'b',
    'L',
    1.5,
    'Two',
  ]);
});

test('changing one element redraws only that one, and moving the focus redraws none', async () => {
  const drawn = [];
  function Counted({ element }) {
    drawn.push(element.id);
    return (
      <button type="button" data-mm-id={element.id}>
        {element.label}
      </button>
    );
  }
  const buttons = (...names) => names.map((name) => ({ type: 'button', name }));
  const { menu, page, intend } = await startPage([
    ...buttons('a', 'b'),
    { type: 'row', elements: buttons('c', 'd') },
  ]);
  render(<MenuRoot menu={menu} components={{ elements: { button: Counted } }} />);
  drawn.length = 0;
  await act(() => page.find('c').update({ name: 'C' }));
  await act(() => page.find('a').hide());
  await act(() => intend('down'));
  expect([drawn, document.activeElement.textContent]).toEqual([['c'], 'C']);
});

test('a panel draws once, and cleans up when its page goes', async () => {
  const log = [];
  function draw(container) {
    log.push('draw');
    container.append('custom');
    return () => log.push('clean');
  }
  const { menu, intend, page } = await startPage([{ type: 'panel', id: 'p', draw }]);
  render(<MenuRoot menu={menu} />);
  await act(() => page.refresh());
  expect(screen.getByText('custom')).toBeTruthy();
  await act(() => intend('back'));
  expect(log).toEqual(['draw', 'clean']);
});

test('an element that throws while drawing shows its error, and Back still works', async () => {
  const { menu, errors, view } = await startPage([
    { type: 'panel', id: 'p', draw: () => JSON.parse('{') },
  ]);
  render(<MenuRoot menu={menu} />);
  expect((await screen.findByRole('alert')).textContent).toContain('SyntaxError');
  click('Back');
  expect([errors.length, view().stack]).toEqual([1, ['Main']]);
});

test('useMenu redraws for its own part only', async () => {
  const { menu, intend, show } = await startMenu();
  const seen = [];
  const Depth = () => void seen.push(useMenu(menu, ({ stack }) => stack.length));
  render(<Depth />);
  await act(() => intend('down'));
  await act(() => show('About'));
  expect(seen).toEqual([1, 2]);
});

test('mount draws into a shadow root, and leaves nothing behind', async () => {
  const { menu } = await startMenu();
  const container = document.body.appendChild(document.createElement('div'));
  const unmount = mount(menu, container);
  expect(container.firstChild.shadowRoot.textContent).toContain('New game');
  unmount();
  expect(container.innerHTML).toBe('');
});
