// What Windows, FAT and shared folders do, simulated on real files.
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { jsonSave } from 'menu-machines';
import { createNodePlatform } from 'menu-machines/node';
import { beforeEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { jsonText } from '../support/game.ts';
import { startMenu } from '../support/menu.ts';

const disk = vi.hoisted(() => ({ calls: [], bytesRead: 0, faultFor: () => undefined }));

vi.mock('node:fs/promises', async (importReal) => {
  const real = await importReal();
  const watched =
    (name, work) =>
    async (...args) => {
      const path = String(args[name === 'rename' || name === 'link' ? 1 : 0]);
      const code = disk.faultFor(name, path);
      if (code) throw Object.assign(new Error(code), { code });
      disk.calls.push(`${name} ${path}`);
      return work(...args);
    };
  async function open(path, ...rest) {
    const handle = await real.open(path, ...rest);
    const [sync, read] = [handle.sync.bind(handle), handle.read.bind(handle)];
    handle.sync = () => sync().then(() => disk.calls.push(`sync ${path}`));
    handle.read = async (...args) => {
      const result = await read(...args);
      disk.bytesRead += result.bytesRead;
      return result;
    };
    return handle;
  }
  async function readFile(...args) {
    const contents = await real.readFile(...args);
    disk.bytesRead += contents.length;
    return contents;
  }
  const all = Object.entries({ open, readFile, rename: real.rename, rm: real.rm, link: real.link });
  return { ...real, ...Object.fromEntries(all.map(([name, work]) => [name, watched(name, work)])) };
});

beforeEach(() => void Object.assign(disk, { calls: [], bytesRead: 0, faultFor: () => undefined }));

async function withSave() {
  const dataDir = temporaryFolder();
  const platform = createNodePlatform({ dataDir });
  let version = await platform.saves.create('a.json', new Blob(['0']));
  const textAt = (path) => readFileSync(join(dataDir, path), 'utf8');
  async function save(text) {
    version = await platform.saves.replace(version, new Blob([text]));
  }
  const savesDir = join(dataDir, 'saves');
  return { platform, dataDir, savesDir, save, textAt, lock: join(savesDir, '.menu-machines-lock') };
}

test.each([
  ['a new save', 'link', ({ platform }) => platform.saves.create('b.json', new Blob(['1']))],
  ['a save', 'rename', ({ save }) => save('1')],
  ['the settings', 'rename', ({ platform }) => platform.preferences.write('{}')],
])(
  '%s is on the disk before it has its name, and so is the name after',
  async (_, naming, write) => {
    const folder = await withSave();
    disk.calls.length = 0;
    await write(folder);
    const steps = disk.calls.filter(
      (call) => /^(sync|link|rename) /.test(call) && !call.includes('previous'),
    );
    expect(steps).toEqual([
      expect.stringMatching(/^sync .*\.tmp$/),
      expect.stringMatching(new RegExp(`^${naming} .*\\.json$`)),
      expect.stringMatching(/^sync (?!.*\.tmp$)/),
    ]);
  },
);

test.each(
  ['open', 'rename', 'rm'].flatMap((call) => [
    [call, 'EPERM'],
    [call, 'EBUSY'],
  ]),
)('a scanner that makes each %s fail twice with %s stops nothing', async (call, code) => {
  const { platform, save, textAt, savesDir } = await withSave();
  let count = 0;
  disk.faultFor = (name) => name === call && ++count % 3 > 0 && code;
  await save('1');
  await platform.saves.move('a.json', 'saves', 'deleted');
  await platform.saves.erase('previous', 'a.json');
  await platform.preferences.write('{}');
  expect([textAt('deleted/a.json'), textAt('preferences.json'), readdirSync(savesDir)]).toEqual([
    '1',
    '{}',
    [],
  ]);
});

test('a save whose lock cannot be removed is stored, and the next does not wait for it', async () => {
  const { save, textAt, lock } = await withSave();
  disk.faultFor = (name, path) => name === 'rm' && path === lock && 'EBUSY';
  await save('1');
  disk.faultFor = () => undefined;
  disk.calls.length = 0;
  await save('2');
  const tries = disk.calls.filter((call) => call === `open ${lock}`);
  expect([textAt('saves/a.json'), tries.length]).toEqual(['2', 2]);
});

test("a save whose lock was taken over meanwhile leaves the new owner's lock alone", async () => {
  const { save, textAt, lock, savesDir } = await withSave();
  disk.faultFor = (name, path) =>
    void (name === 'rename' && path.startsWith(savesDir) && writeFileSync(lock, 'another'));
  await save('1');
  expect([textAt('saves/a.json'), readFileSync(lock, 'utf8')]).toEqual(['1', 'another']);
});

test('a save that cannot take its place leaves the backup as it was', async () => {
  const { save, textAt, savesDir } = await withSave();
  await save('1');
  disk.faultFor = (name, path) => name === 'rename' && path.startsWith(savesDir) && 'EIO';
  await expect(save('2')).rejects.toThrow('EIO');
  expect([textAt('saves/a.json'), textAt('previous/a.json')]).toEqual(['1', '0']);
});

test('an empty lock that is dated an hour ahead does not hang a save', {
  timeout: 30_000,
}, async () => {
  const { save, textAt, lock } = await withSave();
  writeFileSync(lock, '');
  utimesSync(lock, new Date(), new Date(Date.now() + 3600_000));
  await save('1');
  expect(textAt('saves/a.json')).toBe('1');
});

test("another machine's lock and temporary file are respected, whatever their dates and pids", async () => {
  const { save, textAt, lock, savesDir } = await withSave();
  const temporary = '.menu-machines-4194000-0ther-1.tmp';
  writeFileSync(join(savesDir, temporary), '');
  writeFileSync(lock, '4194000');
  utimesSync(lock, 1000, 1000);
  const saving = save('1');
  await sleep(300);
  expect(textAt('saves/a.json')).toBe('0');
  rmSync(lock, { force: true });
  await saving;
  expect([textAt('saves/a.json'), readdirSync(savesDir)]).toEqual(['1', [temporary, 'a.json']]);
});

test.each(['saves', '.'])(
  'changes are still seen once the folder %j has been replaced',
  async (replaced) => {
    const dataDir = join(temporaryFolder(), 'data');
    const { view } = await startMenu({
      platform: createNodePlatform({ dataDir }),
      saveFormat: jsonSave(),
    });
    const names = () => view().saves.slots.map(({ name }) => name);
    renameSync(join(dataDir, replaced), `${join(dataDir, replaced)}.old`);
    mkdirSync(join(dataDir, 'saves'), { recursive: true });
    for (const name of ['First', 'Second']) {
      writeFileSync(join(dataDir, 'saves/a.json'), jsonText(name));
      await expect.poll(names).toEqual([name]);
    }
  },
);

test('a header beyond its limit is refused after about that many bytes', async () => {
  const { platform, savesDir } = await withSave();
  writeFileSync(
    join(savesDir, 'a.json'),
    jsonText('A').replace('"data"', `"screenshot":"${'A'.repeat(20e6)}","data"`),
  );
  const { view } = await startMenu({ platform, saveFormat: jsonSave() });
  expect(view().saves.unreadable).toMatchObject([{ error: { code: 'header-too-large' } }]);
  expect(disk.bytesRead).toBeLessThan(2 * 2 ** 20);
});
