// The search spares repeats. Each of these transitions needs a move that it has made before elsewhere.
import { jsonSave, link } from 'menu-machines';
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

test('a menu without levels has Continue fail where there is an older save to offer', async () => {
  const pressed = new Set();
  const { problems } = await exploreMenu({
    features: [features.loading({ scenes }), features.saving({ format: jsonSave() })],
    invariants: { watch: ({ step }) => void pressed.add(step?.id) },
  });
  expect(problems).toEqual([]);
  expect([...pressed]).toContain('continueOffer/continue.older');
});

test("Back is pressed on the game's page during each of the engine's services", async () => {
  const interrupted = new Set();
  const send = [
    { type: 'settings.change', key: 'Volume', value: 0 },
    { type: 'save.delete', file: 'Sample.json' },
  ];
  await exploreMenu({
    features: [
      features.loading({ scenes }),
      features.saving({ format: jsonSave() }),
      features.settings(),
    ],
    pages: [
      { id: 'Main', elements: [link('Tools')] },
      {
        id: 'Tools',
        elements: send.map((each) => ({ type: 'button', name: each.type, send: each })),
      },
    ],
    invariants: {
      watch({ step, before, script }) {
        if (step?.id === 'page.back' && before.view.page.id === 'Tools')
          for (const service of script.pending()) interrupted.add(service);
      },
    },
  });
  expect([...interrupted]).toEqual(expect.arrayContaining(['storeSettings', 'deleteSave']));
});
