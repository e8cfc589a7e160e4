// @module-tag slow
// Faults that lay between the saving features. Each is a kind, and stands beside its siblings.
import { jsonSave } from 'menu-machines';
import * as ours from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createDatingPlatform, HOUR, takeWallClock, windowOn } from '../support/clocks.ts';
import { hold, jsonText, pass, startGame, startPlaying } from '../support/game.ts';
import { startShell } from '../support/shell.ts';

const { autosave, backup, earned, levelEnd, levels, quicksave, saveAs, slots, takeOver } = ours;
const features = [autosave(), quicksave(), saveAs(), slots(), backup()];
const seed = { 'A.json': jsonText('A'), 'B.json': jsonText('B') };
const startOn = (platform, more) => startGame({ features, platform: windowOn(platform), ...more });

async function continued(platform, more) {
  const next = await startOn(platform, more);
  await next.load('save.continue');
  return next.given().data.gold;
}

async function store(game, type, gold) {
  game.earn(gold);
  await game.tell(type);
}

const importC = (game) =>
  game.tell('save.import', { files: [new File([jsonText('C')], 'C.json')] });

/** The window is gone before any write can end. */
async function close(game) {
  // Its calls fail once the test is over, or the menu's stop would wait out the stall delay.
  const over = new Promise((resolve) => onTestFinished(resolve));
  const hang = () => over.then(() => Promise.reject(new Error('The window is gone.')));
  game.platform.saves = new Proxy({}, { get: () => hang });
  game.platform.window.mayClose();
  // Nor does it live to take its note back.
  const remove = vi.spyOn(game.platform.notes, 'remove').mockImplementation(() => {});
  await pass();
  remove.mockRestore();
}

async function exportFrom(game) {
  game.menu.send({ type: 'backup.export' });
  await game.menu.waitFor((view) => view.backup.exported);
  return game.platform.effects.exports.at(-1).data;
}

async function importInto(game, zip) {
  game.menu.send({ type: 'backup.import', files: [new File([zip], 'b.zip')] });
  await game.menu.waitFor((view) => view.backup.imported);
  await pass();
}

describe('what was written last is newest, once the clock has been put back', () => {
  const writes = ['scene.save', 'autosave.now', 'save.quicksave'];
  const pairs = writes.flatMap((first) => writes.map((second) => [first, second]));

  describe.each(['A.json', 'B.json'])('after A.json, in %s', (file) => {
    test.each(pairs)('%s, then %s', async (first, second) => {
      const moveClock = takeWallClock();
      const platform = await createDatingPlatform(seed);
      moveClock(HOUR);
      const early = await startOn(platform);
      await early.open();
      await store(early, first, 1);
      await early.menu.stop();
      moveClock(-HOUR + 1000);
      const late = await startOn(platform);
      await late.open(file);
      await store(late, second, 2);
      expect(await continued(platform)).toBe(2);
    });
  });

  test('without autosave too, for a new game and an import, and a rename is no progress', async () => {
    const moveClock = takeWallClock();
    const game = await startOn(await createDatingPlatform(seed), { features: [] });
    const newest = () => game.view().continuing.next.file;
    moveClock(-HOUR);
    await game.load('save.create', { name: 'C' });
    expect(newest()).toBe('C.json');
    await game.tell('scene.leave');
    await game.send('save.import', { files: [new File([jsonText('D')], 'D.json')] });
    moveClock(2 * HOUR);
    await game.tell('save.rename', { file: 'C.json', name: 'Renamed' });
    expect(newest()).toBe('D.json');
  });

  test('a new quicksave is kept, and is the one that quickload takes', async () => {
    const moveClock = takeWallClock();
    const game = await startOn(await createDatingPlatform(seed));
    await game.open();
    moveClock(HOUR);
    for (const gold of [1, 2, 3]) await store(game, 'save.quicksave', gold);
    moveClock(-HOUR + 1000);
    await store(game, 'save.quicksave', 4);
    game.earn(5);
    await game.load('save.quickload');
    expect([game.given().data.gold, await game.snapshots('quicksave')]).toEqual([
      4,
      ['A.json 4', 'A.json 3', 'A.json 2'],
    ]);
  });

  test('a backup keeps that order', async () => {
    const moveClock = takeWallClock();
    const game = await startOn(await createDatingPlatform(seed));
    moveClock(-HOUR);
    await game.open();
    await store(game, 'scene.save', 1);
    const other = await startOn(await createDatingPlatform());
    await importInto(other, await exportFrom(game));
    expect(await continued(other.platform)).toBe(1);
  });
});

