import { readdirSync, readFileSync } from 'node:fs';
import { createMenu } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { afterAll, expect, test } from 'vitest';
import { examplePayload } from '../../ui/inspector/panels/example-payloads.ts';

const elements = [
  { type: 'button', name: 'Read' },
  { type: 'modal', id: 'news', elements: [] },
];
const menu = createMenu({ platform: createMemoryPlatform(), pages: [{ id: 'Main', elements }] });
menu.start();
afterAll(() => menu.stop());

/** Each event of the reference, with the fields that it must have. */
const documented = readdirSync('docs/reference').flatMap((file) => {
  const text = readFileSync(`docs/reference/${file}`, 'utf8');
  const [, table = ''] = /^## Events for .*\n([^#]*)/m.exec(text) ?? [];
  return [...table.matchAll(/^\| `(\S+)` \| (.*?) \| /gm)].map(([, type, carries]) => ({
    type,
    fields: [...carries.matchAll(/`(\w+):/g)].map(([, field]) => field),
  }));
});

test('the Send panel offers the fields that each documented event needs', () => {
  const offered = documented.map(({ type }) => ({
    type,
    fields: Object.keys(examplePayload(menu, type)),
  }));
  expect(documented.length).toBeGreaterThan(50);
  expect(offered).toEqual(documented);
});

test('it offers to open a modal of the page, and not the control that has the focus', () => {
  expect(examplePayload(menu, 'modal.open')).toEqual({ id: 'news' });
});
