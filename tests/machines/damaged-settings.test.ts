import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMemoryPlatform } from 'menu-machines/memory';
import { createNodePlatform } from 'menu-machines/node';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { startMenu } from '../support/menu.ts';

const whole =
  '{\n  "Volume": 0.5,\n  "keys": { "Volume": 0 },\n  "TargetFps": 120,\n  "hat": "Blue, {red}"\n}';
const typo = whole.replace('0.5', '0,5');

test.each([
  ['a decimal comma', typo, { Volume: 1 }],
  ['a missing comma', whole.replace('0.5,', '0.5'), {}],
  ['a comma too many', whole.replace('"\n}', '",\n}'), {}],
  ['a missing quote', whole.replace('"Volume"', '"Volume'), { Volume: 1 }],
  ['a missing first brace', whole.slice(1), {}],
  ['a missing last brace', whole.slice(0, -1), {}],
  ['a key cut short', whole.replace('\n}', ', "Targ'), {}],
  ['a blank in a number', whole.replace('120', '12 0'), { TargetFps: 60 }],
  ['a word that is not JSON', whole.replace('0.5', 'half'), { Volume: 1 }],
])('%s costs only its own setting, and the player is told', async (_, preferences, lost) => {
  const { view } = await startMenu({ seed: { preferences } });
  expect(view()).toMatchObject({
    settings: { Volume: 0.5, TargetFps: 120, hat: 'Blue, {red}', keys: { Volume: 0 }, ...lost },
    layers: [{ id: 'settingsDamaged' }],
  });
});

test('the damaged text is kept through every write, and the player is told once', async () => {
  const { press, send, stored, platform } = await startMenu({ seed: { preferences: typo } });
  await press('settingsDamaged/ok');
  const { view } = await startMenu({ platform });
  await send('settings.change', { key: 'Volume', value: 0.2 });
  expect([await stored(), view().layers, view().settings.damagedText]).toMatchObject([
    { Volume: 0.2, TargetFps: 120, damagedText: typo },
    [],
    undefined,
  ]);
});

test.each(['', whole])('the preferences %j are not damaged', async (preferences) => {
  expect((await startMenu({ seed: { preferences } })).view().layers).toEqual([]);
});

test('a read that fails is reported, and the menu opens with the defaults', async () => {
  const [platform, error] = [createMemoryPlatform(), new Error('drive asleep')];
  platform.preferences.read = () => Promise.reject(error);
  const { errors, view } = await startMenu({ platform });
  expect([errors, view().settings.Volume]).toEqual([[error], 1]);
});

test('a value in Windows-1252 is not misread, and its bytes are kept', async () => {
  const dataDir = temporaryFolder();
  const bytes = Buffer.from('{"hat": "Grün", "Volume": 0.5}', 'latin1');
  writeFileSync(join(dataDir, 'preferences.json'), bytes);
  const { view, press, stored } = await startMenu({ platform: createNodePlatform({ dataDir }) });
  expect([view().settings.hat, view().settings.Volume]).toEqual([undefined, 0.5]);
  await press('settingsDamaged/ok');
  expect((await stored()).damagedText).toContain('Gr\\xfcn');
});