describe('a save is the newest where its date does not say so', () => {
  async function twoGames(platform) {
    const games = [];
    for (const file of ['A.json', 'B.json']) {
      const game = await startOn(platform);
      await game.open(file);
      games.push(game);
    }
    return games;
  }

  test('as nothing in it had changed, so that it was not written again', async () => {
    const moveClock = takeWallClock();
    const platform = await createDatingPlatform(seed);
    const [first, second] = await twoGames(platform);
    for (const [game, gold] of [
      [first, 1],
      [second, 2],
      [first, 1],
    ]) {
      moveClock(1000);
      await store(game, 'scene.save', gold);
    }
    expect(await continued(platform)).toBe(1);
  });

  const importOne = (game, gold) =>
    game.tell('save.import', { files: [new File([jsonText('C', { gold })], 'C.json')] });

  describe.each(['scene.save', 'autosave.now'])(
    'as the store counts in whole seconds, and a %s came in the same one',
    (type) => {
      test.each([
        ['a save over itself', (game) => store(game, 'scene.save', 2)],
        ['an imported save', (game) => importOne(game, 2)],
      ])('%s', async (_, write) => {
        const moveClock = takeWallClock();
        const platform = await createDatingPlatform(seed);
        const { list } = platform.saves;
        const inSeconds = (file) => ({ ...file, modified: file.modified - (file.modified % 1000) });
        platform.saves.list = async (...args) => (await list(...args)).map(inSeconds);
        const [first, second] = await twoGames(platform);
        moveClock(5100 - (Date.now() % 1000));
        await store(first, type, 1);
        moveClock(200);
        await write(second);
        expect(await continued(platform)).toBe(2);
      });
    },
  );
});

test.each([1000, HOUR, -HOUR])(
  'a save that could not be put in order does not pass a write of %i ms later',
  async (gap) => {
    const moveClock = takeWallClock();
    const platform = await createDatingPlatform(seed);
    const [first, second] = [await startOn(platform), await startOn(platform)];
    await second.open();
    moveClock(1000);
    const listing = vi.spyOn(platform.saves, 'list');
    const { create } = platform.saves;
    vi.spyOn(platform.saves, 'create').mockImplementationOnce(async (...args) => {
      const version = await create(...args);
      listing.mockRejectedValue({ code: 'EIO' });
      return version;
    });
    await importC(first);
    listing.mockRestore();
    moveClock(gap);
    await store(second, 'autosave.now', 2);
    moveClock(1000);
    await first.tell('saves.scan');
    expect([first.view().saves.slots.length, await continued(platform)]).toEqual([3, 2]);
  },
);

test('an import that lands though it was cancelled does not pass a write of an hour later', async () => {
  const moveClock = takeWallClock();
  const platform = await createDatingPlatform(seed);
  const [first, second] = [await startOn(platform), await startOn(platform)];
  await second.open();
  moveClock(1000);
  // This store is past the point at which it could heed the cancelling.
  const { create } = platform.saves;
  vi.spyOn(platform.saves, 'create').mockImplementationOnce((file, data) => create(file, data));
  const creating = hold(platform.saves, 'create');
  await importC(first);
  await first.tell('import.cancel');
  await creating.release();
  moveClock(HOUR);
  await store(second, 'autosave.now', 2);
  moveClock(1000);
  await first.tell('saves.scan');
  expect([first.view().saves.slots.length, await continued(platform)]).toEqual([3, 2]);
});

test.each([
  ['its own', ['delete A', 'import', 'delete A', 'undelete A']],
  ['another', ['import', 'delete A', 'import', 'delete A (1)', 'undelete A', 'delete A']],
])(
  'a save that comes back under %s name does not take the place of a namesake',
  async (_, steps) => {
    const moveClock = takeWallClock();
    const platform = await createDatingPlatform(seed);
    const game = await startOn(platform, { features: [] });
    await game.open('B.json');
    moveClock(-HOUR);
    await store(game, 'scene.save', 2);
    for (const step of steps) {
      const [, type, name] = /(\w+) ?(.*)/.exec(step);
      const files = [new File([jsonText('A', { gold: 3 })], 'A.json')];
      moveClock(1000);
      await game.tell(`save.${type}`, name ? { file: `${name}.json` } : { files });
    }
    expect(await continued(platform, { features: [] })).toBe(2);
  },
);

describe.each([1000, -HOUR])('a new save, with the clock moved by %i', (jump) => {
  const startWindow = (platform) => startOn(platform, { features: [autosave()] });

  test.each(['is slow to answer', 'fails just after'])(
    'keeps what another window has played in it, where the store %s',
    async (mishap) => {
      const moveClock = takeWallClock();
      const platform = await createDatingPlatform(seed);
      const [first, second] = [await startWindow(platform), await startWindow(platform)];
      const [{ create }, listing] = [platform.saves, vi.spyOn(platform.saves, 'list')];
      let answer;
      vi.spyOn(platform.saves, 'create').mockImplementationOnce(async (...args) => {
        const version = await create(...args);
        if (mishap === 'is slow to answer') await new Promise((go) => (answer = go));
        else listing.mockRejectedValue({ code: 'EIO' });
        return version;
      });
      await importC(first);
      listing.mockRestore();
      moveClock(jump);
      await second.open('C.json');
      await store(second, 'autosave.now', 2);
      await first.tell('saves.scan');
      answer?.();
      await pass();
      expect([first.view().saves.deleted, await continued(platform)]).toEqual([[], 2]);
    },
  );

  test('gets nothing from one with the same bytes that has vanished', async () => {
    const moveClock = takeWallClock();
    const platform = await createDatingPlatform({ 'C.json': jsonText('C') });
    const game = await startWindow(platform);
    await game.open('C.json');
    await store(game, 'autosave.now', 2);
    await game.load('scene.leave');
    await platform.saves.erase('saves', 'C.json');
    moveClock(jump);
    await importC(game);
    expect([game.view().saves.deleted.length, await continued(platform)]).toEqual([1, 0]);
  });
});

