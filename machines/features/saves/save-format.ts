import { MenuError } from '../../core/errors/menu-error.ts';
import type { JsonObject } from '../../core/json.ts';
import type { Work } from '../../core/ports.ts';
import type { SceneId } from '../loading/loading.types.ts';

/** What the menu shows of a save, and needs to load it. */
export interface BasicSummary {
  name: string;
  scene: SceneId;
  /** In seconds. */
  playtime?: number;
}

/** The summary of our own formats, and of a slot. */
export interface SaveSummary extends BasicSummary {
  hardcore: boolean;
  playtime: number;
  /** The creator, or empty. A signed save is read-only in play. */
  sign: string;
}

export const inFull = (summary: BasicSummary): SaveSummary => ({
  hardcore: false,
  playtime: 0,
  sign: '',
  ...summary,
});

interface Writer<Save> {
  write(save: Save): Blob;
}

interface PiecewiseWriter<Save> {
  /**
   * Takes down a save's state at once, as the game goes on changing it, and gives a way to finish
   * the file without blocking the thread. `onLoss` hears of values that the format cannot hold.
   */
  inPieces?(save: Save, onLoss: (error: Error) => void): () => Promise<Blob>;
}

/** Reads and writes one game's saves. It refuses a bad file by throwing a `MenuError`. */
export interface SaveFormat<Save = unknown, Summary extends BasicSummary = SaveSummary> {
  /** With its dot: `.pc`. */
  extension: string;
  /** A larger file is refused before it is read. */
  maxFileBytes: number;
  /** Sums up a save from its first bytes. Returns nothing where it needs more of them. */
  summarise(head: Uint8Array, isWholeFile: boolean): Summary | undefined;
  /** Sums up a whole file in pieces, for the rare one whose header comes after megabytes of data. */
  summariseWhole?(data: Blob): Promise<Summary>;
  /** Checks a whole file. Resolves with `data` itself, or with the save in the game's own form. */
  validate(data: Blob, work?: Work): Promise<Blob>;
  read(data: Blob, work?: Work): Promise<{ save: Save; summary: Summary }>;
  /** The menu prefers its `inPieces`, which hangs on it so that replacing `write` replaces both. */
  write: Writer<Save>['write'] & PiecewiseWriter<Save>;
  /** Copies a scene's state for the next level. By default class instances are handed on as they are. */
  copy?(save: Save): Save;
  /** The save as it is once the playthrough has moved on to another scene. */
  moveTo?(save: Save, scene: SceneId): Save;
  /** Makes a new game from the New game page's values. */
  create(name: string, options: JsonObject): Save;
  /** Changes the name and nothing else. */
  rename(data: Blob, name: string): Promise<Blob>;
}

export type AnyFormat<Save = unknown> = SaveFormat<Save, BasicSummary>;

/** A format whose code is fetched only when there is a save to read or write. */
export interface LazySaveFormat<Save = unknown> {
  extension: string;
  load(): Promise<AnyFormat<Save>>;
}

export type FormatSource<Save = unknown> = AnyFormat<Save> | LazySaveFormat<Save>;

export const formatOf = async <Save>(source: FormatSource<Save>) =>
  'load' in source ? source.load() : source;

export function checkSize(size: number, { maxFileBytes }: Pick<SaveFormat, 'maxFileBytes'>) {
  if (size > maxFileBytes) throw new MenuError('too-large', { limit: maxFileBytes / 2 ** 20 });
}
