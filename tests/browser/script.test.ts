// The script for games without a bundler, and the files beside it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import * as main from 'menu-machines';
import * as browser from 'menu-machines/browser';
import * as features from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import * as ui from 'menu-machines/ui';
import { beforeAll, describe, expect, test } from 'vitest';
import { button, click, useBrowser } from '../support/browser.ts';
import { scriptSite, serveUnderPath } from '../support/script-site.ts';
import { kilobytes } from '../support/sizes.ts';

const open = useBrowser();
let site;
const read = (name) => readFileSync(join(site, 'dist', name), 'utf8');
beforeAll(async () => {
  site = await scriptSite();
});

async function openFromDisk(name, body, options) {
  writeFileSync(join(site, name), `<!doctype html><body>${body}`);
  return open('', { url: pathToFileURL(join(site, name)).href, ...options });
}
const tags = (...names) =>
  names.map((name) => `<script src="dist/menu-machines.${name}.js"></script>`).join('');

describe('the script', () => {
  let script;
  beforeAll(() => {
    script = runInThisContext(
      `(() => { ${read('menu-machines.global.js')}\nreturn MenuMachines; })()`,
    );
  });

  test('has the main, browser and ui exports, and the features', () => {
    expect(Object.keys(script)).toEqual(
      expect.arrayContaining([main, browser, ui].flatMap(Object.keys)),
    );
    expect(Object.keys(script.features).sort()).toEqual(
      [...Object.keys(features), 'blockGameInput'].sort(),
    );
  });

  // This limit only ever goes down. docs/performance.md has the target.
  test('is 153 kB or less, without mods, markup, the inspector, zips or a language', () => {
    expect(kilobytes(read('menu-machines.global.js'))).toBeLessThanOrEqual(153);
    const { sources } = JSON.parse(read('menu-machines.global.js.map'));
    expect(
      sources.filter((path) => /mods\/mods|bsml|inspector|@zip|languages\/(?!index)/.test(path)),
    ).toEqual([]);
    expect(sources.filter((path) => path.endsWith('create-menu.ts'))).toHaveLength(1);
  });

  test('has a source map for each file, and the licences of what it contains', () => {
    const files = readdirSync(join(site, 'dist'));
    expect(files.filter((file) => file.endsWith('.js') && !files.includes(`${file}.map`))).toEqual(
      [],
    );
    expect(read('menu-machines.licences.txt')).toMatch(/^preact\n\n.*^xstate\n\n.*Copyright/ms);
  });

  const platform = createMemoryPlatform();
  test.each([
    [
      ({ createMenu }) => createMenu({ platfrom: platform }),
      'createMenu() has no option "platfrom". Did you mean "platform"?',
    ],
    [
      ({ createMenu }) => createMenu({ platform, delays: { hodl: 0 } }),
      'in "delays", has no option "hodl". Did you mean "hold"?',
    ],
    [
      ({ createMenu }) => createMenu({ platform, actions: [{ id: 'a', Key: 'KeyA' }] }),
      'Did you mean "key"?',
    ],
    [
      ({ createMenu, features }) => createMenu({ platform, features: [features.settings] }),
      'Item 1 of features is no feature',
    ],
    [({ features }) => features.saving({ oneSave: true }), 'Its options are: single, format,'],
    [({ features }) => features.levels(['One'], { colums: 3 }), 'Did you mean "columns"?'],
    [({ createBrowserPlatform }) => createBrowserPlatform({ Name: 'a' }), 'Did you mean "name"?'],
    [({ jsonSave }) => jsonSave({ migration: [] }), 'Did you mean "migrations"?'],
    [({ mount }) => mount({}, {}, { teme: '' }), 'Did you mean "theme"?'],
    [
      ({ features }) => features.saving({ single: 'false' }),
      'saving() needs a boolean as "single", and not "false".',
    ],
    [({ mount }) => mount({}, null), 'mount needs an element'],
    [({ jsonSave }) => jsonSave({ newData: {} }), 'needs a function as "newData"'],
    [
      ({ createMenu }) => createMenu({ platform, actions: [{ id: 'a', keys: 'KeyA' }] }),
      'Did you mean "key"?',
    ],
    [
      ({ features }) => features.settingsTabs({ Pace: { defualt: 1 } }),
      'settingsTabs(), in "Pace", has no option "defualt". Did you mean "default"?',
    ],
    [
      ({ features }) => features.allSettings({ rules: { Pace: { default: 1, option: [1] } } }),
      'Did you mean "options"?',
    ],
    [({ createMods }) => createMods([]), 'Load menu-machines.mods.js'],
    [({ features }) => features.players(), 'Load menu-machines.arcade.js'],
  ])('names mistake %#', (make, message) => {
    expect(() => make(script)).toThrow(message);
  });

  test.each([
    [({ send }) => send({ type: 'level.lose', keepstate: true }), 'Did you mean "keepState"?'],
    [({ send }) => send({ type: 'level.lose', lines: 'Score 5' }), 'needs a list as "lines"'],
    [({ send }) => send('menu.pause'), "needs an object, such as { type: 'menu.pause' }"],
    [({ on }) => on('setting.changed', () => {}), 'Did you mean "settings.changed"?'],
    [({ on }) => on('shop.opened', () => {}), undefined],
    [({ send }) => send({ type: 'page.show', page: 'Main', from: 'the game' }), undefined],
  ])("reports what is mistyped in call %#, and not the game's own names", (call, message) => {
    const errors = [];
    call(script.createMenu({ platform, onError: (error) => errors.push(error.message) }));
    expect(errors[0]).toEqual(message && expect.stringContaining(message));
  });

  test("lets a level and the delays carry the game's own data", () => {
    const { createMenu, features } = script;
    const list = [
      features.loading({ scenes: { load() {} } }),
      features.levels([{ scene: 'One', map: 'one.json' }]),
    ];
    expect(createMenu({ platform, features: list, delays: { shopIdle: 9 } }).pages.ids()).toContain(
      'Levels',
    );
  });
});

