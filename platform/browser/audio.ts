import type { Mix, Mixer, Platform } from '../../machines/core/ports.ts';
import type { Buses, Sounds } from './sounds.ts';

const CLICK_SECONDS = 0.06;
/** iOS resumes sound only from inside one of these. */
const GESTURES = ['pointerup', 'touchend', 'keydown'];

/** The Web Audio buses that the game plays into. */
export interface BrowserMixer extends Mixer, Buses {}

const isLocked = () => navigator.userActivation?.hasBeenActive === false;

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
  let sounds: Sounds | undefined;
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

  /** A game that plays no sound but the click never fetches this code. */
  async function loadSounds() {
    const { createSounds } = await import('./sounds.ts');
    sounds ??= createSounds({
      open,
      followers,
      getLevel: (bus) => (mix.isMuted ? 0 : volume * mix[bus]),
      isSuspended: () => suspensions > 0,
    });
    return sounds;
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
      prepare: async (sound) => (await loadSounds()).prepare(sound),
      async play(sound) {
        if (isAudible()) await (sounds ?? (await loadSounds())).play(sound);
      },
      playMusic: async (sound, signal) => (sounds ?? (await loadSounds())).playMusic(sound, signal),
    },
  };
}
