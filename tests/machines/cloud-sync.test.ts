import { jsonSave, MenuError } from 'menu-machines';
import { autosave, cloudSync, saving, slots } from 'menu-machines/features';
import { createMemoryPlatform, createMemoryRemote } from 'menu-machines/memory';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { hold, jsonText, pass } from '../support/game.ts';
import { startDevice, startPair, textIn } from '../support/sync.ts';

const objectsIn = ({ objects }) => [...objects.keys()].filter((key) => key.startsWith('save-'));

async function startConflict(options) {
  const remote = createMemoryRemote();
  const [home, away] = await startPair(remote, { A: 0 }, options);
  away.line.isDown = true;
  await away.play(2);
  await home.play(1);
  away.line.isDown = false;
  await away.sync();
  return { remote, home, away };
}

describe('progress', () => {
  test('travels with its autosave, and Continue takes what was played last', async () => {
    const remote = createMemoryRemote();
    const [home, away] = await startPair(remote, { A: 0, B: 0, C: 0 });
    await home.play(5, 'B.json');
    await away.sync();
    const fresh = await startDevice(remote);
    for (const device of [away, fresh]) {
      expect(await device.golds()).toEqual({ 'A.json': 0, 'B.json': 5, 'C.json': 0 });
      expect(device.view().continuing.next.file).toBe('B.json');
    }
    expect([objectsIn(remote).length, home.status(), home.messages()]).toEqual([3, 'idle', []]);
  });

  test('from autosaves never overwrites what the player has saved by hand', async () => {
    const [home, away] = await startPair(createMemoryRemote());
    await home.resume();
    await home.save(100);
    await home.do('scene.leave');
    await away.sync();
    for (const gold of [1, 2, 3, 4]) {
      await away.play(gold);
      await home.sync();
    }
    expect([await home.golds(), home.view().saves.snapshots.length]).toEqual([{ 'A.json': 4 }, 2]);
    await home.open();
    expect(home.given().data.gold).toBe(100);
  });

  test.each([
    ['the later one, where neither knew of the other', 0, false],
    ['the one that knew of the other, whatever its clock says', -3600_000, true],
  ])('of two saves makes Continue take %s', async (_, clockError, isKnown) => {
    const [home, away] = await startPair(createMemoryRemote(), { A: 0, B: 0 });
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
    onTestFinished(vi.useRealTimers);
    home.line.isDown = !isKnown;
    await home.play(1, 'A.json');
    vi.setSystemTime(Date.now() + 60_000 + clockError);
    await away.sync();
    await away.play(2, 'B.json');
    home.line.isDown = false;
    for (const device of [home, away]) {
      await device.sync();
      expect([device.view().continuing.next.file, await device.golds()]).toEqual([
        'B.json',
        { 'A.json': 1, 'B.json': 2 },
      ]);
    }
  });

  test('costs one request with nothing new, four for a change, and none for a mere listing', async () => {
    const [home] = await startPair(createMemoryRemote(), { A: 0, B: 0 });
    const requestsOf = async (work) => {
      home.line.requests.length = 0;
      await work();
      return home.line.requests;
    };
    expect(await requestsOf(home.sync)).toEqual(['get catalogue.json']);
    expect(await requestsOf(() => home.do('saves.scan'))).toEqual([]);
    expect(await requestsOf(() => home.play(1))).toEqual([
      'get catalogue.json',
      'put save',
      'put catalogue.json',
      'delete save',
    ]);
  });

  test('of more saves than one batch arrives whole', { tags: 'slow' }, async () => {
    const saves = Object.fromEntries(
      Array.from({ length: 120 }, (_, index) => [`S${index}`, index]),
    );
    const [home, away] = await startPair(createMemoryRemote(), saves);
    expect(await away.golds()).toEqual(await home.golds());
    expect(away.view().continuing.next.file).toBe('S119.json');
  });

  test('takes a new name along, and leaves the settings where they are', async () => {
    const remote = createMemoryRemote();
    const [home, away] = await startPair(remote);
    await home.play(3);
    await home.do('settings.change', { key: 'Volume', value: 0.25 });
    await home.do('save.rename', { file: 'A.json', name: 'Ada' });
    await away.sync();
    expect([away.view().saves.slots[0].name, await away.golds()]).toEqual(['Ada', { 'A.json': 3 }]);
    expect(await textIn(remote)).not.toContain('Volume');
  });

  test('never replaces the save in play, and arrives once the scene is over', async () => {
    const [home, away] = await startPair(createMemoryRemote(), { A: 0, B: 0 });
    await away.resume();
    await home.play(1);
    await home.play(2, 'B.json');
    await away.sync();
    expect([away.status(), await away.golds()]).toEqual(['waiting', { 'A.json': 0, 'B.json': 2 }]);
    await away.do('scene.leave');
    expect([away.status(), await away.golds()]).toEqual(['idle', { 'A.json': 1, 'B.json': 2 }]);
  });

  test('that had to wait arrives even where the scene ends during that very sync', async () => {
    const [home, away] = await startPair(createMemoryRemote(), { A: 0, B: 0 });
    await away.resume();
    await home.play(1);
    await home.play(2, 'B.json');
    const { get } = away.line;
    away.line.get = async (key) => {
      if (key.startsWith('save-') && away.view().scene) await away.tell('scene.leave');
      return get(key);
    };
    await away.sync();
    expect([away.status(), await away.golds()]).toEqual(['idle', { 'A.json': 1, 'B.json': 2 }]);
  });

  test('that is being stored makes Continue wait for it', async () => {
    const [home, away] = await startPair(createMemoryRemote());
    await away.play(1);
    await home.sync();
    await home.play(2);
    const replacing = hold(away.store, 'replace');
    await away.tell('sync.now');
    await away.tell('save.continue');
    await replacing.release();
    await away.wait(500);
    expect(away.given().data.gold).toBe(2);
  });

  test('with one save meets whatever the devices call its file', async () => {
    const remote = createMemoryRemote();
    const features = saving({ format: jsonSave({ scene: 'One' }), single: true });
    const home = await startDevice(remote, { features, saves: { Mine: 1 } });
    const away = await startDevice(remote, { features, saves: { Meins: 2 } });
    expect(away.shown().filter((id) => id.includes('keep'))).toEqual([
      'sync/keep/device',
      'sync/keep/cloud',
    ]);
    await away.do('element.press', { id: 'sync/keep/device' });
    await home.sync();
    expect([await home.golds(), await away.golds()]).toEqual([
      { 'Mine.json': 2 },
      { 'Meins.json': 2 },
    ]);
    await home.do('progress.reset');
    await away.sync();
    expect([await away.golds(), away.view().progress.isNew]).toEqual([{}, true]);
  });
});

