import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { bodyOf, pcBytes, unmasked } from '../support/saves.ts';
import { projectRoot } from '../support/serve.ts';

const [UP, DOWN, RIGHT, ESC] = ['\x1b[A', '\x1b[B', '\x1b[C', '\x1b'];
const command = ['--import', 'tsx', 'examples/terminal/main.ts'];
const options = { cwd: projectRoot, env: { ...process.env, LC_ALL: 'en_US.UTF-8' } };

test('lists, imports, renames, loads and deletes in a real folder', async () => {
  const [folder, elsewhere] = [temporaryFolder(), temporaryFolder()];
  writeFileSync(join(folder, 'a.pc'), pcBytes({ roomName: 'Old\x1b]0;title\x07' }));
  writeFileSync(
    join(elsewhere, 'b.pc'),
    pcBytes({ roomName: 'New', room: 3 }, JSON.stringify(bodyOf(48))),
  );
  const child = spawn(process.execPath, [...command, folder], options);
  onTestFinished(() => child.kill());
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
  });
  async function type(keys, expected) {
    child.stdin.write(keys);
    await expect
      .poll(() => stripVTControlCharacters(output.split('\x1b[H').at(-1)))
      .toMatch(expected);
  }

  await type('', '> New game');
  // The page may open before the folder is listed, and the focus then starts on another row.
  await type(`${DOWN}\r`, 'Old ]0;title');
  await type(ESC, 'New game');
  await type('\r', '> Old ]0;title');
  await type(`${DOWN}${join(elsewhere, 'b.pc')}\r`, 'Imported as b.pc.');
  await type(`${UP.repeat(3)}${RIGHT}\r`, 'Name [New]');
  await type('er\r', 'Renamed.');
  await type(ESC, /Newer.*Edit/);
  await type('\x1b[D\r', 'Newer · scene 6 · 48 items');
  expect(stripVTControlCharacters(output)).toMatch(
    /█{20}░{20} Loading\.\.\. \[50%\].*█{40} Loading\.\.\. \[100%\]/s,
  );
  await type(ESC, 'Paused');
  await type(
    `${DOWN}\r${DOWN}\r${DOWN}${RIGHT}\r${DOWN}${DOWN}${RIGHT}\r${RIGHT}\r`,
    'Deleted Old',
  );

  child.stdin.write('\x03');
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect([readdirSync(folder), output.includes('\x07')]).toEqual([
    ['.menu-machines', 'b.pc'],
    false,
  ]);
  expect(unmasked(readFileSync(join(folder, 'b.pc')))).toContain('"roomName":"Newer"');
});

test('says how it is used where the folder is missing', () => {
  const { status, stderr } = spawnSync(process.execPath, [...command, 'no such folder'], options);
  expect([status, String(stderr)]).toEqual([
    2,
    expect.stringContaining('There is no folder "no such folder"'),
  ]);
});
