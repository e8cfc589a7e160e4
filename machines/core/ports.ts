/** Where a file lies: in play, replaced by a later write, or deleted but not yet for good. */
export type Shelf = 'saves' | 'previous' | 'deleted';

/** A file as a store lists it, without its body. */
export interface StoredFile {
  file: string;
  /** The time of the last write, in ms since 1970. */
  modified: number;
  /**
   * The time of the write before, where the last write was no progress and the store can remember
   * it.
   */
  saved?: number;
  size: number;
  /** The file's first 1,024 bytes, or all of a shorter one: enough for most headers. */
  head: Uint8Array;
  /** Set, with an empty `head`, where the file exists but could not be read. */
  error?: unknown;
}

/** Names one version of one file. A write gives it a new `revision`. */
export interface FileVersion {
  /** The save's file name. */
  file: string;
  /** Changes with each write, which shows whether the file was changed elsewhere. */
  revision: string;
}

/** Lets long work be cancelled, and say how far it is. */
export interface Work {
  signal?: AbortSignal;
  /** Called with the part done, from 0 to 1. */
  onProgress?(progress: number): void;
}

/** What a store may heed as it creates a file. */
export interface Creation extends Work {
  /** The file's date, for a save that comes out of a backup. */
  modified?: number;
  /** The menu has made the name up, so no other file's name can differ from it only in case. */
  hasOwnName?: boolean;
}

/** What a store may heed as it replaces a save. */
export interface Replacement {
  /** The write adds no progress, as with a rename. See `StoredFile.saved`. */
  isNoProgress?: boolean;
  /** Goes on the `previous` shelf in place of the old bytes. */
  previous?: Blob;
}

/** Keeps save files. Every write is whole or absent. `saveStoreContract` checks a store. */
export interface SaveStore {
  /** Only the files whose names begin with `prefix` are wanted. A store may give the others too. */
  list(shelf: Shelf, prefix?: string): Promise<StoredFile[]>;
  /** Rejects with `not-found` where there is no such file. */
  read(shelf: Shelf, file: string): Promise<{ data: Blob; revision: string }>;
  /**
   * Reads a save's first bytes, for a header that is longer than the listing's `head`. Without
   * this, the menu uses `read`.
   */
  readHead?(file: string, length: number): Promise<Uint8Array | undefined>;
  /** Stores a new save under `file`, or the next free name. It never overwrites. */
  create(file: string, data: Blob, how?: Creation): Promise<FileVersion>;
  /**
   * Overwrites a save and puts its old bytes on the `previous` shelf. Rejects with `conflict`
   * unless the save is still at `revision`.
   */
  replace(version: FileVersion, data: Blob, how?: Replacement): Promise<FileVersion>;
  /** Moves a file to a free name on another shelf, and resolves with that name. */
  move(file: string, from: Shelf, to: Shelf): Promise<string>;
  /** Removes a file for good. A file that is already gone is no error. */
  erase(shelf: Shelf, file: string): Promise<void>;
  /** Calls back when another tab or process has changed the saves. Returns a way to stop. */
  watch?(onChange: () => void): () => void;
  /** Resolves false where nothing outlives this run. Absent means true. */
  isDurable?(): Promise<boolean>;
}

/**
 * One player's objects in the cloud, for `cloudSync`. Reject with a `MenuError` where the server has
 * refused. Any other rejection counts as being offline. `remoteContract` checks a remote.
 */
export interface Remote {
  /** Resolves with undefined where there is no such object. */
  get(key: string): Promise<{ data: Blob; revision: string } | undefined>;
  /**
   * Writes only over `revision`, or with null only where there is no object, and resolves with the
   * new revision. Otherwise it rejects with `MenuError('conflict')`.
   */
  put(key: string, data: Blob, revision: string | null): Promise<string>;
  /** An object that is already gone is no error. */
  delete(key: string): Promise<void>;
}

/** Where a platform keeps the settings, as one text. */
export interface PreferenceStore {
  /** Resolves null where nothing has been stored. */
  read(): Promise<string | null>;
  write(text: string): Promise<void>;
}

