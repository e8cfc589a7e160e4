import { bytesOf, HEAD_BYTES } from '../../machines/core/bytes.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { SaveStore, Work } from '../../machines/core/ports.ts';
import { checkFileName, freeFileName, stemOf } from '../../machines/features/saving/store/index.ts';
import { chunksOf, copyOf } from '../blobs.ts';
import { openDatabase, type Summary, type Transaction, transact } from './database.ts';
import { createPageCacheGuard } from './page-cache.ts';

/** Safari fails to open a database now and then, and manages on the next try. */
const OPEN_PAUSES_MS = [50, 250];

/** Reads the bytes up front, because a transaction commits early if it awaits anything else. */
async function prepare(file: string, source: Blob, work?: Work): Promise<[Summary, ArrayBuffer[]]> {
  checkFileName(file);
  const buffers: ArrayBuffer[] = [];
  for await (const { buffer } of chunksOf(source, work, 2 ** 20)) buffers.push(buffer);
  const head = await bytesOf(source.slice(0, HEAD_BYTES));
  const revision = crypto.getRandomValues(new Uint32Array(2)).join('-');
  const body = { id: revision, pieces: buffers.length };
  return [{ file, modified: Date.now(), size: source.size, head, revision, body }, buffers];
}

export function createIndexedDbStore(name: string): SaveStore & { connect(): Promise<unknown> } {
  const storeId = Math.random();
  const pageCache = createPageCacheGuard();
  let connection: Promise<IDBDatabase> | undefined;
  let hasAskedToPersist = false;

  function forget() {
    connection = undefined;
  }

  function connect() {
    const open = () => openDatabase(name, forget);
    const after = (ms: number) => new Promise((resume) => setTimeout(resume, ms));
    connection ??= OPEN_PAUSES_MS.reduce(
      (last, ms) => last.catch(() => after(ms).then(open)),
      open(),
    );
    connection.catch(forget);
    return connection;
  }

  async function openTransaction(mode: IDBTransactionMode) {
    const database = await connect();
    await pageCache.whenAwake();
    try {
      return transact(database, mode);
    } catch {
      // Safari silently drops the connection of a background tab.
      forget();
      return transact(await connect(), mode);
    }
  }

  async function begin(mode: IDBTransactionMode) {
    const tx = await openTransaction(mode);
    pageCache.track(tx);
    return tx;
  }

  async function write<T>(
    change: (tx: Transaction) => Promise<T>,
    { signal }: Work = {},
  ): Promise<T> {
    // Firefox prompts the player for persistent storage, so ask only once there is something to
    // keep.
    if (!hasAskedToPersist) void navigator.storage?.persist?.().catch(() => {});
    hasAskedToPersist = true;
    const tx = await begin('readwrite');
    signal?.throwIfAborted();
    signal?.addEventListener('abort', tx.abort);
    try {
      const [result] = await Promise.all([change(tx), tx.ended]);
      const channel = new BroadcastChannel(name);
      channel.postMessage(storeId);
      channel.close();
      return result;
    } catch (error) {
      tx.abort();
      throw error;
    }
  }

  const store: Required<Omit<SaveStore, 'watch' | 'isDurable'>> = {
    list: async (shelf, prefix) => (await begin('readonly')).list(shelf, prefix),
    async read(shelf, file) {
      const tx = await begin('readonly');
      const summary = await tx.get(shelf, checkFileName(file));
      const data = await tx.readBody(summary);
      // In WebKit, a stored Blob does not outlast its record.
      return {
        data: 'blob' in summary.body ? await copyOf(data) : data,
        revision: summary.revision,
      };
    },
    async readHead(file, length) {
      const tx = await begin('readonly');
      const data = await tx.readBody(await tx.get('saves', checkFileName(file)), length);
      return bytesOf(data.slice(0, length));
    },
    async create(wanted, source, how) {
      const [summary, buffers] = await prepare(wanted, source, how);
      return write(async (tx) => {
        const taken = await tx.names('saves', how?.hasOwnName ? stemOf(wanted) : '');
        const file = freeFileName(wanted, taken);
        await tx.putPieces(summary.revision, buffers);
        await tx.put('saves', { ...summary, file, modified: how?.modified ?? summary.modified });
        return { file, revision: summary.revision };
      }, how);
    },
    async replace({ file, revision }, source, how) {
      const [summary, buffers] = await prepare(file, source);
      const previous = how?.previous && (await prepare(file, how.previous));
      return write(async (tx) => {
        const current = await tx.get('saves', file);
        if (current.revision !== revision) throw new MenuError('conflict');
        await tx.erase('previous', file);
        if (previous) {
          await tx.erase('saves', file);
          await tx.putPieces(previous[0].revision, previous[1]);
        }
        await tx.put('previous', previous?.[0] ?? current);
        await tx.putPieces(summary.revision, buffers);
        const dates = how?.isNoProgress && { saved: current.saved ?? current.modified };
        await tx.put('saves', { ...summary, ...dates });
        return { file, revision: summary.revision };
      });
    },
    move: (source, from, to) =>
      write(async (tx) => {
        const summary = await tx.get(from, checkFileName(source));
        const file = freeFileName(source, await tx.names(to));
        await tx.put(to, { ...summary, file });
        await tx.unlist(from, source);
        return file;
      }),
    erase: (shelf, file) => write(async (tx) => tx.erase(shelf, checkFileName(file))),
  };

  return {
    connect,
    list: pageCache.retried(store.list),
    read: pageCache.retried(store.read),
    readHead: pageCache.retried(store.readHead),
    create: pageCache.retried(store.create),
    replace: pageCache.retried(store.replace),
    move: pageCache.retried(store.move),
    erase: pageCache.retried(store.erase),
    watch(onChange) {
      const channel = new BroadcastChannel(name);
      channel.onmessage = ({ data: sender }) => sender !== storeId && onChange();
      const stopGuarding = pageCache.watch();
      return () => {
        channel.close();
        stopGuarding();
      };
    },
  };
}
