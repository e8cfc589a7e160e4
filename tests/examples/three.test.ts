import { readFileSync } from 'node:fs';
import { exploreMenu } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { menuOptions } from '../../examples/three/menu.ts';

test("Sky Tiles' menu code is at most 150 lines, with no cast", () => {
  const code = ['menu.ts', 'main.ts']
    .map((file) => readFileSync(new URL(`../../examples/three/${file}`, import.meta.url), 'utf8'))
    .join('');
  expect(code.split('\n').length).toBeLessThanOrEqual(150);
  expect(code.replace(/^import .*/gm, '').match(/ as |\bany\b|[\w)]![.,;)]|@ts-/g)).toBe(null);
});

test('the explorer finds nothing wrong with it', { timeout: 600_000 }, async () => {
  const scenes = { load: async ({ save }) => ({ activate() {}, save: () => save }) };
  const { problems, boundsHit } = await exploreMenu({
    ...menuOptions(scenes),
    events: [{ type: 'level.win', result: 12 }, { type: 'level.lose' }],
  });
  expect(problems.map(({ message }) => message)).toEqual([]);
  expect(boundsHit).toEqual([]);
});
