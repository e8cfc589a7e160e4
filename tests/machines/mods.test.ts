import { confirmButton, createMods, t } from 'menu-machines';
import { builtInLanguages } from 'menu-machines/languages';
import { expect, test } from 'vitest';
import { startMenu } from '../support/menu.ts';

const modOf = (id, setup, more) => ({ id, name: id.toUpperCase(), setup, ...more });
const text = (name) => [{ type: 'text', name }];
const boom = () => {
  throw new Error('boom');
};

async function startMods(list, options) {
  const mods = createMods(list);
  return { ...(await startMenu({ mods, ...options })), mods };
}

/** Uses all five places. */
const everywhere = (id, log = []) =>
  modOf(
    id,
    (mod) => {
      const flow = mod.addFlow({ id: 'flow', title: 'Flow', views: { one: text('one') } });
      mod.addSettings([{ type: 'toggle', name: 'Loud', setting: 'loud', draft: true }]);
      mod.addSetupTab(id, text(`tab of ${id}`));
      mod.addMenuButton({ name: 'Open', onPress: flow.present });
      mod.addScreen({ id: 's', name: 'Screen', content: text('floating') });
      return () => log.push('undone');
    },
    { canToggle: true },
  );

test('OK applies the drafts of a settings page, and Cancel and Back drop them', async () => {
  const { press, intend, view } = await startMods([everywhere('a'), everywhere('b')]);
  const loud = () => ['a', 'b'].map((id) => view().settings[`mod.${id}.loud`]);
  await press('Mods', 'Mods:a', 'a/settings/Loud', 'Cancel', 'Mods:a', 'a/settings/Loud');
  intend('back');
  expect(loud()).toEqual([undefined, undefined]);
  await press('Mods:a', 'a/settings/Loud', 'Ok');
  expect([loud(), view().page.id]).toEqual([[true, undefined], 'Mods']);
});

test('the switch undoes a mod, and is remembered', async () => {
  const log = [];
  const { press, platform, view } = await startMods([everywhere('a', log)]);
  await press('Mods', 'Mods:a', 'ModToggle', 'Ok');
  expect([log, view().screens]).toEqual([['undone'], []]);
  const again = await startMods([everywhere('a')], { platform });
  expect(again.shown()).not.toContain('a/buttons/Open');
  await again.press('Mods', 'Mods:a', 'ModToggle', 'Ok', 'page.back');
  expect(again.shown()).toContain('a/buttons/Open');
});

test('each mod has a tab before play, and two can use the same ids', async () => {
  const { press, send, text } = await startMods([everywhere('a'), everywhere('b')]);
  await press('NewGame');
  expect(text()).toContain('tab of a');
  await send('element.step', { id: 'mods.tabs', by: 1 });
  expect(text()).toMatch(/^(?!.*tab of a).*tab of b/s);
});

test('a flow has views, hooks that know the first time, and a Back of its own', async () => {
  const log = [];
  const wizard = modOf('w', (mod) => {
    const flow = mod.addFlow({
      id: 'wizard',
      title: 'Wizard',
      views: {
        first: [{ type: 'button', name: 'Next', onPress: () => flow.show('second') }],
        second: text('second'),
      },
      onBack: () => (flow.view === 'first' ? flow.dismiss() : flow.show('first')),
      onActivate: (isFirstTime) => log.push(isFirstTime),
      onDeactivate: () => log.push('left'),
    });
    mod.addMenuButton({ name: 'Go', onPress: flow.present });
  });
  const { press, view, shown } = await startMods([wizard]);
  await press('w/buttons/Go', 'w/first/Next');
  expect([view().page.title, shown()]).toEqual(['Wizard', ['w/second/second', 'page.back']]);
  await press('page.back', 'page.back', 'w/buttons/Go');
  expect(log).toEqual([true, 'left', false]);
});

