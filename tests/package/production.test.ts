// What must hold in a minified build too, which leaves out the checks of a game's definitions.
import { expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';

test('a feature that is listed twice is named', async () => {
  const { code, inputs } = await bundle(
    `import { createMenu } from 'menu-machines';
     import { settings } from 'menu-machines/features';
     import { createMemoryPlatform } from 'menu-machines/memory';
     createMenu({ platform: createMemoryPlatform(), features: [settings(), settings()] });`,
    { format: 'iife' },
  );
  expect(inputs.filter((path) => path.includes('clashes'))).toEqual([]);
  expect(new Function(code)).toThrow('Two features have the id "settings".');
});
