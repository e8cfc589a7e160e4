import { autosave, quicksave, saveAs, slots } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { hold, jsonText, pass, startGame, startPlaying } from '../support/game.ts';

describe('Save as', () => {
  async function saveUnder(game, name, gold) {
    game.earn(gold);
    await game.tell('menu.pause');
    await game.click('SaveAs');
    await game.tell('element.edit', { id: 'name', text: name });
    await game.click('Save');
  }

  test('makes a new save, leaves the old one, and plays on in the new', async () => {
    const game = await startPlaying({ features: [saveAs()] });
    await saveUnder(game, 'Boss: 2/3', 1);
    expect([game.view().stack, game.view().scene.name, game.text()]).toEqual([
      ['Pause'],
      'Boss: 2/3',
      expect.stringContaining('Saved.'),
    ]);
    await game.save(2);
    expect([await game.file(), await game.file('Boss_ 2_3.json')]).toEqual([
      'A One 0',
      'Boss: 2/3 One 2',
    ]);
  });

  test('asks before it takes the place of a save of that name, which can be restored', async () => {
    const game = await startPlaying({ features: [saveAs()] });
    await saveUnder(game, ' B ', 1);
    expect(game.view().focus).toBe('overwrite/cancel');
    await game.tell('input.intent', { intent: 'back' });
    expect(await game.file('B.json')).toBe('B One 0');
    await game.click('Save');
    await game.click('overwrite/saves.overwrite');
    expect(await game.files()).toMatchObject({
      'saves/A.json': 'A One 0',
      'saves/B.json': 'B One 1',
      'previous/B.json': 'B One 0',
    });
  });

  test('with a blank field takes a free name, and a shared name means the save in play', async () => {
    const saves = { 'A.json': jsonText('Run'), 'B.json': jsonText('Run') };
    const game = await startPlaying({
      features: [saveAs()],
      platform: createMemoryPlatform({ saves }),
    });
    await game.tell('save.as', { name: 'Run' });
    expect(game.view().overwriting.file).toBe('A.json');
    await game.tell('overwrite.cancel');
    await saveUnder(game, '', 1);
    expect(await game.file('Run (1).json')).toBe('Run (1) One 1');
  });

  test('makes one file where the menu stops with a save behind it', async () => {
    const game = await startPlaying({ features: [saveAs()] });
    const writes = hold(game.store, 'create');
    await game.tell('save.as', { name: 'N' });
    await game.save(2);
    await Promise.all([game.menu.stop(), writes.release()]);
    expect([await game.file('N.json'), await game.file('N (1).json')]).toEqual([
      'N One 2',
      undefined,
    ]);
  });

  test('never overwrites a file that only has that name', async () => {
    const game = await startPlaying({ features: [saveAs()] });
    await saveUnder(game, 'b', 1);
    expect([await game.file('B.json'), await game.file('b (1).json')]).toEqual([
      'B One 0',
      'b One 1',
    ]);
  });

  test('is neither lost behind a save under way, nor when it fails', async () => {
    const game = await startPlaying({ features: [saveAs()] });
    const writes = hold(game.store, 'create');
    game.earn(1);
    game.menu.send({ type: 'scene.save' });
    game.menu.send({ type: 'save.as', name: 'C' });
    await game.tell('scene.save');
    await writes.fail();
    writes.restore();
    await game.click('saveFailure/retry');
    expect([await game.file('C.json'), game.view().playthrough.file]).toEqual([
      'C One 1',
      'C.json',
    ]);
  });

  test('is stored where the menu stops at once, and a blank name is refused', async () => {
    const game = await startPlaying({ features: [saveAs()] });
    for (const name of [' ', 'C']) game.menu.send({ type: 'save.as', name });
    await game.menu.stop();
    expect([
      Object.keys(await game.files()).filter((path) => path.includes('C')),
      game.messages(),
    ]).toEqual([['saves/C.json'], ['"save.as" needs a name.']]);
  });
});

