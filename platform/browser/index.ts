import { watchInput } from './input.ts';
import { canQuit, watchWindow } from './window.ts';
import type { Platform, SystemBack } from '../../machines/core/ports.ts';
import { type BrowserMixer, createAudio } from './audio.ts';
import { createDisplay, type Display } from './display.ts';
import { download, pickFiles, watchDrops } from './files.ts';
import { fullscreen } from './fullscreen.ts';
import { createPreferenceStore, createSaveStore, createTextStore } from './storage.ts';

export type { BrowserMixer } from './audio.ts';
export { blockGameInput } from './block-game-input.ts';
export type { Display } from './display.ts';
export { drawPrompt, mountPrompt, type PromptOptions, type PromptPlace } from './prompts.ts';
export type { Buses } from './sounds.ts';
export { speak } from './speech.ts';
export { thumbnailOf } from './thumbnail.ts';

/** For `createBrowserPlatform`. */
export interface BrowserOptions {
  /**
   * The name under which saves and settings are stored. Games that share an origin each need their
   * own. By default `menu-machines`.
   */
  name?: string;
  /** The folder that examples are fetched from. By default `Examples/`. */
  examplesUrl?: string;
  /**
   * Makes the browser ask before it closes a page with unsaved progress. By default true, except in
   * Electron, which would refuse to close and show no prompt.
   */
  askBeforeClosing?: boolean;
}

/** What `createBrowserPlatform` gives. */
export interface BrowserPlatform extends Platform {
  display: Display;
  mixer: BrowserMixer;
}

/** Browsers on Linux can pass a POSIX locale on, as in `en-US@posix` or `C`. */
const asLanguageTag = (locale: string) => locale.replace(/@.*/, '').replace(/^(c|posix)$/i, 'en');

const prefers = (query: string) => globalThis.matchMedia?.(query).matches === true;

/**
 * Only a game that names `systemBack()` fetches this code, as its menu starts. If the fetch fails,
 * Back stays the browser's own.
 */
function fetchedSystemBack(): SystemBack {
  let fetched: Promise<SystemBack | undefined> | undefined;
  const open = () =>
    (fetched ??= import('./system-back.ts').then(
      (file) => file.createSystemBack(),
      () => undefined,
    ));
  return {
    setDepth: (depth) => void open().then((button) => button?.setDepth(depth)),
    watch(onBack) {
      const watching = open().then((button) => button?.watch(onBack));
      return () => void watching.then((stop) => stop?.());
    },
  };
}

/** A platform that needs no server. It touches the browser only once the menu starts. */
export function createBrowserPlatform({
  name = 'menu-machines',
  examplesUrl = 'Examples/',
  askBeforeClosing,
}: BrowserOptions = {}): BrowserPlatform {
  return {
    name,
    saves: createSaveStore(name),
    preferences: createPreferenceStore(name),
    locales: () => (globalThis.navigator?.languages ?? []).map(asLanguageTag),
    accessPreferences: () => ({
      highContrast: prefers('(prefers-contrast: more)'),
      reducedMotion: prefers('(prefers-reduced-motion: reduce)'),
    }),
    // Few games have examples or hand anything over, so that code is fetched when it is used.
    readExample: async (file, work) =>
      (await import('./examples.ts')).fetchExample(examplesUrl, file, work),
    openHandover: async () => (await import('./handover.ts')).createHandover(name),
    exportFile: download,
    pickFiles,
    watchDrops,
    watchInput,
    watchWindow: (sink) => watchWindow(sink, askBeforeClosing),
    notes: createTextStore(`${name}.notes.`),
    oldStorage: createTextStore(''),
    marks: createSaveStore(`${name}.marks`),
    copyText: Object.assign(async (text: string) => navigator.clipboard.writeText(text), {
      whenReady: async (text: Promise<string>) =>
        navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })]),
    }),
    quit: async () => window.close(),
    canQuit,
    reload: () => location.reload(),
    ...createAudio(),
    fullscreen,
    systemBack: fetchedSystemBack(),
    display: createDisplay(),
  };
}