/** Short texts by key, as `localStorage` keeps them. Each call is done when it returns, or throws. */
export interface TextStore {
  keys(): string[];
  get(key: string): string | null;
  set(key: string, text: string): void;
  remove(key: string): void;
}

/** What the game's window tells the menu. */
export interface WindowSink {
  /** The window has gone out of sight, as behind another tab, or has come back. */
  setHidden(isHidden: boolean): void;
  /** Another window has taken the keyboard, or has given it back. */
  setFocused?(isFocused: boolean): void;
  /**
   * The window is about to close, and will wait for nothing. Returns false where closing would lose
   * progress.
   */
  mayClose(): boolean;
}

/** Decides the names of a pad's buttons. A `generic` pad's buttons are only numbered. */
export type PadFamily = 'xbox' | 'playstation' | 'switch' | 'generic';

/** A key (by `KeyboardEvent.code`), a mouse's `Mouse0` or `WheelUp`, or a pad control (`Button0`, `Axis1-`) going down. */
export interface Press {
  device: 'key' | 'pad';
  code: string;
  /** The character that the key makes on the player's layout. */
  text?: string;
  /** The key is being held, and the system repeats it. */
  repeat?: boolean;
  family?: PadFamily;
  /** Set by the menu: the same control was pressed a moment before. */
  isRapid?: boolean;
  /** The pad's index, where each pad is a player's own. */
  pad?: number;
  /** The press leaves `view.device` as it is. */
  keepsDevice?: boolean;
  /** Set on a release that ends no whole press: another key came between, or the focus was lost. */
  isCut?: boolean;
}

/**
 * How far each stick's direction and each trigger is pushed, from 0 to 1. Controls at rest may be
 * absent.
 */
export type Tilts = Readonly<Record<string, number>>;

/** All pads as one, the touch screen, or the pad with this index. */
export type TiltSource = 'pads' | 'touch' | number;

/** One pad at one poll. */
export interface PadReading {
  index: number;
  family: PadFamily;
  /** The controls that are down. */
  down: ReadonlySet<string>;
  tilts: Tilts;
}

/** Turns what the pads read into presses. */
export interface PadFollower {
  /** Called at each poll, with every pad that is connected. */
  read(pads: readonly PadReading[]): void;
  /** Releases every control, until it is pressed anew. */
  releaseAll(): void;
}

/** What an input device tells the menu. */
export interface InputSink {
  /** Returns true where the menu took the press, which must then not reach the game. */
  press(press: Press): boolean;
  release(press: Press): void;
  /** The game lost the player's attention, such as its pointer lock. */
  interrupt(): void;
  /** Replaces the tilts that `source` gave before. By default the source is `pads`. */
  tilt?(values: Tilts, source?: TiltSource): void;
  /** Where this is set, it follows the pads, which otherwise all count as one. */
  followPads?(sink: InputSink): PadFollower;
  /** A finger has landed anywhere on the screen. */
  noteTouch?(): void;
  /** The pad that was last pressed has gone. */
  losePad?(): void;
  /**
   * Whether the running game has an action on this control, so that the system must not act on it.
   */
  uses?(code: string): boolean;
  /** What is printed on each key of the player's layout, by code. */
  setKeyLabels(labels: Record<string, string>): void;
}

/** Declared as a method, so that a game can give its parameter the platform's own type. */
interface Synthesiser {
  play(bus: object): unknown;
}

/**
 * A URL, or a function that plays into the bus that it is given: in a browser, an `AudioNode`. A
 * function that plays music returns a way to stop.
 */
export type Sound = string | Synthesiser['play'];

/** Volumes are from 0 to 1, and are scaled by the master volume of `audio`. */
export interface Mix {
  music: number;
  effects: number;
  isMuted: boolean;
  /** False where the game's own sounds replace the built-in click. */
  hasClick: boolean;
}

