import { accessibility, rebinding, settings } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { startShell } from '../support/shell.ts';

const actions = [
  { id: 'jump', name: 'Jump', key: 'Space', key2: 'KeyJ', pad: 'Button0' },
  { id: 'duck', name: 'Duck', key: 'KeyC' },
];

async function start({ platform, conflicts } = {}) {
  const player = await startShell([settings(), rebinding({ conflicts }), accessibility()], {
    actions,
    platform,
  });
  await player.press('Settings', 'Controls');
  const keys = () =>
    ['jump', 'duck']
      .flatMap((id) => ['key', 'key2'].map((slot) => player.view().bindings[id][slot]?.code ?? '-'))
      .join(' ');
  async function bind(id, code) {
    await player.press(id);
    await player.tap(code);
  }
  return { ...player, keys, bind };
}

test.each([
  ['duck.key2', 'KeyX', 'Space KeyJ KeyC KeyX'],
  ['duck.key2', 'Mouse0', 'Space KeyJ KeyC Mouse0'],
  ['duck.key2', 'WheelUp', 'Space KeyJ KeyC WheelUp'],
  ['duck.key', 'KeyJ', 'Space KeyC KeyJ -'],
  ['jump.key2', 'Space', 'KeyJ Space KeyC -'],
])('binding %s to %s gives %s, after a reload too', async (id, code, expected) => {
  const { bind, platform } = await start();
  await bind(id, code);
  expect((await start({ platform })).keys()).toBe(expected);
});

test("a menu's action can have a second control, and lose it, but a click stays a click", async () => {
  const { send, bind, tap, view, top } = await start();
  await send('element.change', { id: 'controls.title', value: 'controls.menu' });
  await bind('menu.back.key2', 'Mouse0');
  expect([view().bindings['menu.back'].key2, view().layers]).toEqual([undefined, []]);
  await bind('menu.back.key2', 'Mouse3');
  expect(view().bindings['menu.back'].key2.label).toBe('Mouse 4');
  await tap('Mouse3');
  await send('binding.clear', { action: 'menu.back', device: 'key', second: true });
  await tap('Mouse3');
  expect(top()).toBe('Settings');
});

test('a click on a Cancel in a canvas binds nothing', async () => {
  const { menu, press, keys } = await start();
  const click = { device: 'key', code: 'Mouse0' };
  await press('duck.key');
  menu.controls.press(click);
  await press('capture/cancel');
  menu.controls.release(click);
  expect(keys()).toBe('Space KeyJ KeyC -');
});

describe('resetting one action', () => {
  test('leaves the others, and is offered only where there is something to reset', async () => {
    const { bind, press, keys, element } = await start();
    await bind('jump.key', 'KeyX');
    await bind('duck.key2', 'KeyY');
    await press('jump.reset');
    expect([keys(), element('jump.reset').disabled, element('duck.reset').disabled]).toEqual([
      'Space KeyJ KeyC KeyY',
      true,
      false,
    ]);
  });

  test.each([
    ['swap', 'Space KeyJ KeyX -', []],
    ['block', 'KeyX KeyJ Space -', ['"Duck" already uses that.']],
  ])(
    'follows the policy %s, where another has taken its default',
    async (conflicts, expected, told) => {
      const { bind, press, keys, texts } = await start({ conflicts });
      await bind('jump.key', 'KeyX');
      await bind('duck.key', 'Space');
      await press('jump.reset');
      expect([keys(), texts()]).toEqual([expected, told]);
    },
  );
});

describe.each([
  ['normal', [false, false]],
  ['long', [true, false]],
  ['none', [true, true]],
])('with time limits that are %s', (TimeLimits, stillOpen) => {
  const platform = () => createMemoryPlatform({ preferences: { TimeLimits } });

  test('a capture waits that long', async () => {
    const { press, wait, view } = await start({ platform: platform() });
    await press('jump.key');
    const isOpenAfter = (ms) => wait(ms).then(() => view().rebinding !== null);
    expect([await isOpenAfter(49_999), await isOpenAfter(1)]).toEqual(stillOpen);
  });

  test('and so does a trial', async () => {
    const { send, wait, view } = await start({ platform: platform() });
    await send('settings.change', { key: 'TargetFps', value: 30 });
    expect(view().trial.secondsLeft).toBe({ normal: 15, long: 150, none: Infinity }[TimeLimits]);
    const isOpenAfter = (ms) => wait(ms).then(() => view().trial !== null);
    expect([await isOpenAfter(149_999), await isOpenAfter(1)]).toEqual(stillOpen);
  });
});