describe.each([0, -HOUR])('of two windows on one save, with the clock moved by %i', (jump) => {
  async function twoWindows(more) {
    const moveClock = takeWallClock();
    const platform = await createDatingPlatform(seed);
    const [first, second] = [await startOn(platform, more), await startOn(platform, more)];
    for (const game of [first, second]) await game.open();
    moveClock(1000);
    return { platform, first, second, moveClock };
  }

  test.each(['scene.save', 'autosave.now'])(
    'the one that closes after the %s of the other is continued',
    async (type) => {
      const { platform, first, second, moveClock } = await twoWindows();
      await store(second, type, 1);
      await second.menu.stop();
      moveClock(jump + 1000);
      first.earn(2);
      await close(first);
      expect(await continued(platform)).toBe(2);
    },
  );

  test.each(['scene.save', 'autosave.now'])(
    'a %s outranks the one that has closed before it',
    async (type) => {
      const { platform, first, second, moveClock } = await twoWindows();
      first.earn(1);
      await close(first);
      moveClock(jump + 1000);
      await store(second, type, 2);
      expect(await continued(platform)).toBe(2);
    },
  );

  test('side by side, the one that has only lost the focus does not win by closing last', async () => {
    const { platform, first, second, moveClock } = await twoWindows();
    first.earn(3);
    first.platform.window.setFocused(false);
    await pass();
    moveClock(jump + 1000);
    await store(second, 'scene.leave', 12);
    await first.wait(1000);
    await close(first);
    expect(await continued(platform)).toBe(12);
  });

  describe('the last state of the one that is overtaken outlasts the thinning', () => {
    /** Plays on after a reload, for long enough to thin every ordinary autosave out. */
    async function historyAfterPlaying(platform, moveClock) {
      const game = await startOn(platform);
      await game.load('save.continue');
      expect(game.given().data.gold).toBe(2);
      for (let gold = 100; gold < 130; gold++) {
        moveClock(60_000);
        await store(game, 'autosave.now', gold);
      }
      expect(await game.snapshots()).toHaveLength(8);
      return game.snapshots();
    }

    async function playAhead(game) {
      for (const gold of [5001, 5002, 5003]) await store(game, 'autosave.now', gold);
    }

    test.each(['autosave.now', 'scene.save', 'save.quicksave', 'closing'])(
      'by %s',
      async (type) => {
        const { platform, first, second, moveClock } = await twoWindows();
        await playAhead(second);
        await second.menu.stop();
        moveClock(jump + 1000);
        first.earn(2);
        await (type === 'closing' ? close(first) : first.tell(type));
        expect(await historyAfterPlaying(platform, moveClock)).toContain('A.json 5003');
      },
    );

    test('where it is the state that its window closed on', async () => {
      const { platform, first, second, moveClock } = await twoWindows();
      await playAhead(first);
      first.earn(5004);
      await close(first);
      moveClock(jump + 1000);
      await store(second, 'autosave.now', 2);
      expect(await historyAfterPlaying(platform, moveClock)).toContain('A.json 5004');
    });

    test.each([1, 8])('and can be chosen from an older list, with a keep of %i', async (keep) => {
      const { first, second } = await twoWindows({ features: [autosave({ keep })] });
      await playAhead(second);
      await first.tell('saves.scan');
      const [{ file, from }] = first.view().saves.snapshots;
      first.earn(2);
      await first.load('save.load', { file, from });
      expect(first.given().data.gold).toBe(5003);
    });

    test('where the storage is full', async () => {
      const { platform, first, second, moveClock } = await twoWindows();
      await playAhead(second);
      await second.menu.stop();
      const { create, list } = platform.saves;
      const most = (await list('saves')).length;
      const full = vi
        .spyOn(platform.saves, 'create')
        .mockImplementation(async (...args) =>
          (await list('saves')).length < most
            ? create(...args)
            : Promise.reject({ code: 'ENOSPC' }),
        );
      await store(first, 'autosave.now', 2);
      full.mockRestore();
      expect(await historyAfterPlaying(platform, moveClock)).toContain('A.json 5003');
    });

    test('where no write finds room', async () => {
      const { platform, first, second, moveClock } = await twoWindows();
      await playAhead(second);
      await second.menu.stop();
      await store(first, 'autosave.now', 2);
      const full = vi.spyOn(platform.saves, 'create').mockRejectedValue({ code: 'ENOSPC' });
      await store(first, 'autosave.now', 3);
      full.mockRestore();
      expect(await historyAfterPlaying(platform, moveClock)).toContain('A.json 5003');
    });

    test.each(['here', 'in the backup'])('where a backup meets it %s', async (where) => {
      const { platform, first, moveClock } = await twoWindows();
      await store(first, 'autosave.now', 1);
      const otherPlatform = await createDatingPlatform();
      const other = await startOn(otherPlatform);
      await importInto(other, await exportFrom(first));
      await other.load('save.continue');
      const [overtaken, later] = where === 'here' ? [first, other] : [other, first];
      await playAhead(overtaken);
      moveClock(1000);
      await store(later, 'autosave.now', 2);
      await first.tell('scene.leave');
      await importInto(first, await exportFrom(other));
      moveClock(jump);
      expect(await historyAfterPlaying(platform, moveClock)).toContain('A.json 5003');
    });
  });

  describe('one that has stayed in the menu while the other has closed', () => {
    async function afterClosing(gold) {
      const { platform, first, second, moveClock } = await twoWindows();
      await store(second, 'scene.leave', 1);
      await first.load('save.continue');
      moveClock(jump + 1000);
      first.earn(gold);
      await close(first);
      return { platform, second };
    }

    test('continues from what that one closed on', async () => {
      const { second } = await afterClosing(2);
      await second.load('save.continue');
      expect(second.given().data.gold).toBe(2);
    });

    test('lists it', async () => {
      const { second } = await afterClosing(2);
      await second.tell('page.show', { page: 'Saves' });
      expect(await second.snapshots()).toContain('A.json 2');
    });

    test('deletes it with its save', async () => {
      const { platform, second } = await afterClosing(2);
      await second.tell('save.delete', { file: 'A.json' });
      const next = await startOn(platform);
      expect(next.view().continuing.next.file).toBe('B.json');
      await next.tell('save.undelete', { file: 'A.json' });
      await next.load('save.continue', { file: 'A.json' });
      expect(next.given().data.gold).toBe(2);
    });
  });

  test('one that was only left open does not bring back what the other has deleted', async () => {
    const { platform, first, second, moveClock } = await twoWindows();
    await first.tell('menu.pause');
    await second.tell('scene.leave');
    await second.tell('save.delete', { file: 'A.json' });
    moveClock(jump + 1000);
    await close(first);
    const next = await startOn(platform);
    expect(next.view().continuing.next.file).toBe('B.json');
  });

  test('one that was left paused adds nothing, however often the other has saved', async () => {
    const { platform, first, second, moveClock } = await twoWindows();
    await first.tell('menu.pause');
    for (const gold of [1, 2, 3]) await store(second, 'scene.save', gold);
    moveClock(jump + 1000);
    await close(first);
    expect(await continued(platform)).toBe(3);
  });

  test('one that stops after the other has saved keeps its progress in a copy', async () => {
    const { platform, first, second, moveClock } = await twoWindows();
    await store(second, 'scene.save', 1);
    moveClock(jump + 1000);
    first.earn(2);
    expect([await first.menu.stop(), await continued(platform)]).toEqual([true, 2]);
  });
});

