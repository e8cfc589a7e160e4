import { createMods, link } from 'menu-machines';
import { bsmlView } from 'menu-machines/bsml';
import { exploreMenu } from 'menu-machines/testing';
import { describe, expect, test } from 'vitest';
import { builtInTags } from '../../platform/formats/bsml/tags.ts';
import { startMenu } from '../support/menu.ts';

async function open(markup, host, options) {
  const player = await startMenu();
  const bsml = bsmlView(typeof markup === 'string' ? `<bg>${markup}</bg>` : markup, host, {
    file: 'a.bsml',
    ...options,
  });
  bsml.addTo(player.menu, { id: 'Markup' });
  player.show('Markup');
  const labels = () =>
    player
      .elements()
      .filter(({ id, label }) => label && id !== 'page.back')
      .map(({ label }) => label);
  return {
    ...player,
    bsml,
    labels,
    change: (id, value) => player.send('element.change', { id, value }),
  };
}

function spy(log, name) {
  return (...args) => void log.push([name, ...args.filter((arg) => !arg?.reload)].join(' '));
}

test.each([...builtInTags.keys()].filter((name) => !name.startsWith('macro.')))(
  '<%s> builds and draws',
  async (name) => {
    const required = builtInTags.get(name).required.map((attribute) => ` ${attribute}="items"`);
    const { bsml, errors, view } = await open(`<${name} id="it"${required}/>`, { items: ['a'] });
    bsml.get('it').show();
    expect([bsml.error, errors, view().layers.length]).toEqual([
      undefined,
      [],
      Number(/^modal|submenu/.test(name)),
    ]);
  },
);

describe('the host', () => {
  test('gives values and actions under their own names or aliases, and gets handles before post-parse', async () => {
    class Host {
      bsmlAliases = { 'my-click': 'click', '#post-parse': 'ready' };
      count = 0;
      status = null;
      click() {
        this.count++;
      }
      ready() {
        this.status.set('text', 'Ready');
      }
    }
    const { press, labels } = await open(
      '<text id="status"/><button text="~count" on-click="my-click"/>',
      new Host(),
    );
    await press('my-click');
    expect(labels()).toEqual(['Ready', '1']);
  });

  test('is followed when it notifies', async () => {
    const host = { on: true, a: 1, b: 1 };
    const { bsml, element, shown } = await open(
      '<text text="x" active="~on"/><button text="y" interactable="~on"/><slider-setting value="a" max="9" bind-value="true"/><slider-setting value="b" max="9"/>',
      host,
    );
    Object.assign(host, { on: false, a: 9, b: 9 });
    for (const name of ['a', 'b']) bsml.notify(name);
    expect([
      shown().includes('x'),
      element('y').disabled,
      element('a').valueText,
      Math.round(element('b').value),
    ]).toEqual([false, true, '9.00', 1]);
  });

  test.each(['constructor', 'toString', '__proto__', 'hasOwnProperty', '__defineGetter__'])(
    'never gives up %s',
    async (name) => {
      class Host {}
      for (const markup of [
        `<text text="~${name}"/>`,
        `<string-setting value="${name}"/>`,
        `<macro.as-host host="${name}"/>`,
      ]) {
        expect((await open(markup, new Host())).text()).toContain(`no member "${name}"`);
      }
    },
  );

  test('is named in the error, with its nearest member, in place of that page alone', async () => {
    const { labels, press, view } = await open(
      '<text text="ok"/>\n<toggle-setting value="musik"/>',
      { music: true },
    );
    expect(labels()).toEqual([
      'a.bsml:2:17: The host has no member "musik". Did you mean "music"?',
    ]);
    await press('page.back', 'About');
    expect(view().page.title).toBe('About');
  });

  test('may lack a click action until it is used', async () => {
    const { press, labels } = await open('<button text="Go" on-click="gone"/>', {});
    await press('gone');
    expect(labels()[0]).toContain('no member "gone"');
  });
});

