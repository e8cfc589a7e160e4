import { t } from 'menu-machines';
import { achievements, buttonPrompts, rebinding, touchControls } from 'menu-machines/features';
import { expect, test } from 'vitest';
import { startShell } from '../support/shell.ts';

const seen = (text) => text.replace(/[\u2066-\u2069]/g, '');

const start = (name, ...features) =>
  startShell([buttonPrompts(), rebinding(), ...features], {
    actions: [{ id: 'jump', name: 'Hop', key: 'Space', pad: 'Button0' }],
    strings: { tip: '{who}, press {action:jump}.', slip: '{action:jmup}' },
    pages: [{ id: 'Main', cached: true, elements: [{ type: 'text', name }] }],
  });

test('a prompt in a fixed text follows the device and the bindings', async () => {
  const { texts, send, tap } = await start(t('tip', { who: 'Ada' }), touchControls());
  const all = [...texts()];
  for (const step of [
    () => send('binding.capture', { action: 'jump', device: 'key' }).then(() => tap('KeyJ')),
    () => send('input.device', { device: 'pad', family: 'playstation' }),
    () => send('input.device', { device: 'touch' }),
  ]) {
    await step();
    all.push(...texts());
  }
  expect(all.map(seen)).toEqual(['Space', 'J', '✕', 'Hop'].map((label) => `Ada, press ${label}.`));
});

test.each([
  ['{action:jump}', '{action:jump}'],
  [t('tip', { who: '{action:jump}' }), '{action:jump}, press Space.'],
])("a player's own words stay words", async (name, expected) => {
  expect((await start(name)).texts().map(seen)).toEqual([expected]);
});

test('an action that does not exist is named', async () => {
  expect((await start(t('slip'))).errors[0]).toContain('There is no action "jmup"');
});

test("a prompt in a feature's own texts follows the device too", async () => {
  const { view, send, errors } = await start(
    '',
    achievements([{ id: 'a', description: t('tip', { who: 'Bo' }) }]),
  );
  await send('input.device', { device: 'pad' });
  expect([seen(view().achievements[0].description), errors]).toEqual(['Bo, press A.', []]);
});