/** A bus for music and one for effects. */
export interface Mixer {
  setMix(mix: Mix): void;
  /** Pauses every sound until each caller has called the function that it gets back. */
  suspend(): () => void;
  /** Called while the player presses something, which is when a browser allows sound to start. */
  unlock(): void;
  /** Fetches a sound ahead of its first use. */
  prepare(sound: Sound): Promise<unknown>;
  play(sound: Sound): Promise<void>;
  /** Loops until `signal` aborts. */
  playMusic(sound: Sound, signal: AbortSignal): Promise<void>;
}

/** A platform's fullscreen, as the `display` feature needs it. */
export interface Fullscreen {
  isAvailable(): boolean;
  /** Rejects where the system refuses. */
  set(isOn: boolean): Promise<void>;
  /** Calls back at once, and at each change, whoever has made it. Returns a way to stop. */
  watch(onChange: (isOn: boolean) => void): () => void;
}

/** The browser's Back button, which is Android's too. */
export interface SystemBack {
  /** Sets how many presses of Back the menu takes before the next one leaves the game. */
  setDepth(depth: number): void;
  /** Returns a way to stop. */
  watch(onBack: () => void): () => void;
}

/** Hands a text to the start that follows a reload, in this window only. */
export interface Handover {
  leave(text: string): void;
  /** Gives the text once. */
  take(): string | undefined;
}

interface CopyText {
  copy(text: string): Promise<void>;
  /**
   * Called during the press, before the text is ready, as WebKit allows no later write. If it
   * rejects, `copyText` is tried. It is a property of `copyText`, so that replacing `copyText`
   * replaces both.
   */
  whenReady?(text: Promise<string>): Promise<void>;
}

/**
 * Everything the menu needs from outside. The menu leaves out whatever needs an optional port that
 * is missing.
 */
export interface Platform {
  /** The name that the game's data is stored under. */
  name?: string;
  saves: SaveStore;
  preferences: PreferenceStore;
  /** The system's languages as BCP 47 tags, the most wanted first. */
  locales(): readonly string[];
  readExample(file: string, work?: Work): Promise<Blob>;
  exportFile(file: string, data: Blob): Promise<void>;
  /** Resolves, if it ever does, once it is clear that the game is still running. */
  quit(): Promise<void>;
  /** False where `quit` is known to do nothing, as in a browser's tab. Absent means true. */
  canQuit?(): boolean;
  /** Starts the game again with fresh code, as reloading a page does. */
  reload?(): void;
  /** Only `reloadBetweenScenes` needs it. */
  openHandover?(): Promise<Handover>;
  /** Resolves with no files where the player cancels. An empty `extension` stands for any file. */
  pickFiles?(extension: string, work?: Work): Promise<File[]>;
  /** Calls back with files dropped on the game. Returns a way to stop. */
  watchDrops?(onDrop: (files: File[]) => void): () => void;
  /**
   * Connects the player's devices. Returns a way to stop. `ignoresVisibility` is for a portal that
   * forbids the Page Visibility API.
   */
  watchInput?(sink: InputSink, ignoresVisibility?: boolean): () => void;
  /** Returns a way to stop. */
  watchWindow?(sink: WindowSink): () => void;
  /** The player's system-wide accessibility preferences. */
  accessPreferences?(): { highContrast: boolean; reducedMotion: boolean };
  /** This game's own text store, for what must be stored while the window closes. */
  notes?: TextStore;
  /** What the game stored before it had this menu. */
  oldStorage?: Pick<TextStore, 'keys' | 'get'>;
  /** A store that the game cannot clear, for a record of what was imported from `oldStorage`. */
  marks?: SaveStore;
  /** Takes the place of the remote that `cloudSync` was given. The testing kit sets it. */
  remote?: Remote;
  /** Puts a text on the clipboard. */
  copyText?: CopyText['copy'] & Pick<CopyText, 'whenReady'>;
  audio?: { setVolume(volume: number): void; playClick(): void; release?(): void };
  mixer?: Mixer;
  fullscreen?: Fullscreen;
  systemBack?: SystemBack;
  /** `fps` is `Infinity` for no cap. */
  display?: { setFrameCap(fps: number): void; setRenderScale(scale: number): void };
}
