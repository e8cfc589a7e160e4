import { exploreMenu } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { menuOptions } from './menu-options.ts';

test('every page can be reached and left, whatever fails', { timeout: 60_000 }, async () => {
  const { problems } = await exploreMenu(menuOptions);
  expect(problems).toEqual([]);
});
