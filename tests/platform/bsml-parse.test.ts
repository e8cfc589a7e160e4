import fc from 'fast-check';
import { BsmlError, bsmlView, parseBsml } from 'menu-machines/bsml';
import { expect, test } from 'vitest';

const file = 'page.bsml';

test.each([
  [
    '<vertical>\n  <buton text="a"/>\n</vertical>',
    'page.bsml:2:3: Unknown tag <buton>. Did you mean "button"?',
  ],
  [
    '<vertical>\r\n<text\r\n  font-size="big"/></vertical>',
    'page.bsml:3:3: font-size must be a number, not "big".',
  ],
  ['<text bold="yes"/>', 'page.bsml:1:7: bold must be true or false'],
  ['<page-button dir="up"/>', 'must be one of Up, Down, Left, Right'],
  ['<list-setting/>', 'page.bsml:1:1: <list-setting> needs the attribute "options".'],
  ['<vertical>\n<text>\n</vertical>', /^page\.bsml:3:\d+: Missing end tag for element text/],
  ['<bg>\n<text text="😀😀😀"/>\n<bg>\n</b></bg>', 'page.bsml:4:1:'],
  ['<bg>\n<text text="😀😀😀"/>\n<b/></bg>', 'page.bsml:3:1:'],
  ['<constructor/>', 'Unknown tag <constructor>'],
  ['', 'page.bsml:1:1: Root element is missing'],
  ['<!DOCTYPE a [<!ENTITY e "x">]><text text="&e;"/>', "Named entity isn't defined"],
  [`${'<bg>'.repeat(65)}${'</bg>'.repeat(65)}`, 'the limit is 64 levels'],
  ['<bg>'.repeat(200_000), 'the limit is 64 levels'],
  [' '.repeat(2 ** 20 + 1), 'the limit is 1048576 characters'],
])('fault %# names its place and cause', (source, message) => {
  expect(() => parseBsml(source, { file })).toThrow(message);
});

test('an unknown attribute is a warning, and aliases and camel case are known', () => {
  const source = '<checkbox xmlns:xsi="x" applyOnChange="TRUE" preferred-width="9" vlaue="a"/>';
  const { root, warnings } = parseBsml(source, { file });
  expect([root.tag, Object.keys(root.attributes)]).toEqual([
    'toggle-setting',
    ['apply-on-change', 'pref-width'],
  ]);
  expect(warnings).toEqual([
    'page.bsml:1:66: <checkbox> has no attribute "vlaue". Did you mean "value"?',
  ]);
});

test('a byte-order mark, CR LF and UTF-16 read like a clean file', () => {
  const clean = '<?xml version="1.0"?>\n<bg>\n  <text text="Größe 🙂"/>\n</bg>';
  const windows = `\ufeff${clean.replaceAll('\n', '\r\n')}`;
  for (const source of [
    windows,
    Buffer.from(windows),
    Buffer.from(windows, 'utf16le'),
    Buffer.from(windows, 'utf16le').swap16(),
  ]) {
    expect(parseBsml(source)).toEqual(parseBsml(clean));
  }
});

test('a legacy code page is named in a warning, at its first character', () => {
  const source = Buffer.from('<bg>\n<text text="Größe"/></bg>', 'latin1');
  expect(parseBsml(source, { file: 'a.bsml' }).warnings).toEqual([
    'a.bsml:2:15: This character is not UTF-8. Save the file as UTF-8.',
  ]);
});

test('macros that multiply are refused at their limit', () => {
  const host = {};
  host.all = Array(50).fill(host);
  const view = bsmlView(
    `${'<macro.for-each items="all">'.repeat(9)}<text/>${'</macro.for-each>'.repeat(9)}`,
    host,
  );
  expect(view.error.message).toContain('the limit is 10000 elements');
});

test('any text gives markup or a BsmlError', () => {
  const pieces = fc.constantFrom(
    '<bg',
    '<text',
    '</bg>',
    '/>',
    '>',
    ' pad="',
    '1',
    '"',
    '&',
    '<!--',
    '\n',
    '~',
    '🙂',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
      const view = bsmlView(parts.join(''), {}, { onWarning() {} });
      expect(view.elements({}).length).toBe(1);
      expect(view.error === undefined || view.error instanceof BsmlError).toBe(true);
    }),
    { seed: 7, numRuns: 1000 },
  );
});
