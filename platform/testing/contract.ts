import { bytesOf, HEAD_BYTES } from '../../machines/core/bytes.ts';
import { toFailure } from '../../machines/core/errors/failure.ts';
import { isSame } from '../../machines/core/json.ts';
import type { Platform, SaveStore, Shelf } from '../../machines/core/ports.ts';

/**
 * One rule that a port must follow. If the port breaks it, `run` rejects and says what was wrong.
 */
export interface ContractCase {
  name: string;
  run(): Promise<void>;
}

export function expectSame(actual: unknown, expected: unknown) {
  if (isSame(actual, expected)) return;
  const show = (value: unknown) => JSON.stringify(value)?.slice(0, 200);
  throw new Error(`Expected ${show(expected)}, but got ${show(actual)}.`);
}

export const outcomeOf = (work: Promise<unknown>) =>
  work.then(
    () => 'success',
    (error: unknown) => toFailure(error).code,
  );

const blob = (text: string) => new Blob([text]);

/**
 * WebKit loses a Blob that was read and stored again, but only after the first is garbage
 * collected.
 */
export async function collectGarbage() {
  for (let round = 0; round < 4; round++) {
    new Uint8Array(2 ** 25).fill(1);
    await new Promise((resume) => setTimeout(resume, 15));
  }
}

/** Every file of a shelf with its text. */
async function contents(store: SaveStore, shelf: Shelf = 'saves') {
  const read = async ({ file }: { file: string }) => [
    file,
    await (await store.read(shelf, file)).data.text(),
  ];
  return Object.fromEntries(await Promise.all((await store.list(shelf)).map(read)));
}