describe.each([
  ['with slots', () => [autosave(), slots()], 'Slot 1'],
  ['with one save', () => saving({ format: jsonSave({ scene: 'One' }), single: true }), 'A'],
])('%s', (_, getFeatures, name) => {
  async function startAfresh(device, gold) {
    await device.load('save.create', { name });
    device.earn(gold);
    await device.do('scene.leave');
  }

  test('a game that is started during the first download is a conflict', async () => {
    const remote = createMemoryRemote();
    const away = await startDevice(remote, { features: getFeatures() });
    const home = await startDevice(remote, { features: getFeatures(), saves: { [name]: 500 } });
    const getting = hold(away.line, 'get');
    await away.tell('sync.now');
    await getting.go();
    await away.load('save.create', { name: 'My game' });
    await getting.release();
    away.earn(1);
    await away.do('scene.leave');
    await home.sync();
    expect([
      away.status(),
      Object.values(await away.golds()),
      Object.values(await home.golds()),
    ]).toEqual(['conflict', [1], [500]]);
  });

  test("a new game in a deleted save's place does not join its history, even after a restart", async () => {
    const remote = createMemoryRemote();
    const [home, away] = await startPair(remote, { [name]: 900 }, { features: getFeatures() });
    home.line.isDown = true;
    await home.do('save.delete', { file: `${name}.json` });
    await startAfresh(home, 1);
    await home.menu.stop();
    await startDevice(remote, { features: getFeatures(), platform: home.platform });
    await away.sync();
    expect([await away.golds(), await away.golds('deleted'), away.view().saves.snapshots]).toEqual([
      { [`${name}.json`]: 1 },
      { [`${name}.json`]: 900 },
      [],
    ]);
  });
});

