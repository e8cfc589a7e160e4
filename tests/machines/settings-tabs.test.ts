import { display, settings, settingsTabs } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { pass } from '../support/game.ts';
import { startShell } from '../support/shell.ts';

const rules = {
  Mode: { name: 'Mode', default: 'easy', options: ['easy', 'hard'], labels: ['Easy', 'Hard'] },
  Hero: { name: 'Hero', default: 'Ada' },
  Seed: { name: 'Seed', default: 1 },
  Unseen: { default: 1 },
  Shadows: { name: 'Shadows', tab: 'display', default: true },
  Fov: { name: 'View', tab: 'display', default: 90, min: 60, max: 120, unit: 'degree' },
  Cheats: { name: 'Cheats', tab: 'Extras', default: false },
};
const presets = { low: { Shadows: false, Fov: 60 }, high: { Shadows: true, Fov: 90 } };

async function start(
  tab,
  { platform, features = [settingsTabs(rules), display({ presets })] } = {},
) {
  const player = await startShell([settings(), ...features], { platform });
  const change = (id, value) => player.send('element.change', { id, value });
  await player.press('Settings');
  if (tab) await change('settings.tabs', `settings.${tab}`);
  return { ...player, change };
}

describe('settings from rules', () => {
  test('each named rule gets the control that suits it, on its tab', async () => {
    const { element, change, controls } = await start();
    expect(element('settings.tabs').options.map(({ label }) => label)).toEqual([
      'Game',
      'Sound',
      'Display',
      'Extras',
    ]);
    expect(controls().map((id) => element(id).type)).toEqual([
      'option',
      'textInput',
      'numberInput',
      'button',
      'button',
    ]);
    expect(element('Mode').valueText).toBe('Easy');
    await change('settings.tabs', 'settings.display');
    expect([element('Shadows').type, element('Fov').type, element('Fov').valueText]).toEqual([
      'toggle',
      'slider',
      '90 deg',
    ]);
  });

  test("a tab's reset leaves the other tabs alone", async () => {
    const platform = createMemoryPlatform({
      preferences: { Mode: 'hard', Hero: 'Bo', Fov: 100, Unseen: 2 },
    });
    const { press } = await start('game', { platform });
    await press('reset.game');
    expect(JSON.parse(await platform.preferences.read())).toMatchObject({
      Mode: 'easy',
      Hero: 'Ada',
      Fov: 100,
      Unseen: 2,
    });
  });

  test('one tab alone is a plain page', async () => {
    const platform = { ...createMemoryPlatform(), audio: undefined, display: undefined };
    const { element } = await start('', {
      platform,
      features: [settingsTabs({ Hero: rules.Hero })],
    });
    expect([element('settings.tabs'), element('Hero').value]).toEqual([undefined, 'Ada']);
  });

  test.each([
    [{ default: [] }, 'only a boolean, a number or a string'],
    [{ default: 9, max: 3 }, 'its default breaks its own rule'],
    [{ default: 1, options: [1, 2], labels: ['One'] }, 'as many labels as options'],
    [{ default: 1, unit: 'parsec' }, 'Intl has no unit "parsec"'],
  ])('the rule %j is refused', async (rule, message) => {
    await expect(
      start('', { features: [settingsTabs({ Odd: { name: 'Odd', ...rule } })] }),
    ).rejects.toThrow(message);
  });
});

describe('display', () => {
  test('fullscreen follows the platform, also where the player leaves it by other means', async () => {
    const { press, platform, element, effects } = await start('display');
    await press('Fullscreen');
    expect([effects.isFullscreen, element('Fullscreen').value]).toEqual([true, true]);
    await platform.fullscreen.set(false);
    await pass();
    expect(element('Fullscreen').value).toBe(false);
  });

  test('a refused fullscreen is explained, and stays off', async () => {
    const { press, platform, element, texts, tap } = await start('display');
    platform.fullscreen.set = () => Promise.reject(new TypeError('No gesture.'));
    await press('Fullscreen');
    expect(texts()).toEqual([expect.stringContaining('did not allow')]);
    await tap('Escape');
    expect(element('Fullscreen').value).toBe(false);
  });

  test('there is no switch where there is no fullscreen', async () => {
    expect((await start('display')).controls()).toContain('Fullscreen');
    const { controls } = await start('display', {
      platform: { ...createMemoryPlatform(), fullscreen: undefined },
    });
    expect(controls()).not.toContain('Fullscreen');
  });

  test('the frame rate can be uncapped', async () => {
    const { change, send, effects, element } = await start('display');
    await change('TargetFps', 0);
    await send('settings.keep');
    expect([effects.frameCap, element('TargetFps').valueText]).toEqual([Infinity, 'Unlimited']);
  });

  test('a preset sets its settings, and shows only while they match it', async () => {
    const { change, element, view } = await start('display');
    expect(element('Quality').valueText).toBe('High');
    await change('Quality', 'low');
    expect([view().settings.Shadows, view().settings.Fov, element('Quality').valueText]).toEqual([
      false,
      60,
      'Low',
    ]);
    await change('Fov', 70);
    expect(element('Quality').valueText).toBe('Custom');
  });

  test.each([
    [{ Shadow: true }, '"Shadow", which has no rule'],
    [{ Fov: 10 }, '"Fov", which cannot be 10'],
  ])('a preset of %j is reported', async (low, message) => {
    const { errors } = await start('', {
      features: [settingsTabs(rules), display({ presets: { low } })],
    });
    expect(errors).toEqual([expect.stringContaining(message)]);
  });
});