describe('settings', () => {
  test('keep a draft until apply, and reload it on cancel', async () => {
    const host = { name: 'a' };
    const { change, bsml, element } = await open('<string-setting value="name"/>', host);
    await change('name', 'b');
    bsml.emit('cancel');
    expect([host.name, element('name').value]).toEqual(['a', 'a']);
    await change('name', 'c');
    bsml.emit('apply');
    expect(host.name).toBe('c');
  });

  test('call on-change first, then write with apply-on-change', async () => {
    const seen = [];
    const host = { on: false, changed: (value) => seen.push([value, host.on]) };
    const { press } = await open(
      '<checkbox value="on" on-change="changed" apply-on-change="true"/>',
      host,
    );
    await press('on');
    expect([seen, host.on]).toEqual([[[true, false]], true]);
  });

  test('named events replace the defaults', async () => {
    const host = { on: false };
    const { press, bsml } = await open(
      '<checkbox value="on" set-event="save,other"/><button text="s" click-event="save"/>',
      host,
    );
    await press('on');
    bsml.emit('apply');
    expect(host.on).toBe(false);
    await press('save');
    expect(host.on).toBe(true);
  });

  test.each(['list-setting', 'list-slider-setting'])(
    '%s stores the item, formats it, and does not wrap',
    async (tag) => {
      const sizes = [{ n: 1 }, { n: 2 }];
      const host = { sizes, size: 'unlisted', show: ({ n }) => `<b>${n}</b> px` };
      const { intend, element } = await open(
        `<${tag} value="size" choices="sizes" formatter="show" apply-on-change="true"/>`,
        host,
      );
      expect(element('size').valueText).toBe('1 px');
      intend('right', 'right');
      expect(host.size).toBe(sizes[1]);
    },
  );

  test('an increment clamps, and has no end without a limit', async () => {
    const { intend, element } = await open(
      '<increment-setting value="n" increment="0.1" min="0"/>',
      { n: 0.1 },
    );
    intend('left', 'left', ...Array(30).fill('right'));
    expect(element('n').valueText).toBe('3.00');
  });

  test('a colour is stored only where it is one', async () => {
    const host = { tint: '#112233' };
    const { change } = await open('<color-setting value="tint" apply-on-change="true"/>', host);
    for (const typed of ['#abcdef', 'url(x)']) await change('tint', typed);
    expect(host.tint).toBe('#abcdef');
  });

  test("hear a mod page's OK and Cancel, and a host that throws switches its mod off", async () => {
    const host = { on: false, crash: () => null.x };
    const setup = (mod) =>
      mod.addSettings(bsmlView('<bg><checkbox value="on"/><button on-click="crash"/></bg>', host));
    const { press, text } = await startMenu({ mods: createMods([{ id: 'm', name: 'M', setup }]) });
    await press('Mods', 'Mods:m', 'm/settings/on', 'Cancel', 'Mods:m', 'm/settings/on', 'Ok');
    expect(host.on).toBe(true);
    await press('Mods:m', 'm/settings/crash');
    expect(text()).toContain('M was switched off');
  });
});

describe('lists', () => {
  test('read their data once, again on reload, and report the chosen index', async () => {
    const log = [];
    const host = { items: [{ text: 'a', subtext: 'sub' }], pick: spy(log, 'pick') };
    const { bsml, labels, press, element } = await open(
      '<list id="l" data="items" select-cell="pick"/>',
      host,
    );
    host.items.push({ text: 'b' });
    bsml.notify();
    expect([labels(), element('l 0').description]).toEqual([['a'], 'sub']);
    bsml.get('l').reload();
    await press('l 1');
    bsml.get('l').data = ['c'];
    bsml.get('l').reload();
    expect([log, labels()]).toEqual([['pick 1'], ['c']]);
  });

  test('turn pages where the markup has buttons for it', async () => {
    const markup =
      '<list id="l" data="items" visible-cells="2"/><page-button dir="Down" event-click="l#PageDown"/>';
    const { labels, press } = await open(markup, { items: [...'abc'] });
    expect(labels()).toEqual(['a', 'b', '▼']);
    await press('l#PageDown', 'l#PageDown');
    expect(labels()).toEqual(['c', '▼']);
  });

  test('of a template have each item as host, and show its tags by state', async () => {
    const [items, picked] = [[{ name: 'a' }, { name: 'b' }], []];
    const template =
      '<text text="~name"/><text text="S" tags="selected"/><text text="H" tags="hovered"/>';
    const { intend, elements } = await open(
      `<custom-list contents="items" select-cell="pick">${template}</custom-list>`,
      { items, pick: (_, item) => picked.push(item) },
    );
    intend('confirm', 'down');
    expect([
      picked,
      elements().flatMap(({ type, label }) => (type === 'text' ? label : [])),
    ]).toEqual([[items[0]], ['a', 'S', 'b', 'H']]);
  });

  test('of segments and scores show their items', async () => {
    const host = { names: ['x', 'y'], scores: [{ name: 'Ada', score: 7 }] };
    const { press, element, text } = await open(
      '<text-segments contents="names"/><leaderboard data="scores"/>',
      host,
    );
    await press('names 1');
    expect([element('names 1').selected, text()]).toEqual([
      true,
      expect.stringContaining('1. Ada\n7'),
    ]);
  });
});