test('from a folder, it fetches a language and the zip library, and runs mods, markup and the inspector', async () => {
  const page = await openFromDisk(
    'all.html',
    `${tags('global', 'mods', 'markup', 'inspector')}<script>
      function Map() {}
      var now = 5;
      var performance = 'good';
      const MM = MenuMachines;
      const { createMachine, assign } = MM.xstate;
      const machine = createMachine({ context: { n: 0 }, on: { 'coins.add': { actions: assign({ n: 5 }) } } });
      const mod = { id: 'purse', name: 'Purse', setup(api) {
        api.addFeature(MM.defineFeature({ id: 'coins', machine, view: ({ context }) => context.n }));
        api.addSetupTab('Purse', MM.bsmlView('<text text="From markup"/>', {}));
      } };
      const menu = MM.createMainMenu({
        platform: MM.createBrowserPlatform(),
        scenes: { load: async () => ({ activate() {} }) },
        languages: MM.builtInLanguages(),
        features: [MM.features.backup()],
        mods: MM.createMods([mod]),
      });
      MM.mount(menu, document.body);
      menu.start();
    </script>`,
    { locale: 'de' },
  );
  await button(page, 'Einstellungen').waitFor();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate(`menu.send({ type: 'backup.export' })`),
  ]);
  expect(readFileSync(await download.path(), 'latin1').slice(0, 2)).toBe('PK');
  expect(await page.evaluate(`menu.send({ type: 'coins.add' }), menu.getView().coins`)).toBe(5);
  await page.evaluate(`menu.send({ type: 'page.show', page: 'NewGame' })`);
  await page.getByText('From markup').waitFor();
  await page.evaluate('void MM.attachInspector(menu)');
  await button(page, 'Save as a test').waitFor();
});

test('with the file beside it, it has touch controls, players, prompts and scores, in German', async () => {
  const page = await openFromDisk(
    'arcade.html',
    `${tags('global', 'arcade')}<script>
      const { features, ...MM } = MenuMachines;
      const menu = MM.createMenu({
        platform: MM.createBrowserPlatform(),
        actions: [{ id: 'jump', key: 'Space' }],
        features: [
          features.language(MM.builtInLanguages()), features.earned(), features.touchControls(), features.players(),
          features.buttonPrompts(), features.highScores({ askName: false }), features.achievements([{ id: 'a' }]),
        ],
      });
      MM.mount(menu, document.body);
      menu.start();
      menu.send({ type: 'score.submit', score: 1200 });
    </script>`,
    { locale: 'de' },
  );
  await click(page, 'Bestenliste');
  await page.getByRole('row', { name: '1 1.200' }).waitFor();
  expect(await page.locator('.mm-hint svg').count()).toBe(2);
});

