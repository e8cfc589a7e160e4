import { navigationMachine } from 'menu-machines';
import { expect, test } from 'vitest';
import { transition } from 'xstate';
import { getShortestPaths } from 'xstate/graph';

test('from any stack of up to three pages, Back keeps the root', () => {
  const pages = ['Main', 'Shop', 'Settings'];
  const paths = getShortestPaths(navigationMachine, {
    input: { root: 'Main', pages },
    events: [
      ...pages.map((page) => ({ type: 'page.show', page }) as const),
      { type: 'menu.hide', hidden: true },
      { type: 'page.back' },
    ],
    // The stack has no end, so the walk needs one.
    stopWhen: ({ context }) => context.stack.length === 3,
  });

  expect(paths).toHaveLength(10);
  for (const { state } of paths) {
    const [after] = transition(navigationMachine, state, { type: 'page.back' });
    expect(after.context.stack[0]).toBe('Main');
  }
});
