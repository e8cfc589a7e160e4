import { checkFileName, freeFileName, MenuError, type SaveStore, type Shelf } from 'menu-machines';

/** What a host's own storage offers, such as Steam's. Each call is whole or absent. */
export interface Cloud {
  keys(): Promise<string[]>;
  get(key: string): Promise<{ data: Blob; revision: string; modified: number } | undefined>;
  /** Writes only over `revision`, or with null only a new key. Else it throws `MenuError('conflict')`. */
  put(key: string, data: Blob, revision: string | null): Promise<string>;
  delete(key: string): Promise<void>;
}

export function createCloudStore(cloud: Cloud): SaveStore {
  const keyOf = (shelf: Shelf, file: string) => `${shelf}/${checkFileName(file)}`;
  const namesOn = async (shelf: Shelf, prefix = '') =>
    (await cloud.keys()).flatMap((key) =>
      key.startsWith(`${shelf}/${prefix}`) ? key.slice(shelf.length + 1) : [],
    );

  // One write at a time. The conditions guard against any other window.
  let last: Promise<unknown> = Promise.resolve();
  function inTurn<T>(write: () => Promise<T>) {
    const done = last.then(write, write);
    last = done;
    return done;
  }

  async function read(shelf: Shelf, file: string) {
    const stored = await cloud.get(keyOf(shelf, file));
    if (!stored) throw new MenuError('not-found');
    return stored;
  }

  async function add(shelf: Shelf, wanted: string, data: Blob) {
    const file = freeFileName(wanted, await namesOn(shelf));
    return { file, revision: await cloud.put(keyOf(shelf, file), data, null) };
  }

  async function describe(shelf: Shelf, file: string) {
    const { data, modified } = await read(shelf, file);
    return {
      file,
      modified,
      size: data.size,
      head: new Uint8Array(await data.slice(0, 1024).arrayBuffer()),
    };
  }

  return {
    read,
    list: async (shelf, prefix) =>
      Promise.all((await namesOn(shelf, prefix)).map((file) => describe(shelf, file))),
    create: (file, data, work) =>
      inTurn(async () => {
        work?.signal?.throwIfAborted();
        return add('saves', file, data);
      }),
    replace: ({ file, revision }, data) =>
      inTurn(async () => {
        const current = await read('saves', file);
        if (current.revision !== revision) throw new MenuError('conflict');
        const previous = await cloud.get(keyOf('previous', file));
        await cloud.put(keyOf('previous', file), current.data, previous?.revision ?? null);
        return { file, revision: await cloud.put(keyOf('saves', file), data, revision) };
      }),
    move: (file, from, to) =>
      inTurn(async () => {
        const moved = await add(to, file, (await read(from, file)).data);
        await cloud.delete(keyOf(from, file));
        return moved.file;
      }),
    erase: async (shelf, file) => cloud.delete(keyOf(shelf, file)),
  };
}
