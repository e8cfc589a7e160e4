// What one page hands to the next, across a reload.
import { isObject, type JsonObject } from '../../../core/json.ts';
import type { Platform, SaveStore } from '../../../core/ports.ts';
import type { LoadRequest } from '../loading/index.ts';

interface PackedFile {
  file: string;
  modified: number;
  base64: string;
}

export interface Luggage {
  version: 1;
  /** Without one, the player arrives at the main menu. */
  destination?: LoadRequest;
  /** The files of the saves that the player has never saved by hand. */
  newGames?: string[];
  /** Only where the store is in memory, and so would not outlast the reload. */
  inMemory?: { files: PackedFile[]; settings: JsonObject };
}

const DESTINATIONS = ['scene.load', 'save.load', 'example.load'];

const isDurable = async (store: SaveStore) => (await store.isDurable?.()) ?? true;

async function packFiles(store: SaveStore) {
  const files: PackedFile[] = [];
  for (const { file, modified } of await store.list('saves')) {
    const bytes = new Uint8Array(await (await store.read('saves', file)).data.arrayBuffer());
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    files.push({ file, modified, base64 });
  }
  return files;
}

export async function pack(
  { saves, openHandover }: Platform,
  trip: Pick<Luggage, 'destination' | 'newGames'>,
  settings: JsonObject = {},
) {
  const inMemory = (await isDurable(saves))
    ? undefined
    : { files: await packFiles(saves), settings };
  const handover = await openHandover?.();
  handover?.leave(JSON.stringify({ version: 1, ...trip, inMemory } satisfies Luggage));
}

/** Takes what the page before has left, if anything. Its saves go back into a store in memory. */
export async function unpack({ saves, openHandover }: Platform): Promise<Luggage | undefined> {
  const text = (await openHandover?.())?.take();
  if (!text) return undefined;
  const { version, destination, newGames, inMemory }: Luggage = JSON.parse(text);
  // Another page can set a window's name, so that text may do no more than a player could.
  const isKnown = isObject(destination) && DESTINATIONS.includes(destination.type);
  const luggage = { version, destination: isKnown ? destination : undefined, newGames };
  if (!inMemory || (await isDurable(saves))) return luggage;
  for (const { file, modified, base64 } of inMemory.files) {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    await saves.create(file, new Blob([bytes]), { modified });
  }
  return { ...luggage, inMemory: { ...inMemory, files: [] } };
}