test('a save that another has overwritten goes to the deleted saves elsewhere', async () => {
  const [home, away] = await startPair(createMemoryRemote(), { A: 1, B: 900 });
  await home.resume();
  await home.do('scene.save', { as: { file: 'B.json' }, resolve: 'overwrite' });
  await away.sync();
  expect([await away.golds(), await away.golds('deleted')]).toEqual([
    { 'A.json': 1, 'B.json': 1 },
    { 'B.json': 900 },
  ]);
});

test('a reset of a single save reaches every file of another device', async () => {
  const remote = createMemoryRemote();
  const features = saving({ format: jsonSave({ scene: 'One' }), single: true });
  const [home, away] = await startPair(remote, { Old: 1, New: 2 }, { features });
  await away.do('progress.reset');
  for (const device of [home, away]) {
    await device.sync();
    expect(await device.golds()).toEqual({});
  }
});

describe('without the network', () => {
  test('the game is played and saved, and tries again ever less often', async () => {
    const [home, away] = await startPair(createMemoryRemote());
    home.line.isDown = true;
    await home.play(1);
    await home.play(2);
    expect([home.status(), await home.golds()]).toEqual(['offline', { 'A.json': 2 }]);
    home.line.requests.length = 0;
    for (let second = 0; second < 62; second += 2) await home.wait(2000);
    expect(home.line.requests.length).toBe(5);
    home.line.isDown = false;
    await home.wait(64_000);
    await away.sync();
    expect([home.status(), await away.golds(), home.messages()]).toEqual([
      'idle',
      { 'A.json': 2 },
      [],
    ]);
  });

  test('a remote that never answers holds up nothing, and is given up', async () => {
    const [home] = await startPair(createMemoryRemote());
    const getting = hold(home.line, 'get');
    await home.tell('sync.now');
    await home.resume();
    await home.save(1);
    expect([home.status(), await home.golds()]).toEqual(['syncing', { 'A.json': 1 }]);
    await home.wait(15_000);
    expect(home.status()).toBe('offline');
    getting.restore();
    await home.sync();
    expect(home.status()).toBe('idle');
  });

  test('a return to the window syncs', async () => {
    const [home, away] = await startPair(createMemoryRemote());
    away.platform.window.setHidden(true);
    await home.play(1);
    away.platform.window.setHidden(false);
    await away.settle();
    expect(await away.golds()).toEqual({ 'A.json': 1 });
  });

  test('a write whose reply was lost is no conflict, however far another device has played on', async () => {
    const remote = createMemoryRemote();
    const [home, away] = await startPair(remote);
    const { put } = home.line;
    home.line.put = async (key, ...rest) => {
      const revision = await put(key, ...rest);
      if (key.startsWith('save-')) return revision;
      throw new TypeError('Failed to fetch');
    };
    await home.play(1);
    await home.menu.stop();
    await away.sync();
    for (const gold of [2, 3, 4]) await away.play(gold);
    const again = await startDevice(remote, { platform: home.platform });
    expect([again.status(), await again.golds(), objectsIn(remote).length]).toEqual([
      'idle',
      { 'A.json': 4 },
      1,
    ]);
  });

  test('a refusal is an error that names its cause, and one save does not hold up the rest', async () => {
    const remote = createMemoryRemote();
    const { put } = remote;
    remote.put = async (key, data, over) => {
      if ((await data.text()).includes('"Big"')) throw new MenuError('storage-full');
      return put(key, data, over);
    };
    const [home, away] = await startPair(remote, { Big: 0, B: 1 });
    expect([home.status(), home.view().sync.error.code]).toEqual(['error', 'storage-full']);
    expect(await away.golds()).toEqual({ 'B.json': 1 });
  });
});

