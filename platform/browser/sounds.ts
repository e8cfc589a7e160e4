import type { Sound } from '../../machines/core/ports.ts';
import { loadElement, playElement } from './audio-element.ts';

const FADE_SECONDS = 0.4;

/** Play into a bus, and the player's volumes, mute and a hidden tab all apply. */
export interface Buses {
  readonly context: AudioContext;
  readonly music: AudioNode;
  readonly effects: AudioNode;
}

interface Dependencies {
  open(): Buses;
  /** The volume of a bus, with the master volume and the mute. */
  getLevel(bus: 'music' | 'effects'): number;
  isSuspended(): boolean;
  followers: Set<() => void>;
}

/** Only Electron lets a page fetch from disk. */
const canFetch = (url: string) =>
  new URL(url, document.baseURI).protocol !== 'file:' || navigator.userAgent.includes('Electron');

/** Loads the game's sounds, and plays them into the buses. */
export function createSounds({ open, getLevel, ...output }: Dependencies) {
  const loads = new Map<string, Promise<AudioBuffer | HTMLAudioElement>>();

  async function read(url: string) {
    const response = canFetch(url) && (await fetch(url).catch(() => undefined));
    if (!response) return loadElement(url);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return open().context.decodeAudioData(await response.arrayBuffer());
  }

  function load(url: string) {
    const loading =
      loads.get(url) ??
      read(url).catch((cause: Error) => {
        loads.delete(url);
        throw new Error(`The sound "${url}" did not load: ${cause.message}`, { cause });
      });
    loads.set(url, loading);
    return loading;
  }

  /**
   * Resolves with a function that stops the sound, unless the game's own sound function returns
   * none.
   */
  async function start(sound: Sound, bus: AudioNode, loop: boolean): Promise<unknown> {
    if (typeof sound !== 'string') return sound(bus);
    const buffer = await load(sound);
    if (buffer instanceof HTMLAudioElement)
      return playElement(buffer, loop, {
        ...output,
        getLevel: () => getLevel(loop ? 'music' : 'effects'),
      });
    const source = new AudioBufferSourceNode(bus.context, { buffer, loop });
    source.connect(bus);
    source.start();
    return () => source.stop();
  }

  return {
    prepare: (sound: Sound) => typeof sound === 'string' && load(sound),
    play: (sound: Sound) => start(sound, open().effects, false),
    async playMusic(sound: Sound, signal: AbortSignal) {
      if (signal.aborted) return;
      const { context, music } = open();
      const fader = new GainNode(context);
      fader.connect(music);
      const stop = await start(sound, fader, true);
      function end() {
        fader.disconnect();
        if (typeof stop === 'function') stop();
      }
      if (signal.aborted) return end();
      signal.addEventListener('abort', () => {
        fader.gain.setTargetAtTime(0, context.currentTime, FADE_SECONDS / 5);
        setTimeout(end, FADE_SECONDS * 1000);
      });
    },
  };
}

export type Sounds = ReturnType<typeof createSounds>;
