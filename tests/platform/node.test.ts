import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { createNodePlatform, openFile } from 'menu-machines/node';
import { expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { temporaryFolder } from '../support/folders.ts';
import { startMenu } from '../support/menu.ts';
import { once as onceInRun } from '../support/once.ts';
import { dump, pcBytes, unmasked } from '../support/saves.ts';

const body = JSON.stringify({ picture: 'A'.repeat(30_000) });

function withSaves(files = { 'a.pc': pcBytes({}, body) }) {
  const dataDir = temporaryFolder();
  const savesDir = join(dataDir, 'saves');
  mkdirSync(savesDir);
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(savesDir, name), bytes);
  return { dataDir, savesDir, platform: createNodePlatform({ dataDir, examplesDir: savesDir }) };
}

const buildWriter = () =>
  onceInRun('node-writer', async (folder) => {
    const path = join(folder, 'writer.mjs');
    const { code } = await bundle("import './tests/platform/node-writer.ts'", {
      platform: 'node',
      ignoreAnnotations: true,
    });
    writeFileSync(path, code);
    return path;
  });

/** With no environment, as one that names certificates makes Node far slower to start. */
const startNode = (...args) => spawn(process.execPath, args, { env: {} });

test("works on a folder of the game's own, and adds nothing to it", async () => {
  const { platform, savesDir, dataDir } = withSaves({
    'new.pc': pcBytes({ roomName: 'New' }),
    'old.pc': pcBytes({ roomName: 'Old' }),
  });
  utimesSync(join(savesDir, 'old.pc'), 1000, 1000);
  mkdirSync(join(savesDir, 'folder.pc'));
  const { view, send, loads } = await startMenu({ platform });
  expect(view().saves).toMatchObject({ slots: [{ name: 'New' }, { name: 'Old' }], unreadable: [] });
  await send('save.rename', { file: 'old.pc', name: 'Renamed' });
  for (let copies = 0; copies < 2; copies++) await send('save.export', { file: 'new.pc' });
  await send('example.load', { name: 'old' });
  expect(loads[0].save.header.roomName).toBe('Renamed');
  expect([readdirSync(savesDir), readdirSync(join(dataDir, 'exports'))]).toEqual([
    ['folder.pc', 'new.pc', 'old.pc'],
    ['new (1).pc', 'new.pc'],
  ]);
});

test('imports picked paths, and names the cause for those that will not open', async () => {
  const { dataDir, savesDir } = withSaves();
  const pickPaths = async () => [join(savesDir, 'gone.pc'), savesDir, join(savesDir, 'a.pc')];
  const { send, view } = await startMenu({ platform: createNodePlatform({ dataDir, pickPaths }) });
  await send('save.import');
  expect(view().import.results.map(({ error, file }) => error?.code ?? file)).toEqual([
    'not-found',
    'unreadable',
    'a (1).pc',
  ]);
  expect(
    readFileSync(join(savesDir, 'a (1).pc')).equals(
      Buffer.from(await (await openFile(join(savesDir, 'a.pc'))).arrayBuffer()),
    ),
  ).toBe(true);
});

test('the list follows what other programs do to the folder', async () => {
  const { platform, savesDir } = withSaves();
  const { view } = await startMenu({ platform });
  writeFileSync(join(savesDir, 'b.pc'), pcBytes());
  rmSync(join(savesDir, 'a.pc'));
  await expect.poll(() => view().saves.slots.map(({ file }) => file)).toEqual(['b.pc']);
});

test('preferences saved by Notepad as UTF-16 are read', async () => {
  const { platform, dataDir } = withSaves();
  writeFileSync(join(dataDir, 'preferences.json'), '\ufeff{"Volume":0.5}', 'utf16le');
  expect((await startMenu({ platform })).view().settings.Volume).toBe(0.5);
});