test('tabs are gathered by tag from anywhere, and the first opens', async () => {
  const log = [];
  const tab = (name) => `<tab tags="t" tab-name="${name}"><text text="in ${name}"/></tab>`;
  const { labels, intend } = await open(
    `<tab-selector tab-tag="t" select-cell="pick"/>${tab('A')}<bg>${tab('B')}</bg>`,
    { pick: spy(log, 'pick') },
  );
  expect(labels()).toEqual(['t', 'in A']);
  intend('right');
  expect([labels(), log]).toEqual([['t', 'in B'], ['pick 1']]);
});

describe('modals', () => {
  test('open and close by events, and Back closes the innermost', async () => {
    const inner = '<modal show-event="two"><text text="deep"/></modal>';
    const markup = `<button click-event="one"/><modal show-event="one" hide-event="close"><button click-event="two"/><button click-event="close"/>${inner}</modal>`;
    const { press, labels, intend, view } = await open(markup, {});
    await press('one', 'two');
    expect(labels()).toEqual(['deep']);
    intend('back');
    await press('close');
    expect([view().layers, view().focus]).toEqual([[], 'one']);
  });

  test('a keyboard writes, calls and closes on Enter', async () => {
    const log = [];
    const host = { name: 'old', done: spy(log, 'done') };
    const { bsml, tap, view } = await open(
      '<modal-keyboard show-event="ask" value="name" on-enter="done" clear-on-open="true"/>',
      host,
    );
    bsml.emit('ask');
    tap('KeyN', { text: 'n' });
    tap('Enter');
    expect([host.name, log, view().layers]).toEqual(['n', ['done n'], []]);
  });

  test('a colour picker writes only when it is done', async () => {
    const log = [];
    const host = {
      tint: '#000000',
      live: spy(log, 'live'),
      done: spy(log, 'done'),
      cancel: spy(log, 'cancel'),
    };
    const { bsml, change, press } = await open(
      '<modal-color-picker id="p" value="tint" color-change="live" on-done="done" on-cancel="cancel"/>',
      host,
    );
    for (const [color, answer] of [
      ['#111111', 'p cancel'],
      ['#222222', 'p ok'],
    ]) {
      bsml.get('p').show();
      await change('p color', color);
      await press(answer);
    }
    expect([host.tint, log]).toEqual([
      '#222222',
      ['live #111111', 'cancel', 'live #222222', 'done #222222'],
    ]);
  });
});

test('the five macros', async () => {
  const host = {
    yes: true,
    inner: { word: 'inner', on: false },
    rows: [{ word: 'r1' }, { word: 'r2' }],
    made: { type: 'text', name: 'made' },
  };
  const { labels, press, bsml } = await open(
    `<macro.define name="word" value="defined"/><text text="~word"/>
     <macro.if value="yes"><text text="if"/></macro.if><macro.if value="!yes"><text text="~missing"/></macro.if>
     <macro.as-host host="inner"><checkbox text="~word" value="on"/></macro.as-host>
     <macro.for-each items="rows" pass-back-tags="true"><text text="~word" tags="row"/></macro.for-each>
     <macro.reparent transform="made"/>`,
    host,
  );
  await press('macro.as-host 0/on');
  bsml.emit('apply');
  expect([labels(), host.inner.on, bsml.tagged('row').length]).toEqual([
    ['defined', 'if', 'inner', 'r1', 'r2', 'made'],
    false,
    2,
  ]);
});

