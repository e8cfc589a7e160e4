// These files are what version 1 of each format stored. They never change: later releases must open them.
import { cpSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { jsonSave } from 'menu-machines';
import {
  accessibility,
  autosave,
  backup,
  controlSettings,
  copyPaste,
  display,
  earned,
  levels,
  pictures,
  quicksave,
  saving,
  sound,
  takeOver,
} from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform, createMemoryRemote } from 'menu-machines/memory';
import { createNodePlatform } from 'menu-machines/node';
import { replayRecording } from 'menu-machines/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { menuOptions as guideOptions } from '../../examples/guide/menu-options.ts';
import { richFormat } from '../../examples/recipes/rich-data.ts';
import { arcadeOptions } from '../support/arcade.ts';
import { temporaryFolder } from '../support/folders.ts';
import { jsonText, startGame } from '../support/game.ts';
import { startMenu } from '../support/menu.ts';
import { openPortal } from '../support/portals.ts';
import { startShell } from '../support/shell.ts';
import { startDevice, textIn } from '../support/sync.ts';

const frozen = (name) => new URL(`../fixtures/frozen/v1/${name}`, import.meta.url);

function openFolder(options) {
  const dataDir = temporaryFolder();
  cpSync(frozen('node'), dataDir, { recursive: true });
  return startMenu({ platform: createNodePlatform({ dataDir }), ...options });
}

test('a Node folder: saves, their history, settings and bindings', async () => {
  const { view, send, loads } = await openFolder({
    languages: builtInLanguages(),
    actions: [{ id: 'forward', key: 'KeyW', pad: 'Button3' }],
    tutorialVersion: 1,
  });
  expect(view()).toMatchObject({
    saves: { slots: [{ file: 'a.pc', name: 'Kept', hasPrevious: true }], deleted: ['b.pc'] },
    settings: { Volume: 0.4, TargetFps: 30, TargetResolution: 0.75 },
    bindings: { forward: { key: { code: 'KeyQ', label: 'A' }, pad: null } },
    language: { code: 'DE' },
    tutorialPrompt: false,
  });
  await send('save.revert', { file: 'a.pc' });
  await send('save.load', { file: 'a.pc' });
  expect([loads[0].save.header.roomName, loads[0].save.body.itemData.length]).toEqual([
    'Garage',
    2,
  ]);
});

test('a json-save', async () => {
  const { send, loads } = await openFolder({ saveFormat: jsonSave() });
  await send('save.load', { file: 'run.json' });
  expect(loads[0]).toMatchObject({
    scene: 'Cave',
    save: { name: 'Run', playtime: 61.5, hardcore: true, data: { ore: [1, 2] } },
  });
});

test('preferences that keep a damaged text', async () => {
  const { localStorage } = JSON.parse(readFileSync(frozen('../v2/browser.json')));
  const { view, send, platform } = await startMenu({
    seed: { preferences: localStorage['pc-simulator.preferences'] },
  });
  expect([view().settings.Volume, view().layers]).toEqual([0.4, []]);
  await send('settings.change', { key: 'Volume', value: 1 });
  expect(JSON.parse(await platform.preferences.read()).damagedText).toContain('3O');
});

test('a recording', async () => {
  const { differences, views } = await replayRecording(readFileSync(frozen('recording.json')));
  expect([differences, views.at(-1).scene.name]).toEqual([[], 'Sample']);
});

