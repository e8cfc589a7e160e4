import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Shelf, StoredFile } from '../../machines/core/ports.ts';

// Plain IndexedDB: a promise wrapper would be a fiftieth of a game's first load.

/**
 * Where a file's bytes lie. They never move: shelving a file only changes its summary. WebKit can
 * lose a Blob that is read and put again, and refuses any in private, so pieces are ArrayBuffers.
 */
export type Body =
  | { id: string; pieces: number }
  /** The key in `bodies` of the Blob that version 1 stored. */
  | { blob: [Shelf, string] };

export type Summary = StoredFile & { revision: string; body: Body };

/** Summaries are keyed by `[shelf, file]`, and pieces by `[id, index]`. */
const STORES = ['summaries', 'bodies', 'pieces'] as const;
const VERSION = 2;

const resultOf = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** `onClose` hears that the connection is gone, as when another tab deletes the database. */
export async function openDatabase(name: string, onClose: () => void): Promise<IDBDatabase> {
  const request = indexedDB.open(name, VERSION);
  request.onupgradeneeded = () => {
    const { result } = request;
    for (const store of STORES)
      if (!result.objectStoreNames.contains(store)) result.createObjectStore(store);
  };
  const database = await resultOf(request);
  database.onclose = onClose;
  database.onversionchange = () => {
    database.close();
    onClose();
  };
  return database;
}

/** An array sorts after every string and number. */
const allUnder = (first: string) => IDBKeyRange.bound([first], [first, []]);
const beginningWith = (shelf: Shelf, prefix = '') =>
  IDBKeyRange.bound([shelf, prefix], [shelf, `${prefix}\uffff\uffff`]);

/**
 * One transaction over the shelves. Await nothing else inside it, or it commits early. Await each
 * of its calls, as WebKit can fail a request without aborting.
 */
export function transact(database: IDBDatabase, mode: IDBTransactionMode) {
  const transaction = database.transaction(STORES, mode, { durability: 'strict' });
  const [summaries, bodies, pieces] = STORES.map((store) => transaction.objectStore(store)) as [
    IDBObjectStore,
    IDBObjectStore,
    IDBObjectStore,
  ];

  async function find(shelf: Shelf, file: string): Promise<Summary | undefined> {
    const summary = await resultOf(summaries.get([shelf, file]));
    return summary && { body: { blob: [shelf, file] }, ...summary };
  }

  return {
    list: (shelf: Shelf, prefix?: string) =>
      resultOf<StoredFile[]>(summaries.getAll(beginningWith(shelf, prefix))),
    names: async (shelf: Shelf, prefix?: string) =>
      (await resultOf(summaries.getAllKeys(beginningWith(shelf, prefix)))).map(
        (key) => (key as string[])[1] as string,
      ),
    async get(shelf: Shelf, file: string): Promise<Summary> {
      const summary = await find(shelf, file);
      if (!summary) throw new MenuError('not-found');
      return summary;
    },
    put: (shelf: Shelf, summary: Summary) =>
      resultOf(summaries.put(summary, [shelf, summary.file])),
    /** Leaves the bytes, for a summary that is put elsewhere. */
    unlist: (shelf: Shelf, file: string) => resultOf(summaries.delete([shelf, file])),
    async erase(shelf: Shelf, file: string) {
      const body = (await find(shelf, file))?.body;
      if (!body) return;
      await resultOf('blob' in body ? bodies.delete(body.blob) : pieces.delete(allUnder(body.id)));
      await resultOf(summaries.delete([shelf, file]));
    },
    /** One at a time, since each is copied on this thread. Each is let go of once it is put. */
    async putPieces(id: string, buffers: ArrayBuffer[]) {
      for (let index = 0; buffers.length > 0; index++)
        await resultOf(pieces.put(buffers.shift(), [id, index]));
    },
    /** At least the first `length` bytes. */
    async readBody({ body }: Summary, length = Infinity): Promise<Blob> {
      const parts: Blob[] = [];
      const count = 'blob' in body ? 1 : body.pieces;
      for (let size = 0; parts.length < count && size < length; size += parts.at(-1)?.size ?? 0) {
        const part = await resultOf(
          'blob' in body ? bodies.get(body.blob) : pieces.get([body.id, parts.length]),
        );
        if (!part) throw new MenuError('cut-short');
        parts.push(new Blob([part]));
      }
      return new Blob(parts);
    },
    /** Rejects with what made it abort, such as a full quota. */
    ended: new Promise((resolve, reject) => {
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
