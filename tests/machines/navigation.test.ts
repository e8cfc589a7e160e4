import { createMainMenu } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { expect, test } from 'vitest';
import { manualScenes, startMenu } from '../support/menu.ts';

test('show pushes, back pops, and neither repeats the top or leaves the root', async () => {
  const { view, show, send } = await startMenu();
  show('Settings');
  show('Settings');
  show('Language');
  expect(view().stack).toEqual(['Main', 'Settings', 'Language']);
  for (let count = 0; count < 4; count++) await send('page.back');
  expect(view()).toMatchObject({ stack: ['Main'], page: { id: 'Main' } });
});

test('an unknown page changes nothing, and the developer hears the known ones', async () => {
  const { view, show, errors } = await startMenu();
  const before = view();
  show('Setings');
  expect(view()).toBe(before);
  expect(errors[0].message).toMatch(/no page "Setings".*Main.*Settings/);
});

test('an unknown event is reported', async () => {
  const { send, errors } = await startMenu();
  await send('page.shwo');
  expect(errors[0].message).toContain('"page.shwo"');
});

test('hiding keeps the stack, and a push or a pop shows the menu again', async () => {
  const { view, show, send } = await startMenu();
  show('Settings');
  await send('menu.hide', { hidden: true });
  expect(view()).toMatchObject({ hidden: true, stack: ['Main', 'Settings'] });
  show('Language');
  expect(view().hidden).toBe(false);
  await send('menu.hide', { hidden: true });
  await send('page.back');
  expect(view()).toMatchObject({ hidden: false, stack: ['Main', 'Settings'] });
});

test('show and back click at the master volume, unless the game says no', async () => {
  const { show, send, platform } = await startMenu({ seed: { preferences: { Volume: 0.3 } } });
  show('About');
  await send('page.back');
  await send('page.back');
  expect(platform.effects.clicks).toEqual([0.3, 0.3]);

  const silent = await startMenu({ clickSound: false });
  silent.show('About');
  expect(silent.platform.effects.clicks).toEqual([]);
});

test('events work from the first moment, but no sound plays before the volume is known', () => {
  const platform = createMemoryPlatform();
  const menu = createMainMenu({ platform, scenes: manualScenes() });
  menu.start();
  menu.send({ type: 'page.show', page: 'Saves' });
  expect(menu.getView()).toMatchObject({ ready: false, stack: ['Main', 'Saves'] });
  expect(platform.effects.clicks).toEqual([]);
  menu.stop();
});

test('a view and its parts keep their identity until they change', async () => {
  const { view, show, menu } = await startMenu();
  const before = view();
  const heard = [];
  menu.subscribe((next) => heard.push(next));
  expect(view()).toBe(before);
  show('About');
  expect(heard).toHaveLength(1);
  for (const part of ['saves', 'import', 'settings', 'language', 'bindings', 'layers']) {
    expect(view()[part]).toBe(before[part]);
  }
});

test('a game adds pages, replaces built-in ones, and leaves others out', async () => {
  const pages = [
    { id: 'Extras', title: 'Extras', elements: [] },
    { id: 'About', title: 'Credits', elements: [] },
  ];
  const { view, show, shown } = await startMenu({ pages, omitPages: ['Saves'] });
  expect(shown()).toEqual(['NewGame', 'Settings', 'Language', 'About', 'Exit']);
  show('Extras');
  show('About');
  expect(view()).toMatchObject({ stack: ['Main', 'Extras', 'About'], page: { title: 'Credits' } });
});

test('wrong options name their cause', () => {
  const [platform, scenes] = [createMemoryPlatform(), manualScenes()];
  const page = { id: 'A', elements: [] };
  expect(() => createMainMenu({ scenes })).toThrow('needs a platform');
  expect(() => createMainMenu({ platform })).toThrow('needs scenes');
  expect(() => createMainMenu({ platform, scenes, readyAt: 0 })).toThrow('readyAt');
  expect(() => createMainMenu({ platform, scenes, pages: [page, page] })).toThrow(
    'Two pages have the id "A"',
  );
  expect(() => createMainMenu({ platform, scenes, pages: [{ id: 'A' }] })).toThrow(
    'list of elements',
  );
});

test('Exit asks the platform, says when nothing came of it, and stays usable', async () => {
  const { press, platform, text, view } = await startMenu();
  await press('Exit');
  expect(platform.effects.quits).toBe(1);
  expect(text()).toContain('cannot close itself');
  await press('exitRefused/ok', 'About');
  expect(view().page.id).toBe('About');
});

test('the title blinks every 500 ms, and only while it is in sight', async () => {
  const { view, clock, show } = await startMenu({ title: { text: 'PC Simulator', cursor: true } });
  const after = (ms) => {
    clock.increment(ms);
    return view().titleCursor;
  };
  expect([after(499), after(1), after(499), after(1)]).toEqual([false, true, true, false]);
  show('About');
  expect([after(500), after(500)]).toEqual([false, false]);
});

test('a port that throws is reported, and the menu goes on', async () => {
  const fail = () => JSON.parse('{');
  const platform = {
    ...createMemoryPlatform(),
    audio: { setVolume: fail, playClick: fail },
    watchDrops: fail,
  };
  const { show, send, view, errors } = await startMenu({ platform });
  await send('input.press');
  show('About');
  expect([errors.length, view().page.id]).toEqual([3, 'About']);
});
