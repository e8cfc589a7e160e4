import { createMemoryPlatform } from 'menu-machines/memory';
import { pokiStandIn } from 'menu-machines/testing';
import { expect, onTestFinished, test } from 'vitest';
import { createPortalMenu } from './portal.ts';

test('only an advertisement that was watched earns a life', async () => {
  const standIn = pokiStandIn();
  standIn.adMs = 10;
  onTestFinished(standIn.install());
  const scenes = { load: async () => ({ activate() {} }) };
  const { menu, earnExtraLife } = await createPortalMenu(createMemoryPlatform(), scenes);
  onTestFinished(menu.stop);
  menu.start();
  menu.send({ type: 'scene.load', scene: 'Level 1' });
  await menu.waitFor(({ isPlaying }) => isPlaying);

  expect(await earnExtraLife()).toBe(true);
  standIn.ad = 'skipped';
  expect(await earnExtraLife()).toBe(false);
  expect(standIn.broken).toEqual([]);
});
