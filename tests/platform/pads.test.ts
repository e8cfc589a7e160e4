import { expect, test } from 'vitest';
import { createPadReader, familyOf } from '../../platform/browser/pad-reader.ts';

/** What is down at each poll, where one axis has these tilts. */
function downAt(tilts, { mapping = 'standard', axis = 0 } = {}) {
  const read = createPadReader({ mapping, buttons: [], axes: [] });
  const axesOf = (tilt) => Array.from({ length: 10 }, (_, index) => (index === axis ? tilt : 0));
  return tilts.map((tilt) => [...read({ buttons: [], axes: axesOf(tilt) }).down].join());
}
const still = (tilt) => Array(20).fill(tilt);

test('a stick counts beyond 0.5, and trembling there is one push', () => {
  expect(downAt([0, 0.49, -0.3, 0.51, 0.48, 0.52, 0.2]).slice(1)).toEqual([
    '',
    '',
    'Axis0+',
    'Axis0+',
    'Axis0+',
    '',
  ]);
});

test.each([
  ['a pedal that rests at one end', 1, [...still(1), 0.5, 0, -1, 0, ...still(1)]],
  ['a trigger that reports 0 until it is touched', 0, [...still(0), 0.9, 0, ...still(-1)]],
  ['a hat', 9, [...still(0), ...still(3.28), ...still(0), ...still(1.28)]],
])('on a device of no known mapping, %s is never a push', (_, axis, tilts) => {
  expect(new Set(downAt(tilts, { mapping: '', axis }))).toEqual(new Set(['']));
});

test("such a device's stick counts once it has sprung back", () => {
  expect(downAt([0, 1, ...still(0), -1], { mapping: '' }).at(-1)).toBe('Axis0-');
});

test('its switch that is on from the start counts only from its next press', () => {
  const stateOf = (pressed) => ({ mapping: '', buttons: [{ pressed }], axes: [] });
  const read = createPadReader(stateOf(true));
  expect([true, false, true].map((pressed) => read(stateOf(pressed)).down.size)).toEqual([0, 0, 1]);
});

test.each([
  ['Xbox 360 Controller (XInput STANDARD GAMEPAD)', 'xbox'],
  ['Xbox Wireless Controller (STANDARD GAMEPAD Vendor: 045e Product: 0b13)', 'xbox'],
  ['Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)', 'playstation'],
  ['DualSense Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 0ce6)', 'playstation'],
  ['Pro Controller (STANDARD GAMEPAD Vendor: 057e Product: 2009)', 'switch'],
  ['Joy-Con L+R (STANDARD GAMEPAD Vendor: 057e Product: 200e)', 'switch'],
  ['Some Pad (STANDARD GAMEPAD Vendor: 1234 Product: 054c)', 'xbox'],
  ['xinput', 'xbox'],
  ['045e-028e-Microsoft X-Box 360 pad', 'xbox'],
  ['054c-05c4-Wireless Controller', 'playstation'],
  ['54c-ce6-Wireless Controller', 'playstation'],
  ['057e-2009-Pro Controller', 'switch'],
  ['57e-2009-Controller', 'switch'],
  ['DUALSHOCK 4 Wireless Controller Extended Gamepad', 'playstation'],
])('"%s" has the names of %s', (id, family) => {
  expect([familyOf({ id, mapping: 'standard' }), familyOf({ id, mapping: '' })]).toEqual([
    family,
    'generic',
  ]);
});
