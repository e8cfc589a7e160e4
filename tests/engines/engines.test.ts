import { readFileSync } from 'node:fs';
import { platformContract } from 'menu-machines/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useExample } from '../support/example-site.ts';
import { engines } from './drivers.ts';

const frozen = (version) =>
  JSON.parse(readFileSync(new URL(`../fixtures/frozen/${version}/browser.json`, import.meta.url)));

const exampleUrl = useExample();

describe.each(engines)('%s', (engine, start) => {
  let browser;
  beforeAll(async () => {
    browser = await start();
  });
  afterAll(() => browser?.close());

  /** Loads the page afresh, and runs `use` there with the kit. */
  async function visit(use, argument) {
    await browser.goto(`${await exampleUrl()}blank`);
    return browser.evaluate(
      `import(location.origin + '/kit.js').then((kit) => (${use})(kit, ${JSON.stringify(argument)}))`,
    );
  }

  test('the browser platform keeps the whole contract, on IndexedDB', async () => {
    const outcomes = await visit(async ({ platformContract, createBrowserPlatform }) => {
      const create = () => createBrowserPlatform({ name: crypto.randomUUID() });
      const results = [['durable', await create().saves.isDurable()]];
      for (const { name, run } of platformContract(create))
        results.push([name, await run().then(() => true, String)]);
      return results;
    });
    expect(outcomes).toEqual([
      ['durable', true],
      ...platformContract(() => {}).map(({ name }) => [name, true]),
    ]);
  });

  test('new game, save twice, restore, import, delete, undo, export, reload', async () => {
    const first = await visit(async ({ startPlayer }) => {
      const { click, send, drop, download, level, names, view, errors } =
        await startPlayer('journey');
      await click('NewGame', 'Start');
      const [{ file }] = view().saves.slots;
      for (const gold of [1, 2]) {
        level().save.data.gold = gold;
        await send('menu.pause');
        await click('Save');
      }
      await click('Leave', 'Saves', `edit:${file}`, 'Revert');
      await send('page.back');

      const theirs = { format: 'json-save', version: 1, name: 'Theirs', data: { gold: 7 } };
      await drop(new File([JSON.stringify(theirs)], 'theirs.json'));
      await send('import.dismiss');
      await send('save.delete', { file });
      const afterDelete = names();
      await send('save.undelete', { file });
      await click(`edit:${file}`);
      const { data: _, ...exported } = await download(() => click('Export'));
      return { file, afterDelete, exported, errors };
    });
    expect(first).toMatchObject({ afterDelete: ['Theirs'], errors: [] });
    expect([first.exported.file, JSON.parse(first.exported.text).data]).toEqual([
      first.file,
      { gold: 1 },
    ]);

    const afterReload = await visit(async ({ startPlayer }, file) => {
      const { send, level } = await startPlayer('journey');
      async function goldOf(name) {
        await send('save.load', { file: name });
        return level().save.data.gold;
      }
      const found = [await goldOf(file), await goldOf('theirs.json')];
      await send('save.revert', { file });
      return [...found, await goldOf(file)];
    }, first.file);
    expect(afterReload).toEqual([1, 7, 2]);
  });

  test('a game of three levels saves in each, is reloaded, and goes on where it was', async () => {
    const visits = [];
    for (const next of ['Two', 'Three', null]) {
      const found = await visit(async ({ startPlayer }, next) => {
        const { click, send, level, view, errors } = await startPlayer('levels');
        const [slot] = view().saves.slots;
        await (slot ? click('Saves', `load:${slot.file}`) : click('NewGame', 'Start'));
        const resumed = { scene: level().scene, ...structuredClone(level().save.data) };
        async function finishLevel() {
          const { scene, save } = level();
          save.data.path = [...(save.data.path ?? []), scene];
          await send('scene.save');
        }
        if (!slot) await finishLevel();
        if (next) await send('scene.load', { scene: next, keepSave: true }).then(finishLevel);
        return { ...resumed, saves: view().saves.slots.length, errors };
      }, next);
      visits.push(found);
    }
    const rest = { saves: 1, errors: [] };
    expect(visits).toEqual([
      { scene: 'Game', ...rest },
      { scene: 'Two', path: ['Game', 'Two'], ...rest },
      { scene: 'Three', path: ['Game', 'Two', 'Three'], ...rest },
    ]);
  });

  const endings = {
    'a reload': async () => {
      await browser.evaluate('void setTimeout(() => location.reload(), (window.isOld = true))');
      await expect
        .poll(() => browser.evaluate('window.isOld ?? false').catch(() => true))
        .toBe(false);
    },
    'a navigation': () => browser.goto('about:blank'),
    'a closed tab': () => browser.changeTab(),
  };

  test.each(Object.keys(endings))(
    'with autosave, 200 kB of progress survive %s, 3 times of 3',
    async (ending) => {
      const found = [];
      for (const round of [1, 2, 3, 4]) {
        const resumed = await visit(
          async ({ startPlayer, jsonSave, features }, { name, round }) => {
            const { click, level, errors } = await startPlayer(name, jsonSave(), [
              features.autosave(),
            ]);
            await (round === 1 ? click('NewGame', 'Start') : click('Continue'));
            const { map = '' } = level().save.data;
            level().save.data.map = String(round).repeat(200_000);
            return [map[0] ?? '', map.length, ...errors];
          },
          { name: ending, round },
        );
        found.push(resumed);
        await endings[ending]();
      }
      expect(found.slice(1)).toEqual(['1', '2', '3'].map((digit) => [digit, 200_000]));
    },
  );

  test('of two windows, the one played last is continued, though the clock has been put back', async () => {
    const play = async ({ startPlayer, jsonSave, features }, isFirstVisit) => {
      const start = () =>
        startPlayer('clock', undefined, [features.saving({ format: jsonSave() })]);
      const first = await start();
      if (!isFirstVisit) {
        await first.send('save.continue');
        return [first.level().save.data.gold, ...first.errors];
      }
      const { now } = Date;
      Date.now = () => now() + 3600_000;
      await first.send('save.create', { name: 'A' });
      const second = await start();
      await second.send('save.continue');
      second.level().save.data.gold = 1;
      await second.send('scene.save');
      Date.now = now;
      // The page then goes, with this still unsaved.
      first.level().save.data.gold = 2;
    };
    await visit(play, true);
    expect(await visit(play, false)).toEqual([2]);
  });

  test('a backup and a pasted text bring a save into other storage', async () => {
    const found = await visit(async ({ startPlayer, jsonSave, features }) => {
      const withMoving = () => [features.backup(), features.copyPaste()];
      const from = await startPlayer('from', jsonSave(), withMoving());
      await from.send('save.create', { name: 'Höhle' });
      await from.send('scene.leave');
      const zip = await from.download(() => from.finish('backup', 'backup.export'));
      const { text } = await from.finish('copyPaste', 'save.copyText', { file: 'Höhle.json' });
      const to = await startPlayer('to', jsonSave(), withMoving());
      await to.finish('backup', 'backup.import', { files: [new File([zip.data], zip.file)] });
      await to.finish('copyPaste', 'save.pasteText', { text });
      return [...to.names(), ...from.errors, ...to.errors];
    });
    expect(found).toEqual(['Höhle', 'Höhle']);
  });

  // WebKit in private refuses Blobs, so version 1 never stored a save there.
  test.each(engine === 'WebKit in private' ? ['v2'] : ['v1', 'v2'])(
    'all that %s stored opens, and survives being moved about',
    async (version) => {
      await visit(
        async ({ thaw, startPlayer, pcSave }, stored) => {
          await thaw(stored);
          const { send } = await startPlayer(stored.name, pcSave());
          for (const type of ['delete', 'undelete', 'revert', 'revert'])
            await send(`save.${type}`, { file: 'a.pc' });
          await send('save.undelete', { file: 'b.pc' });
        },
        { ...frozen(version), name: version },
      );

      const loaded = await visit(async ({ startPlayer, pcSave }, name) => {
        const { send, level } = await startPlayer(name, pcSave());
        async function load(file) {
          await send('save.load', { file });
          return [level().save.header.roomName, level().save.body.itemData.length];
        }
        const found = [await load('a.pc'), await load('b.pc')];
        await send('save.revert', { file: 'a.pc' });
        return [...found, await load('a.pc')];
      }, version);
      expect(loaded).toEqual([
        ['Kept', 2],
        ['Deleted', 2],
        ['Garage', 2],
      ]);
    },
  );
});
