import { createMods, defineFeature, link, t } from 'menu-machines';
import { bsmlView } from 'menu-machines/bsml';
import { builtInLanguages } from 'menu-machines/languages';
import { expect, test } from 'vitest';
import { assign, createMachine } from 'xstate';
import { startMenu } from '../support/menu.ts';

const text = (name) => [{ type: 'text', name }];
const modOf = (setup, more) => ({ id: 'a', name: 'Alpha', setup, ...more });
const bystander = {
  id: 'b',
  name: 'Beta',
  setup: (mod) => mod.addMenuButton({ name: 'Still', onPress() {} }),
};

async function startMods(list, options) {
  const mods = createMods(list);
  return { ...(await startMenu({ mods, ...options })), mods };
}
const messagesOf = (errors) => errors.map(({ message }) => message);

test('OK, Cancel and Back each give the host one event', async () => {
  const heard = [];
  const host = {
    on: false,
    '#apply': () => heard.push('apply'),
    '#cancel': () => heard.push('cancel'),
  };
  const { press, intend } = await startMods([
    modOf((mod) => mod.addSettings(bsmlView('<checkbox text="On" value="on"/>', host))),
  ]);
  await press('Mods', 'Mods:a', 'Ok', 'Mods:a', 'Cancel', 'Mods:a');
  intend('back');
  expect(heard).toEqual(['apply', 'cancel', 'cancel']);
});

test.each([
  ['has no setter', { get: () => true }, 'cannot be written'],
  ['throws', { get: () => true, set: () => JSON.parse('{') }, 'was switched off'],
])(
  'a member that %s is reported, and the edits after it are applied',
  async (_, first, message) => {
    const host = Object.defineProperty({ last: false }, 'first', first);
    const markup = '<bg><checkbox text="1" value="first"/><checkbox text="2" value="last"/></bg>';
    const { press, errors } = await startMods([
      modOf((mod) => mod.addSettings(bsmlView(markup, host))),
    ]);
    await press('Mods', 'Mods:a', 'a/settings/last', 'Ok');
    expect([host.last, messagesOf(errors.splice(0))]).toEqual([
      true,
      [expect.stringContaining(message)],
    ]);
  },
);

test('a mod finds its pages and elements by the names that it gave, and they go with it', async () => {
  const {
    press,
    view,
    text: shown,
    mods,
    menu,
  } = await startMods([
    modOf((mod) => {
      const rename = ({ page }) => mod.menu.pages.get(page).find('B').update({ name: 'Found' });
      mod.addSettings([link('sub')]);
      mod.addPage({
        id: 'sub',
        title: 'Sub',
        elements: [{ type: 'button', name: 'B', onPress: rename }],
      });
    }),
  ]);
  await press('Mods', 'Mods:a', 'a/settings/sub', 'a/sub/B');
  expect([view().page.id, shown()]).toEqual(['a/sub', expect.stringContaining('Found')]);
  mods.remove('a');
  expect([view().stack, menu.pages.ids().includes('a/sub')]).toEqual([['Main'], false]);
});

test("a mod's action is bound, stored, read, named in the player's language, and goes with the mod", async () => {
  let dash;
  const alpha = modOf(
    (mod) => {
      dash = mod.addAction({ id: 'dash', name: t('dash') });
      mod.addSettings([{ type: 'keyBind', name: 'Key', action: 'dash' }]);
    },
    { strings: { EN: { dash: 'Dash' }, DE: { dash: 'Sprint' } } },
  );
  const first = await startMods([alpha]);
  await first.press('Mods', 'Mods:a', 'a/settings/Key');
  first.menu.controls.press({ device: 'key', code: 'KeyJ' });
  await first.menu.stop();

  const { menu, view, show, send, text, mods } = await startMods([alpha], {
    platform: first.platform,
    languages: builtInLanguages(),
  });
  await send('settings.change', { key: 'Language', value: 'DE' });
  await menu.waitFor(({ language }) => language.code === 'DE');
  show('Controls');
  expect(text()).toContain('Sprint');
  await send('menu.hide', { hidden: true });
  menu.controls.press({ device: 'key', code: 'KeyJ' });
  expect(menu.controls.isDown(dash)).toBe(true);
  mods.remove('a');
  expect([view().bindings[dash], view().settings.Bindings[dash].key.code]).toEqual([
    undefined,
    'KeyJ',
  ]);
});

