import { builtInLanguages } from 'menu-machines/languages';
import { exploreMenu } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { allSavingFeatures } from '../support/features.ts';

test('a menu with every saving feature has no problem, in any language', async () => {
  const { problems } = await exploreMenu({
    features: allSavingFeatures(),
    languages: builtInLanguages(),
    omitPages: ['Language'],
  });
  expect(problems.map(({ message }) => message)).toEqual([]);
});