describe('the first forms of migrations, snapshots, notes, texts and backups', () => {
  const read = (name) => readFileSync(frozen(`../v3/${name}`));
  const start = (platform) =>
    startGame({
      platform,
      saveFormat: jsonSave({
        migrations: [() => ({}), ({ gold }) => ({ gold: gold * 10 })],
        adopt: (text) => ({ data: JSON.parse(text) }),
      }),
      features: [
        autosave(),
        quicksave(),
        pictures(),
        backup(),
        copyPaste(),
        takeOver({ keys: ['old'] }),
      ],
    });

  test('a store, with the notes of a closed window and of a key that was taken over', async () => {
    const saves = Object.fromEntries(
      readdirSync(frozen('../v3/saves')).map((file) => [file, read(`saves/${file}`)]),
    );
    const platform = createMemoryPlatform({ saves, oldStorage: { old: '{}' } });
    // A revision means something only to the store that gave it.
    const { revision } = await platform.saves.read('saves', 'A.json');
    for (const [key, text] of Object.entries(JSON.parse(read('notes.json'))))
      platform.notes.set(key, text.replace(/"revision":".*?"/, `"revision":"${revision}"`));
    const game = await start(platform);
    await game.tell('picture.request', { picture: '0/A.json' });
    expect(game.view()).toMatchObject({
      saves: { slots: [{ name: 'A', detail: 'Level 1', playtime: 5 }] },
      pictures: { '0/A.json': expect.stringMatching(/^blob:/) },
    });
    expect([await game.snapshots(), await game.snapshots('quicksave')]).toEqual([
      ['A.json 4', 'A.json 3'],
      ['A.json 2'],
    ]);
    await game.load('save.continue');
    expect(game.given().data).toEqual({ gold: 40 });
  });

  test("the dates of Node's renamed saves", async () => {
    const dataDir = temporaryFolder();
    cpSync(frozen('node'), dataDir, { recursive: true });
    cpSync(frozen('../v3/dates.json'), `${dataDir}/dates.json`);
    utimesSync(`${dataDir}/saves/a.pc`, 2000, 2000);
    const { view, send } = await startMenu({ platform: createNodePlatform({ dataDir }) });
    await send('save.rename', { file: 'a.pc', name: 'Again' });
    expect(view().saves.slots).toMatchObject([{ name: 'Again', saved: 1_000_000 }]);
    await send('save.revert', { file: 'a.pc' });
    expect(view().saves.slots[0].saved).toBe(undefined);
  });

  test('the copy of the marks of keys that were taken over', async () => {
    const platform = createMemoryPlatform({ oldStorage: { old: '{}' } });
    await platform.marks.create('taken-over.marks1', new Blob([read('../v9/taken-over.marks1')]));
    const { menu } = await start(platform);
    expect((await menu.waitFor(({ ready }) => ready)).saves.slots).toEqual([]);
  });

  test('a backup, and a text', async () => {
    const game = await start(createMemoryPlatform());
    game.menu.send({ type: 'backup.import', files: [new File([read('backup.zip')], 'a.zip')] });
    await game.menu.waitFor((view) => view.backup.imported);
    game.menu.send({ type: 'save.pasteText', text: String(read('save.txt')) });
    await game.menu.waitFor((view) => view.saves.slots.length === 2);
    expect([
      await game.file(),
      await game.file('A (1).json'),
      await game.snapshots(),
      game.view().settings.Volume,
    ]).toEqual(['A One 1', 'A One 1', ['A.json 3'], 0.4]);
  });

  test('data that went through a codec, and a new game that its schema would refuse', async () => {
    const dataOf = async (format, file) => (await format.read(new Blob([read(file)]))).save.data;
    const strict = jsonSave({ schema: z.object({ gold: z.number() }) });
    expect([await dataOf(richFormat, 'encoded.json'), await dataOf(strict, 'new.json')]).toEqual([
      new Map([['gold', 5n]]),
      { hard: true },
    ]);
  });
});

test("the levels' results, the player's and a save's, and the shell's settings", async () => {
  const read = (name) => readFileSync(frozen(`../v4/${name}`), 'utf8');
  async function openWith(saves) {
    const { view } = await startGame({
      platform: createMemoryPlatform({ saves, preferences: read('preferences.json') }),
      features: [levels(['One', 'Two']), sound(), display()],
    });
    return view();
  }
  const [withoutSave, withSave] = [
    await openWith({}),
    await openWith({ 'a.json': read('levels.json') }),
  ];
  expect(withoutSave.settings).toMatchObject({ Muted: true, MusicVolume: 0.5, TargetFps: 0 });
  expect(withoutSave.levels.all).toMatchObject([{ isDone: true, best: null }, { isLocked: false }]);
  expect(withSave.levels.all).toMatchObject([{ best: 12 }, { isLocked: false }]);
});

test('second bindings, the mouse, and the settings for controls and access', async () => {
  const { view } = await startMenu({
    seed: { preferences: readFileSync(frozen('../v4/controls.json'), 'utf8') },
    actions: [{ id: 'duck', key: 'KeyC', pad2: 'Button3' }],
    features: [accessibility(), controlSettings({ aim: true, toggles: ['duck'] })],
  });
  expect(view().bindings.duck).toEqual({
    key: { code: 'KeyC', label: 'C' },
    key2: { code: 'Mouse2', label: 'Mouse 2' },
    pad: null,
  });
  expect(view()).toMatchObject({
    accessibility: { textScale: 1.5, highContrast: true, timeLimits: 'none' },
    controlSettings: { sensitivity: 2, invertY: true, toggles: ['duck'], padFamily: 'switch' },
  });
});

