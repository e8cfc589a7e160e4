// Against a real SeaweedFS, which `npm run test:cloud` installs where it is missing.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createMemoryPlatform } from 'menu-machines/memory';
import { s3Remote } from 'menu-machines/s3';
import { remoteContract } from 'menu-machines/testing';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { createSyncedMenu } from '../../examples/recipes/cloud-sync.ts';
import { startSeaweed } from '../../examples/three/cloud/seaweed.ts';
import { signing } from '../../examples/three/cloud/signing.ts';
import { button, click } from '../support/browser.ts';
import { jsonText } from '../support/game.ts';
import { useSkyTiles, wayThrough } from '../support/sky-tiles.ts';

const { bucket, client, stop } = await startSeaweed();
afterAll(stop);

const start = useSkyTiles([
  {
    name: 'signing',
    configurePreviewServer: ({ middlewares }) =>
      void middlewares.use('/sign', signing(client, bucket)),
  },
]);

describe.each([
  ['a signer', (url) => ({ url, sign: (request) => client.sign(request) })],
  [
    'signed URLs',
    (url) => ({
      signUrl: async (method, key) =>
        (await client.sign(`${url}/${key}`, { method, aws: { signQuery: true } })).url,
    }),
  ],
])('with %s', (_, optionsFor) => {
  for (const { name, run } of remoteContract(() =>
    s3Remote(optionsFor(`${bucket}/${randomUUID()}`)),
  ))
    test(name, run);
});

test('a request without a signature, or to another bucket, is refused by name', async () => {
  await expect(
    s3Remote({ url: `${bucket}/ann`, sign: (request) => request }).get('a'),
  ).rejects.toThrow('403');
  const elsewhere = s3Remote({
    url: `${bucket}-none/ann`,
    sign: (request) => client.sign(request),
  });
  await expect(elsewhere.get('a')).rejects.toThrow('NoSuchBucket');
});

test("the manual's recipe carries a save from one device to another", async () => {
  const server = createServer(signing(client, bucket)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  for (const saves of [{ 'A.json': jsonText('Ada') }, {}]) {
    const menu = createSyncedMenu(
      createMemoryPlatform({ saves }),
      { load() {} },
      `http://127.0.0.1:${server.address().port}`,
    );
    onTestFinished(menu.stop);
    menu.start();
    menu.send({ type: 'sync.signIn', account: 'ada' });
    const view = await menu.waitFor(
      ({ sync, saves }) => sync.status !== 'syncing' && saves.status === 'ready',
    );
    expect([view.sync.status, view.saves.slots[0].name]).toEqual(['idle', 'Ada']);
  }
});

async function startAs(account) {
  const game = await start({
    path: `?account=${account}`,
    expectedErrors: /Failed to load resource/,
  });
  const { page, status, roll, byKey } = game;
  await game.pressAnyKey(() => page.keyboard.press('KeyX'));
  return {
    ...game,
    shows: (sign) => page.locator(`[data-variant="sync-${sign}"]`).waitFor(),
    /** Makes these moves of the first level, and leaves. */
    async play(from, to, id = 'Continue') {
      await page.locator(`[data-mm-id="${id}"]`).click();
      await expect.poll(() => status.textContent()).toMatch(new RegExp(`^${from} move`));
      await roll(wayThrough('meadow').slice(from, to), byKey);
      await page.keyboard.press('Escape');
      await page.locator('[data-mm-id="Leave"]').click();
      await page.locator('[data-mm-id="Continue"]').getByText(`${to} moves`).waitFor();
    },
  };
}

test('a player goes on in another browser, makes a conflict offline, and resolves it', {
  timeout: 300_000,
}, async () => {
  const home = await startAs('ann');
  await home.play(0, 2, 'NewGame');
  await home.shows('idle');

  const away = await startAs('ann');
  await away.shows('idle');
  await away.page.context().setOffline(true);
  await away.play(2, 5);
  await away.shows('offline');
  await home.play(2, 3);
  await home.shows('idle');

  await away.page.context().setOffline(false);
  const dialog = away.page.getByRole('dialog');
  await dialog.waitFor();
  expect(await dialog.innerText()).toMatch(/On this device.*5 moves.*In the cloud.*3 moves/s);
  await expect
    .poll(() =>
      dialog.locator('img').evaluateAll((all) => all.map((each) => each.naturalWidth > 0)),
    )
    .toEqual([true, true]);
  await button(away.page, 'Keep this one').first().click();
  await away.shows('idle');

  await click(home.page, 'Settings', 'Cloud saves', 'Sync now');
  await home.shows('idle');
  await click(home.page, 'Back', 'Back');
  await home.play(5, 6);
  await click(away.page, 'Saves', 'Deleted saves');
  await away.page.getByText('3 moves').waitFor();

  const stranger = await startAs('bob');
  await stranger.shows('idle');
  expect(await stranger.page.locator('[data-mm-id="Continue"]').count()).toBe(0);
});
