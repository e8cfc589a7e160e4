import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Shelf, StoredFile } from '../../machines/core/ports.ts';

// Plain IndexedDB: a promise wrapper would be a fiftieth of a game's first load.

export type Summary = StoredFile & { revision: string };

/** Bodies lie apart, so that a listing never touches them. Both are keyed by `[shelf, file]`. */
const STORES = ['summaries', 'bodies'];
const VERSION = 1;

const resultOf = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** `onClose` hears that the connection is gone, as when another tab deletes the database. */
export async function openDatabase(name: string, onClose: () => void): Promise<IDBDatabase> {
  const request = indexedDB.open(name, VERSION);
  request.onupgradeneeded = () => {
    for (const store of STORES) request.result.createObjectStore(store);
  };
  const database = await resultOf(request);
  database.onclose = onClose;
  database.onversionchange = () => {
    database.close();
    onClose();
  };
  return database;
}

/** One transaction over the shelves. Await nothing else inside it, or it commits early. */
export function transact(database: IDBDatabase, mode: IDBTransactionMode) {
  const transaction = database.transaction(STORES, mode, { durability: 'strict' });
  const [summaries, bodies] = STORES.map((store) => transaction.objectStore(store)) as [
    IDBObjectStore,
    IDBObjectStore,
  ];
  // An array sorts after every string.
  const whole = (shelf: Shelf) => IDBKeyRange.bound([shelf], [shelf, []]);

  return {
    list: (shelf: Shelf) => resultOf<Summary[]>(summaries.getAll(whole(shelf))),
    names: async (shelf: Shelf) =>
      (await resultOf(summaries.getAllKeys(whole(shelf)))).map(
        (key) => (key as string[])[1] as string,
      ),
    async get(shelf: Shelf, file: string): Promise<{ summary: Summary; data: Blob }> {
      const [summary, data] = await Promise.all(
        [summaries, bodies].map((store) => resultOf(store.get([shelf, file]))),
      );
      if (!summary || !data) throw new MenuError('not-found');
      return { summary, data };
    },
    put(shelf: Shelf, summary: Summary, data: Blob) {
      summaries.put(summary, [shelf, summary.file]);
      bodies.put(data, [shelf, summary.file]);
    },
    remove(shelf: Shelf, file: string) {
      for (const store of [summaries, bodies]) store.delete([shelf, file]);
    },
    /** Rejects with what made it abort, such as a full quota. */
    committed: () =>
      new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error ?? new MenuError('cancelled'));
      }),
    abort() {
      try {
        transaction.abort();
      } catch {
        // It has ended already.
      }
    },
  };
}

export type Transaction = ReturnType<typeof transact>;
