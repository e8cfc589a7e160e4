// One small menu for each kind of fault, and for each correct menu that could be taken for one.
import { createMenu, defineFeature, jsonSave, link, t } from 'menu-machines';
import { loading, saves, settings } from 'menu-machines/features';
import {
  createScriptedMenu,
  exploreMenu,
  replayPath,
  replayRecording,
  walkMenu,
} from 'menu-machines/testing';
import { describe, expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { emptyScenes } from '../support/shell.ts';

const main = (...elements) => ({ id: 'Main', elements });
const menuOf = (elements, more) => ({
  createMenu,
  ...more,
  pages: [main(...elements), ...(more?.pages ?? [])],
});
const toggle = (name, more) => ({ type: 'toggle', name, ...more });
const text = (name, more) => ({ type: 'text', id: 'text', name, ...more });
const button = (name, more) => ({ type: 'button', name, ...more });
const sends = (type, fields) => button('Go', { send: { type, ...fields } });
const play = button('Play', { send: { type: 'scene.load', scene: 1 } });
const withScenes = (...features) => [loading({ scenes: emptyScenes }), ...features];
const featureOf = (config, more) =>
  defineFeature({
    id: 'own',
    machine: createMachine({ id: 'own', initial: 'a', ...config }),
    ...more,
  });
const onPause = (...elements) =>
  defineFeature({ id: 'own', entries: [{ page: 'Pause', elements }] });
const secret = { id: 'Secret', elements: [] };
const opensSecretIf = (test) =>
  button('Open', {
    onPress: ({ values, send }) => test(values) && send({ type: 'page.show', page: 'Secret' }),
  });
const headsOf = ({ problems }) =>
  problems.map(({ kind, message }) => `${kind}: ${message.split('\n')[0]}`);

test.each([
  ['unknown-name: There is no modal "hlep"', menuOf([sends('modal.open', { id: 'hlep' })])],
  [
    'unknown-name: "text" on "Main" names the element "Onn"',
    menuOf([toggle('On'), text('a', { visibleWhen: { id: 'Onn', is: true } })]),
  ],
  [
    'unknown-name: In "Go" on "Main", a callback names "agree"',
    menuOf([toggle('Agree'), button('Go', { onPress: ({ values }) => values.agree })]),
  ],
  [
    'unknown-name: "Loud" on "Main" stores the setting "Volum"',
    menuOf([{ type: 'slider', name: 'Loud', setting: 'Volum' }], { features: [settings()] }),
  ],
  [
    'unknown-name: The action "jump" is bound to "space"',
    menuOf([], { actions: [{ id: 'jump', key: 'space' }] }),
  ],
  [
    'unknown-name: The feature "own" waits for "scene.ended"',
    menuOf([], { features: [featureOf({ states: { a: { on: { 'scene.ended': 'a' } } } })] }),
  ],
  [
    'missing-page: The feature "own" adds to the page "main"',
    menuOf([], {
      features: [defineFeature({ id: 'own', entries: [{ page: 'main', elements: [] }] })],
    }),
  ],
  [
    'never-shown: "text" on "Main" never shows: "On" is never "true"',
    menuOf([toggle('On'), text('a', { visibleWhen: { id: 'On', is: 'true' } })]),
  ],
  [
    'never-shown: "help" on "Main" never shows: nothing opens it',
    menuOf([{ type: 'modal', id: 'help', elements: [] }]),
  ],
  [
    'never-shown: No transition leads to the state "own.b"',
    menuOf([], { features: [featureOf({ states: { a: {}, b: {} } })] }),
  ],
  ['no-effect: "Idle" on "Main" does nothing', menuOf([button('Idle')])],
  ['no-effect: "On" on "Main" never changes', menuOf([toggle('On', { load: () => false })])],
  ['no-effect: "On" on "Main" is a draft', menuOf([toggle('On', { draft: true, store() {} })])],
  [
    'no-effect: The actions "a" and "b" both start on KeyA',
    menuOf([], { actions: ['a', 'b'].map((id) => ({ id, key: 'KeyA' })) }),
  ],
  [
    'no-effect: "Go" on "Main" does nothing: no state takes own.go',
    menuOf([sends('own.go')], {
      features: [
        featureOf({
          context: { ore: 1 },
          states: {
            a: { on: { 'own.go': { guard: ({ context }) => context.ore > 1, target: 'a' } } },
          },
        }),
      ],
    }),
  ],
  [
    'impossible-value: "Mode" on "Main" cannot hold its default, "Easy"',
    menuOf([{ type: 'option', name: 'Mode', options: ['easy'], value: 'Easy' }]),
  ],
  [
    'unfinished-text: "text" on "Main" shows "Hi, {name}"',
    menuOf([text(t('hi'))], { strings: { hi: 'Hi, {name}' } }),
  ],
  ['unfinished-text: "text" on "Main" shows "NaN coins"', menuOf([text(`${undefined * 2} coins`)])],
  [
    'unfinished-text: "text" on "Main" shows the key "shop.title"',
    menuOf([text('shop.title')], { strings: { 'shop.title': 'Shop' } }),
  ],
  [
    'at-odds: The main menu shows while the scene',
    menuOf([play], { features: withScenes(onPause(link('Main'))) }),
  ],
  [
    'at-odds: The menu has hidden itself',
    menuOf([play, sends('menu.hide', { hidden: true })], { features: withScenes() }),
  ],
  [
    'dead-end: The feature "own" stays tagged "saving"',
    menuOf([], { features: [featureOf({ states: { a: { tags: 'saving' } } })] }),
  ],
  [
    'error: Row 7 is broken.',
    menuOf([
      {
        type: 'list',
        id: 'rows',
        elements: Array.from({ length: 9 }, (_, row) =>
          button(`${row}`, {
            onPress: () => row === 7 && Promise.reject(new Error('Row 7 is broken.')),
          }),
        ),
      },
    ]),
  ],
])('%s', async (head, options) => {
  expect(headsOf(await exploreMenu(options))).toEqual([expect.stringContaining(head)]);
});

describe.each([
  ['a new player', ({ slots }) => slots[0].file],
  ['a seasoned player', ({ slots }) => (slots.length > 2 ? slots[9].file : 'None')],
])('a page that throws only for %s', (player, nameOf) => {
  const options = menuOf([link('Stats')], {
    features: withScenes(saves({ format: jsonSave() })),
    pages: [
      {
        id: 'Stats',
        elements: ({ saves }) => [text(saves.status === 'ready' ? nameOf(saves) : '...')],
      },
    ],
  });

  test('is found, and its path and its recording both lead there', async () => {
    const { problems } = await exploreMenu(options);
    expect([problems.length, problems[0].path[0].says]).toEqual([
      1,
      expect.stringContaining(player),
    ]);
    const { path, recording } = JSON.parse(JSON.stringify(problems[0]));
    const [{ errors }, replay] = [
      await replayPath(options, path),
      await replayRecording(recording, options),
    ];
    expect([errors.length > 0, replay.errors.length > 0, replay.differences]).toEqual([
      true,
      true,
      [],
    ]);
  });
});

test("a walk tries a list's every row", async () => {
  const rows = [0, 1, 2].map((row) => button(`${row}`, { onPress: () => row === 2 && null.x }));
  const { problems } = await walkMenu(menuOf([{ type: 'list', id: 'rows', elements: rows }]), {
    runs: 20,
  });
  expect(problems[0].path.at(-1).says).toBe('press "2"');
});

function withKey() {
  let hasKey = false;
  const door = button('Door', {
    onPress: ({ send }) => hasKey && send({ type: 'page.show', page: 'Secret' }),
  });
  const pages = [
    { id: 'Hall', elements: [door] },
    { id: 'Cellar', elements: [button('Take', { onPress: () => (hasKey = true) })] },
    secret,
  ];
  return menuOf([link('Hall'), link('Cellar')], { pages });
}
const boxes = [...'abcdef'];

test.each([
  [
    'tick Agree, then Continue',
    menuOf([link('Terms')], {
      pages: [
        {
          id: 'Terms',
          back: false,
          elements: [
            toggle('Agree'),
            button('Go', {
              onPress: ({ values, send }) => values.Agree && send({ type: 'page.back' }),
            }),
          ],
        },
      ],
    }),
  ],
  [
    'six boxes to tick',
    menuOf(
      [
        ...boxes.map((id) => toggle(id)),
        opensSecretIf((values) => boxes.filter((id) => values[id]).length === 6),
      ],
      { pages: [secret] },
    ),
  ],
  [
    'a password',
    menuOf(
      [
        { type: 'textInput', name: 'Word' },
        button('Open', {
          onPress: ({ values, send }) =>
            values.Word === 'sesame' && send({ type: 'page.show', page: 'Secret' }),
        }),
      ],
      { pages: [secret] },
    ),
  ],
  ['a key from another page', withKey],
  [
    'two settings from two pages',
    menuOf([link('A'), link('B'), link('C')], {
      features: [settings()],
      pages: [
        ...['A', 'B'].map((id) => ({ id, elements: [toggle(id, { setting: id })] })),
        { id: 'C', elements: ({ settings }) => [settings.A && settings.B && link('Secret')] },
        secret,
      ],
    }),
  ],
  ['a page that the game opens', menuOf([], { opens: ['Secret'], pages: [secret] })],
  [
    'a game over that the game opens',
    menuOf([play], {
      features: withScenes(),
      opens: ['Over'],
      pages: [
        {
          id: 'Over',
          back: false,
          elements: ({ scene }) => [text(`${scene.id}`), sends('scene.leave')],
        },
      ],
    }),
  ],
])('%s is explored to its end, and not accused', async (_, model) => {
  const { problems, notes } = await exploreMenu(model);
  expect([headsOf({ problems }), notes.filter((note) => note.includes('But'))]).toEqual([[], []]);
});

test('what it cannot know is a note', async () => {
  const game = { isVip: false };
  const { problems, notes } = await exploreMenu(
    menuOf([text('Welcome', { visibleWhen: () => game.isVip })]),
  );
  expect([problems, notes]).toEqual([
    [],
    [expect.stringMatching(/never shows.*But it depends on the game/)],
  ]);
});

test('it says why it has missed a state and a transition', async () => {
  const feature = featureOf({
    states: {
      a: { on: { 'own.earn': 'b', 'own.go': { guard: () => false, target: 'a' } } },
      b: {},
    },
  });
  const { missed } = await exploreMenu(menuOf([sends('own.go')], { features: [feature] }));
  expect(missed.filter(({ name }) => name.startsWith('own')).map(({ why }) => why)).toEqual([
    expect.stringMatching(/^the way in is "own.a: own.earn → own.b", and no button/),
    'no button, chart or declared event sends own.earn',
    expect.stringContaining('its guard was never true'),
  ]);
});

test('a search that is cut short says so, and accuses nothing that it has not reached', async () => {
  const { problems, boundsHit } = await exploreMenu({ bounds: { maxDepth: 4 } });
  expect([problems.map(({ kind }) => kind), boundsHit]).toEqual([['incomplete'], ['maxDepth']]);
});

test('its steps grow in line with the pages and their conditions', async () => {
  async function stepsFor(count, conditions) {
    const ids = Array.from({ length: count }, (_, index) => `Page ${index}`);
    const pairs = Array.from({ length: conditions }, (_, index) => [
      toggle(`${index}`),
      text('a', { id: `text ${index}`, visibleWhen: { id: `${index}`, is: true } }),
    ]);
    const { problems, transitions } = await exploreMenu(
      menuOf(
        ids.map((id) => link(id)),
        { pages: ids.map((id) => ({ id, elements: pairs.flat() })) },
      ),
    );
    expect(problems).toEqual([]);
    return transitions;
  }
  expect(await stepsFor(20, 10)).toBeLessThan((await stepsFor(2, 1)) * 100);
});

test('the running menu tells of a wrong name by itself, once', async () => {
  const { menu, errors } = createScriptedMenu(
    menuOf([link('Form')], {
      pages: [{ id: 'Form', elements: [button('A', { next: { down: 'b' } })] }],
    }),
  );
  menu.start();
  for (const type of ['page.show', 'page.back', 'page.show']) menu.send({ type, page: 'Form' });
  menu.send({ type: 'modal.open', id: 'A' });
  expect(errors.map(({ message }) => message)).toEqual([
    '"A" on "Form" names the element "b", which does not exist.',
    'There is no modal "A" on "Form".',
  ]);
});

test.each([
  ['a password', [{ type: 'textInput', name: 'Code' }], (values) => values.Code === 'ab'.repeat(2)],
  [
    'a sum of sliders',
    ['A', 'B'].map((name) => ({ type: 'slider', name, min: 1, max: 9, step: 1 })),
    ({ A, B }) => A * B === 35,
  ],
])(
  'pages behind %s that was not guessed are notes, and no problems',
  async (_, gate, visibleWhen) => {
    const pages = [
      { id: 'Lobby', elements: [link('Room')] },
      { id: 'Room', elements: [text('Hello')] },
    ];
    const { problems, notes } = await exploreMenu(
      menuOf([...gate, link('Lobby', 'Lobby', { visibleWhen })], { pages }),
    );
    expect(problems).toEqual([]);
    expect(notes.join()).toContain('Nothing leads to "Room"');
  },
);

test('a callback that goes wrong only at its second press is found', async () => {
  const { problems } = await exploreMenu(() => {
    const songs = [{ play() {} }];
    return menuOf([button('Next', { onPress: () => songs.pop().play() })]);
  });
  expect(problems.map(({ kind }) => kind)).toEqual(['error']);
});

describe('a load that fails', () => {
  async function failuresWith(doors) {
    let failures = 0;
    const rooms = Array.from({ length: doors }, (_, index) => ({
      id: `Room ${index}`,
      elements: [play],
    }));
    const count = ({ step }) => {
      if (step?.do === 'fail' && step.service === 'loadScene') failures++;
    };
    const { problems } = await exploreMenu(
      menuOf(
        rooms.map(({ id }) => link(id)),
        { features: withScenes(), pages: rooms, invariants: { count } },
      ),
    );
    expect(problems).toEqual([]);
    return failures;
  }

  test('is tried no more often for having many ways into it', async () => {
    const [few, many] = [await failuresWith(2), await failuresWith(8)];
    expect([few > 0, many]).toEqual([true, few]);
  });

  test("is tried again in each state of the game's feature", async () => {
    const feature = featureOf(
      { states: { a: { on: { 'own.arm': 'armed' } }, armed: {} } },
      { view: ({ value }) => value },
    );
    const { problems } = await exploreMenu(
      menuOf([play, sends('own.arm')], {
        features: withScenes(feature),
        invariants: { safe: ({ view }) => !(view.own === 'armed' && view.loading?.error) },
      }),
    );
    expect(problems.map(({ kind, path }) => [kind, path.at(-1).do])).toEqual([
      ['invariant', 'fail'],
    ]);
  });
});

test('a load is cancelled after the scene before it has ended', async () => {
  const { missed } = await exploreMenu({
    omitPages: ['Saves', 'NewGame', 'Settings', 'Controls', 'Language', 'About'],
    events: [{ type: 'scene.load', scene: 1 }],
  });
  const ofLoading = missed.map(({ name }) => name).filter((name) => name.startsWith('loading.'));
  // With no saves to load, some of that chart is out of reach.
  expect(ofLoading).not.toEqual([]);
  expect(ofLoading.filter((name) => name.startsWith('loading.cancelling'))).toEqual([]);
});