describe('slots, histories and level results from before saves had an order of their own', () => {
  const read = (name) => readFileSync(frozen(`../v5/${name}`));
  const features = [autosave(), quicksave(), levels(['Game', 'Two'], { remember: 'player' })];
  const whole = (game) => game.snapshots().then((all) => [all, game.view().levels.all[0].best]);
  const WHOLE = [['Slot 2.json 14', 'Slot 2.json 12', 'Slot 2.json 10'], 900];

  async function openCopy(notes) {
    const dataDir = temporaryFolder();
    cpSync(frozen('../v5/node'), dataDir, { recursive: true });
    const platform = { ...createNodePlatform({ dataDir }), notes: createMemoryPlatform().notes };
    for (const [key, text] of Object.entries(notes ?? {})) platform.notes.set(key, text);
    return startGame({ platform, features });
  }

  test('open from a folder that has lost its dates, with the save that was deleted', async () => {
    const game = await openCopy();
    expect(await whole(game)).toEqual(WHOLE);
    await game.send('save.undelete', { file: 'Slot 1.json' });
    expect(await game.snapshots()).toEqual([...WHOLE[0], 'Slot 1.json 2', 'Slot 1.json 1']);
  });

  test('continue from the note of a window that has closed', async () => {
    const game = await openCopy(JSON.parse(read('notes.json')));
    const { from } = game.view().continuing.next;
    expect(await game.file(from)).toBe('Jörg Two 15');
  });

  test('come out of a backup', async () => {
    const game = await startGame({
      platform: createMemoryPlatform(),
      features: [...features, backup()],
    });
    game.menu.send({ type: 'backup.import', files: [new File([read('backup.zip')], 'a.zip')] });
    await game.menu.waitFor((view) => view.backup.imported);
    await game.settle();
    expect([await whole(game), await game.snapshots('quicksave')]).toEqual([
      [[...WHOLE[0], 'Slot 1.json 2', 'Slot 1.json 1'], 900],
      ['Slot 2.json 13'],
    ]);
  });

  test('replay from a recording', async () => {
    const { differences } = await replayRecording(JSON.parse(read('recording.json')), { features });
    expect(differences).toEqual([]);
  });
});

test('a mark of the order, what the player has earned, and a backup with both', async () => {
  const dataDir = temporaryFolder();
  cpSync(frozen('../v6/node'), dataDir, { recursive: true });
  // The clock was put back between the two saves.
  utimesSync(`${dataDir}/saves/A.json`, 5000, 5000);
  utimesSync(`${dataDir}/saves/B.json`, 2000, 2000);
  const features = [autosave(), earned(), backup()];
  const fromFolder = await startGame({ platform: createNodePlatform({ dataDir }), features });
  const fromZip = await startGame({ platform: createMemoryPlatform(), features });
  fromZip.menu.send({
    type: 'backup.import',
    files: [new File([readFileSync(frozen('../v6/backup.zip'))], 'a.zip')],
  });
  await fromZip.menu.waitFor((view) => view.earned.times && view.saves.slots.length > 0);
  for (const game of [fromFolder, fromZip]) {
    expect(game.view()).toMatchObject({
      continuing: { next: { file: 'B.json' } },
      saves: { snapshots: [{ file: 'A.json', isOnNewGame: true }] },
      earned: { times: { Cave: { lowest: 5, highest: 9 } } },
    });
  }
});

test('an autosave that is marked as a dead end', async () => {
  const dataDir = temporaryFolder();
  cpSync(frozen('../v7/node'), dataDir, { recursive: true });
  const { view } = await startGame({
    platform: createNodePlatform({ dataDir }),
    features: [autosave()],
  });
  expect(view().saves.snapshots).toMatchObject([
    { file: 'A.json', from: 'A.json.5001000-1tdm47h_end.autosave1', isAhead: true },
    { file: 'A.json', isAhead: false },
  ]);
});

test('the note of what a single save has set aside', async () => {
  const platform = createMemoryPlatform();
  for (const file of ['A.json', 'B.json']) {
    await platform.saves.create(file, new Blob([jsonText(file)]));
    await platform.saves.move(file, 'saves', 'deleted');
  }
  platform.notes.set('setAside', readFileSync(frozen('../v8/set-aside.json'), 'utf8'));
  const features = [saving({ format: jsonSave(), single: true })];
  const { view } = await startGame({ platform, features });
  expect(view().progress.earlier).toMatchObject([{ file: 'A.json' }]);
});