describe('numbered slots', () => {
  const start = () =>
    startGame({
      platform: createMemoryPlatform(),
      askName: false,
      features: [slots({ count: 2 }), autosave()],
    });
  async function playNewGame(game, gold) {
    await game.click('NewGame');
    await game.wait(500);
    game.earn(gold);
    await game.tell('scene.leave');
  }

  test('a new game takes the first that is free, and a slot loads its newest progress', async () => {
    const game = await start();
    await playNewGame(game, 1);
    await game.click('Slots');
    expect(['slot:1', 'slot:2'].map(game.element)).toMatchObject([
      { label: 'Slot 1: My game' },
      { label: 'Slot 2: Empty', disabled: true },
    ]);
    await game.click('slot:1');
    await game.wait(500);
    expect(game.given().data.gold).toBe(1);
  });

  test('with none free it asks which may go, and that one can be brought back', async () => {
    const game = await start();
    for (const gold of [1, 2]) await playNewGame(game, gold);
    await game.click('NewGame');
    await game.click('page.back');
    expect(game.view().slots.isChoosing).toBe(false);
    await game.click('NewGame');
    await game.click('slot:1');
    await game.click('overwrite/saves.overwrite');
    await game.wait(500);
    expect([
      game.view().playthrough.file,
      game.view().saves.slots.length,
      await game.snapshots(),
    ]).toEqual(['Slot 1.json', 2, ['Slot 2.json 2']]);
    await game.tell('save.undelete', { file: 'Slot 1.json' });
    expect(await game.snapshots()).toContain('Slot 1 (1).json 1');
  });

  test('saving to one asks only where it is in use', async () => {
    const game = await start();
    await game.load('element.press', { id: 'NewGame' });
    game.earn(1);
    await game.tell('menu.pause');
    await game.click('Slots');
    await game.click('slot:2');
    game.earn(2);
    await game.click('slot:1');
    expect([game.text(), await game.file('Slot 1.json')]).toEqual([
      expect.stringContaining('Overwrite Slot 1?'),
      'My game Game undefined',
    ]);
    await game.click('overwrite/saves.overwrite');
    await game.tell('slot.save', { slot: 3 });
    expect([
      await game.file('Slot 1.json'),
      await game.file('Slot 2.json'),
      game.messages(),
    ]).toEqual(['My game Game 2', 'My game Game 1', ['There is no slot 3. They are 1 to 2.']]);
  });

  test('saving twice to an empty one, in a slow store, fills that one', async () => {
    const game = await startPlaying({ features: [slots()] });
    const writes = hold(game.store, 'create');
    for (const _ of [1, 2]) await game.tell('slot.save', { slot: 1 });
    await writes.release();
    expect(game.view().playthrough.file).toBe('Slot 1.json');
  });

  test('no new game takes one while the list has failed', async () => {
    const game = await start();
    const lists = hold(game.store, 'list');
    await game.tell('saves.scan');
    await lists.fail('EIO');
    await lists.release();
    await game.click('NewGame');
    expect([game.view().page.id, game.shown(), await game.files()]).toEqual([
      'Saves',
      expect.arrayContaining(['retry']),
      {},
    ]);
  });

  test('a double press starts one game', async () => {
    const game = await start();
    for (const _ of [1, 2]) game.menu.send({ type: 'element.press', id: 'NewGame' });
    await game.wait(500);
    expect(game.view().saves.slots).toHaveLength(1);
  });
});

describe('quicksave', () => {
  const start = (more) => startPlaying({ features: [quicksave({ keep: 2 })], ...more });
  async function tap(game, ...codes) {
    for (const code of codes) game.tap(code);
    await game.wait(500);
  }

  test('F5 and F9 go back to a moment, and leave the save as it was', async () => {
    const game = await start();
    for (const gold of [1, 2, 3]) {
      game.earn(gold);
      await tap(game, 'F5');
    }
    expect([game.sign(), await game.snapshots('quicksave'), await game.file()]).toEqual([
      'Quicksaved',
      ['A.json 3', 'A.json 2'],
      'A One 0',
    ]);
    game.earn(4);
    await tap(game, 'F9');
    expect([game.scenes.length, game.given().data.gold]).toEqual([2, 3]);
  });

  test('a quickload waits for the quicksave before it, and a held key counts once', async () => {
    const game = await start();
    game.earn(1);
    expect([game.tap('F5'), game.tap('F5', { repeat: true })]).toEqual([true, true]);
    await tap(game, 'F9');
    expect([game.given().data.gold, await game.snapshots('quicksave')]).toEqual([1, ['A.json 1']]);
  });

  test('never loads another playthrough, and says when there is nothing to do', async () => {
    const game = await start();
    await tap(game, 'F5');
    await game.open('B.json');
    await tap(game, 'F9');
    expect([game.view().scene.name, game.sign()]).toEqual(['B', 'There is no quicksave yet.']);
    await game.load('scene.load', { scene: 'Credits' });
    await tap(game, 'F5');
    expect(game.sign()).toContain('cannot be saved');
  });

  test('can be rebound, and its keys are left alone in the menu', async () => {
    const game = await start();
    await game.tell('menu.pause');
    expect(game.tap('F5')).toBe(false);
    game.show('Controls');
    await game.click('quicksave.pad');
    await tap(game, 'Button4');
    await game.tell('menu.hide', { hidden: true });
    await tap(game, 'Button4');
    expect(await game.snapshots('quicksave')).toHaveLength(1);
  });

  test('Exit is called off where the quicksave that it waits for fails', async () => {
    const game = await start();
    const writes = hold(game.store, 'create');
    await game.tell('save.quicksave');
    await game.tell('exit.request');
    await writes.fail('EACCES');
    expect(game.platform.effects.quits).toBe(0);
  });

  test('a failure is told, and then no older one is loaded', async () => {
    const game = await start({ features: [quicksave(), autosave()] });
    await tap(game, 'F5');
    const writes = hold(game.store, 'create');
    for (const code of ['F5', 'F9']) game.tap(code);
    await writes.fail('EACCES');
    await pass();
    expect([game.sign(), game.scenes.length]).toEqual([
      'The quicksave did not work. No permission to write.',
      1,
    ]);
  });
});
