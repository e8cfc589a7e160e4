import type { Mix, Mixer, Platform, Sound } from '../../machines/core/ports.ts';
import { isElectron } from './window.ts';

const CLICK_SECONDS = 0.06;
const FADE_SECONDS = 0.4;
/** iOS resumes sound only from inside one of these. */
const GESTURES = ['pointerup', 'touchend', 'keydown'];

/** Play into a bus, and the player's volumes, mute and a hidden tab all apply. */
export interface Buses {
  readonly context: AudioContext;
  readonly music: AudioNode;
  readonly effects: AudioNode;
}

/** The Web Audio buses that the game plays into. */
export interface BrowserMixer extends Mixer, Buses {}

const isLocked = () => navigator.userActivation?.hasBeenActive === false;

const isFromDisk = (url: string) => new URL(url, document.baseURI).protocol === 'file:';

function createGraph() {
  const context = new AudioContext();
  const [master, music, effects] = [
    new GainNode(context),
    new GainNode(context),
    new GainNode(context),
  ];
  music.connect(master);
  effects.connect(master).connect(context.destination);
  return { context, master, music, effects };
}

function click(bus: AudioNode) {
  const { context } = bus;
  const [now, end] = [context.currentTime, context.currentTime + CLICK_SECONDS];
  const tone = new OscillatorNode(context, { type: 'triangle' });
  const level = new GainNode(context);
  tone.frequency.setValueAtTime(1100, now).exponentialRampToValueAtTime(420, end);
  level.gain.setValueAtTime(0.25, now).exponentialRampToValueAtTime(1e-4, end);
  tone.connect(level).connect(bus);
  tone.start();
  tone.stop(end);
}

/** The buses are made at their first use, and stay silent until the player's first gesture. */
export function createAudio(): { audio: Platform['audio']; mixer: BrowserMixer } {
  const buffers = new Map<string, Promise<AudioBuffer | HTMLAudioElement>>();
  const followers = new Set<() => void>();
  let graph: ReturnType<typeof createGraph> | undefined;
  let mix: Mix = { music: 1, effects: 1, isMuted: false, hasClick: true };
  let volume = 1;
  let suspensions = 0;

  function apply() {
    if (!graph) return;
    graph.master.gain.value = mix.isMuted ? 0 : volume;
    graph.music.gain.value = mix.music;
    graph.effects.gain.value = mix.effects;
    for (const follow of followers) follow();
    // A context that has just been closed rejects both `suspend` and `resume`.
    if (suspensions > 0) graph.context.suspend().catch(() => {});
    else if (!isLocked()) graph.context.resume().catch(() => {});
  }

  function suspendBy(count: number) {
    suspensions += count;
    apply();
  }

  function open() {
    graph ??= createGraph();
    for (const gesture of GESTURES) addEventListener(gesture, apply, true);
    apply();
    return graph;
  }

  async function decode(url: string) {
    const response = (isElectron() || !isFromDisk(url)) && (await fetch(url).catch(() => {}));
    if (!response) return (await import('./audio-element.ts')).loadElement(url);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return open().context.decodeAudioData(await response.arrayBuffer());
  }

  function bufferOf(url: string) {
    const buffer =
      buffers.get(url) ??
      decode(url).catch((cause: Error) => {
        buffers.delete(url);
        throw new Error(`The sound "${url}" did not load: ${cause.message}`, { cause });
      });
    buffers.set(url, buffer);
    return buffer;
  }

  /**
   * Resolves with a function that stops the sound, unless the game's own sound function returns
   * none.
   */
  async function start(sound: Sound, bus: AudioNode, loop: boolean): Promise<unknown> {
    if (typeof sound !== 'string') return sound(bus);
    const buffer = await bufferOf(sound);
    if (buffer instanceof HTMLAudioElement) {
      return (await import('./audio-element.ts')).playElement(buffer, loop, {
        getLevel: () => (mix.isMuted ? 0 : volume * (loop ? mix.music : mix.effects)),
        isSuspended: () => suspensions > 0,
        followers,
      });
    }
    const source = new AudioBufferSourceNode(bus.context, { buffer, loop });
    source.connect(bus);
    source.start();
    return () => source.stop();
  }

  /**
   * Sounds are dropped while this is false. Otherwise they would all play at once when audio
   * resumes.
   */
  const isAudible = () => suspensions === 0 && !isLocked() && typeof AudioContext !== 'undefined';

  return {
    audio: {
      setVolume(value) {
        volume = value;
        apply();
      },
      playClick() {
        if (volume > 0 && mix.hasClick && isAudible()) click(open().effects);
      },
      release() {
        if (!graph) return;
        for (const gesture of GESTURES) removeEventListener(gesture, apply, true);
        void graph.context.close();
        graph = undefined;
      },
    },
    mixer: {
      get context() {
        return open().context;
      },
      get music() {
        return open().music;
      },
      get effects() {
        return open().effects;
      },
      setMix(next) {
        mix = next;
        apply();
      },
      suspend() {
        suspendBy(1);
        return () => suspendBy(-1);
      },
      unlock: () => void (isAudible() && open()),
      prepare: async (sound) => typeof sound === 'string' && bufferOf(sound),
      async play(sound) {
        if (isAudible()) await start(sound, open().effects, false);
      },
      async playMusic(sound, signal) {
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
    },
  };
}