test("a recording with the answers of guards, made after a closing window's note", async () => {
  const contents = readFileSync(new URL('../fixtures/frozen/v10/recording.json', import.meta.url));
  const { differences, views } = await replayRecording(contents, guideOptions);
  expect([differences, views.at(-1).page.id]).toEqual([[], 'Won']);
  const damaged = { ...JSON.parse(contents), answers: { 'autosave.hasLastMoments': true } };
  await expect(replayRecording(damaged, guideOptions)).rejects.toThrow(
    'start of the recording is damaged',
  );
});

test("scores, achievements, the places of touch controls, and the players' own bindings", async () => {
  const dataDir = temporaryFolder();
  cpSync(frozen('../v11/node'), dataDir, { recursive: true });
  const { menu } = await startShell(arcadeOptions.features, {
    actions: arcadeOptions.actions,
    platform: createNodePlatform({ dataDir }),
  });
  await menu.waitFor(({ ready }) => ready);
  for (const device of ['pad', 'key', 'key']) menu.send({ type: 'player.join', device });
  expect(menu.getView()).toMatchObject({
    highScores: {
      rows: [
        { score: 1200, name: 'Ada L.' },
        { score: 50, name: '' },
      ],
    },
    achievements: [{ isUnlocked: true }, { progress: 20 }, { isUnlocked: false }, {}],
    touchControls: { size: 1.2, groups: [{ x: 90, y: 80 }, { x: 0 }, { x: 0 }] },
  });
  expect([menu.controls.of(0).labelOf('Jump'), menu.controls.of(2).labelOf('dash')]).toEqual([
    'Y',
    'Q',
  ]);
});

describe('cloud saves', () => {
  function cloudOf(account) {
    const remote = createMemoryRemote();
    for (const key of readdirSync(frozen(`../v12/${account}`)))
      remote.objects.set(key, {
        data: new Blob([readFileSync(frozen(`../v12/${account}/${key}`))]),
        revision: key,
      });
    return remote;
  }

  test('in the cloud', async () => {
    const device = await startDevice(cloudOf('ann'));
    expect([await device.golds(), device.view().earned.times.Cave.lowest]).toEqual([
      { 'Ada.json': 1 },
      41.5,
    ]);
  });

  test('whose newest progress is an autosave', async () => {
    const remote = createMemoryRemote();
    const device = await startDevice(remote, { saves: { A: 0 } });
    const ours = JSON.parse(await remote.objects.get('catalogue.json').data.text());
    for (const [key, { data }] of cloudOf('autosaved').objects) {
      const text = (await data.text()).replace(/"id":"\w+"/, `"id":"${ours.id}"`);
      remote.objects.set(key, { data: new Blob([text]), revision: key });
    }
    await device.sync();
    expect([await device.golds(), device.view().continuing.next.kind]).toEqual([
      { 'A.json': 5 },
      'autosave',
    ]);
  });

  test('on a device, with a change that is still to be sent, and another account put aside', async () => {
    const dataDir = temporaryFolder();
    cpSync(frozen('../v12/node'), dataDir, { recursive: true });
    const clouds = { ann: cloudOf('ann'), bob: cloudOf('bob') };
    const device = await startDevice((account) => clouds[account], {
      platform: createNodePlatform({ dataDir }),
    });
    await device.do('sync.signIn', { account: 'ann' });
    expect([device.status(), await textIn(clouds.ann)]).toEqual([
      'idle',
      expect.stringContaining('Renamed'),
    ]);
    await device.do('sync.signIn', { account: 'bob' });
    expect([device.status(), await device.golds(), await device.golds('deleted')]).toEqual([
      'idle',
      { 'Bo.json': 7, 'Unsynced.json': 8 },
      { 'Old.json': 9 },
    ]);
  });
});

test("a portal's pack", async () => {
  const data = { text: readFileSync(frozen('../v12/pack.json'), 'utf8') };
  const { saves, preferences, oldStorage } = (await openPortal('youTubePlayables', { data }))
    .platform;
  const textOn = async (shelf) => (await saves.read(shelf, 'A.json')).data.text();
  expect([await textOn('saves'), await textOn('previous')]).toEqual(
    [2, 1].map((gold) => jsonText('A', { gold })),
  );
  expect([JSON.parse(await preferences.read()).Volume, oldStorage.get('loadData')]).toEqual([
    0.25,
    'coins=3',
  ]);
});

test("a pack that has taken over the browser's saves", async () => {
  const data = JSON.parse(readFileSync(frozen('../v12/crazy-games.json'), 'utf8'));
  const base = createMemoryPlatform({ saves: { 'A.json': '1' }, now: () => 1000 });
  const { saves } = (await openPortal('crazyGames', { base, data })).platform;
  expect((await saves.list('saves')).map(({ file }) => file)).toEqual(['A.json']);
});