describe("the player's level results merge", () => {
  const withLevels = (best) => ({
    features: [levels(['One', 'Two', 'Three', 'Four'], { remember: 'player', best }), backup()],
  });
  const results = ({ view }) =>
    view().levels.all.map(({ isLocked, best }) => (isLocked ? 'locked' : best));
  async function win(game, scene, result) {
    await game.load('scene.load', { scene });
    await game.tell('level.win', { result });
    await game.tell('scene.leave');
  }

  test.each([
    ['highest', 900],
    ['lowest', 10],
  ])('across windows, and the %s stays', async (best, kept) => {
    const platform = createMemoryPlatform();
    const start = () => startOn(platform, withLevels(best));
    const [first, second] = [await start(), await start()];
    for (const scene of ['One', 'Two', 'Three']) await win(first, scene, 900);
    await win(second, 'One', 10);
    expect(results(await start())).toEqual([kept, 900, 900, null]);
  });

  test('with those of a backup', async () => {
    const start = () => startOn(createMemoryPlatform(), withLevels());
    const [old, fresh] = [await start(), await start()];
    for (const scene of ['One', 'Two']) await win(old, scene, 50);
    await win(fresh, 'One', 70);
    await importInto(fresh, await exportFrom(old));
    const reloaded = await startOn(fresh.platform, withLevels());
    for (const game of [fresh, reloaded]) expect(results(game)).toEqual([70, 50, null, 'locked']);
  });
});

