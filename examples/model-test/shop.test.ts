import { confirmButton, link, type Page } from 'menu-machines';
import * as kit from 'menu-machines/testing';
import { expect, test } from 'vitest';

// A function, so that each run of the menu starts with a full purse.
function shop({ checksPrice = true } = {}) {
  let coins = 3;
  const buy = () => (coins > 0 || !checksPrice) && coins--;
  const play = { type: 'scene.load', scene: 'Cave' } as const;
  const pages: Page[] = [
    { id: 'Main', elements: [{ type: 'button', name: 'Play', send: play }, link('Shop')] },
    { id: 'Shop', elements: [confirmButton({ name: 'Buy', question: 'Sure?', onConfirm: buy })] },
  ];
  const omitPages = ['NewGame', 'Saves', 'Language', 'About'];
  return { pages, omitPages, invariants: { 'no debt': () => coins >= 0 } };
}

test('every page can be reached and left, whatever fails', async () => {
  const coverage = kit.createCoverage();
  const { problems } = await kit.exploreMenu(() => ({ ...shop(), inspect: coverage.inspect }));
  expect(problems).toEqual([]);
  const { states } = coverage.report(['navigation']);
  expect([states.total > 0, states.missed]).toEqual([true, []]);
});

test('every generated path can be played with a pad', async () => {
  const paths = await kit.generatePaths(shop);
  expect(paths).not.toEqual([]);
  for (const path of paths) {
    expect(await kit.runPath(shop, path, kit.headlessDriver())).toEqual([]);
  }
});

test('a random walk finds a deep bug, and its shrunk path replays', async () => {
  const buggy = () => shop({ checksPrice: false });
  const { problems } = await kit.walkMenu(buggy, { seed: 1, runs: 300 });
  expect(problems[0]?.message).toContain('"no debt" does not hold');
  const { menu } = await kit.replayPath(buggy, problems[0]?.path ?? []);
  expect(menu.getView().stack).toEqual(['Main', 'Shop']);
});

test('a load that fails says why', async () => {
  const { menu, settleAll, fail } = kit.createScriptedMenu(shop());
  menu.start();
  await settleAll();
  menu.send({ type: 'element.press', id: 'Play' });
  await fail('loadScene', new Error('out of memory'));
  expect(menu.getView().loading?.error?.message).toContain('out of memory');
});