test('rich text becomes spans, and all else stays text', async () => {
  const words =
    '<b>a<i>b</b></i><color=#f00><u>c</u></color><size=50%>d</size><color=url(x)>e</color><img src=x> 1<2';
  const { element } = await open(
    '<text id="a" text="~words"/><text id="b" text="~words" rich-text="false"/>',
    { words },
  );
  expect(element('a').spans).toEqual([
    { text: 'a', bold: true },
    { text: 'b', bold: true, italic: true },
    { text: 'c', color: '#f00', underline: true },
    { text: 'd', size: '0.50em' },
    { text: 'e' },
    { text: '<img src=x> 1<2' },
  ]);
  expect(element('b')).toMatchObject({ label: words, spans: undefined });
});

test("pictures load only through the game's resolver", async () => {
  const markup =
    '<img src="#logo"/><img src="https://example.com/a.png"/><icon-button icon="https://example.com/b.png"/>';
  const { view } = await open(
    markup,
    {},
    { resolveImage: (source) => (source === '#logo' ? '/logo.png' : undefined) },
  );
  expect(JSON.stringify(view().page).match(/\/logo\.png|example\.com/g)).toEqual(['/logo.png']);
});

test('a game can register its own tags', async () => {
  const log = [];
  const coin = {
    attributes: ['amount', 'on-take'],
    render: ({ attributes, call }) => ({
      type: 'button',
      name: `${attributes.amount} ¢`,
      onPress: () => call('on-take', 1),
    }),
  };
  const { press, labels } = await open(
    '<coin id="c" amount="~n" on-take="take"/>',
    { n: 5, take: spy(log, 'take') },
    { tags: { coin } },
  );
  await press('c');
  expect([labels(), log]).toEqual([['5 ¢'], ['take 1']]);
});

test('a reload keeps drafts and focus, through a broken edit too', async () => {
  const markup = {
    file: 'a.bsml',
    source: '<bg><button text="a"/><checkbox value="on"/></bg>',
    listeners: new Set(),
  };
  const edit = (source) =>
    Object.assign(markup, { source }).listeners.forEach((reload) => void reload());
  const { press, element, view, text } = await open(markup, { on: false });
  await press('on');
  edit('<bg><text text="new"/><button text="b"/><checkbox text="On" value="on"/></bg>');
  expect([element('on').value, view().focus]).toEqual([true, 'on']);
  edit('<bg>');
  expect(text()).toContain('a.bsml:1');
  edit('<checkbox value="on"/>');
  expect(element('on').value).toBe(true);
});

test('the explorer finds a fault that markup hides behind a modal', async () => {
  const markup =
    '<bg><button text="Open" click-event="open"/><modal show-event="open"><button text="Crash" on-click="crash"/></modal></bg>';
  const setup = (mod) => mod.addSettings(bsmlView(markup, { crash: () => null.x }));
  const { problems } = await exploreMenu({
    mods: createMods([{ id: 'm', name: 'M', setup }]),
    pages: [{ id: 'Main', elements: [link('About')] }],
  });
  expect(problems[0].message).toMatch(/"M" was switched off.*press "Open"\n\d+\. press "Crash"$/s);
});