describe('every write passes one gate', () => {
  describe.each([
    ['scene.leave', {}],
    ['save.load', { file: 'B.json' }],
    ['scene.load', { scene: 'Credits' }],
  ])('%s during a quicksave that fails', (type, fields) => {
    test('is held, and Retry stores it', async () => {
      const game = await startPlaying({ features: [quicksave()] });
      const writes = hold(game.store, 'create');
      await store(game, 'save.quicksave', 5);
      await game.tell(type, fields);
      await writes.fail('EIO');
      await game.wait(500);
      expect([game.scenes[0].disposals, game.dialog()]).toEqual([0, 'saveFailure']);
      writes.restore();
      await game.click('saveFailure/retry');
      expect(await game.snapshots('quicksave')).toEqual(['A.json 5']);
    });
  });

  test('a save that fails is reported, though one to another slot waits behind it', async () => {
    const game = await startPlaying({ features });
    const writes = hold(game.store, 'replace');
    await game.save(1);
    await game.tell('slot.save', { slot: 2 });
    await writes.fail('EIO');
    writes.restore();
    await game.click('saveFailure/retry');
    expect([await game.file(), await game.file('Slot 2.json')]).toEqual(['A One 1', 'A One 1']);
  });

  test('a slot whose overwriting fails is as it was', async () => {
    const platform = createMemoryPlatform({ saves: { ...seed, 'Slot 1.json': jsonText('S') } });
    const game = await startGame({ features, platform });
    await game.open('Slot 1.json');
    await game.save(1);
    game.earn(2);
    await game.open();
    const [before, { replace }] = [await game.files(), game.store];
    game.store.replace = async (version, data, how) =>
      (await data.text()).includes('99')
        ? Promise.reject({ code: 'EIO' })
        : replace(version, data, how);
    game.earn(99);
    await game.tell('slot.save', { slot: 1 });
    await game.tell('overwrite.confirm');
    await game.click('saveFailure/cancel');
    expect(await game.files()).toEqual(before);
  });

  test("a slot that is overwritten in a game's own store leaves its newest progress within reach", async () => {
    const game = await startOn(
      await createDatingPlatform({ ...seed, 'Slot 1.json': jsonText('S') }),
    );
    await game.open('Slot 1.json');
    game.earn(2);
    await game.open();
    await game.tell('slot.save', { slot: 1 });
    await game.tell('overwrite.confirm');
    expect(Object.values(await game.files())).toContain('S One 2');
  });

  test('a save that was given up on, and lands after all, hides no later autosave', async () => {
    const game = await startPlaying({ features });
    const writes = hold(game.store, 'replace');
    await game.save(1);
    writes.restore();
    await game.wait(15_000);
    await game.tell('saves.discard');
    await store(game, 'autosave.now', 2);
    await writes.go();
    expect(await continued(game.platform)).toBe(2);
  });

  test.each(['create', 'replace', 'erase'])(
    'a rename in which %s fails keeps the autosave ahead',
    async (method) => {
      const game = await startPlaying({ features });
      await store(game, 'scene.leave', 7);
      vi.spyOn(game.store, method).mockRejectedValueOnce({ code: 'EIO' });
      await game.tell('save.rename', { file: 'A.json', name: 'New' });
      expect(await continued(game.platform)).toBe(7);
    },
  );
});

test('a Continue that was cancelled leaves nothing behind for a scene without a save', async () => {
  const game = await startGame({
    features: [levelEnd()],
    scene: ({ given }) => !given && { save: undefined },
  });
  await game.tell('save.continue');
  await game.tell('loading.cancel');
  await game.load('scene.load', { scene: 'Arcade' });
  await game.tell('level.lose');
  await game.load('scene.restart');
  expect([game.view().loading, game.messages()]).toEqual([null, []]);
});

describe("a save whose name another game has taken is offered only a copy, not that one's place", () => {
  const answers = (game) => game.shown().filter((id) => /copy|overwrite/.test(id));

  test('where it was removed from outside', async () => {
    const game = await startPlaying();
    await game.store.erase('saves', 'A.json');
    await game.tell('save.create', { name: 'A' });
    await game.tell('loading.cancel');
    await game.save(1);
    expect(answers(game)).toEqual(['saveFailure/saves.copy']);
  });

  test('where another window has deleted it', async () => {
    const game = await startPlaying();
    const other = await startOn(game.platform, { features: [] });
    await other.tell('save.delete', { file: 'A.json' });
    await other.load('save.create', { name: 'A' });
    await game.save(1);
    expect(answers(game)).toEqual(['saveFailure/saves.copy']);
  });
});

describe('no dead end', () => {
  test.each([0, 500])('F9 loads the quicksave %i ms after the level is lost', async (ms) => {
    const game = await startPlaying({ features: [levelEnd(), quicksave()] });
    game.earn(3);
    game.tap('F5');
    await store(game, 'level.lose', 'dead');
    await game.wait(ms);
    game.tap('F9');
    await game.wait(500);
    expect([game.scenes.length, game.given().data.gold]).toEqual([2, 3]);
  });

  test.each(['save.quicksave', 'menu.reload'])(
    '%s stores no state that is not worth saving',
    async (type) => {
      const game = await startPlaying({ features: [autosave({ when: () => false }), quicksave()] });
      const before = await game.files();
      await store(game, type, 'dead');
      expect(await game.files()).toEqual(before);
    },
  );
});

test('saves() can save a scene without playthrough(), and adds no button for it', async () => {
  const load = async ({ save }) => ({ activate() {}, save: () => ({ ...save, data: 5 }) });
  const platform = createMemoryPlatform({ saves: seed });
  const { send, wait, errors, controls } = await startShell(
    [ours.loading({ scenes: { load } }), ours.saves({ format: jsonSave() })],
    { platform },
  );
  await send('save.load', { file: 'A.json' });
  await wait(500);
  await send('scene.save');
  const { data } = await platform.saves.read('saves', 'A.json');
  expect([JSON.parse(await data.text()).data, errors, controls()]).toEqual([
    5,
    [],
    ['Resume', 'Leave'],
  ]);
});

