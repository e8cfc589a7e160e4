import { jsonSave } from 'menu-machines';
import { levels, loading, quickLoads, saving } from 'menu-machines/features';
import { expect, test } from 'vitest';
import { manualScenes } from '../support/menu.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

async function start(scenes, ...more) {
  const player = await startShell([loading({ scenes }), quickLoads(), ...more]);
  const entered = player.hear('page.entered');
  return { ...player, hasSeenLoading: () => entered.some(({ page }) => page === 'Loading') };
}

test('Retry needs no time, and shows no Loading page', async () => {
  const { send, press, wait, view, hasSeenLoading } = await start(emptyScenes, levels(['One']));
  await press('Levels', 'level:One');
  await wait(0);
  await send('level.lose');
  await wait(500);
  await press('Retry');
  await wait(0);
  expect([view().hidden, view().levelEnd.outcome, hasSeenLoading()]).toEqual([true, null, false]);
});

test('a slower load shows the page, and holds at 100% as usual', async () => {
  const scenes = manualScenes();
  const { send, wait, view, top } = await start(scenes);
  await send('scene.load', { scene: 'One' });
  await wait(249);
  expect(top()).toBe('Main');
  await wait(1);
  scenes.loads[0].finish();
  await wait(0, 499);
  expect([top(), view().loading.percent]).toEqual(['Loading', 100]);
  await wait(1);
  expect(view().hidden).toBe(true);
});

test('a failure shows on the Loading page, whose Back leads to where the load began', async () => {
  const failing = { load: () => Promise.reject(new Error('No map.')) };
  const { press, wait, texts, view } = await start(failing, levels(['One']));
  await press('Levels', 'level:One');
  await wait(250);
  expect(texts()).toEqual(['Something went wrong: No map.']);
  await press('page.back');
  expect(view().stack).toEqual(['Main', 'Levels']);
});

test('a load that is cancelled before its page shows closes no other page', async () => {
  const { send, press, wait, view } = await start(manualScenes(), levels(['One']));
  await press('Levels', 'level:One');
  await send('loading.cancel');
  await wait(250);
  expect(view().stack).toEqual(['Main', 'Levels']);
  await press('page.back');
  expect(view().stack).toEqual(['Main']);
});

test('the page that began the load takes no second press', async () => {
  const list = saving({ format: jsonSave(), askName: false });
  const { press, tap, view } = await start(manualScenes(), list);
  await press('NewGame');
  await press('Saves');
  await tap('ArrowDown', 'Enter');
  expect([view().stack, view().saves.slots.length]).toEqual([['Main'], 1]);
});
