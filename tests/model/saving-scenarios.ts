// The corners of Continue, autosave and pictures, in the form of `scenarios`.
import { pcBytes } from '../support/saves.ts';
import { all, fail, ready, send, settle, wait } from './scenarios.ts';

const file = 'Sample.pc';
const arrive = [all, wait('hold'), all];
const inSave = [...ready, send('save.load', { file }), ...arrive];
const [leave, autosave] = [send('scene.leave'), send('autosave.now')];
const failing = fail('writeAutosave');
const asking = [...inSave, leave, failing];
const picture = `0/${file}`;
const requesting = [...ready, send('picture.request', { picture })];
const hasLeft = { scene: null, stack: ['Main'] };
const withAutosave = {
  saves: { [file]: pcBytes(), 'Gone.pc.9.autosave1': pcBytes() },
};

const closeAnotherWindow = ({ platform }) =>
  platform.notes.set('lastMoment.x', `{"version":1,"file":"Gone.pc","since":9,"time":9}\n`);
/** The window goes, and the game starts again. */
const closeAndReturn = [
  ...inSave,
  ({ platform }) => platform.window.mayClose(),
  ({ menu }) => menu.stop(),
  closeAnotherWindow,
  ({ menu }) => menu.start(),
];

const [save, quicksave] = [send('scene.save'), send('save.quicksave')];

/** For the example with `quicksave()` and `levels()`, which it does without. */
export const widerScenarios = [
  ['a quicksave', [...inSave, quicksave, all], { saveSign: { text: 'Quicksaved' } }],
  ['a quicksave with no scene', [...ready, quicksave], { saveSign: { isError: true } }],
  [
    'a quickload with no quicksave',
    [...ready, send('save.quickload'), all],
    { saveSign: { isError: false } },
  ],
  [
    'a quicksave that stalls',
    [...inSave, quicksave, wait('stall')],
    { saveSign: { isError: true } },
  ],
  [
    'a second quicksave tries one that has failed again',
    [...inSave, quicksave, leave, fail('writeQuicksave'), quicksave, all],
    { playthrough: { failed: null }, saveSign: { text: 'Quicksaved' } },
  ],
  [
    "the player's results show as a setting",
    [...ready, send('earned.add', { record: 'levels', key: '3' })],
    { settings: { Levels: { won: { 3: true } } } },
  ],
];

export const savingScenarios = [
  ['an autosave with no scene', [...ready, autosave], { autosave: { writing: false } }],
  ...['scene.leave', 'exit.request'].flatMap((type) => [
    [`${type} waits for a save`, [...inSave, save, send(type)], { playthrough: { waiting: type } }],
    [
      `${type} waits for two autosaves`,
      [...inSave, autosave, send(type)],
      { autosave: { waiting: type } },
    ],
    [
      `${type} waits for the autosave of a level change`,
      [...inSave, send('scene.load', { scene: 4, keepSave: true }), send(type)],
      { autosave: { waiting: type } },
    ],
  ]),
  [
    'a waiting Leave is called off',
    [...inSave, save, leave, send('saves.cancel'), all],
    { stack: ['Pause'] },
  ],
  ['leaving', [...inSave, leave, all], hasLeft],
  ...[
    ['scene.load', { scene: 2 }],
    ['save.load', { file }],
    ['example.load', { name: 'Classic' }],
    ['exit.request'],
  ].map(([type, fields]) => [
    `${type} waits`,
    [...inSave, send(type, fields)],
    { autosave: { waiting: type } },
  ]),
  [
    'an autosave at the next level, and its sign',
    [...inSave, send('scene.load', { scene: 4, keepSave: true }), ...arrive, wait('sign')],
    { saveSign: null, continuing: { next: { kind: 'autosave', scene: 4 } } },
  ],
  [
    'a conflict makes a copy',
    [...inSave, autosave, (script) => script.fail('writeAutosave', 'conflict'), all],
    { playthrough: { file: 'Sample (1).pc' } },
  ],
  [
    'a waiting Continue is called off',
    [
      ...ready,
      send('saves.scan'),
      send('save.continue'),
      send('scene.load', { scene: 1 }),
      ...arrive,
    ],
    { scene: { id: 1 } },
  ],
  [
    'a Continue is called off with the save that it waits for',
    [...inSave, send('scene.save'), send('save.continue'), fail('saveScene'), all],
    { loading: null, playthrough: { failed: { job: { type: 'scene.save' } } } },
  ],
  ['a failure in play', [...inSave, autosave, failing], { saveSign: { isError: true } }],
  [
    'a failure that a newer state makes up for',
    [...inSave, autosave, autosave, failing, all],
    { autosave: { error: null } },
  ],
  ['leaving again', [...asking, leave, all], hasLeft],
  ['retrying on leaving', [...asking, autosave, all], hasLeft],
  ['leaving without it', [...asking, send('autosave.discard')], hasLeft],
  ['staying', [...asking, send('autosave.cancel')], { stack: ['Pause'], layers: [] }],
  ['a stall on leaving', [...inSave, leave, wait('stall')], { autosave: { isAsking: true } }],
  [
    'a last moment is stored',
    [...closeAndReturn, all],
    { ready: true, saves: { snapshots: { length: 1 } } },
  ],
  ...[
    send('page.show', { page: 'Saves' }),
    send('save.continue'),
    send('save.delete', { file: 'Sample.pc' }),
  ].map((step, index) => [
    `step ${index} takes in what another window has closed on`,
    [...ready, closeAnotherWindow, step, all],
    { saves: { snapshots: [{ file: 'Gone.pc' }] } },
  ]),
  [
    'a last moment cannot be stored',
    [...closeAndReturn, fail('recoverAutosaves'), all],
    { ready: true, saveSign: { isError: true } },
  ],
  [
    'storing a last moment hangs',
    [...closeAndReturn, wait('stall')],
    { saveSign: { isError: true } },
  ],
  [
    'Continue is pressed twice',
    [
      ...ready,
      send('save.continue'),
      send('input.intent', { intent: 'confirm', device: 'key', isRapid: true }),
    ],
    { stack: ['Main', 'Loading'] },
  ],
  ['Continue with nothing to load', [...ready, send('save.continue')], hasLeft, { saves: {} }],
  [
    'Continue passes the tutorial by, and then a damaged autosave',
    [all, send('save.continue'), fail('readSave'), send('save.continue'), ...arrive, leave, all],
    { ...hasLeft, tutorialPrompt: false },
    withAutosave,
  ],
  [
    'a picture is read',
    [...requesting, ...settle('readPicture')],
    { pictures: { [picture]: null } },
  ],
  [
    'a picture fails, and is let go',
    [...requesting, fail('readPicture'), send('picture.release', { picture })],
    { pictures: {} },
  ],
  [
    'a row leaves sight early',
    [...requesting, send('picture.release', { picture }), all],
    { pictures: {} },
  ],
];