test('processes that import one name at once keep every file', async () => {
  const [writer, { dataDir, platform }] = [await buildWriter(), withSaves({})];
  await Promise.all([1, 2, 3].map(() => once(startNode(writer, dataDir, 'import', '10'), 'exit')));
  const counts = {};
  for (const bytes of Object.values(await dump(platform.saves))) {
    const { roomName } = JSON.parse(unmasked(bytes).split('\n')[0]);
    counts[roomName] = (counts[roomName] ?? 0) + 1;
  }
  expect(Object.values(counts)).toEqual([10, 10, 10]);
});

test.skipIf(process.platform === 'win32')(
  'a write that the system refuses half-way leaves the old save',
  async () => {
    const [writer, { dataDir, savesDir }] = [await buildWriter(), withSaves()];
    const limited = spawn('sh', [
      '-c',
      'trap "" XFSZ; ulimit -f 50; exec "$@"',
      'sh',
      process.execPath,
      writer,
      dataDir,
      'rename',
      '1',
    ]);
    expect(Buffer.concat(await limited.stdout.toArray()).toString()).toBe(
      'writing\nstorage-full\n',
    );
    expect([
      readdirSync(savesDir),
      readFileSync(join(savesDir, 'a.pc')).equals(pcBytes({}, body)),
    ]).toEqual([['a.pc'], true]);
  },
);

test('killed at 200 random moments, every save is whole and no debris is listed', {
  timeout: 600_000,
}, async () => {
  const writer = await buildWriter();
  let killsInsideAWrite = 0;

  async function killRepeatedly(seed) {
    const { dataDir, savesDir, platform } = withSaves();
    for (const [round, delay] of fc
      .sample(fc.noBias(fc.nat(60)), { seed, numRuns: 100 })
      .entries()) {
      const child = startNode(writer, dataDir, ['import', 'rename', 'save'][round % 3]);
      await once(child.stdout, 'data');
      await sleep(delay);
      child.kill('SIGKILL');
      await once(child, 'exit');

      if (readdirSync(savesDir).some((name) => name.includes(`-${child.pid}-`)))
        killsInsideAWrite++;
      const files = await dump(platform.saves);
      expect(files).toHaveProperty(['saves/a.pc']);
      for (const [name, bytes] of Object.entries(files)) {
        const [header, rest] = unmasked(bytes).split('\n');
        expect([name, JSON.parse(header).roomName, rest === body]).toEqual([
          expect.stringMatching(/\/(a|new( \(\d+\))?)\.pc$/),
          expect.stringMatching(/^(Garage|By \d+|From \d+)$/),
          true,
        ]);
        if (name.includes('new')) rmSync(join(dataDir, name));
      }
    }
    // The next write clears away what the dead have left, their lock included.
    await platform.saves.create('last.pc', new Blob([pcBytes()]));
    expect(readdirSync(savesDir)).toEqual(['a.pc', 'last.pc']);
  }

  await Promise.all([1, 2].map(killRepeatedly));
  expect(killsInsideAWrite).toBeGreaterThan(0);
});

test('a delete that races a save never takes the new bytes with it', async () => {
  for (let round = 0; round < 40; round++) {
    const { platform, dataDir } = withSaves({ 'a.pc': 'old' });
    const version = { file: 'a.pc', ...(await platform.saves.read('saves', 'a.pc')) };
    const [saved] = await Promise.allSettled([
      platform.saves.replace(version, new Blob(['new'])),
      sleep(round % 10).then(() =>
        createNodePlatform({ dataDir }).saves.move('a.pc', 'saves', 'deleted'),
      ),
    ]);
    expect(readFileSync(join(dataDir, 'deleted/a.pc'), 'utf8')).toBe(
      saved.status === 'fulfilled' ? 'new' : 'old',
    );
  }
});

test.skipIf(process.platform === 'win32')(
  'a save that is a link is written through it',
  async () => {
    const [{ platform, savesDir }, target] = [withSaves({}), join(temporaryFolder(), 'synced.pc')];
    writeFileSync(target, pcBytes());
    symlinkSync(target, join(savesDir, 'a.pc'));
    await (await startMenu({ platform })).send('save.rename', { file: 'a.pc', name: 'Linked' });
    expect(unmasked(readFileSync(target))).toContain('"Linked"');
  },
);