const tally = (onBuy = assign({ bought: ({ context, event }) => [...context.bought, event.id] })) =>
  defineFeature({
    id: 'tally',
    machine: createMachine({ context: { bought: [] }, on: { 'tally.buy': { actions: onBuy } } }),
    view: ({ context }) => context.bought,
    strings: { buy: 'Buy a sword' },
    pages: [
      {
        id: 'Tally',
        elements: ({ tally }) => [
          { type: 'button', name: t('buy'), send: { type: 'tally.buy', id: 'sword' } },
          { type: 'text', id: 'got', name: `Got ${tally}` },
        ],
      },
    ],
    entries: [{ page: 'Main', elements: [link('Tally')] }],
  });

test("a mod's feature runs as any does, is gone with the mod, and starts afresh with it", async () => {
  const alpha = modOf((mod) => mod.addFeature(tally()));
  const { press, view, text, shown, mods, menu, errors } = await startMods([alpha]);
  await press('a/tally/Tally', 'a/Tally/buy');
  expect([view().tally, text()]).toEqual([
    ['sword'],
    expect.stringMatching(/Buy a sword.*Got sword/s),
  ]);

  mods.remove('a');
  expect([view().tally, view().stack, menu.actor.system.get('tally')]).toEqual([
    undefined,
    ['Main'],
    undefined,
  ]);
  expect(shown()).not.toContain('a/tally/Tally');
  menu.send({ type: 'tally.buy' });
  expect(messagesOf(errors.splice(0))).toEqual([expect.stringContaining('no event "tally.buy"')]);
  mods.register(alpha);
  expect(view().tally).toEqual([]);
});

test('a flow shows a view on each side, and opens as it was declared', async () => {
  let flow;
  const views = { one: text('One'), two: text('Two'), three: text('Three') };
  const { view } = await startMods([
    modOf((mod) => {
      flow = mod.addFlow({ id: 'f', title: 'F', views, left: 'two' });
    }),
  ]);
  const panes = () => view().page.elements[0].children?.map(({ children }) => children[0].label);
  flow.present();
  flow.showRight('three');
  expect(panes()).toEqual(['Two', 'One', 'Three']);
  flow.showLeft();
  expect(panes()).toEqual(['One', 'Three']);
  flow.dismiss();
  flow.present();
  expect(panes()).toEqual(['Two', 'One']);
});

test.each([
  [
    'a post-parse that rejects',
    (mod) => mod.addSettings(bsmlView('<bg/>', { '#post-parse': async () => JSON.parse('') })),
    'JSON',
  ],
  [
    'malformed spans',
    (mod) =>
      mod.addScreen({ id: 's', name: 'S', content: [{ type: 'text', name: 'a', spans: 'a' }] }),
    'spans',
  ],
  ['a flow with no title', (mod) => mod.addFlow({ id: 'f', views: {} }), 'needs a title'],
  ['a key that does not exist', (mod) => mod.addAction({ id: 'x', key: 'j' }), '"j"'],
  [
    'a feature whose name is taken',
    (mod) => mod.addFeature(defineFeature({ id: 'saves' })),
    'has a "saves" already',
  ],
  [
    'a chart that crashes',
    (mod) => {
      mod.addFeature(tally(() => JSON.parse('')));
      mod.menu.send({ type: 'tally.buy' });
    },
    'JSON',
  ],
])('a mod with %s is named and switched off, alone', async (_, setup, cause) => {
  const { errors, shown, press, menu } = await startMods([modOf(setup), bystander]);
  await menu.waitFor(({ layers }) => layers.length > 0);
  expect(messagesOf(errors.splice(0))).toEqual([
    expect.stringMatching(`"Alpha" was switched off: .*${cause}`),
  ]);
  await press('a/failed/ok');
  expect(shown()).toContain('b/buttons/Still');
});

test('a mod that throws at every start can be turned off for good', async () => {
  const broken = modOf(() => JSON.parse(''), { canToggle: true });
  const { press, platform, errors, menu } = await startMods([broken]);
  await press('a/failed/ok', 'Mods', 'Mods:a', 'ModToggle', 'Ok');
  expect(errors.splice(0)).toHaveLength(1);
  await menu.stop();
  const again = await startMods([broken], { platform });
  expect([again.errors, again.view().layers]).toEqual([[], []]);
});

test("markup's drafts outlast a visit to a page that the settings link to", async () => {
  const host = { on: false };
  const { press } = await startMods([
    modOf((mod) => {
      mod.addSettings(bsmlView('<checkbox text="On" value="on"/>', host));
      mod.addSettings([link('sub')]);
      mod.addPage({ id: 'sub', elements: text('Hello') });
    }),
  ]);
  await press('Mods', 'Mods:a', 'a/settings/on', 'a/settings1/sub', 'page.back', 'Ok');
  expect(host.on).toBe(true);
});
