import { createMemoryRemote } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { hold, jsonText } from '../support/game.ts';
import { startDevice, textIn } from '../support/sync.ts';

async function startSignedIn(saves = { A: 1 }) {
  const clouds = { ann: createMemoryRemote(), bob: createMemoryRemote() };
  await startDevice(clouds.bob, { saves: { A: 7 } });
  const device = await startDevice((account) => clouds[account], { saves });
  const signIn = (account) => device.do('sync.signIn', { account });
  expect(device.status()).toBe('signedOut');
  await signIn('ann');
  return { ...device, clouds, signIn };
}

/** All but the order of the files, and what the sync keeps for itself. */
const playersFiles = async ({ store }) =>
  (await Promise.all(['saves', 'previous', 'deleted'].map((shelf) => store.list(shelf))))
    .flatMap((files, shelf) =>
      files.map(({ file, size, modified }) => `${shelf} ${file} ${size} ${modified}`),
    )
    .filter((line) => !/sync1|parked1/.test(line))
    .sort();

describe('with named accounts', () => {
  test('the first takes over what a guest has played', async () => {
    const { clouds } = await startSignedIn();
    expect(await (await startDevice(clouds.ann)).golds()).toEqual({ 'A.json': 1 });
  });

  test('each has its own saves, history and medals, with what was played signed out', async () => {
    const device = await startSignedIn({ A: 1, B: 1 });
    await device.resume();
    await device.save(2);
    await device.do('scene.leave');
    await device.do('save.delete', { file: 'B.json' });
    await device.do('sync.signOut');
    await device.play(333);
    await device.do('earned.add', { record: 'medals', key: 'Gold' });
    expect([device.status(), await textIn(device.clouds.ann)]).toEqual([
      'signedOut',
      expect.not.stringContaining(':333'),
    ]);
    const before = await playersFiles(device);

    await device.signIn('bob');
    expect([await device.golds(), device.view().saves.deleted, device.view().earned]).toEqual([
      { 'A.json': 7 },
      [],
      {},
    ]);
    expect(await textIn(device.clouds.bob)).not.toMatch(/:333|Gold/);

    await device.signIn('ann');
    expect(await playersFiles(device)).toEqual(before);
    expect(await textIn(device.clouds.ann)).toMatch(/Gold.*:333/s);
    expect(device.messages()).toEqual([]);
  });

  test('a scene keeps its account until it is over', async () => {
    const device = await startSignedIn();
    await device.resume();
    await device.signIn('bob');
    await device.save(333);
    expect(device.status()).toBe('waiting');
    await device.do('scene.leave');
    expect([device.status(), await device.golds()]).toEqual(['idle', { 'A.json': 7 }]);
    await device.signIn('ann');
    expect(await device.golds()).toEqual({ 'A.json': 333 });
  });

  test('a medal whose write has failed stays with its account', async () => {
    const device = await startSignedIn();
    const creating = hold(device.store, 'create');
    await device.do('sync.signOut');
    await device.tell('earned.add', { record: 'medals', key: 'Gold' });
    await creating.fail();
    creating.restore();
    await device.signIn('bob');
    await device.do('earned.retry');
    expect(device.view().earned).toEqual({});
    await device.signIn('ann');
    expect(device.view().earned).toEqual({ medals: { Gold: {} } });
  });

  test.each([1, 2, 3, 4, 5, 6])(
    'a window that closes at write %d of the exchange loses nothing',
    async (last) => {
      const device = await startSignedIn({ A: 1, B: 2 });
      await device.do('save.delete', { file: 'B.json' });
      await device.signIn('bob');
      const erasing = hold(device.store, 'erase');
      await device.tell('sync.signIn', { account: 'ann' });
      for (let count = 1; count < last && erasing.calls.length > 0; count++) await erasing.go();
      erasing.calls.length = 0;
      erasing.restore();
      await device.menu.stop();

      const again = await startDevice((account) => device.clouds[account], {
        platform: device.platform,
      });
      await again.do('sync.signIn', { account: 'ann' });
      expect([await again.golds(), await again.golds('deleted')]).toEqual([
        { 'A.json': 1 },
        { 'B.json': 2 },
      ]);
      await again.do('sync.signIn', { account: 'bob' });
      expect(await again.golds()).toEqual({ 'A.json': 7 });
    },
  );

  test('a cloud that has been emptied is filled again', async () => {
    const device = await startSignedIn();
    device.clouds.ann.objects.clear();
    await device.sync();
    expect(await (await startDevice(device.clouds.ann)).golds()).toEqual({ 'A.json': 1 });
  });

  test('storage that is cleared under an open window is filled again', async () => {
    const device = await startSignedIn();
    for (const { file } of await device.store.list('saves'))
      await device.store.erase('saves', file);
    await device.sync();
    expect([device.status(), await device.golds()]).toEqual(['idle', { 'A.json': 1 }]);
  });

  test('a damaged ledger sends no save to the wrong account, and strands none', async () => {
    const device = await startSignedIn();
    await device.do('sync.signOut');
    await device.play(77);
    await device.signIn('bob');
    const file = 'cloud.sync1';
    await device.store.replace(
      { file, ...(await device.store.read('saves', file)) },
      new Blob(['{']),
    );
    await device.signIn('ann');
    expect([await device.golds(), await textIn(device.clouds.ann)]).toEqual([
      { 'A.json': 1 },
      expect.not.stringContaining('"gold":7'),
    ]);
    await device.do('sync.takeBack');
    expect(Object.values(await device.golds()).sort()).toEqual([1, 7, 77]);
  });

  test('a window of the last account stops syncing', async () => {
    const device = await startSignedIn();
    const other = await startDevice((account) => device.clouds[account], {
      platform: device.platform,
    });
    await other.do('sync.signIn', { account: 'bob' });
    await device.sync();
    expect([device.status(), await textIn(device.clouds.ann)]).toEqual([
      'signedOut',
      expect.not.stringContaining('"gold":7'),
    ]);
  });
});

