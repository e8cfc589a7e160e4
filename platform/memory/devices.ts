import type { Fullscreen, Mix, Mixer, Sound, SystemBack } from '../../machines/core/ports.ts';

/** What the menu has done to the speakers, the screen and the history. */
export interface DeviceEffects {
  mix?: Mix;
  isSuspended?: boolean;
  isUnlocked?: boolean;
  /** Every sound that was played, except music. */
  sounds?: Sound[];
  /** What is looping now. */
  music?: Sound;
  isFullscreen?: boolean;
  backDepth?: number;
}

export function createMixer(effects: DeviceEffects): Mixer {
  let suspensions = 0;
  function suspendBy(count: number) {
    suspensions += count;
    effects.isSuspended = suspensions > 0;
  }
  return {
    setMix: (mix) => Object.assign(effects, { mix }),
    suspend() {
      suspendBy(1);
      return () => suspendBy(-1);
    },
    unlock: () => Object.assign(effects, { isUnlocked: true }),
    prepare: async () => {},
    async play(sound) {
      if (effects.isSuspended) return;
      effects.sounds ??= [];
      effects.sounds.push(sound);
    },
    async playMusic(music, signal) {
      effects.music = music;
      signal.addEventListener('abort', () => Object.assign(effects, { music: undefined }));
    },
  };
}

export function createFullscreen(effects: DeviceEffects): Fullscreen {
  const watchers = new Set<(isOn: boolean) => void>();
  return {
    isAvailable: () => true,
    async set(isOn) {
      effects.isFullscreen = isOn;
      for (const watcher of watchers) watcher(isOn);
    },
    watch(onChange) {
      watchers.add(onChange);
      onChange(effects.isFullscreen ?? false);
      return () => void watchers.delete(onChange);
    },
  };
}

export function createSystemBack(effects: DeviceEffects) {
  const watchers = new Set<() => void>();
  const systemBack: SystemBack = {
    setDepth: (backDepth) => Object.assign(effects, { backDepth }),
    watch(onBack) {
      watchers.add(onBack);
      return () => void watchers.delete(onBack);
    },
  };
  function goBack() {
    if (!effects.backDepth) return false;
    for (const watcher of watchers) watcher();
    return true;
  }
  return { systemBack, goBack };
}