const storeCases: Record<string, (store: SaveStore) => Promise<void>> = {
  async 'keeps every byte, and lists the size and the first 1,024'(store) {
    const bytes = Uint8Array.from({ length: 3000 }, (_, index) => index % 256);
    await store.create('a.sav', new Blob([bytes]));
    expectSame([...(await bytesOf((await store.read('saves', 'a.sav')).data))], [...bytes]);
    const listed = (await store.list('saves')).map(({ file, size, head }) => [
      file,
      size,
      [...head],
    ]);
    expectSame(listed, [['a.sav', 3000, [...bytes.slice(0, HEAD_BYTES)]]]);
  },

  async 'lists at least the files whose names begin with a prefix'(store) {
    for (const file of ['a.sav', 'a.sav.1.autosave1', 'b.sav'])
      await store.create(file, blob(file));
    await store.create('a.sav.0.1.order1', blob(''), { hasOwnName: true });
    const listed = (await store.list('saves', 'a.sav')).map(({ file }) => file);
    expectSame(listed.filter((file) => file !== 'b.sav').sort(), [
      'a.sav',
      'a.sav.0.1.order1',
      'a.sav.1.autosave1',
    ]);
  },

  async 'gives a later write a later time'(store) {
    await store.create('a.sav', blob('1'));
    // File systems count time in ticks of up to 16 ms.
    await new Promise((resume) => setTimeout(resume, 25));
    await store.create('b.sav', blob('2'));
    const byTime = (await store.list('saves')).sort((a, b) => b.modified - a.modified);
    expectSame(
      byTime.map(({ file }) => file),
      ['b.sav', 'a.sav'],
    );
  },

  async 'never overwrites: a taken name counts up'(store) {
    for (const [index, file] of ['a.sav', 'a.sav', 'b (3).sav', 'b (3).sav'].entries()) {
      await store.create(file, blob(String(index)));
    }
    expectSame(await contents(store), {
      'a.sav': '0',
      'a (1).sav': '1',
      'b (3).sav': '2',
      'b (4).sav': '3',
    });
  },

  async 'takes names that differ only in case or normalisation for the same'(store) {
    await store.create('caf\u00e9.sav', blob('1'));
    expectSame((await store.create('CAF\u00c9.sav', blob('2'))).file, 'CAF\u00c9 (1).sav');
    expectSame((await store.create('cafe\u0301.sav', blob('3'))).file, 'cafe\u0301 (2).sav');
  },

  async 'keeps all of several files that arrive under one name at once'(store) {
    await Promise.all(['1', '2', '3'].map((text) => store.create('a.sav', blob(text))));
    expectSame(Object.values(await contents(store)).sort(), ['1', '2', '3']);
  },

  async 'stores nothing of a write that is aborted'(store) {
    await store.create('a.sav', blob('1'), { signal: AbortSignal.abort() }).catch(() => {});
    expectSame(await contents(store), {});
  },

  async 'replaces a save, and shelves the version before'(store) {
    const second = await store.replace(await store.create('a.sav', blob('1')), blob('2'));
    expectSame((await store.read('saves', 'a.sav')).revision, second.revision);
    await store.replace(second, blob('3'));
    expectSame(
      [await contents(store), await contents(store, 'previous')],
      [{ 'a.sav': '3' }, { 'a.sav': '2' }],
    );
  },

  async 'lets only one of two writes to the same revision through'(store) {
    const version = await store.create('a.sav', blob('0'));
    const outcomes = await Promise.all(
      ['1', '2'].map((text) => outcomeOf(store.replace(version, blob(text)))),
    );
    expectSame(outcomes.toSorted(), ['conflict', 'success']);
    expectSame(await contents(store), { 'a.sav': String(outcomes.indexOf('success') + 1) });
  },

  async 'moves files between shelves without overwriting'(store) {
    await store.create('a.sav', blob('old'));
    expectSame(await store.move('a.sav', 'saves', 'deleted'), 'a.sav');
    await store.create('a.sav', blob('new'));
    expectSame(await store.move('a.sav', 'deleted', 'saves'), 'a (1).sav');
    expectSame(
      [await contents(store), await contents(store, 'deleted')],
      [{ 'a.sav': 'new', 'a (1).sav': 'old' }, {}],
    );
  },

  async 'keeps the bytes of a file however often it is moved'(store) {
    await store.create('a.sav', blob('1'));
    for (let round = 0; round < 3; round++) {
      await store.move('a.sav', 'saves', 'deleted');
      await collectGarbage();
      await store.move('a.sav', 'deleted', 'saves');
      await collectGarbage();
      expectSame(await contents(store), { 'a.sav': '1' });
    }
  },

  async 'takes back what it gave out, as restoring a previous version does'(store) {
    let version = await store.create('a.sav', blob('0'));
    for (const text of ['1', '2']) {
      await collectGarbage();
      version = await store.replace(version, blob(text));
    }
    for (const restored of ['1', '2', '1']) {
      await collectGarbage();
      version = await store.replace(version, (await store.read('previous', 'a.sav')).data);
      await collectGarbage();
      expectSame(await contents(store), { 'a.sav': restored });
    }
  },

  async 'keeps a file of several megabytes, and its previous version'(store) {
    const [first, second] = ['12345', 'abcdefg'].map((text) => text.repeat(2 ** 19)) as [
      string,
      string,
    ];
    await store.replace(await store.create('a.sav', blob(first)), blob(second));
    expectSame(await contents(store, 'previous'), { 'a.sav': first });
    expectSame(await contents(store), { 'a.sav': second });
  },

  async 'gives the first bytes of a save, if it has readHead'(store) {
    await store.create('a.sav', blob('0123456789'.repeat(500)));
    const head = await store.readHead?.('a.sav', 2003);
    if (head) expectSame(new TextDecoder().decode(head), `${'0123456789'.repeat(200)}012`);
  },

  async 'erases a file, and does not mind one that is gone'(store) {
    await store.create('a.sav', blob('1'));
    await store.erase('saves', 'a.sav');
    await store.erase('saves', 'a.sav');
    expectSame(await contents(store), {});
  },

  async 'says not-found for a missing file'(store) {
    expectSame(await outcomeOf(store.read('saves', 'a.sav')), 'not-found');
    expectSame(await outcomeOf(store.move('a.sav', 'saves', 'deleted')), 'not-found');
    expectSame(
      await outcomeOf(store.replace({ file: 'a.sav', revision: '1' }, blob('1'))),
      'not-found',
    );
  },

  async 'says bad-name for a name that could leave its folder'(store) {
    for (const name of ['../a.sav', 'a/b.sav', '..\\a.sav', '..', `${'n'.repeat(300)}.sav`]) {
      expectSame(await outcomeOf(store.create(name, blob('1'))), 'bad-name');
      expectSame(await outcomeOf(store.read('saves', name)), 'bad-name');
      expectSame(await outcomeOf(store.erase('saves', name)), 'bad-name');
    }
  },
};

const platformCases: Record<string, (platform: Platform) => Promise<void>> = {
  async 'has no preferences at first, and then the last ones written'({ preferences }) {
    expectSame(await preferences.read(), null);
    await preferences.write('{"a":1}');
    await preferences.write('{"ü":"🙂"}');
    expectSame(await preferences.read(), '{"ü":"🙂"}');
  },
  async 'refuses an example that is missing, or outside its folder'(platform) {
    expectSame(await outcomeOf(platform.readExample('No such example.sav')), 'not-found');
    expectSame(await outcomeOf(platform.readExample('../a.sav')), 'bad-name');
  },
  async 'names its locales as BCP 47 tags'(platform) {
    expectSame(Intl.getCanonicalLocales([...platform.locales()]).length > 0, true);
  },
};

export const casesOf = <Subject>(
  cases: Record<string, (subject: Subject) => Promise<void>>,
  create: () => Subject | Promise<Subject>,
) =>
  Object.entries(cases).map(
    ([name, check]): ContractCase => ({ name, run: async () => check(await create()) }),
  );

/**
 * What the menu relies on a save store for. `create` must give an empty one each time.
 *
 * @example
 * for (const { name, run } of saveStoreContract(createCloudStore)) test(name, run);
 */
export const saveStoreContract = (create: () => SaveStore | Promise<SaveStore>) =>
  casesOf(storeCases, create);

/** The save store's contract, and those of the other ports that every platform has. */
export const platformContract = (create: () => Platform | Promise<Platform>) => [
  ...saveStoreContract(async () => (await create()).saves),
  ...casesOf(platformCases, create),
];