describe('as in BSML', () => {
  test("a string's formatter decides what the page shows, and the text is edited in a dialog", async () => {
    const host = { token: 'abc', mask: (text) => '*'.repeat(text.length) };
    const { press, change, elements } = await open(
      '<string-setting text="Token" value="token" formatter="mask" apply-on-change="true"/>',
      host,
    );
    const shown = () => elements().find(({ id }) => id === 'token').description;
    expect(shown()).toBe('***');
    await press('token');
    await change('token text', 'abcde');
    await press('token ok');
    expect([host.token, shown()]).toEqual(['abcde', '*****']);
  });

  test('a cell hears of its selection and its focus through refresh-visuals', async () => {
    const heard = [];
    const rows = [{}, { 'refresh-visuals': (...looks) => heard.push(String(looks)) }];
    const { send, press } = await open('<custom-list data="rows"><text text="a"/></custom-list>', {
      rows,
    });
    await send('element.focus', { id: 'rows 1' });
    await press('rows 1');
    expect(heard).toEqual(['false,false', 'false,true', 'true,true']);
  });

  test.each([
    ['click-off-closes="false"', '<button text="Close"/>', 1],
    ['hide-event="done"', '<text text="Working"/>', 1],
    ['', '<button text="Close"/>', 0],
    ['click-off-closes="true"', '<text text="Hello"/>', 0],
  ])('Back on <modal %s>%s leaves %i open', async (attribute, content, left) => {
    const { bsml, intend, view } = await open(
      `<modal show-event="open" ${attribute}>${content}</modal>`,
    );
    bsml.emit('open');
    intend('back');
    expect(view().layers).toHaveLength(left);
  });

  test('a keyboard is named after the button that opened it', async () => {
    const { press, view } = await open(
      '<button text="Search" click-event="ask"/><modal-keyboard value="m_query" show-event="ask"/>',
      { m_query: '' },
    );
    await press('ask');
    expect(view().layers[0].children[0].label).toBe('Search');
  });

  test("a handle's text and active can be assigned", async () => {
    const { bsml, labels } = await open('<text id="a" text="Old"/><text id="b" text="Gone"/>');
    bsml.get('a').text = 'New';
    bsml.get('b').active = false;
    expect([labels(), bsml.get('a').text]).toEqual([['New'], 'New']);
  });

  test('a declared code page is read', async () => {
    const source = '<?xml version="1.0" encoding="windows-1252"?><text text="Größe"/>';
    for (const encoding of ['latin1', 'utf8'])
      expect((await open(Buffer.from(source, encoding))).labels()).toEqual(['Größe']);
  });

  test('a custom list has 10,000 rows', () => {
    const rows = Array.from({ length: 10_000 }, (_, title) => ({ title }));
    const row = '<vertical><text text="~title"/><text text="by"/><text text="me"/></vertical>';
    const [list] = bsmlView(`<custom-list data="rows">${row}</custom-list>`, { rows }).elements();
    expect(list.elements).toHaveLength(10_000);
  });
});

test("a cell's own controls are not covered by the one that selects it", async () => {
  const { elements } = await open('<custom-list data="rows"><button text="Play"/></custom-list>', {
    rows: [{}],
  });
  expect(elements().find(({ id }) => id === 'rows 0')).toMatchObject({
    variant: 'icon',
    style: { flex: 'none' },
  });
});

describe('a mistake reaches onError', () => {
  const messagesOf = (errors) => errors.map(({ message }) => message);

  test.each([
    ['in parsing', '<txet/>', 'Unknown tag <txet>'],
    ['in building', '<checkbox value="gone"/>', 'no member "gone"'],
    ['in drawing', '<text text="~gone"/>', 'no member "gone"'],
  ])('once, %s', async (_, markup, cause) => {
    const { bsml, errors, settle } = await open(markup, {});
    bsml.notify();
    await settle();
    expect([errors, messagesOf(errors)]).toEqual([[bsml.error], [expect.stringContaining(cause)]]);
  });

  test('at a click', async () => {
    const { press, errors } = await open('<button text="Go" on-click="gone"/>', {});
    expect(errors).toEqual([]);
    await press('gone');
    expect(messagesOf(errors)).toEqual([expect.stringContaining('no member "gone"')]);
  });

  test('from a mod, which stays on, though the view was built before it had a menu', async () => {
    const view = bsmlView('<txet/>');
    const { error } = view;
    const mods = createMods([{ id: 'm', name: 'M', setup: (mod) => mod.addSettings(view) }]);
    const { errors, press, text } = await startMenu({ mods });
    await press('Mods', 'Mods:m');
    expect([errors, text()]).toEqual([[error], expect.stringContaining('Unknown tag')]);
  });
});