describe('one game is one row', () => {
  const rows = (game) => {
    game.show('Saves');
    return game.shown().filter((id) => id.startsWith('load:'));
  };

  test('until the player saves by hand, through a reload and a rename', async () => {
    const first = await startGame({ features: [autosave()], platform: createMemoryPlatform() });
    await first.load('save.create', { name: 'My game' });
    await store(first, 'scene.leave', 1);
    expect(rows(first)).toHaveLength(1);

    const game = await startOn(first.platform, { features: [autosave()] });
    await game.tell('save.rename', { file: 'My game.json', name: 'Mine' });
    await game.load('element.press', { id: rows(game)[0] });
    expect(game.given().data.gold).toBe(1);
    await store(game, 'scene.leave', 2);
    expect(rows(game)).toHaveLength(1);

    await game.load('save.continue');
    await game.save(3);
    await store(game, 'scene.leave', 4);
    expect(rows(game)).toHaveLength(2);
  });
});

test('deleting speaks of the name that the player knows', async () => {
  const saves = { 'gameState.json': jsonText('Dragon run') };
  const game = await startGame({ platform: createMemoryPlatform({ saves }) });
  const seen = [];
  for (const ids of [
    ['Saves', 'edit:gameState.json', 'Delete'],
    ['Delete.yes'],
    ['Deleted'],
    ['erase:gameState.json'],
  ]) {
    for (const id of ids) await game.click(id);
    seen.push(game.text());
  }
  for (const text of seen) expect(text).toMatch(/^(?!.*gameState).*Dragon run/s);
});

describe('slots', () => {
  test('are taken by imported saves, while any is free', async () => {
    const platform = createMemoryPlatform({ saves: { 'Slot 2.json': jsonText('S') } });
    const game = await startGame({ features, platform });
    const files = ['X', 'Y', 'Z'].map((name) => new File([jsonText(name)], `${name}.json`));
    await game.send('save.import', { files });
    expect([game.view().slots.list.map((each) => each?.name), await game.file('Z.json')]).toEqual([
      ['X', 'S', 'Y'],
      'Z One 0',
    ]);
  });

  describe('where only the autosave of a deleted save is left', () => {
    const saves = { ...seed, 'Slot 1.json.5.autosave1': jsonText('S', { gold: 9 }) };

    test('hold that, and a new game takes another', async () => {
      const game = await startOn(createMemoryPlatform({ saves }));
      await game.load('save.create', { name: 'N' });
      expect(game.view().slots.list.map((each) => each?.name)).toEqual(['S', 'N', undefined]);
      await game.load('slot.load', { slot: 1 });
      expect(game.given().data.gold).toBe(9);
    });

    test('ask before a save takes its place, and keep it among the deleted saves', async () => {
      const game = await startOn(createMemoryPlatform({ saves }));
      await game.open();
      await game.tell('slot.save', { slot: 1 });
      await game.click('overwrite/saves.overwrite');
      expect([await game.file('Slot 1.json'), game.view().layers]).toEqual(['A One 0', []]);
      expect(game.view().saves.deletedSaves).toMatchObject([{ name: 'S' }]);
    });
  });

  test('are not called empty while the store has not been listed', async () => {
    const platform = createMemoryPlatform({ saves: { 'Slot 1.json': jsonText('S') } });
    const game = await startGame({ features, platform: createMemoryPlatform() });
    game.store.list = platform.saves.list;
    const listing = hold(game.store, 'list');
    game.show('Slots');
    await game.tell('saves.scan');
    expect(game.text()).toMatch(/^(?!.*Empty).*Looking for saves/s);
    await listing.fail('EACCES');
    expect(game.text()).toMatch(/^(?!.*Empty).*No permission/s);
    await listing.release();
    await game.click('retry');
    expect(game.text()).toMatch(/Slot 1: S.*Slot 2: Empty/s);
  });

  test('offer the progress before, where the newest is damaged', async () => {
    const platform = createMemoryPlatform({ saves: { 'Slot 1.json': jsonText('S'), ...seed } });
    const game = await startGame({ features, platform });
    await game.open('Slot 1.json');
    await store(game, 'scene.leave', 8);
    const { revision } = await game.store.read('saves', 'Slot 1.json');
    await game.store.replace({ file: 'Slot 1.json', revision }, new Blob(['{']));
    await game.tell('saves.scan');
    await game.tell('slot.load', { slot: 1 });
    await game.click('continueOffer/continue.older');
    await game.wait(500);
    expect(game.given().data.gold).toBe(8);
  });
});