test("access settings start from the system's, until the player chooses", async () => {
  const accessPreferences = () => ({ highContrast: true, reducedMotion: true });
  const platform = {
    ...createMemoryPlatform({ preferences: { ReducedMotion: false } }),
    accessPreferences,
  };
  expect((await start({ platform })).view().accessibility).toEqual({
    textScale: 1,
    highContrast: true,
    reducedMotion: false,
    timeLimits: 'normal',
  });
});

test('a swap never puts Pause on the mouse', async () => {
  const { bind, keys, texts } = await start();
  await bind('duck.key', 'Mouse0');
  await bind('duck.key', 'Escape');
  expect([keys(), texts()]).toEqual(['Space KeyJ Mouse0 -', ['"Pause" cannot be left unbound.']]);
});

test.each(['binding.capture', 'binding.reset'])(
  '%s of an action that does not exist is reported, and binds nothing',
  async (type) => {
    const { send, tap, keys, errors } = await start();
    await send(type, { action: 'jmup', device: 'key' });
    await tap('KeyC');
    expect([keys(), errors]).toEqual(['Space KeyJ KeyC -', ['There is no action "jmup" to bind.']]);
  },
);

test.each([
  { key: 'w' },
  { key: 'Keyw' },
  { key: 'Shift' },
  { key2: 'Mouse7' },
  { pad: 'A' },
  { pad: 'Axis1' },
])('a default of %j is reported', async (control) => {
  const { errors } = await startShell([settings(), rebinding()], {
    actions: [{ id: 'odd', ...control }],
  });
  expect(errors).toEqual([
    expect.stringContaining(`"odd" is bound to "${Object.values(control)}"`),
  ]);
});

describe('a modifier', () => {
  const ALT = { device: 'key', code: 'AltLeft' };

  test('that the system takes for a shortcut is not bound, and a whole press of it is', async () => {
    const { menu, press, tap, keys } = await start();
    await press('duck.key');
    menu.controls.press(ALT);
    await tap('Tab');
    menu.controls.release({ ...ALT, isCut: true });
    expect(keys()).toBe('Space KeyJ KeyC -');
    await tap('AltLeft');
    expect(keys()).toBe('Space KeyJ AltLeft -');
  });

  test('that comes as Control and then Alt is AltGr', async () => {
    const { menu, press, tap, keys } = await start();
    await press('duck.key');
    menu.controls.press({ device: 'key', code: 'ControlLeft' });
    await tap('AltRight');
    expect(keys()).toBe('Space KeyJ AltRight -');
  });
});

describe("an update's new action, whose default the player has given to another,", () => {
  async function update(bomb) {
    const { bind, platform } = await start();
    await bind('jump.key', 'KeyF');
    const game = await startShell([rebinding()], {
      actions: [...actions, { id: 'bomb', key: 'KeyF', pad: 'Button3', ...bomb }],
      platform,
    });
    await game.press('Settings', 'Controls');
    const shown = () =>
      ['jump.key', 'bomb.key', 'bomb.pad'].map((id) => game.element(id).valueText);
    return { ...game, shown };
  }

  test('shows that it has no key, and gets its default once that is free', async () => {
    const { shown, press, menu } = await update();
    expect([shown(), menu.controls.matches('bomb', 'KeyF')]).toEqual([['F', 'None', 'Y'], false]);
    await press('jump.reset');
    expect(shown()).toEqual(['Space', 'F', 'Y']);
  });

  test.each([
    [{ required: true }, ['None', 'F', 'Y']],
    [{ group: 'driving' }, ['F', 'F', 'Y']],
  ])('keeps it with %o', async (bomb, expected) => {
    expect((await update(bomb)).shown()).toEqual(expected);
  });
});
