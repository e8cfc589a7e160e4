// The corners of the charts that the example's own pages never lead a player into: events from the
// game at awkward moments, and elements that the example lacks.
import { expect } from 'vitest';
import { pcFile } from '../support/saves.ts';

export const workshop = {
  id: 'Workshop',
  back: ({ send }) => send({ type: 'page.show', page: 'About' }),
  elements: [
    { type: 'numberInput', name: 'a', setting: 'a' },
    { type: 'numberInput', name: 'b', setting: 'b' },
    {
      type: 'textInput',
      name: 'text',
      setting: 'text',
      onSubmit: ({ send }) => send({ type: 'page.back' }),
    },
    { type: 'option', name: 'mode', options: [1, 2, 3], setting: 'mode' },
    { type: 'toggle', name: 'draft', setting: 'draft', draft: true },
    { type: 'handle', name: 'handle', onMove() {} },
  ],
};

export const send =
  (type, fields) =>
  ({ menu }) =>
    menu.send({ type, ...fields });
const on = (verb, id, fields) => send(`element.${verb}`, { id, ...fields });
const intend = (intent, device) => send('input.intent', { intent, device });
export const key =
  (code, more) =>
  ({ menu }) =>
    menu.controls.press({ device: code.startsWith('Button') ? 'pad' : 'key', code, ...more });
export const settle = (...services) =>
  services.map((service) => (script) => script.settle(service));
export const wait =
  (timer) =>
  ({ clock }) =>
    clock.advanceTo(timer);
export const fail = (service) => (script) => script.fail(service);
const hide =
  (id) =>
  ({ menu }) =>
    menu.pages.get('Workshop').find(id).hide();
export const all = (script) => script.settleAll();

export const ready = [all, send('tutorial.dismiss')];
const inWorkshop = [...ready, send('page.show', { page: 'Workshop' })];
const typing = [...inWorkshop, on('edit', 'a', { text: '4' })];
const picking = [...inWorkshop, intend('confirm', 'pad')];
const moving = [...inWorkshop, on('press', 'handle')];
export const load = send('scene.load', { scene: 1 });
const playing = [...ready, load, all, wait('hold'), all];
export const saving = [
  ...ready,
  send('save.load', { file: 'Sample.pc' }),
  all,
  wait('hold'),
  all,
  send('scene.save'),
];
const stuck = [...ready, load, all, wait('hold'), wait('stall')];
const capturing = [...ready, send('binding.capture', { action: 'menu.up', device: 'key' })];
export const importing = (name) => send('save.import', { files: [pcFile(name)] });
const imported = (...sources) => ({ import: { results: sources.map((source) => ({ source })) } });
const requests = [
  load,
  send('save.load', { file: 'Sample.pc' }),
  send('example.load', { name: 'Classic' }),
];
const typed = { settings: { a: 4 } };