describe('a backup', () => {
  test('keeps two new games of one name apart, though they began in the same moment', async () => {
    takeWallClock();
    const games = [];
    for (const gold of [1, 2]) {
      const game = await startGame({
        features: [autosave(), backup()],
        platform: createMemoryPlatform(),
      });
      await game.load('save.create', { name: 'Run' });
      await store(game, 'scene.leave', gold);
      games.push(game);
    }
    await importInto(games[0], await exportFrom(games[1]));
    expect((await games[0].snapshots()).sort()).toEqual(['Run (1).json 2', 'Run.json 1']);
  });

  test('of many saves of one size reads each of those that are there once at most', async () => {
    const startWith = (first) => {
      const text = (index) => jsonText('A', { padding: 'x'.repeat(1100), gold: first + index });
      const saves = Array.from({ length: 40 }, (_, index) => [`${index}.json`, text(index)]);
      return startGame({
        features: [backup()],
        platform: createMemoryPlatform({ saves: Object.fromEntries(saves) }),
      });
    };
    const [here, zip] = [await startWith(100), await exportFrom(await startWith(200))];
    const reads = vi.spyOn(here.store, 'read');
    await importInto(here, zip);
    expect([here.view().saves.slots.length, reads.mock.calls.length <= 40]).toEqual([80, true]);
  });
});

test('the state that a window closed on is kept, though it is older than all the autosaves', async () => {
  const saves = { ...seed, 'A.json.9000.autosave1': jsonText('A', { gold: 1 }) };
  const platform = createMemoryPlatform({ saves });
  const { revision } = await platform.saves.read('saves', 'A.json');
  const heading = JSON.stringify({ version: 1, file: 'A.json', revision, since: 5, time: 6 });
  platform.notes.set('lastMoment.x', `${heading}\n${jsonText('A', { gold: 2 })}`);
  const game = await startOn(platform, { features: [autosave({ keep: 1 })] });
  expect((await game.snapshots()).toSorted()).toEqual(['A.json 1', 'A.json 2']);
});

test('stop() tries once more to store the state of a level that has ended', async () => {
  const activate = vi.fn();
  const game = await startGame({ scene: () => ({ activate }), onError() {} });
  await game.open();
  game.earn(7);
  activate.mockImplementation(() => Promise.reject(new Error('No WebGL.')));
  vi.spyOn(game.platform.saves, 'replace').mockRejectedValueOnce({ code: 'EIO' });
  await game.nextLevel('Two');
  expect([game.view().scene, game.view().playthrough.failed]).toEqual([null, expect.anything()]);
  await game.menu.stop();
  expect((await game.files())['saves/A.json']).toBe('A One 7');
});

describe('a new save keeps its own snapshots, though it could not be put in order at once', () => {
  async function startUnsettled(platform = createMemoryPlatform()) {
    const game = await startOn(platform, { onError() {} });
    const { list } = platform.saves;
    const broken = vi
      .spyOn(platform.saves, 'list')
      .mockImplementation((shelf, prefix) =>
        shelf === 'deleted' && !prefix ? Promise.reject({ code: 'EIO' }) : list(shelf, prefix),
      );
    async function mend() {
      broken.mockRestore();
      await game.tell('saves.scan');
    }
    return { game, platform, mend };
  }

  async function playNewGame(game) {
    await game.load('save.create', { name: 'C' });
    for (const gold of [1, 2]) await store(game, 'autosave.now', gold);
    await game.tell('scene.leave');
  }

  test('from playing', async () => {
    const { game, platform, mend } = await startUnsettled();
    await playNewGame(game);
    await mend();
    expect(await continued(platform)).toBe(2);
  });

  test('from a backup', async () => {
    const other = await startOn(createMemoryPlatform());
    await playNewGame(other);
    const { game, platform, mend } = await startUnsettled();
    await importInto(game, await exportFrom(other));
    await mend();
    expect(await continued(platform)).toBe(2);
  });
});

test.each(['read', 'create'])(
  'a save whose %s fails does not hold up what a window closed on in another',
  async (method) => {
    const platform = await createDatingPlatform(seed);
    const windows = [await startOn(platform), await startOn(platform)];
    await windows[0].open('A.json');
    await windows[1].open('B.json');
    for (const [index, game] of windows.entries()) {
      game.earn(index + 1);
      await close(game);
    }
    const works = platform.saves[method];
    platform.saves[method] = (...args) =>
      args.some((each) => `${each}`.startsWith('A.json'))
        ? Promise.reject({ code: 'EACCES' })
        : works(...args);
    expect(await continued(platform, { onError() {} })).toBe(2);
  },
);

test('a save by hand is stored although the store cannot be listed, with the clock put back', async () => {
  const moveClock = takeWallClock();
  const game = await startOn(await createDatingPlatform(seed), { onError() {} });
  await game.open();
  moveClock(-HOUR);
  const list = vi.spyOn(game.platform.saves, 'list').mockRejectedValueOnce({ code: 'EIO' });
  await game.save(1234);
  list.mockRestore();
  expect((await game.files())['saves/A.json']).toBe('A One 1234');
});

