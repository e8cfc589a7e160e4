import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { englishStrings } from '../support/english.ts';
import { startMenu } from '../support/menu.ts';

test('stored settings are applied at start-up, and the rest default', async () => {
  const { platform } = await startMenu({ seed: { preferences: { TargetFps: 30, Volume: 0.25 } } });
  expect(platform.effects).toMatchObject({ frameCap: 30, volume: 0.25, renderScale: 1 });
});

test('a change is applied and stored, and an impossible one is reported', async () => {
  const { send, platform, stored, errors } = await startMenu();
  await send('settings.change', { key: 'Volume', value: 0.5 });
  await send('settings.change', { key: 'Volume', value: 2 });
  expect([platform.effects.volume, await stored()]).toEqual([
    0.5,
    { formatVersion: 1, Volume: 0.5 },
  ]);
  expect(errors[0].message).toBe('The setting "Volume" cannot be 2.');
});

test('changes made just before stop are still stored', async () => {
  const { menu, stored } = await startMenu();
  for (const value of [0.1, 0.2]) menu.send({ type: 'settings.change', key: 'Volume', value });
  menu.stop();
  await expect.poll(stored).toMatchObject({ Volume: 0.2 });
});

test.each([
  ['', 1, 60],
  ['null', 1, 60],
  ['[1]', 1, 60],
  ['\u0000\u0000', 1, 60],
  ['{"Volume":"loud","TargetFps":30,"Language":7,"TutorialVersion":null,"Bindings":[]}', 1, 30],
  ['{"Volume":0.5,"TargetFps":45}', 0.5, 60],
  ['{"Volume":0.5,"TargetFps":3', 0.5, 60],
  ['{"TargetFps":30,"Volume":0.2', 1, 30],
  ['{"Volume":0.5,"Bindings":{"a":{"key":null,"pa', 0.5, 60],
  ['\ufeff{"Volume":0.5}\r\n', 0.5, 60],
])('the preferences %j start with what is valid', async (preferences, Volume, TargetFps) => {
  const { view } = await startMenu({ seed: { preferences } });
  expect(view().settings).toMatchObject({ Volume, TargetFps, Language: 'EN', TutorialVersion: -1 });
});

test("unknown keys, and another tab's changes, survive a write", async () => {
  const { send, stored, platform } = await startMenu({
    seed: { preferences: { Future: { a: [1] } } },
  });
  await platform.preferences.write(JSON.stringify({ ...(await stored()), TargetFps: 90 }));
  await send('settings.change', { key: 'Volume', value: 0 });
  expect(await stored()).toMatchObject({ Future: { a: [1] }, TargetFps: 90, Volume: 0 });
});

test('a failed write says why and can be retried', async () => {
  const platform = createMemoryPlatform();
  const { write } = platform.preferences;
  platform.preferences.write = () => Promise.reject(new DOMException('', 'QuotaExceededError'));
  const { send, text, press, stored } = await startMenu({ platform });
  await send('settings.change', { key: 'Volume', value: 0.5 });
  expect(text()).toContain('no storage space');
  platform.preferences.write = write;
  await press('settingsFailure/retry');
  expect((await stored()).Volume).toBe(0.5);
});

describe('a display change', () => {
  async function tryFps() {
    const player = await startMenu();
    await player.press('Settings', 'TargetFps', 'picker/0');
    expect([player.platform.effects.frameCap, player.view().layers[0].id]).toEqual([30, 'trial']);
    return player;
  }

  test('is stored once it is kept', async () => {
    const { press, stored, clock, platform } = await tryFps();
    await press('trial/trial.keep');
    clock.increment(20_000);
    expect([platform.effects.frameCap, (await stored()).TargetFps]).toEqual([30, 30]);
  });

  test('reverts on Back', async () => {
    const { intend, platform, view } = await tryFps();
    intend('back');
    expect([platform.effects.frameCap, view().focus]).toEqual([60, 'TargetFps']);
  });

  test('reverts after 15 s', async () => {
    const { clock, platform, text } = await tryFps();
    for (let second = 0; second < 14; second++) clock.increment(1000);
    clock.increment(999);
    expect([platform.effects.frameCap, text()]).toEqual([30, expect.stringContaining('in 1 s')]);
    clock.increment(1);
    expect(platform.effects.frameCap).toBe(60);
  });

  test('is gone after a reload, whatever else was stored meanwhile', async () => {
    const { platform, send, menu } = await tryFps();
    await send('settings.change', { key: 'Volume', value: 0.5 });
    menu.stop();
    expect((await startMenu({ platform })).view().settings).toMatchObject({
      TargetFps: 60,
      Volume: 0.5,
    });
  });
});

describe('language', () => {
  const languages = builtInLanguages();

  test.each([
    ['de-AT', 'DE'],
    ['zh', 'ZH-CN'],
    ['zh-TW', 'ZH-TW'],
    ['zh-HK', 'ZH-TW'],
    ['zh-Hant', 'ZH-TW'],
    ['pt-PT', 'PT-BR'],
    ['ko', 'EN'],
    ['not a tag', 'EN'],
  ])('the system locale %s gives %s', async (locale, code) => {
    const { view } = await startMenu({ languages, seed: { locales: [locale] } });
    expect(view().language.code).toBe(code);
  });

  test('the stored one wins, and each change is stored', async () => {
    const player = await startMenu({
      languages,
      seed: { locales: ['de'], preferences: { Language: 'JA' } },
    });
    expect(player.element('Settings').label).toBe('設定');
    await player.press('Language', 'Language/9');
    expect(player.view().language).toEqual({ code: 'AR', locale: 'ar', dir: 'rtl' });
    expect((await player.stored()).Language).toBe('AR');
  });

  test('a missing string falls back along the locale chain, then to English', async () => {
    const chain = [
      { code: 'PT-BR', locale: 'pt-BR', name: '', load: async () => ({ ok: 'br' }) },
      { code: 'PT', locale: 'pt', name: '', load: async () => ({ ok: 'pt', back: 'pt' }) },
    ];
    const { menu } = await startMenu({ languages: chain, seed: { locales: ['pt-BR'] } });
    expect(['ok', 'back', 'retry'].map((key) => menu.translate({ key }))).toEqual([
      'br',
      'pt',
      'Retry',
    ]);
  });

  test('one that will not load leaves the menu usable, and says so', async () => {
    const broken = {
      code: 'DE',
      locale: 'de',
      name: '',
      load: () => Promise.reject(new Error('offline')),
    };
    const { view, text } = await startMenu({ languages: [broken], seed: { locales: ['de'] } });
    expect([view().language.code, text()]).toEqual(['EN', expect.stringContaining('offline')]);
  });

  test.each(pcSimulator.languages)(
    '$code has every key of the example, with the same placeholders',
    async ({ load }) => {
      const placeholders = (strings) =>
        Object.fromEntries(
          Object.entries(strings).map(([key, text]) => [
            key,
            text && (text.match(/\{\w+\}/g) ?? []).sort(),
          ]),
        );
      expect(placeholders(await load())).toEqual(
        placeholders({ ...englishStrings, ...pcSimulator.strings }),
      );
    },
  );
});

test('a value that is not JSON is refused, and the others are still stored, across a restart too', async () => {
  const { menu, errors, settle, view } = await startMenu();
  for (const [key, value] of [
    ['big', 1n],
    ['Volume', 0.3],
  ])
    menu.send({ type: 'settings.change', key, value });
  menu.stop();
  menu.start();
  await settle();
  expect([errors.length, view().settings.Volume]).toEqual([1, 0.3]);
});