test('a screen shows when it should, moves by keys, and keeps its place', async () => {
  const screens = modOf('s', (mod) => {
    for (const during of ['menu', 'play', 'pause', 'scene']) {
      mod.addScreen({
        id: during,
        name: during,
        during,
        content: [],
        movable: during === 'menu',
        x: 0,
        y: 50,
      });
    }
  });
  const { view, send, play, intend, settle, platform } = await startMods([screens]);
  const showing = () =>
    view()
      .screens.map(({ label }) => label)
      .join();
  intend('up', 'confirm', 'right', 'right', 'up', 'left', 'left', 'left', 'back');
  await settle();
  expect((await startMods([screens], { platform })).view().screens[0]).toMatchObject({
    label: 'menu',
    x: 0,
    y: 45,
  });
  await send('scene.load', { scene: 1 });
  await play();
  expect(showing()).toBe('play,scene');
  await send('menu.pause');
  expect(showing()).toBe('pause,scene');
});

test('ready is heard by early and late mods, and again after each scene', async () => {
  const heard = [];
  const listener = (id) => modOf(id, (mod) => mod.onReady(() => heard.push(id)));
  const { mods, send, play } = await startMods([listener('early')]);
  mods.register(listener('late'));
  await send('scene.load', { scene: 1 });
  await play();
  await send('scene.leave');
  expect(heard).toEqual(['early', 'late', 'early', 'late']);
});

test.each([[['Mods', 'Mods:a']], [['a/buttons/Open']], [['NewGame']]])(
  'removing a mod after %j leaves nothing of it',
  async (path) => {
    const [plain, log] = [await startMenu(), []];
    const { mods, press, view, menu, intend, errors } = await startMods([everywhere('a', log)]);
    await press(...path);
    mods.remove('a');
    expect([JSON.stringify(view()).includes('"a/'), menu.pages.ids(), log, errors]).toEqual([
      false,
      plain.menu.pages.ids(),
      ['undone'],
      [],
    ]);
    intend('back');
    expect(view().stack).toEqual(['Main']);
  },
);

test.each([
  ['registering', boom, []],
  ['registering, later', () => Promise.reject(new Error('boom')), []],
  ['a callback', (mod) => mod.addMenuButton({ name: 'x', onPress: boom }), ['bad/buttons/x']],
  [
    'adding a screen twice',
    (mod) => [1, 2].map(() => mod.addScreen({ id: 'boom', name: 's', content: [] })),
    [],
  ],
  ['a listener', (mod) => mod.onReady(boom), []],
  ['drawing its own page', (mod) => mod.addSettings(boom), ['Mods', 'Mods:bad']],
  [
    'drawing on a shared page',
    (mod) => mod.addSetupTab('x', [{ type: 'toggle', name: 'x', load: boom }]),
    ['NewGame'],
  ],
  [
    'a duplicate id',
    (mod) =>
      mod.addScreen({
        id: 's',
        name: 's',
        content: Array(2).fill({ type: 'button', name: 'boom' }),
      }),
    [],
  ],
])(
  'a mod that throws while %s is named and switched off, and the rest goes on',
  async (_, setup, path) => {
    const { press, settle, text, errors, intend, view, shown } = await startMods([
      modOf('bad', setup),
      everywhere('good'),
    ]);
    await press(...path);
    await settle();
    expect(text()).toMatch(/BAD was switched off.*boom/);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('"BAD"')]);
    intend('back', 'back', 'back');
    expect([view().stack, view().layers, shown().filter((id) => id.startsWith('bad/'))]).toEqual([
      ['Main'],
      [],
      [],
    ]);
    await press('good/buttons/Open');
    expect(view().page.title).toBe('Flow');
  },
);

test("a mod's strings are its own, and fall back to its English", async () => {
  const named = (id, strings) =>
    modOf(id, (mod) => mod.addMenuButton({ name: t('back'), onPress() {} }), { strings });
  const list = [named('a', { PT: { back: 'pt' } }), named('b', { EN: { back: 'en' } }), named('c')];
  const { element } = await startMods(list, {
    languages: builtInLanguages(),
    seed: { locales: ['pt-BR'] },
  });
  expect(['a', 'b', 'c'].map((id) => element(`${id}/buttons/back`).label)).toEqual([
    'pt',
    'en',
    'Voltar',
  ]);
});