describe.each([
  { type: 'slot.load', slot: 1 },
  { type: 'save.continue', file: 'Slot 1.json' },
])('$type is called off with a save that has failed', (load) => {
  test.each(['before', 'after'])('where it is asked for %s the failure', async (when) => {
    const platform = createMemoryPlatform({ saves: { ...seed, 'Slot 1.json': jsonText('C') } });
    const game = await startPlaying({ platform, features: [slots()] });
    const replace = hold(game.store, 'replace');
    await game.save(500);
    if (when === 'before') await game.tell(load.type, load);
    await replace.fail();
    if (when === 'after') await game.tell(load.type, load);
    await game.load('saves.dismiss');
    expect([game.view().playthrough.file, game.scenes.length]).toEqual(['A.json', 1]);
  });
});

test('stop() does not bring back the save in play, which is being deleted', async () => {
  const game = await startPlaying({ features: [autosave()] });
  game.earn(1);
  game.menu.send({ type: 'save.delete', file: 'A.json' });
  await game.menu.stop();
  expect(Object.keys(await game.files()).sort()).toEqual(['deleted/A.json', 'saves/B.json']);
});

test('a backup brings its saves in, though what was earned cannot be stored', async () => {
  const other = await startOn(createMemoryPlatform({ saves: seed }), {
    features: [backup(), earned()],
  });
  await other.tell('earned.add', { record: 'medals', key: 'Cave' });
  const game = await startOn(createMemoryPlatform());
  const { create } = game.store;
  game.store.create = (file, ...rest) =>
    file.startsWith('earned.') ? Promise.reject({ code: 'ENOSPC' }) : create(file, ...rest);
  await importInto(game, await exportFrom(other));
  const outcomes = game
    .view()
    .backup.imported.arrivals.map(({ file, error }) => file ?? error.code);
  expect(outcomes.sort()).toEqual(['Slot 1.json', 'Slot 2.json', 'storage-full']);
});

test('a save that is taken over before the first listing takes no slot that is in use', async () => {
  const platform = createMemoryPlatform({ saves: { 'Slot 1.json': jsonText('A') } });
  platform.oldStorage.set('old', jsonText('Old'));
  const { list } = platform.saves;
  platform.saves.list = async (shelf, prefix) => {
    if (shelf === 'previous') await pass();
    return list(shelf, prefix);
  };
  const game = await startGame({ platform, features: [slots(), takeOver({ keys: ['old'] })] });
  await game.menu.waitFor((view) => view.saves.slots.length === 2);
  expect(game.view().saves.slots.map(({ file }) => file)).not.toContain('Slot 1 (1).json');
});

test('what a window closed on is continued, though its save cannot be read', async () => {
  const platform = await createDatingPlatform(seed);
  const game = await startOn(platform);
  await game.open();
  game.earn(9);
  await close(game);
  const { read } = platform.saves;
  platform.saves.read = (shelf, file) =>
    file === 'A.json' ? Promise.reject({ code: 'EACCES' }) : read(shelf, file);
  expect(await continued(platform)).toBe(9);
});

test('a Continue that waits is not called off by a setting that cannot be stored', async () => {
  const game = await startGame();
  const list = hold(game.store, 'list');
  vi.spyOn(game.platform.preferences, 'write').mockRejectedValueOnce({ code: 'EIO' });
  await game.tell('saves.scan');
  await game.tell('save.continue');
  await game.tell('settings.change', { key: 'Volume', value: 0.5 });
  await list.release();
  await game.wait(500);
  expect(game.scenes).toHaveLength(1);
});

describe('behind a write that has failed', () => {
  test('a quicksave is stored, though that save is given up', async () => {
    const game = await startPlaying({ features });
    vi.spyOn(game.store, 'replace').mockRejectedValueOnce({ code: 'EIO' });
    await game.save(1);
    await store(game, 'save.quicksave', 2);
    await game.tell('saves.discard');
    expect(await game.snapshots('quicksave')).toEqual(['A.json 2']);
  });

  test('Leave tries its autosave again, which was no failure of a save', async () => {
    const game = await startPlaying({ features });
    const failed = vi.fn();
    game.menu.on('save.failed', failed);
    vi.spyOn(game.store, 'create').mockRejectedValueOnce({ code: 'EIO' });
    await store(game, 'scene.leave', 1);
    expect([game.dialog(), failed.mock.calls]).toEqual(['autosaveFailure', []]);
    await game.tell('scene.leave');
    expect([game.view().scene, await game.snapshots()]).toEqual([null, ['A.json 1']]);
  });
});

test("a save that is slow to be put in order does not pass another window's later one", async () => {
  const moveClock = takeWallClock();
  const platform = await createDatingPlatform(seed);
  const first = await startGame({
    platform: { ...windowOn(platform), saves: { ...platform.saves } },
  });
  const second = await startGame({ platform: windowOn(platform) });
  await first.open('A.json');
  await second.open('B.json');
  moveClock(1000);
  const listings = hold(first.store, 'list');
  await first.save(1);
  expect(await second.file('A.json')).toBe('A One 1');
  moveClock(1000);
  await second.save(2);
  moveClock(1000);
  await listings.release();
  expect(await continued(platform)).toBe(2);
});
