import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { MenuError } from '../../machines/menu-error.ts';
import type { SaveStore, Shelf, StoredFile, Work } from '../../machines/ports.ts';
import { checkFileName, freeFileName } from '../../machines/saves/file-names.ts';
import { bytesOf, copyOf, HEAD_BYTES } from '../blobs.ts';

type Key = [shelf: Shelf, file: string];
type Summary = StoredFile & { revision: string };

/** Bodies lie apart, so that a listing never touches them. */
interface Schema extends DBSchema {
  summaries: { key: Key; value: Summary };
  bodies: { key: Key; value: Blob };
}

const STORES = ['summaries', 'bodies'] as ['summaries', 'bodies'];
const DATABASE_VERSION = 1;
type Transaction<Mode extends IDBTransactionMode = 'readwrite'> = IDBPTransaction<
  Schema,
  typeof STORES,
  Mode
>;

// An array sorts after every string.
const wholeShelf = (shelf: Shelf) => IDBKeyRange.bound([shelf], [shelf, []]);

async function get(tx: Transaction | Transaction<'readonly'>, key: Key) {
  const [summary, data] = await Promise.all([
    tx.objectStore('summaries').get(key),
    tx.objectStore('bodies').get(key),
  ]);
  if (!summary || !data) throw new MenuError('not-found');
  return { summary, data };
}

const put = (tx: Transaction, shelf: Shelf, summary: Summary, data: Blob) =>
  Promise.all([
    tx.objectStore('summaries').put(summary, [shelf, summary.file]),
    tx.objectStore('bodies').put(data, [shelf, summary.file]),
  ]);

const remove = (tx: Transaction, key: Key) =>
  Promise.all(STORES.map((store) => tx.objectStore(store).delete(key)));

async function freeName(tx: Transaction, shelf: Shelf, file: string) {
  const keys = await tx.objectStore('summaries').getAllKeys(wholeShelf(shelf));
  return freeFileName(
    file,
    keys.map(([, taken]) => taken),
  );
}

async function summarise(file: string, data: Blob): Promise<Summary> {
  const head = await bytesOf(data.slice(0, HEAD_BYTES));
  const revision = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return { file, modified: Date.now(), size: data.size, head, revision };
}

export function createIndexedDbStore(name: string): SaveStore {
  const storeId = Math.random();
  let connection: Promise<IDBPDatabase<Schema>> | undefined;
  let hasAskedToPersist = false;

  function connect() {
    const forget = () => {
      connection = undefined;
    };
    connection ??= openDB<Schema>(name, DATABASE_VERSION, {
      upgrade(database) {
        for (const store of STORES) database.createObjectStore(store);
      },
      // Another tab is upgrading or deleting the database.
      blocking: (_current, _wanted, event) => {
        (event.target as IDBDatabase).close();
        forget();
      },
      terminated: forget,
    });
    connection.catch(forget);
    return connection;
  }

  async function write<T>(
    change: (tx: Transaction) => Promise<T>,
    { signal }: Work = {},
  ): Promise<T> {
    // Firefox asks the player, so this waits until there is something to keep.
    if (!hasAskedToPersist) void navigator.storage?.persist?.().catch(() => {});
    hasAskedToPersist = true;
    const database = await connect();
    signal?.throwIfAborted();
    const tx = database.transaction(STORES, 'readwrite', { durability: 'strict' });
    const abort = () => {
      try {
        tx.abort();
      } catch {
        // It has ended already.
      }
    };
    signal?.addEventListener('abort', abort);
    try {
      const [result] = await Promise.all([change(tx), tx.done]);
      const channel = new BroadcastChannel(name);
      channel.postMessage(storeId);
      channel.close();
      return result;
    } catch (error) {
      abort();
      // A full quota aborts the transaction, and its requests only say that they were aborted.
      throw tx.error ?? error;
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  return {
    list: async (shelf) => (await connect()).getAll('summaries', wholeShelf(shelf)),
    async read(shelf, file) {
      const { summary, data } = await get((await connect()).transaction(STORES), [
        shelf,
        checkFileName(file),
      ]);
      return { data, revision: summary.revision };
    },
    async create(wanted, source, work) {
      const data = await copyOf(source, work);
      const summary = await summarise(checkFileName(wanted), data);
      return write(async (tx) => {
        const file = await freeName(tx, 'saves', wanted);
        await put(tx, 'saves', { ...summary, file }, data);
        return { file, revision: summary.revision };
      }, work);
    },
    async replace({ file, revision }, source) {
      const data = await copyOf(source);
      const summary = await summarise(checkFileName(file), data);
      return write(async (tx) => {
        const current = await get(tx, ['saves', file]);
        if (current.summary.revision !== revision) throw new MenuError('conflict');
        await Promise.all([
          put(tx, 'previous', current.summary, current.data),
          put(tx, 'saves', summary, data),
        ]);
        return { file, revision: summary.revision };
      });
    },
    move: (source, from, to) =>
      write(async (tx) => {
        const { summary, data } = await get(tx, [from, checkFileName(source)]);
        const file = await freeName(tx, to, source);
        await Promise.all([put(tx, to, { ...summary, file }, data), remove(tx, [from, source])]);
        return file;
      }),
    async erase(shelf, file) {
      await write(async (tx) => remove(tx, [shelf, checkFileName(file)]));
    },
    watch(onChange) {
      const channel = new BroadcastChannel(name);
      channel.onmessage = ({ data: sender }) => sender !== storeId && onChange();
      return () => channel.close();
    },
  };
}