test('a mod sees its own ids in values, conditions and events', async () => {
  let seen;
  const onConfirm = ({ values }) => {
    seen = values;
  };
  const tab = (name, elements) => ({ type: 'group', name, elements });
  const wipe = {
    ...confirmButton({ name: 'Wipe', question: '?', onConfirm }),
    visibleWhen: { id: 'more', is: true },
  };
  const content = [
    {
      type: 'tabs',
      name: 'tabs',
      value: 'B',
      elements: [tab('A', []), tab('B', [{ type: 'toggle', name: 'more' }, wipe])],
    },
  ];
  const { press } = await startMods([modOf('m', (mod) => mod.addSettings(content))]);
  await press('Mods', 'Mods:m', ...['more', 'Wipe', 'Wipe.yes'].map((id) => `m/settings/${id}`));
  expect(seen).toEqual({ tabs: 'B', more: true });
});

test('register refuses a bad or taken id', () => {
  const mods = createMods([modOf('a')]);
  expect(() => mods.register(modOf('a/b'))).toThrow('not "a/b"');
  expect(() => mods.register(modOf('a'))).toThrow('registered already');
});

test.each([
  ['a bad id', modOf('my mod'), /"MY MOD".*not "my mod"/],
  ['a taken id', modOf('first', boom, { name: 'Twin' }), /"Twin".*registered already/],
  ['no id', { name: 'Blank' }, /"Blank".*not "undefined"/],
  ['a name that is no text', modOf('odd', () => {}, { name: { en: 'Odd' } }), /"odd".*name/],
  ['nothing in it', null, /"#2".*not "undefined"/],
])('a listed mod with %s is named and left out, and the others run', async (_, bad, message) => {
  const { errors, text, intend, press, shown } = await startMods([
    everywhere('first'),
    bad,
    everywhere('last'),
  ]);
  expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
  expect(text()).toContain('was switched off');
  intend('back');
  expect(shown()).toEqual(expect.arrayContaining(['first/buttons/Open', 'last/buttons/Open']));
  await press('Mods', 'Mods:last');
});

test('an id may have dots, and shares nothing stored with a shorter one', async () => {
  const [actions, heard] = [[], []];
  const user = (id, key) =>
    modOf(
      id,
      (mod) => {
        mod.onSettingChange((changed) => heard.push(`${id} ${changed}`));
        mod.setSetting(key, id);
        actions.push(mod.addAction({ id: key }));
        mod.addScreen({ id: key, name: id, content: [], movable: true });
      },
      { canToggle: true },
    );
  const { press, send, intend, stored, errors } = await startMods([
    user('a', 'b.c'),
    user('a.b', 'c'),
  ]);
  for (const id of ['a/screen b.c/handle', 'a.b/screen c/handle']) {
    await send('element.focus', { id });
    intend('confirm', 'left', 'back');
  }
  await press('Mods', 'Mods:a.b', 'ModToggle', 'Ok');
  expect(await stored()).toMatchObject({
    'mod.a.b.c': 'a',
    'mod.a~b.c': 'a.b',
    'mod.a~b': false,
    'screen.a.b.c': [95, 50],
    'screen.a~b.c': [95, 50],
  });
  expect([actions, heard, errors]).toEqual([['mod.a.b.c', 'mod.a~b.c'], ['a b.c', 'a.b c'], []]);
});

test("an id with dots may be that of one of the menu's elements", async () => {
  const { press, view, errors } = await startMods([modOf('page.back', () => {})]);
  await press('Mods', 'page.back');
  expect([view().stack, errors]).toEqual([['Main'], []]);
});

test('the clean-up of an asynchronous setup runs too', async () => {
  const log = [];
  const { mods } = await startMods([modOf('a', async () => () => log.push('undone'))]);
  mods.remove('a');
  expect(log).toEqual(['undone']);
});