test('with the files beside it, it has cloud saves and portals, in German', async () => {
  const page = await openFromDisk(
    'online.html',
    `${tags('global', 'cloud', 'portals')}<script>
      const { features, ...MM } = MenuMachines;
      const remote = MM.s3Remote({ signUrl: () => Promise.reject(new Error('No server.')) });
      MM.poki(MM.createBrowserPlatform()).then(async (platform) => {
        const menu = MM.createMenu({
          platform,
          features: [
            features.language(MM.builtInLanguages()), features.loading({ scenes: { load() {} } }),
            features.saving({ format: MM.jsonSave() }), features.cloudSync({ remote }), features.portal(),
          ],
        });
        MM.mount(menu, document.body);
        menu.start();
        document.title = await features.showReward(menu) + ' ' + menu.getView().portal.name;
      });
    </script>`,
    { locale: 'de' },
  );
  await click(page, 'Spielstände', 'Cloud-Spielstände');
  await page.locator('[data-variant="sync-offline"]').waitFor();
  expect(await page.title()).toBe('false poki');
});

test('the module works under a sub-path, and names a file that is missing beside it', async () => {
  const url = await serveUnderPath(site, {
    '/games/42/dist/menu-machines.fr.js': '// Not the file.',
    '/page.html': `<!doctype html><link rel="icon" href="data:,"><body><script type="module">
      import * as MM from './games/42/dist/menu-machines.module.js';
      const menu = MM.createMenu({ platform: MM.createBrowserPlatform(), features: [MM.features.language(MM.builtInLanguages())] });
      MM.mount(menu, document.body);
      menu.start();
    </script>`,
  });
  const page = await open('page.html', { url });
  await click(page, 'Language', 'Español');
  await page.getByRole('heading', { name: 'Idioma' }).waitFor();
  await click(page, 'Français');
  expect(await page.getByRole('dialog').textContent()).toContain(
    'menu-machines.fr.js did not load',
  );
});

/** A second of silence. */
function wav() {
  const header = Buffer.from(
    'RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0@\x1f\0\0@\x1f\0\0\x01\0\x08\0data....',
    'latin1',
  );
  header.writeUInt32LE(8036, 4);
  header.writeUInt32LE(8000, 40);
  return Buffer.concat([header, Buffer.alloc(8000, 128)]);
}

test('from a folder, music plays and follows the volumes, and a missing sound is named', async () => {
  writeFileSync(join(site, 'music.wav'), wav());
  const page = await openFromDisk(
    'music.html',
    `${tags('global')}<script>
      const [played, errors, { play }] = [new Set(), [], HTMLMediaElement.prototype];
      HTMLMediaElement.prototype.play = function () { played.add(this); return play.call(this); };
      const menu = MenuMachines.createMenu({
        platform: MenuMachines.createBrowserPlatform(),
        features: [MenuMachines.features.sound({ music: 'music.wav', sounds: { back: 'music.html' } })],
        onError: ({ message }) => errors.push(message),
      });
      MenuMachines.mount(menu, document.body);
      menu.start();
    </script>`,
  );
  const heard = () =>
    page.evaluate('[...played].map(({ paused, loop, volume }) => ({ paused, loop, volume }))');
  await click(page, 'Settings');
  await expect.poll(heard).toEqual([{ paused: false, loop: true, volume: 1 }]);
  await page.evaluate(`menu.send({ type: 'settings.change', key: 'MusicVolume', value: 0.25 })`);
  expect(await heard()).toEqual([{ paused: false, loop: true, volume: 0.25 }]);
  expect(await page.evaluate('errors')).toEqual([
    expect.stringContaining('"music.html" did not load'),
  ]);
  await page.evaluate('menu.stop()');
  await expect.poll(async () => (await heard())[0].paused).toBe(true);
});
