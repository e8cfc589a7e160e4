import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { SaveStore, Work } from '../../machines/core/ports.ts';
import { checkFileName, freeFileName } from '../../machines/features/saves/file-names.ts';
import { bytesOf, copyOf, HEAD_BYTES } from '../blobs.ts';
import { openDatabase, type Summary, type Transaction, transact } from './database.ts';

async function prepare(file: string, source: Blob, work?: Work): Promise<[Summary, Blob]> {
  checkFileName(file);
  const data = await copyOf(source, work);
  const head = await bytesOf(data.slice(0, HEAD_BYTES));
  const revision = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return [{ file, modified: Date.now(), size: data.size, head, revision }, data];
}

export function createIndexedDbStore(name: string): SaveStore {
  const storeId = Math.random();
  let connection: Promise<IDBDatabase> | undefined;
  let hasAskedToPersist = false;

  function forget() {
    connection = undefined;
  }

  async function begin(mode: IDBTransactionMode) {
    connection ??= openDatabase(name, forget);
    connection.catch(forget);
    return transact(await connection, mode);
  }

  async function write<T>(
    change: (tx: Transaction) => Promise<T>,
    { signal }: Work = {},
  ): Promise<T> {
    // Firefox asks the player, so this waits until there is something to keep.
    if (!hasAskedToPersist) void navigator.storage?.persist?.().catch(() => {});
    hasAskedToPersist = true;
    const tx = await begin('readwrite');
    signal?.throwIfAborted();
    signal?.addEventListener('abort', tx.abort);
    try {
      const [result] = await Promise.all([change(tx), tx.committed()]);
      const channel = new BroadcastChannel(name);
      channel.postMessage(storeId);
      channel.close();
      return result;
    } catch (error) {
      tx.abort();
      throw error;
    }
  }

  return {
    list: async (shelf) => (await begin('readonly')).list(shelf),
    async read(shelf, file) {
      const { summary, data } = await (await begin('readonly')).get(shelf, checkFileName(file));
      return { data, revision: summary.revision };
    },
    async create(wanted, source, work) {
      const [summary, data] = await prepare(wanted, source, work);
      return write(async (tx) => {
        const file = freeFileName(wanted, await tx.names('saves'));
        tx.put('saves', { ...summary, file }, data);
        return { file, revision: summary.revision };
      }, work);
    },
    async replace({ file, revision }, source) {
      const [summary, data] = await prepare(file, source);
      return write(async (tx) => {
        const current = await tx.get('saves', file);
        if (current.summary.revision !== revision) throw new MenuError('conflict');
        tx.put('previous', current.summary, current.data);
        tx.put('saves', summary, data);
        return { file, revision: summary.revision };
      });
    },
    move: (source, from, to) =>
      write(async (tx) => {
        const { summary, data } = await tx.get(from, checkFileName(source));
        const file = freeFileName(source, await tx.names(to));
        tx.put(to, { ...summary, file }, data);
        tx.remove(from, source);
        return file;
      }),
    erase: (shelf, file) => write(async (tx) => tx.remove(shelf, checkFileName(file))),
    watch(onChange) {
      const channel = new BroadcastChannel(name);
      channel.onmessage = ({ data: sender }) => sender !== storeId && onChange();
      return () => channel.close();
    },
  };
}
