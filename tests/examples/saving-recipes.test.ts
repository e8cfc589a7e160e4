import { createMemoryPlatform } from 'menu-machines/memory';
import { expect, onTestFinished, test } from 'vitest';
import { format } from '../../examples/recipes/migrations.ts';
import { createSavingMenu } from '../../examples/recipes/saving.ts';
import { startMenu } from '../support/menu.ts';

test("the save's row shows the game's own line", async () => {
  const menu = createSavingMenu(createMemoryPlatform(), (hero) => (hero.gold += 5));
  onTestFinished(menu.stop);
  menu.start();
  menu.send({ type: 'save.create', name: 'A' });
  await menu.waitFor(({ hidden }) => hidden);
  for (const type of ['scene.save', 'scene.leave']) menu.send({ type });
  await expect.poll(() => menu.getView().saves.slots[0]?.detail).toBe('5 gold');
});

test('a save of version 0 goes through both migrations', async () => {
  const old = { format: 'json-save', version: 1, name: 'A', scene: 'Game', data: { coins: 7 } };
  const seed = { saves: { 'A.json': JSON.stringify(old) } };
  const { send, loads } = await startMenu({ saveFormat: format, seed });
  await send('save.load', { file: 'A.json' });
  expect(loads[0].save.data).toEqual({ gold: 7, lives: 3 });
});
