import { MenuError } from '../../machines/core/errors/menu-error.ts';
import { own } from '../../machines/core/json.ts';
import type { Platform, TextStore, WindowSink } from '../../machines/core/ports.ts';
import { checkFileName } from '../../machines/features/saving/store/index.ts';
import { createFullscreen, createMixer, createSystemBack, type DeviceEffects } from './devices.ts';
import { createMemoryStore, type FileContents } from './save-store.ts';
import { createTextStore } from './text-store.ts';

export { createMemoryRemote, type MemoryRemote } from './remote.ts';

/** For `createMemoryPlatform`. */
export interface MemoryOptions {
  /** By file name. Later entries get later dates. */
  saves?: Record<string, FileContents>;
  /** By file name, extension included. */
  examples?: Record<string, FileContents>;
  /** The stored values, or the stored text itself. */
  preferences?: object | string;
  locales?: readonly string[];
  /** What the player chooses whenever the picker opens. By default they cancel. */
  picks?: readonly File[];
  /** What the game had under its old `localStorage` keys. */
  oldStorage?: Record<string, string>;
  /** Gives the time of each write. By default `Date.now`. */
  now?(): number;
}

/** A platform that stores nothing outside itself, for tests. */
export interface MemoryPlatform extends Platform {
  /** What the menu has done to the world. */
  readonly effects: DeviceEffects & {
    exports: { file: string; data: Blob }[];
    /** The volume of each click that was played. */
    clicks: number[];
    volume?: number;
    frameCap?: number;
    renderScale?: number;
    quits: number;
    clipboard?: string;
  };
  /** Lets a test hide, focus or try to close the window. */
  readonly window: Required<WindowSink>;
  notes: TextStore;
  /** Presses the browser's Back. Returns false where that would have left the game. */
  goBack(): boolean;
}

/** A platform that keeps everything in memory, for tests. */
export function createMemoryPlatform(options: MemoryOptions = {}): MemoryPlatform {
  const { examples, preferences, locales = ['en'], picks = [] } = options;
  const effects: MemoryPlatform['effects'] = { exports: [], clicks: [], quits: 0 };
  let stored =
    typeof preferences === 'object' ? JSON.stringify(preferences) : (preferences ?? null);
  const sinks = new Set<WindowSink>();

  return {
    effects,
    window: {
      setHidden(isHidden) {
        for (const sink of sinks) sink.setHidden(isHidden);
      },
      setFocused(isFocused) {
        for (const sink of sinks) sink.setFocused?.(isFocused);
      },
      mayClose: () => [...sinks].every((sink) => sink.mayClose()),
    },
    watchWindow(sink) {
      sinks.add(sink);
      return () => void sinks.delete(sink);
    },
    notes: createTextStore(),
    oldStorage: createTextStore(options.oldStorage),
    marks: createMemoryStore(),
    async copyText(clipboard) {
      Object.assign(effects, { clipboard });
    },
    saves: createMemoryStore(options.saves, options.now),
    preferences: {
      read: async () => stored,
      async write(text) {
        stored = text;
      },
    },
    locales: () => locales,
    async readExample(file) {
      const contents = own(examples, checkFileName(file));
      if (contents === undefined) throw new MenuError('not-found');
      return new Blob([contents]);
    },
    async exportFile(file, data) {
      effects.exports.push({ file, data });
    },
    pickFiles: async () => [...picks],
    async quit() {
      effects.quits++;
    },
    audio: {
      setVolume: (volume) => Object.assign(effects, { volume }),
      playClick: () => effects.clicks.push(effects.volume ?? 1),
    },
    mixer: createMixer(effects),
    fullscreen: createFullscreen(effects),
    ...createSystemBack(effects),
    display: {
      setFrameCap: (frameCap) => Object.assign(effects, { frameCap }),
      setRenderScale: (renderScale) => Object.assign(effects, { renderScale }),
    },
  };
}