describe('a conflict', () => {
  test('shows both sides, and a stray Confirm chooses neither', async () => {
    const scene = ({ data }) => ({
      save: () => ({
        name: 'A',
        scene: 'One',
        data,
        detail: `${data.gold} gold`,
        playtime: data.gold * 60,
      }),
    });
    const { away } = await startConflict({ scene });
    expect(away.view().sync).toMatchObject({
      status: 'conflict',
      conflicts: [
        {
          file: 'A.json',
          device: { detail: '2 gold', playtime: 120 },
          cloud: { detail: '1 gold', playtime: 60 },
        },
      ],
    });
    await away.do('input.intent', { intent: 'confirm' });
    expect([away.dialog(), away.status(), await away.golds()]).toEqual([
      undefined,
      'conflict',
      { 'A.json': 2 },
    ]);
    await away.click('Cloud');
    await away.click('Review');
    expect(away.dialog()).toBe('syncConflict/A.json');
  });

  test.each([
    ['device', { 'A.json': 2 }, [1]],
    ['cloud', { 'A.json': 1 }, [2]],
    ['both', { 'A.json': 2, 'A (1).json': 1 }, []],
  ])('keeps %s, even offline, and the other can be brought back', async (keep, golds, deleted) => {
    const { home, away } = await startConflict();
    away.line.isDown = true;
    await away.do('element.press', { id: `sync/keep/${keep}` });
    expect([away.dialog(), await away.golds(), away.view().continuing.next.file]).toEqual([
      undefined,
      golds,
      'A.json',
    ]);
    away.line.isDown = false;
    await away.sync();
    await home.sync();
    expect([home.status(), away.status(), await home.golds()]).toEqual(['idle', 'idle', golds]);
    for (const file of away.view().saves.deleted) await away.do('save.undelete', { file });
    await home.sync();
    expect(Object.values(await home.golds()).sort()).toEqual(
      [...Object.values(golds), ...deleted].sort(),
    );
  });

  test('is not asked about in a scene, whose save the game cannot have replaced either', async () => {
    const { away } = await startConflict();
    await away.click('sync/later');
    await away.resume();
    await away.tell('sync.review');
    await away.tell('menu.pause');
    await away.do('sync.resolve', { file: 'A.json', keep: 'cloud' });
    expect([away.dialog(), away.status(), await away.golds()]).toEqual([
      undefined,
      'conflict',
      { 'A.json': 2 },
    ]);
    await away.do('scene.leave');
    expect(away.dialog()).toBe('syncConflict/A.json');
  });

  test('shows what has been played since, even offline', async () => {
    const scene = ({ data }) => ({
      save: () => ({ name: 'A', scene: 'One', data, detail: `${data.gold} gold` }),
    });
    const { away } = await startConflict({ scene });
    away.line.isDown = true;
    await away.sync();
    await away.play(9);
    expect(away.view().sync.conflicts[0].device.detail).toBe('9 gold');
    await away.do('sync.resolve', { file: 'A.json', keep: 'cloud' });
    expect([await away.golds(), await away.golds('deleted')]).toEqual([
      { 'A.json': 1 },
      { 'A.json': 9 },
    ]);
  });

  test('puts the second save into a free slot', async () => {
    const remote = createMemoryRemote();
    const features = [autosave(), slots()];
    await startDevice(remote, { features, saves: { 'Slot 1': 1 } });
    const guest = await startDevice(remote, { features, saves: { 'Slot 1': 2 } });
    await guest.do('element.press', { id: 'sync/keep/both' });
    expect(await guest.golds()).toEqual({ 'Slot 1.json': 2, 'Slot 2.json': 1 });
  });

  test('does not arise where both sides have come to the same progress', async () => {
    const [home, away] = await startPair(createMemoryRemote());
    away.line.isDown = true;
    await away.resume();
    await away.wait(5000);
    away.earn(1);
    await away.do('scene.leave');
    await home.play(1);
    away.line.isDown = false;
    await away.sync();
    expect(away.status()).toBe('idle');
  });
});

