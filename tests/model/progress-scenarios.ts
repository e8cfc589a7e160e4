// More corners, all of them about what is stored: a playthrough at awkward moments, and the rest.
import { all, fail, importing, key, load, ready, send, settle, wait } from './scenarios.ts';

const file = 'Sample.pc';
const arrive = [all, wait('hold'), all];
const inSave = [...ready, send('save.load', { file }), ...arrive];
const save = send('scene.save');
const nextLevel = send('scene.load', { scene: 2, keepSave: true });
const activating = [all, wait('hold')];
const failed = [...inSave, save, fail('saveScene')];
const reverting = [
  ...ready,
  send('save.rename', { file, name: 'New' }),
  all,
  send('save.revert', { file }),
];
const changingVolume = [...ready, send('settings.change', { key: 'Volume', value: 0 })];
const damaged = { preferences: '{"Volume": 0.5, "TargetFps": 3O}' };
const isSafe = { playthrough: { file, saving: false, failed: null } };
const report = (progress) => (script) =>
  script.menu.actor.system.get('loading').send({ type: 'loading.reading', progress });

/** In the form of `scenarios`. */
export const progressScenarios = [
  ['a revert', [...reverting, all], { saves: { slots: [{ name: 'Sample' }] } }],
  [
    'a revert that stalls, then fails',
    [...reverting, wait('stall'), fail('revertSave')],
    { saveJob: { failed: { job: { type: 'save.revert' } } } },
  ],
  ['a save with no scene', [...ready, save], { playthrough: null }],
  [
    'renaming the open save',
    [...inSave, send('save.rename', { file, name: 'New' }), all],
    { scene: { name: 'New' } },
  ],
  [
    'deleting the open save, and undoing that',
    [
      ...inSave,
      send('save.delete', { file }),
      all,
      send('save.undelete', { file }),
      all,
      save,
      all,
    ],
    isSafe,
  ],
  ['a save as a level starts', [...inSave, nextLevel, ...activating, save, all], isSafe],
  [
    'a save as a scene without one starts',
    [...inSave, load, ...activating, save, all],
    { playthrough: null, scene: { id: 1 } },
  ],
  [
    'a level that fails to start, and so does its rescue',
    [...inSave, nextLevel, ...activating, fail('activateScene'), fail('saveScene'), save, all],
    { scene: null, saveJob: { failed: null } },
  ],
  [
    'Back from a level that has failed to start',
    [...inSave, nextLevel, ...activating, fail('activateScene'), all, send('page.back')],
    { stack: ['Main'], playthrough: null },
  ],
  ['a level that waits for a save', [...inSave, nextLevel, all, save, wait('hold'), all], isSafe],
  ['a reload with no scene', [...ready, send('menu.reload')], { stack: ['Main'] }],
  ['a reload that saves', [...inSave, send('menu.reload'), send('menu.reload'), all], isSafe],
  [
    'giving up a stalled save',
    [...inSave, save, send('scene.leave'), wait('stall'), send('saves.discard')],
    { scene: null },
  ],
  ...[
    send('scene.leave'),
    load,
    send('save.load', { file }),
    send('example.load', { name: 'Classic' }),
    send('exit.request'),
    send('menu.reload'),
  ].map((ending, index) => [
    `ending ${index} after a failed save`,
    [...failed, ending, all],
    { scene: { name: 'Sample' }, layers: [{ id: 'saveFailure' }] },
  ]),
  [
    'giving up a failed save',
    [...failed, send('scene.leave'), send('saves.discard')],
    { scene: null },
  ],
  [
    'a read that is slow',
    [...ready, send('save.load', { file }), report(0.2), wait('stall'), report(0.4)],
    { loading: { stalled: false } },
  ],
  ...[[...activating], [fail('loadScene')]].map((steps, index) => [
    `page ${index} over the Loading page`,
    [...ready, load, ...steps, send('page.show', { page: 'About' })],
    { stack: ['Main', 'Loading'] },
  ]),

  ['exit after a write', [...changingVolume, send('exit.request'), all], { exitRefused: true }],
  [
    'exit in spite of a write',
    [...changingVolume, send('exit.request'), wait('stall'), send('exit.force'), ...settle('quit')],
    { exitRefused: true },
  ],
  [
    'damaged settings',
    [...ready, send('settings.dismiss'), send('settings.dismiss'), all],
    { settings: { Volume: 0.5 }, layers: [] },
    damaged,
  ],
  [
    'Retry of a refused file',
    [...ready, importing('a.pc'), fail('checkAccess'), all, send('import.retry'), all],
    { import: { results: [{ file: 'a.pc' }] } },
  ],
  ...[0, 1].map((storedVersion) => [
    `a tutorial at version ${storedVersion}, by the game's word`,
    [send('tutorial.check', { storedVersion })],
    { tutorialPrompt: storedVersion === 0 },
  ]),
  [
    "a language of the game's choosing",
    [...ready, send('language.select', { code: 'DE' }), all],
    { language: { code: 'DE' } },
  ],
  [
    'a capture under a held direction',
    [...ready, key('Button13'), send('binding.capture', { action: 'menu.up', device: 'key' })],
    { rebinding: { refusal: null } },
  ],
  [
    'an achievement from an earlier visit',
    ready,
    { achievements: { hiddenRoom: true } },
    { preferences: { FoundHiddenRoom: true } },
  ],
];
