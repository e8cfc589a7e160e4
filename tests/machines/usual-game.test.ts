import { jsonSave, t } from 'menu-machines';
import * as features from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { emptyScenes, startShell } from '../support/shell.ts';

const usual = (...more) => [
  features.title('Game'),
  features.loading({ scenes: emptyScenes }),
  features.saving({ format: jsonSave(), askName: false }),
  features.saveTools(),
  features.allSettings({ languages: builtInLanguages() }),
  features.basics(),
  ...more,
];

describe('a usual game', () => {
  test('has one door to its saves, and one to the languages', async () => {
    const { controls, press, errors } = await startShell(usual(features.slots()));
    expect(controls()).toEqual(['NewGame', 'Slots', 'Settings', 'Exit']);
    await press('Slots', 'Saves');
    expect(controls()).toContain('Backup');
    await press('page.back', 'page.back', 'Settings');
    expect(controls()).toEqual(expect.arrayContaining(['Controls', 'Accessibility', 'Language']));
    expect(errors).toEqual([]);
  });

  test('without slots has the list on its main page', async () => {
    expect((await startShell(usual())).controls()).toContain('Saves');
  });

  test('gets its own version of a feature that a set brings', async () => {
    const { view, platform, play } = await startShell(usual(features.gameplay()));
    await play();
    platform.window.setHidden(true);
    expect(view().hidden).toBe(true);
  });

  test("can leave the browser's Back alone", async () => {
    const { platform, press } = await startShell(
      usual().with(5, features.basics({ systemBack: false })),
    );
    await press('Settings');
    expect(platform.goBack()).toBe(false);
  });

  test('can leave out a tool', async () => {
    const { menu, view } = await startShell(
      usual().with(3, features.saveTools({ backup: false, quicksave: false })),
    );
    expect([menu.pages.ids().includes('Backup'), 'quicksave' in view().bindings]).toEqual([
      false,
      false,
    ]);
  });
});

test('a list of codes chooses among the built-in languages', () => {
  expect(builtInLanguages(['JA', 'DE']).map(({ name }) => name)).toEqual(['Deutsch', '日本語']);
});

test('a scene whose save() gives only its data is told what to return', async () => {
  const scenes = { load: async () => ({ activate() {}, save: () => ({ gold: 1 }) }) };
  const { send, wait, view } = await startShell([
    features.loading({ scenes }),
    features.saving({ format: jsonSave() }),
  ]);
  await send('save.create', { name: 'A' });
  await wait(0, 500);
  await send('scene.save');
  expect(view().playthrough.failed.error.message).toContain('{ ...save, data }');
});

test('a bug in adopt reaches the console', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const format = jsonSave({ adopt: (text) => JSON.parse(text) });
  await expect(format.validate(new Blob(['{"gold":1}']))).rejects.toMatchObject({
    code: 'not-a-save',
  });
  expect(warn.mock.calls.join()).toContain('adopt must return { data }');
});

test('the old names are the same features', () => {
  expect([features.continuing, features.importing, features.takeOver]).toEqual([
    features.continueButton,
    features.importSaves,
    features.importLocalStorage,
  ]);
});

describe("a page's function that asks the menu itself", () => {
  test('gets the answer, and follows it', async () => {
    const elements = () => [
      { type: 'text', id: 'label', name: player.menu.controls.labelOf('fire') },
      { type: 'text', id: 'word', name: player.menu.translate(t('back')) },
      { type: 'text', id: 'volume', name: String(player.menu.getView().settings.Volume) },
    ];
    const player = await startShell([features.language(builtInLanguages())], {
      actions: [{ id: 'fire', key: 'KeyF', pad: 'Button3' }],
      pages: [{ id: 'Help', elements }],
    });
    await player.send('page.show', { page: 'Help' });
    expect(player.texts()).toEqual(['F', 'Back', '1']);
    await player.send('input.device', { device: 'pad' });
    await player.send('settings.change', { key: 'Volume', value: 0.5 });
    await player.send('settings.change', { key: 'Language', value: 'DE' });
    await expect.poll(player.texts).toEqual(['Y', 'Zurück', '0.5']);
    expect(player.errors).toEqual([]);
  });
});

test('texts may repeat each other, and any control', async () => {
  const cell = { type: 'text', name: 'AAA' };
  const pressed = [];
  const elements = [
    cell,
    cell,
    { type: 'button', id: 'AAA', name: 'Go', onPress: () => pressed.push(1) },
    cell,
  ];
  const { texts, press, errors } = await startShell([], { pages: [{ id: 'Main', elements }] });
  await press('AAA');
  expect([texts(), pressed, errors]).toEqual([['AAA', 'AAA', 'AAA'], [1], []]);
});

describe('a game that still uses localStorage', () => {
  const format = jsonSave({ adopt: (text) => ({ data: JSON.parse(text) }) });
  const start = (platform) =>
    startShell(
      [
        features.loading({ scenes: emptyScenes }),
        features.saving({ format }),
        features.importLocalStorage({ keys: ['save', /^slot/], isSave: (text) => text !== '{}' }),
      ],
      { platform },
    );
  /** The same saves, with these keys and no notes. */
  const cleared = ({ saves, marks }, oldStorage) => ({
    ...createMemoryPlatform({ oldStorage }),
    saves,
    marks,
  });
  const namesIn = ({ view }) => view().saves.slots.map(({ name }) => name);

  test('has its old save imported once, though it clears the storage', async () => {
    const first = await start(createMemoryPlatform({ oldStorage: { save: '1' } }));
    expect(namesIn(await start(cleared(first.platform, { save: '2' })))).toEqual(['save']);
  });

  test('has no placeholder imported, and its player is told nothing', async () => {
    const player = await start(createMemoryPlatform({ oldStorage: { save: '{}', slot1: '1' } }));
    expect([namesIn(player), player.view().layers]).toEqual([['slot1'], []]);
  });

  test('has the marks that an earlier version made copied too', async () => {
    const platform = createMemoryPlatform({ oldStorage: { save: '1' } });
    platform.notes.set('takenOver', '{"version":1,"taken":["save"],"refused":[]}');
    await start(platform);
    expect(namesIn(await start(cleared(platform, { save: '2' })))).toEqual([]);
  });

  test('has nothing imported that it wrote while it was played through the menu', async () => {
    const first = await start(createMemoryPlatform());
    await first.send('save.create', { name: 'Mine' });
    await first.wait(0, 500);
    const later = cleared(first.platform, { save: '2', slot1: '3' });
    expect(namesIn(await start(later))).toEqual(['Mine']);
  });
});
