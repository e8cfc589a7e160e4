import type { FeatureTools } from '../../../core/feature.types.ts';
import type { Sound } from '../../../core/ports.ts';

/** What the menu can have a sound for. */
export type Cue = 'focus' | 'confirm' | 'back' | 'change' | 'error';

/** The options of `sound`. */
export interface SoundOptions {
  /**
   * A sound for each of `focus`, `confirm`, `back`, `change` and `error` in the menu. A sound is a
   * URL, or a function that gets the `AudioNode` to play into. Giving `confirm` or `back` silences
   * the built-in click.
   */
  sounds?: Partial<Record<Cue, Sound>>;
  /**
   * Music that loops while no scene runs, and fades as one starts. It is a URL, or a function that
   * gets the `AudioNode` to play into and may return a function that stops it.
   */
  music?: Sound;
}

export interface SoundFields {
  settings: {
    /** The volume of music, from 0 to 1. By default 1. */
    readonly MusicVolume: number;
    /** The volume of sound effects, from 0 to 1. By default 1. */
    readonly EffectsVolume: number;
    /** The player has turned all sound off. By default false. */
    readonly Muted: boolean;
  };
}

/** Plays the game's sounds on the platform's mixer. Without a mixer it does nothing. */
export function createPlayer(
  { sounds = {}, music }: SoundOptions,
  { platform: { mixer }, getState, reportError }: FeatureTools,
) {
  /** A sound that will not load is reported once, and not at each press. */
  const broken = new Set<Sound>();
  const reportOnce = (sound: Sound) => (error: unknown) => {
    if (!broken.has(sound)) reportError(error);
    broken.add(sound);
  };

  return {
    prepareAll() {
      for (const sound of Object.values(sounds)) mixer?.prepare(sound).catch(reportOnce(sound));
    },
    play(cue: Cue) {
      mixer?.unlock();
      const sound = sounds[cue];
      if (sound) mixer?.play(sound).catch(reportOnce(sound));
    },
    /** Returns a way to stop the music. */
    playMusic() {
      const playing = new AbortController();
      if (music) mixer?.playMusic(music, playing.signal).catch(reportOnce(music));
      return () => playing.abort();
    },
    applyMix() {
      const { MusicVolume, EffectsVolume, Muted } = getState<SoundFields>().settings;
      const hasClick = !sounds.confirm && !sounds.back;
      mixer?.setMix({ music: MusicVolume, effects: EffectsVolume, isMuted: Muted, hasClick });
    },
  };
}

export type Player = ReturnType<typeof createPlayer>;
