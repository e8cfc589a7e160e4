import { bytesOf, HEAD_BYTES } from '../../machines/core/bytes.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { SaveStore, Shelf, StoredFile } from '../../machines/core/ports.ts';
import { checkFileName, freeFileName } from '../../machines/features/saving/store/index.ts';
import { bodyOf, dataIn, type Pack, type Packed } from './pack.ts';
import type { Vault } from './vault.ts';

const isAt = (shelf: Shelf, file: string) => (each: Packed) =>
  each.shelf === shelf && each.file === file;

function find({ files }: Pack, shelf: Shelf, file: string) {
  const found = files.find(isAt(shelf, checkFileName(file)));
  if (!found) throw new MenuError('not-found');
  return found;
}

const freeNameIn = ({ files }: Pack, shelf: Shelf, file: string) =>
  freeFileName(
    file,
    files.flatMap((each) => (each.shelf === shelf ? each.file : [])),
  );

export const packed = async (shelf: Shelf, file: string, data: Blob): Promise<Packed> => ({
  shelf,
  file: checkFileName(file),
  revision: crypto.getRandomValues(new Uint32Array(2)).join('-'),
  modified: Date.now(),
  size: data.size,
  body: await bodyOf(data),
});

export function createPackedStore({ read, change }: Vault): SaveStore {
  /** By revision, so that a listing unpacks each file only once. */
  let heads = new Map<string, Promise<Pick<StoredFile, 'head' | 'error'>>>();
  const headOf = (each: Packed) =>
    heads.get(each.revision) ??
    dataIn(each).then(
      async (data) => ({ head: await bytesOf(data.slice(0, HEAD_BYTES)) }),
      (error: unknown) => ({ head: new Uint8Array(), error }),
    );

  return {
    async list(shelf, prefix = '') {
      const { files } = read();
      heads = new Map(files.map((each) => [each.revision, headOf(each)]));
      const listed = files.filter((each) => each.shelf === shelf && each.file.startsWith(prefix));
      return Promise.all(
        listed.map(async (each) => {
          const { file, modified, saved, size } = each;
          return { file, modified, saved, size, ...(await headOf(each)) };
        }),
      );
    },
    async read(shelf, file) {
      const found = find(read(), shelf, file);
      return { data: await dataIn(found), revision: found.revision };
    },
    async create(wanted, data, how) {
      const made = await packed('saves', wanted, data);
      const { added } = await change((pack) => {
        how?.signal?.throwIfAborted();
        const modified = how?.modified ?? made.modified;
        const added = { ...made, modified, file: freeNameIn(pack, 'saves', wanted) };
        return { files: [...pack.files, added], added };
      });
      return { file: added.file, revision: added.revision };
    },
    async replace({ file, revision }, data, how) {
      const made = await packed('saves', file, data);
      const previous = how?.previous && (await packed('previous', file, how.previous));
      await change((pack) => {
        const current = find(pack, 'saves', file);
        if (current.revision !== revision) throw new MenuError('conflict');
        const saved = how?.isNoProgress ? (current.saved ?? current.modified) : undefined;
        const others = pack.files.filter(
          (each) => each !== current && !isAt('previous', file)(each),
        );
        return {
          files: [...others, previous ?? { ...current, shelf: 'previous' }, { ...made, saved }],
        };
      });
      return { file, revision: made.revision };
    },
    async move(file, from, to) {
      const { added } = await change((pack) => {
        const found = find(pack, from, file);
        const added = { ...found, shelf: to, file: freeNameIn(pack, to, file) };
        return { files: [...pack.files.filter((each) => each !== found), added], added };
      });
      return added.file;
    },
    async erase(shelf, file) {
      const isIt = isAt(shelf, checkFileName(file));
      if (read().files.some(isIt))
        await change(({ files }) => ({ files: files.filter((each) => !isIt(each)) }));
    },
  };
}
