// The search spares repeats. Each of these transitions needs a move that it has made before elsewhere.
import { jsonSave } from 'menu-machines';
import * as features from 'menu-machines/features';
import { exploreMenu } from 'menu-machines/testing';
import { beforeAll, expect, test } from 'vitest';

const scenes = { load: async ({ save }) => ({ activate() {}, save: () => save }) };
let missed;

beforeAll(async () => {
  const exploration = await exploreMenu({
    events: [{ type: 'level.win' }],
    features: [
      features.loading({ scenes }),
      features.quickLoads(),
      features.levels(['Quarry', 'Cave']),
      features.saving({ format: jsonSave(), askName: false }),
      features.settings(),
    ],
  });
  missed = exploration.missed.map(({ name }) => name);
}, 120_000);

test.each([
  ['a button that was ignored at its first press', 'continuing.loading: save.continue'],
  ['a page that looks different after progress', 'levelEnd.playing: level.win'],
  ['an event that only a stall lets the player send', 'levelEnd.restarting: loading.cancelled'],
  ["the game's event while a picker is open during play", 'pages: stack.changed'],
])('the explorer reaches %s', (_, transition) => {
  const chart = transition.split(/[.:]/)[0];
  // Each of these charts has something out of reach, which shows that it was there.
  expect(missed.some((name) => name.startsWith(chart))).toBe(true);
  expect(missed.filter((name) => name.startsWith(transition))).toEqual([]);
});