describe('a deletion', () => {
  test('travels, and can be undone on either device', async () => {
    const remote = createMemoryRemote();
    const [home, away] = await startPair(remote);
    await away.play(1);
    await home.sync();
    await home.do('save.delete', { file: 'A.json' });
    await away.sync();
    expect([await away.golds(), await away.golds('deleted'), objectsIn(remote)]).toEqual([
      {},
      { 'A.json': 1 },
      [],
    ]);
    await away.do('save.undelete', { file: 'A.json' });
    await home.sync();
    expect(await home.golds()).toEqual({ 'A.json': 1 });
  });

  test.each([0, 1])('loses to newer progress, whichever arrives first (%d)', async (late) => {
    const pair = await startPair(createMemoryRemote());
    pair[late].line.isDown = true;
    await pair[0].do('save.delete', { file: 'A.json' });
    await pair[1].play(1);
    pair[late].line.isDown = false;
    for (const device of [pair[late], ...pair]) await device.sync();
    for (const device of pair)
      expect([device.status(), await device.golds()]).toEqual(['idle', { 'A.json': 1 }]);
  });

  test('is not what a cloud means that has gone back to a backup', async () => {
    const remote = createMemoryRemote();
    const home = await startDevice(remote, { saves: { A: 0 } });
    const backup = [...remote.objects];
    await home.play(1);
    await home.do('save.import', { files: [new File([jsonText('B', { gold: 2 })], 'B.json')] });
    remote.objects.clear();
    for (const entry of backup) remote.objects.set(...entry);
    await home.sync();
    expect([home.status(), await home.golds()]).toEqual(['conflict', { 'A.json': 1, 'B.json': 2 }]);
  });
});

describe('what the player has earned', () => {
  const add = (device, key, value) => device.do('earned.add', { record: 'times', key, value });

  test('merges, with no conflict', async () => {
    const [home, away] = await startPair(createMemoryRemote());
    await add(home, 'Cave', 30);
    await add(away, 'Cave', 20);
    await add(away, 'Hill');
    await home.sync();
    for (const device of [home, away])
      expect(device.view().earned).toEqual({
        times: { Cave: { lowest: 20, highest: 30 }, Hill: {} },
      });
  });

  test('stays cleared, but for what another device has earned meanwhile', async () => {
    const [home, away] = await startPair(createMemoryRemote());
    await add(home, 'Cave');
    await away.sync();
    await home.do('earned.clear', { record: 'times' });
    await add(away, 'Hill');
    await home.sync();
    for (const device of [home, away])
      expect(device.view().earned).toEqual({ times: { Hill: {} } });
  });

  test('comes back where its file is damaged', async () => {
    const [home, away] = await startPair(createMemoryRemote());
    await add(home, 'Cave');
    const [{ file }] = await home.store.list('saves', 'earned.');
    await home.store.replace({ file, ...(await home.store.read('saves', file)) }, new Blob(['{']));
    await add(home, 'Hill');
    await away.sync();
    for (const device of [home, away])
      expect(device.view().earned).toEqual({ times: { Cave: {}, Hill: {} } });
    await home.do('earned.clear', { record: 'times' });
    await away.sync();
    for (const device of [home, away]) expect(device.view().earned).toEqual({ times: {} });
  });
});

