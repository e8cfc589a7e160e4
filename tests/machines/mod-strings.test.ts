import { createMods, defineFeature, t } from 'menu-machines';
import { bsmlView } from 'menu-machines/bsml';
import { builtInLanguages } from 'menu-machines/languages';
import { expect, test } from 'vitest';
import { startMenu } from '../support/menu.ts';

const gems = (count) => t('gems', { count });
const EN = { 'gems.one': '{count, number} gem', 'gems.other': '{count, number} gems' };
const DE = { 'gems.one': '{count, number} Stein', 'gems.other': '{count, number} Steine' };
const RU = {
  'gems.one': '{count} камень',
  'gems.few': '{count} камня',
  'gems.other': '{count} камней',
};

const startIn = (locale, strings, setup) =>
  startMenu({
    mods: createMods([{ id: 'a', name: 'A', strings, setup }]),
    languages: builtInLanguages(),
    seed: { locales: [locale] },
  });

test.each([
  ['en', 1, { EN }, '1 gem'],
  ['de', 1200.5, { EN, DE }, '1.200,5 Steine'],
  ['ru', 22, { EN, RU }, '22 камня'],
  // In Russian 21 is singular, and in French 0 is.
  ['ru', 21, { EN }, '21 gems'],
  ['fr', 0, { EN }, '0 gems'],
  ['pt-BR', 0, { EN, PT: { 'gems.one': '{count} joia', 'gems.other': '{count} joias' } }, '0 joia'],
  ['pt-BR', 2, { PT: { gems: 'joias' }, 'PT-BR': { 'gems.other': '{count} gemas' } }, '2 gemas'],
])("in %s, a mod's string counts %d as the game's would", async (locale, count, strings, label) => {
  const { element } = await startIn(locale, strings, (mod) =>
    mod.addMenuButton({ name: gems(count), onPress() {} }),
  );
  expect(element('a/buttons/gems').label).toBe(label);
});

test("plurals reach a mod's titles, its actions and `translate`", async () => {
  let said;
  const { show, text, view } = await startIn('de', { DE }, (mod) => {
    mod.addAction({ id: 'throw', name: gems(2) });
    mod.addPage({ id: 'bag', title: gems(1), elements: [] });
    said = [gems(3000), t('back')].map(mod.menu.translate);
  });
  show('Controls');
  expect(text()).toContain('2 Steine');
  show('a/bag');
  expect([view().page.title, said]).toEqual(['1 Stein', ['3.000 Steine', 'Zurück']]);
});

test.each([
  [{}, '2.000 gems'],
  [{ DE }, '2.000 Steine'],
])("a feature's strings have plurals, and its mod can translate them", async (strings, label) => {
  const feature = defineFeature({
    id: 'bag',
    strings: EN,
    view: (_, { translate }) => translate(gems(2000)),
    entries: [{ page: 'Main', elements: [{ type: 'text', name: gems(2000) }] }],
  });
  const { element, view } = await startIn('de', strings, (mod) => mod.addFeature(feature));
  expect([element('a/bag/gems').label, view().bag]).toEqual([label, label]);
});

test('a host gives markup a counted string wherever it can give text', async () => {
  const markup = `<bg>
    <text text="~one"/><text data="two"/><button text="Go" hover-hint="~one"/>
    <slider-setting value="size" max="9" increment="1" formatter="gems"/>
    <list-setting options="sizes" formatter="gems"/>
    <list data="rows"/>
    <custom-list data="cells"><text text="~text"/></custom-list>
  </bg>`;
  const host = {
    gems,
    one: gems(1),
    two: gems(2),
    size: 3,
    sizes: [4],
    rows: [{ text: gems(5), subtext: gems(6) }, gems(7)],
    cells: [{ text: gems(8) }],
  };
  const { show, elements } = await startIn('de', { DE }, (mod) =>
    mod.addSettings(bsmlView(markup, host)),
  );
  show('Mods:a');
  const texts = elements().flatMap((each) => [
    each.label,
    each.description,
    each.hint,
    each.valueText,
  ]);
  expect(texts.filter((text) => /Stein|object/.test(text))).toEqual(
    [1, 2, 1, 3, 4, 5, 6, 7, 8, 8].map((count) => `${count} Stein${count > 1 ? 'e' : ''}`),
  );
});

test('content can translate and read a setting through its mod while its page is being built', async () => {
  let builds = 0;
  const { show, text, errors } = await startIn('de', { DE }, (mod) => {
    mod.setSetting('gems', 2);
    function elements() {
      builds++;
      return [{ type: 'text', name: `${mod.menu.translate(gems(mod.getSetting('gems')))}!` }];
    }
    mod.addPage({ id: 'bag', elements });
  });
  show('a/bag');
  expect([text(), errors]).toEqual([expect.stringContaining('2 Steine!'), []]);
  expect(builds).toBeLessThan(10);
});