describe.each([
  ['an empty cloud', {}],
  ["another player's cloud", { 'B.json': 7 }],
])('with no account named, %s', (_, theirs) => {
  async function start() {
    const [own, other] = [createMemoryRemote(), createMemoryRemote()];
    await startDevice(other, { saves: theirs['B.json'] ? { B: 7 } : {} });
    const { platform, menu } = await startDevice(own, { saves: { A: 1 } });
    await menu.stop();
    const device = await startDevice(other, { platform });
    expect([device.status(), device.dialog(), await device.golds()]).toEqual([
      'otherAccount',
      'syncAccount',
      { 'A.json': 1 },
    ]);
    expect(await textIn(other)).not.toContain('A.json');
    return { own, other, device };
  }

  test('gets nothing of the saves that are put aside, which come back with their own', async () => {
    const { own, other, device } = await start();
    await device.do('element.press', { id: 'syncAccount/sync.account.aside' });
    expect([device.status(), await device.golds()]).toEqual(['idle', theirs]);
    expect(await textIn(other)).not.toContain('A.json');
    await device.menu.stop();
    const back = await startDevice(own, { platform: device.platform });
    expect([back.status(), await back.golds()]).toEqual(['idle', { 'A.json': 1 }]);
  });

  test('gets the saves that the player takes back, each with its own history', async () => {
    const { other, device } = await start();
    await device.click('syncAccount/sync.later');
    await device.play(2);
    await device.do('sync.changeAccount', { saves: 'aside' });
    await device.do('save.import', { files: [new File([jsonText('New', { gold: 3 })], 'A.json')] });
    await device.tell('page.show', { page: 'Cloud' });
    await device.do('element.press', { id: 'TakeBack' });
    expect(device.shown()).not.toContain('TakeBack');
    expect(await (await startDevice(other)).golds()).toEqual({
      'A.json': 3,
      'A (1).json': 2,
      ...theirs,
    });
  });

  test('gets the saves that the player copies', async () => {
    const { other, device } = await start();
    await device.do('element.press', { id: 'syncAccount/sync.account.copied' });
    expect(await (await startDevice(other)).golds()).toEqual({ 'A.json': 1, ...theirs });
  });
});
