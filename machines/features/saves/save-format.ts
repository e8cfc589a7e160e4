import type { JsonObject } from '../../core/json.ts';
import type { Work } from '../../core/ports.ts';
import type { SceneId } from '../loading/loading.types.ts';

/** What the menu shows of a save, and needs to load it. */
export interface SaveSummary {
  name: string;
  scene: SceneId;
  hardcore: boolean;
  /** In seconds. */
  playtime: number;
  /** The creator, or empty. A signed save is read-only in play. */
  sign: string;
}

/** Reads and writes one game's saves. It refuses a bad file by throwing a `MenuError`. */
export interface SaveFormat<Save = unknown> {
  /** With its dot: `.pc`. */
  extension: string;
  /** A larger file is refused before it is read. */
  maxFileBytes: number;
  /** Sums up a save from its first bytes. Returns nothing where it needs more of them. */
  summarise(head: Uint8Array, isWholeFile: boolean): SaveSummary | undefined;
  /** Checks a whole file. Resolves with `data` itself, or with the save in the game's own form. */
  validate(data: Blob, work?: Work): Promise<Blob>;
  read(data: Blob, work?: Work): Promise<{ save: Save; summary: SaveSummary }>;
  write(save: Save): Blob;
  /** Makes a new game from the New game page's values. */
  create(name: string, options: JsonObject): Save;
  /** Changes the name and nothing else. */
  rename(data: Blob, name: string): Promise<Blob>;
}

/** A format whose code is fetched only when there is a save to read or write. */
export interface LazySaveFormat<Save = unknown> {
  extension: string;
  load(): Promise<SaveFormat<Save>>;
}

export type FormatSource<Save = unknown> = SaveFormat<Save> | LazySaveFormat<Save>;

export const formatOf = async <Save>(source: FormatSource<Save>) =>
  'load' in source ? source.load() : source;
