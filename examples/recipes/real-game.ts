import { generatePaths, playGame, walkGame } from 'menu-machines/testing';
import type { Browser } from 'playwright-core';
import { menuOptions as options } from '../guide/menu-options.ts';

export async function problemsOfBuild(browser: Browser, url: string) {
  const problems = await walkGame(browser, { url, seed: 1, input: 'pointer' });
  for (const path of await generatePaths(options, { cover: 'pages', realGame: true }))
    problems.push(...(await playGame(browser, { url, path, options, input: 'pad' })));
  return problems;
}
