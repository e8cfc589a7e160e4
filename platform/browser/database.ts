import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Shelf, StoredFile } from '../../machines/core/ports.ts';

// This uses plain IndexedDB, because a promise wrapper would add 2% to a game's first load.

/**
 * Where a file's bytes are stored. Moving a file to another shelf changes only its summary. Pieces
 * are ArrayBuffers, because WebKit can lose a Blob that is read and put again, and stores no Blobs
 * in private browsing.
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

/**
 * Matches every key that starts with `first`, since an array sorts after every string and number.
 */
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
    /** Removes only the summary. The bytes stay, because the summary has moved to another shelf. */
    unlist: (shelf: Shelf, file: string) => resultOf(summaries.delete([shelf, file])),
    async erase(shelf: Shelf, file: string) {
      const body = (await find(shelf, file))?.body;
      if (!body) return;
      await resultOf('blob' in body ? bodies.delete(body.blob) : pieces.delete(allUnder(body.id)));
      await resultOf(summaries.delete([shelf, file]));
    },
    /**
     * Puts one buffer at a time, since each is copied on this thread. Empties `buffers` as it goes,
     * to free their memory.
     */
    async putPieces(id: string, buffers: ArrayBuffer[]) {
      for (let index = 0; buffers.length > 0; index++)
        await resultOf(pieces.put(buffers.shift(), [id, index]));
    },
    /** Reads whole pieces until it has `length` bytes, or the file ends. */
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
    /**
     * Resolves when the transaction commits. Rejects with the cause of an abort, such as a full
     * quota.
     */
    ended: new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new MenuError('cancelled'));
    }),
    abort() {
      try {
        transaction.abort();
      } catch {
        // The transaction has already ended.
      }
    },
  };
}

export type Transaction = ReturnType<typeof transact>;