describe('a bad object', () => {
  const change = (edit) => async (remote) => {
    const key = objectsIn(remote).at(-1);
    const text = edit(await remote.objects.get(key).data.text());
    if (text === undefined) remote.objects.delete(key);
    else remote.objects.set(key, { data: new Blob([text]), revision: 'changed' });
  };

  test.each([
    ['cut-short', change((text) => text.slice(0, -5))],
    ['damaged', change((text) => text.replace('"gold":1', '"gold":7'))],
    ['too-new', change((text) => text.replace('"version":1', '"version":99'))],
    ['too-large', change((text) => text + ' '.repeat(2 ** 20))],
    ['not-found', change(() => undefined)],
  ])('that is %s is named and left alone', async (code, spoil) => {
    const remote = createMemoryRemote();
    const saveFormat = jsonSave({ maxFileBytes: 2 ** 20 });
    const [home, away] = await startPair(remote, { A: 0, B: 0 }, { saveFormat });
    await home.play(2, 'B.json');
    await home.play(1);
    await spoil(remote);
    const before = await textIn(remote);
    await away.sync();
    expect([away.status(), away.problems()]).toEqual(['error', [`cloud A.json ${code}`]]);
    expect(await away.golds()).toEqual({ 'A.json': 0, 'B.json': 2 });
    await away.play(3);
    expect(await textIn(remote)).toBe(before);
    await away.click('Cloud');
    expect(away.view().page.elements.map(({ label }) => label)).toContain('A.json · In the cloud');
  });

  test.each([
    ['damaged', (text) => text.slice(0, -9)],
    ['damaged', (text) => text.replace(/"object":"\w+"/, '"object":"../other"')],
    ['too-new', (text) => text.replace('"version":1', '"version":2')],
    ['too-large', (text) => text + ' '.repeat(2 ** 24)],
  ])('that is the catalogue, and %s, stops the sync', async (code, edit) => {
    const remote = createMemoryRemote();
    const home = await startDevice(remote, { saves: { A: 0 } });
    const data = new Blob([edit(await remote.objects.get('catalogue.json').data.text())]);
    remote.objects.set('catalogue.json', { data, revision: 'changed' });
    await home.play(1);
    expect([home.status(), home.problems(), await home.golds()]).toEqual([
      'error',
      [`cloud catalogue.json ${code}`],
      { 'A.json': 1 },
    ]);
    expect(remote.objects.get('catalogue.json').data).toBe(data);
  });

  test("on the device can give way to the cloud's, and not the other way round", async () => {
    const [home] = await startPair(createMemoryRemote(), { A: 4 });
    await home.store.replace(
      { file: 'A.json', ...(await home.store.read('saves', 'A.json')) },
      new Blob(),
    );
    await home.sync();
    await home.sync();
    expect([home.problems(), home.shown().includes('sync/keep/device')]).toEqual([
      ['device A.json empty'],
      false,
    ]);
    await home.do('element.press', { id: 'sync/keep/cloud' });
    expect([home.status(), await home.golds()]).toEqual(['idle', { 'A.json': 4 }]);
  });

  test("on the device is not uploaded, and deleting it brings the cloud's back", async () => {
    const [home, away] = await startPair(createMemoryRemote(), { A: 4 });
    await home.store.replace(
      { file: 'A.json', ...(await home.store.read('saves', 'A.json')) },
      new Blob(['{']),
    );
    await home.sync();
    expect(home.problems()).toEqual(['device A.json cut-short']);
    await home.do('save.delete', { file: 'A.json' });
    await away.sync();
    expect([await home.golds(), await away.golds()]).toEqual([{ 'A.json': 4 }, { 'A.json': 4 }]);
  });
});

test('a damaged ledger is named, and costs no save', async () => {
  const [home, away] = await startPair(createMemoryRemote(), { A: 0, B: 0 });
  await away.play(1);
  await home.store.replace(
    { file: 'cloud.sync1', ...(await home.store.read('saves', 'cloud.sync1')) },
    new Blob(['{']),
  );
  await home.sync();
  expect([home.status(), await home.golds(), home.messages()]).toEqual([
    'conflict',
    { 'A.json': 0, 'B.json': 0 },
    [expect.stringContaining('"cloud.sync1" is damaged')],
  ]);
});

test('two windows of one device sync side by side', async () => {
  const remote = createMemoryRemote();
  const [home, away] = await startPair(remote, { A: 0, B: 0 });
  const second = await startDevice(remote, {
    platform: { ...createMemoryPlatform(), saves: home.store },
  });
  await away.play(1, 'B.json');
  await Promise.all([home.play(2), second.sync(), second.sync()]);
  await pass();
  for (const device of [home, second, away]) {
    await device.do('saves.scan');
    await device.sync();
    expect([device.status(), await device.golds()]).toEqual(['idle', { 'A.json': 2, 'B.json': 1 }]);
  }
});

test('mistakes are named', async () => {
  expect(() => cloudSync({ remote: { get() {} } })).toThrow(
    'needs a remote with get, put and delete',
  );
  const home = await startDevice(() => createMemoryRemote());
  await home.do('sync.signIn');
  await home.do('sync.resolve', { file: 'A.json', keep: 'mine' });
  expect(home.messages().map((message) => message.split(' ')[0])).toEqual([
    '"sync.signIn"',
    '"sync.resolve"',
  ]);
});
