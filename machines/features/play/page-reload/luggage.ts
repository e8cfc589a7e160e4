// What one page hands to the next, across a reload.
import { bytesOf, fromBase64, toBase64 } from '../../../core/bytes.ts';
import { isObject, type JsonObject } from '../../../core/json.ts';
import type { Platform, SaveStore, Shelf } from '../../../core/ports.ts';
import type { Carried } from '../../saving/store/index.ts';
import type { LoadRequest } from '../loading/index.ts';

export interface Luggage {
  /** Without one, the player arrives at the main menu. */
  destination?: LoadRequest;
  /** The state that goes on into the next level. */
  carried?: Carried;
  /** The files of the saves that the player has never saved by hand. */
  newGames?: string[];
  /** Only where the store is in memory, and so would not outlast the reload. */
  inMemory?: { settings: JsonObject };
}

interface PackedFile {
  shelf: Shelf;
  file: string;
  modified: number;
  base64: string;
}

interface Packed extends Omit<Luggage, 'carried'> {
  version: 1;
  carried?: Omit<Carried, 'data'> & { base64: string };
  inMemory?: { settings: JsonObject; files: PackedFile[] };
}

const DESTINATIONS = ['scene.load', 'save.load', 'example.load'];
/** A file is put back by way of the shelf `saves`, so that one comes last. */
const SHELVES = ['previous', 'deleted', 'saves'] as const;

const isDurable = async (store: SaveStore) => (await store.isDurable?.()) ?? true;

const packData = async (data: Blob) => toBase64(await bytesOf(data));
const unpackData = (base64: string) => new Blob([fromBase64(base64)]);

async function packFiles(store: SaveStore) {
  const files: PackedFile[] = [];
  for (const shelf of SHELVES) {
    for (const { file, modified } of await store.list(shelf)) {
      const { data } = await store.read(shelf, file);
      files.push({ shelf, file, modified, base64: await packData(data) });
    }
  }
  return files;
}

export async function pack(
  { saves, openHandover }: Platform,
  { carried, ...rest }: Luggage,
  settings: JsonObject = {},
) {
  const packed: Packed = {
    version: 1,
    ...rest,
    carried: carried && {
      revision: carried.revision,
      base64: await packData(carried.data),
    },
    inMemory: (await isDurable(saves)) ? undefined : { settings, files: await packFiles(saves) },
  };
  (await openHandover?.())?.leave(JSON.stringify(packed));
}

/** Takes what the page before has left, if anything. Its files go back into a store in memory. */
export async function unpack({ saves, openHandover }: Platform): Promise<Luggage | undefined> {
  const text = (await openHandover?.())?.take();
  if (!text) return undefined;
  const { destination, carried, newGames, inMemory }: Packed = JSON.parse(text);
  // Another page can set a window's name, so that text may do no more than a player could.
  const isKnown = isObject(destination) && DESTINATIONS.includes(destination.type);
  const luggage = { destination: isKnown ? destination : undefined, newGames };
  const data = carried && unpackData(carried.base64);
  if (!inMemory || (await isDurable(saves)))
    return {
      ...luggage,
      carried: data && { data, revision: carried.revision },
    };

  for (const { shelf, file, modified, base64 } of inMemory.files) {
    await saves.create(file, unpackData(base64), { modified });
    if (shelf !== 'saves') await saves.move(file, 'saves', shelf);
  }
  // The files have new revisions now.
  return { ...luggage, carried: data && { data }, inMemory: { settings: inMemory.settings } };
}