/** Each is a name, what happens, and what the view must then hold. `seed` goes last. */
export const scenarios = [
  [
    'showing the top page',
    [...ready, send('page.show', { page: 'Main' }), send('page.back')],
    { stack: ['Main'] },
  ],
  ['an unknown page', [...ready, send('page.show', { page: '?' })], { stack: ['Main'] }],
  [
    'removing the top page',
    [...inWorkshop, ({ menu }) => menu.pages.remove('Workshop')],
    { stack: ['Main'] },
  ],
  [
    'an impossible setting',
    [...ready, send('settings.change', { key: 'Volume', value: 9 })],
    { settings: { Volume: 1 } },
  ],
  [
    'keeping a change after a failed write',
    [
      ...ready,
      send('settings.change', { key: 'Volume', value: 0 }),
      send('settings.change', { key: 'TargetFps', value: 30 }),
      fail('storeSettings'),
      send('settings.dismiss'),
      send('settings.keep'),
      all,
    ],
    { trial: null, settingsError: null, settings: { TargetFps: 30 } },
  ],
  [
    'a tutorial that is done',
    [all],
    { tutorialPrompt: false },
    { preferences: { TutorialVersion: 1 } },
  ],
  [
    'accepting the tutorial before start-up ends',
    [send('tutorial.accept'), all],
    { tutorialPrompt: false, stack: ['Main', 'Loading'] },
  ],
  ['a whole blink', [...ready, wait('blink'), wait('blink')], { titleCursor: false }],
  [
    'slow clicks',
    [...ready, ...Array(4).fill(send('title.click')), wait('clickGap'), send('title.click')],
    { loading: null },
  ],
  ['the secret', [...ready, ...Array(5).fill(send('title.click'))], { stack: ['Main', 'Loading'] }],

  [
    'all that a load ignores',
    [
      ...ready,
      load,
      send('page.show', { page: 'About' }),
      send('save.edit', { file: 'Sample.pc' }),
      send('save.create', { name: 'x' }),
      send('tutorial.accept'),
      all,
    ],
    { stack: ['Main', 'Loading'], saves: { slots: [{ file: 'Sample.pc' }] } },
  ],
  ...requests.flatMap((request, index) => [
    [
      `request ${index} after a failure`,
      [...ready, load, fail('loadScene'), request],
      { loading: { error: null } },
    ],
    [
      `request ${index} in play, cancelled`,
      [...playing, request, send('page.back')],
      { stack: ['Pause'], scene: { id: 1 } },
    ],
  ]),
  [
    'leaving after a cancelled change of scene',
    [...playing, load, send('loading.cancel'), send('scene.leave')],
    { stack: ['Main'], scene: null },
  ],
  [
    'a next scene that fails to start',
    [...playing, load, all, wait('hold'), fail('activateScene'), send('page.back')],
    { stack: ['Main'], scene: null },
  ],

  [
    'leaving while a save is under way',
    [...saving, send('scene.leave')],
    { scene: { name: 'Sample' } },
  ],
  [
    'leaving once that save is done',
    [...saving, send('scene.save'), send('scene.leave'), all],
    { scene: null, saveJob: { failed: null } },
  ],
  [
    'leaving when that save fails',
    [...saving, send('scene.leave'), fail('saveScene'), send('saves.retry'), all],
    { scene: { name: 'Sample' }, saveJob: { failed: null } },
  ],
  [
    'a next scene when that save fails',
    [...saving, load, fail('saveScene')],
    { loading: null, scene: { name: 'Sample' } },
  ],
  [
    'loading a save that is being renamed',
    [
      ...ready,
      send('save.rename', { file: 'Sample.pc', name: 'New' }),
      requests[1],
      all,
      wait('hold'),
      all,
      send('scene.save'),
      all,
    ],
    { scene: { name: 'New' }, saveJob: { failed: null } },
  ],
  [
    'loading while a new game is being written',
    [...ready, send('save.create', { name: 'New' }), requests[1], all, wait('hold'), all],
    { scene: { name: 'Sample' } },
  ],
  [
    'exit while a write is under way',
    [
      ...saving,
      send('exit.request'),
      ({ pending }) => expect(pending()).toEqual(['saveScene']),
      all,
    ],
    { exitRefused: true },
  ],
  [
    'exit when that write fails',
    [...saving, send('exit.request'), fail('saveScene'), all],
    { exitRefused: false },
  ],
  ['Back from a scene that never starts', [...stuck, send('page.back')], { stack: ['Main'] }],
  [
    'Retry of a scene that never starts',
    [...stuck, send('loading.retry')],
    { loading: { percent: 0, stalled: false } },
  ],

  [
    'a drop',
    [...ready, send('files.drop', { files: [pcFile('a.pc')] }), all],
    { stack: ['Main', 'Saves'], ...imported('a.pc') },
  ],
  [
    'files while the picker is open',
    [...ready, send('save.import'), importing('a.pc'), all],
    imported('a.pc'),
  ],
  [
    'giving up on the picker',
    [...ready, send('save.import'), send('import.cancel')],
    { import: { status: 'idle' } },
  ],
  [
    'a cancelled picker',
    [...ready, send('save.import'), all],
    { import: { status: 'idle' } },
    { picks: [] },
  ],
  [
    'files during an import',
    [...ready, importing('a.pc'), importing('b.pc'), all],
    imported('a.pc', 'b.pc'),
  ],
  [
    'files during the rescan',
    [
      ...ready,
      importing('a.pc'),
      ...settle('checkAccess', 'validateFile', 'copyFile'),
      importing('b.pc'),
      all,
    ],
    imported('a.pc', 'b.pc'),
  ],
  [
    'files after an import',
    [...ready, importing('a.pc'), all, importing('b.pc'), all],
    imported('b.pc'),
  ],

  [
    'keys in play',
    [
      ...playing,
      send('menu.hide', { hidden: true }),
      intend('confirm'),
      key('Button9'),
      key('Button9'),
    ],
    { hidden: true },
  ],
  [
    'a held pad direction',
    [
      ...ready,
      key('Button13'),
      wait('repeatDelay'),
      wait('repeatRate'),
      send('input.release', { code: 'Button13' }),
    ],
    { focus: 'Tutorial' },
  ],
  [
    'hiding under a held direction',
    [
      ...ready,
      key('Button13'),
      send('menu.hide', { hidden: true }),
      ({ clock }) => clock.advance(999),
    ],
    { focus: 'Saves' },
  ],
  [
    'a keyboard layout',
    [...ready, send('input.layout', { labels: { KeyW: 'z' } })],
    { bindings: { forward: { key: { label: 'Z' } } } },
  ],
  [
    'a held key during capture',
    [...capturing, key('Enter', { repeat: true })],
    { rebinding: { refusal: null } },
  ],
  [
    'a click is bound once it is let go',
    [
      ...ready,
      send('binding.capture', { action: 'left', device: 'key' }),
      key('Mouse0'),
      send('input.release', { code: 'Mouse0' }),
    ],
    { bindings: { left: { key: { code: 'Mouse0' } } } },
  ],
  [
    'AltGr, which comes as two keys, is bound once it is let go',
    [
      ...capturing,
      key('ControlLeft'),
      key('AltRight'),
      send('input.release', { code: 'AltRight' }),
    ],
    { bindings: { 'menu.up': { key: { code: 'AltRight' } } } },
  ],
  [
    'Alt-Tab binds nothing',
    [
      ...capturing,
      key('AltLeft'),
      key('Tab'),
      send('input.release', { code: 'AltLeft', isCut: true }),
    ],
    { bindings: { 'menu.up': { key: { code: 'ArrowUp' } } }, rebinding: { action: 'menu.up' } },
  ],
  [
    'focusing the field being typed in',
    [...typing, on('focus', 'a'), on('type', 'a', { text: '2' }), on('commit', 'a')],
    { settings: { a: 42 } },
  ],
  ['focusing the handle being moved', [...moving, on('focus', 'handle')], { focus: 'handle' }],
  [
    "a click is no control for the menu's own actions",
    [...capturing, key('Mouse0')],
    { rebinding: null },
  ],
  [
    'a capture ends when a mod changes the actions',
    [...capturing, send('actions.changed', { actions: [] })],
    { rebinding: null },
  ],
  [
    'resetting one action',
    [...capturing, key('KeyI'), send('binding.reset', { action: 'menu.up' })],
    { bindings: { 'menu.up': { key: { code: 'ArrowUp' } } } },
  ],
  [
    'an action that does not exist',
    [
      ...ready,
      ...['capture', 'clear', 'reset'].map((verb) =>
        send(`binding.${verb}`, { action: '?', device: 'key' }),
      ),
    ],
    { rebinding: null },
  ],
  [
    'a shoulder button',
    [...ready, send('page.show', { page: 'Controls' }), key('Button5')],
    { page: { elements: [{ value: 'controls.menu' }, {}, {}] } },
  ],
  [
    'a next scene that waits for a save, which fails',
    [
      ...saving,
      send('save.rename', { file: 'Sample.pc', name: 'New' }),
      ...settle('saveScene'),
      load,
      fail('renameSave'),
    ],
    { loading: null },
  ],
  [
    'Continue while the saves are being written and listed',
    [
      ...ready,
      send('save.rename', { file: 'Sample.pc', name: 'New' }),
      send('save.continue'),
      all,
      wait('hold'),
      all,
    ],
    { scene: { name: 'New' } },
  ],
  [
    'a mod that is switched off',
    [...ready, send('settings.change', { key: 'mod.footprints', value: false })],
    { screens: [] },
  ],
  ['the other device during capture', [...capturing, key('Button0')], { rebinding: null }],
  [
    'unbinding what the menu needs',
    [
      ...ready,
      send('page.show', { page: 'Controls' }),
      on('focus', 'menu.pause.key'),
      key('Delete'),
    ],
    { rebinding: { refusal: { reason: 'required' } } },
  ],

  [
    'a mod that fails',
    [
      ...ready,
      ({ menu }) => menu.actor.system.get('mod blueprint').send({ type: 'mod.fail', cause: '?' }),
      send('settings.change', { key: 'mod.blueprint', value: true }),
      all,
      intend('back'),
    ],
    { layers: [], stack: ['Main'] },
  ],
  [
    'a mod that has failed is switched off',
    [
      ...ready,
      ({ menu }) => menu.actor.system.get('mod footprints').send({ type: 'mod.fail', cause: '?' }),
      send('settings.change', { key: 'mod.footprints', value: false }),
    ],
    { layers: [] },
  ],
  [
    'a mod that is switched on twice',
    [...ready, send('settings.change', { key: 'mod.footprints', value: true })],
    { layers: [] },
  ],
  [
    'an intercepted Back',
    [...inWorkshop, intend('back')],
    { stack: ['Main', 'Workshop', 'About'] },
  ],
  [
    'stepping an option',
    [...inWorkshop, on('press', 'mode'), intend('right'), on('step', 'mode', { by: -1 })],
    { settings: { mode: 2 } },
  ],
  [
    'applying a draft',
    [...inWorkshop, on('focus', 'draft'), intend('confirm'), send('page.apply')],
    { settings: { draft: true } },
  ],
  [
    'a value set from code',
    [...inWorkshop, ({ menu }) => menu.pages.get('Workshop').find('a').update({ value: 4 })],
    typed,
  ],
  [
    'text and Enter',
    [...inWorkshop, on('edit', 'text', { text: 'a' }), key('KeyB', { text: 'b' }), key('Enter')],
    { settings: { text: 'ab' }, stack: ['Main'] },
  ],
  [
    'typing on',
    [
      ...inWorkshop,
      on('type', 'a', { text: '1' }),
      on('edit', 'a', { text: '4' }),
      on('type', 'a', { text: '2' }),
      send('element.commit'),
    ],
    { settings: { a: 42 } },
  ],
  [
    'Back while typing',
    [...typing, intend('back'), on('type', 'a', { text: '7' }), intend('down')],
    { settings: { a: 7 }, focus: 'b' },
  ],
  ...[
    on('edit', 'b', { text: '1' }),
    on('type', 'b', { text: '1' }),
    on('focus', 'b'),
    on('press', 'mode'),
    on('change', 'mode', { value: 2 }),
    on('step', 'mode', { by: 1 }),
    send('modal.close'),
    send('page.back'),
  ].map((other, index) => [`interruption ${index} of typing`, [...typing, other], typed]),
  [
    'keys on screen',
    [
      ...picking,
      intend('right'),
      send('keyboard.shift'),
      send('keyboard.switch'),
      on('focus', 'picker/key 4'),
      intend('confirm'),
      send('modal.close'),
    ],
    typed,
  ],
  ['a field that goes from under its keys', [...picking, hide('a')], { layers: [], focus: 'b' }],
  [
    'moving a handle',
    [...moving, intend('up'), on('drag', 'handle', { dx: 1, dy: 0 })],
    { moving: true, focus: 'handle' },
  ],
  ...[
    intend('confirm'),
    on('press', 'handle'),
    on('press', 'mode'),
    on('focus', 'a'),
    on('change', 'a', { value: 1 }),
    hide('handle'),
  ].map((other, index) => [`way ${index} to drop a handle`, [...moving, other], { moving: false }]),
];
