import type { Json, JsonObject } from '../../../core/json.ts';
import type { Work } from '../../../core/ports.ts';
import type { SaveEdits, SceneId } from '../../play/loading/index.ts';

/** What the menu shows of a save, and needs to load it. */
export interface BasicSummary {
  /** The save's name, as the player sees it. */
  name: string;
  /** The scene that the save opens in. */
  scene: SceneId;
  /** The playing time, in seconds. */
  playtime?: number;
  /** The game's own line about the save, such as "Level 3, Knight". */
  detail?: string;
  /** The results of `levels()` that the save holds. */
  levels?: Json;
}

/** The summary of our own formats, and of a slot. */
export interface SaveSummary extends BasicSummary {
  /** The save is marked as a hardcore game. */
  hardcore: boolean;
  /** The playing time, in seconds. */
  playtime: number;
  /** The name of the save's creator, or an empty string. A signed save is read-only in play. */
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
   * Captures a save's state at once, as the game goes on changing it, and returns a function that
   * finishes the file without blocking the thread. `onLoss` hears of values that the format cannot
   * hold.
   */
  inPieces?(save: Save, onLoss: (error: Error) => void): () => Promise<Blob>;
  /** The file as text, whose UTF-8 is its bytes. Only text can be stored while a window closes. */
  asText?(save: Save, onLoss: (error: Error) => void): string;
}

/** What the engine adds to a scene's state as it stores it. */
export interface Stamp {
  /** Turns the playing time that the scene gave, if any, into the one to store. In seconds. */
  playtime(given: number | undefined): number | undefined;
  /** The scene's thumbnail, as a `data:` URL. */
  picture?: string;
}

/** Reads and writes one game's saves. It refuses a bad file by throwing a `MenuError`. */
export interface SaveFormat<Save = unknown, Summary extends BasicSummary = SaveSummary>
  extends SaveEdits<Save> {
  /** With its dot: `.pc`. */
  extension: string;
  /** A larger file is refused before it is read. */
  maxFileBytes: number;
  /**
   * The format's `validate` also takes files with other extensions, so the picker offers any file.
   */
  adopts?: boolean;
  /** Sums up a save from its first bytes. Returns nothing where it needs more of them. */
  summarise(head: Uint8Array, isWholeFile: boolean): Summary | undefined;
  /** Sums up a whole file in pieces, for the rare one whose header comes after megabytes of data. */
  summariseWhole?(data: Blob): Promise<Summary>;
  /** Checks a whole file. Resolves with `data` itself, or with the save in the game's own form. */
  validate(data: Blob, work?: Work): Promise<Blob>;
  read(data: Blob, work?: Work): Promise<{ save: Save; summary: Summary }>;
  /**
   * The menu prefers `write.inPieces`, which is a property so that replacing `write` replaces both.
   */
  write: Writer<Save>['write'] & PiecewiseWriter<Save>;
  /** Adds the playing time and the picture to a save, in a format that has room for them. */
  stamp?(save: Save, stamp: Stamp): Save;
  /** The picture that `stamp` has stored, from the file's first 300 kB. */
  pictureIn?(head: Uint8Array): string | undefined;
  /** Whether two files differ in no more than their stamps. By default their bytes must be the same. */
  isSameProgress?(a: Blob, b: Blob): Promise<boolean>;
  /** Makes a new game from the New game page's values. */
  create(name: string, options: JsonObject): Save;
  /** Changes the name and nothing else. */
  rename(data: Blob, name: string): Promise<Blob>;
}

export type AnyFormat<Save = unknown> = SaveFormat<Save, BasicSummary>;

/** A format whose code is fetched only when there is a save to read or write. */
export interface LazySaveFormat<Save = unknown> {
  extension: string;
  adopts?: boolean;
  load(): Promise<AnyFormat<Save>>;
}

/** A save format, or a way to fetch one on first use. */
export type FormatSource<Save = unknown> = AnyFormat<Save> | LazySaveFormat<Save>;

export const formatOf = async <Save>(source: FormatSource<Save>) =>
  'load' in source ? source.load() : source;
