import type { Platform } from '../../machines/core/ports.ts';

const CLICK_SECONDS = 0.06;

/** A synthesised click. It stays silent until the player's first gesture allows sound. */
export function createAudio(): NonNullable<Platform['audio']> {
  let context: AudioContext | undefined;
  let volume = 1;

  return {
    setVolume(value) {
      volume = value;
    },
    playClick() {
      const isLocked = navigator.userActivation?.hasBeenActive === false;
      if (volume === 0 || isLocked || typeof AudioContext === 'undefined') return;
      context ??= new AudioContext();
      if (context.state === 'suspended') void context.resume();
      const end = context.currentTime + CLICK_SECONDS;
      const tone = new OscillatorNode(context, { type: 'triangle' });
      const level = new GainNode(context);
      tone.frequency
        .setValueAtTime(1100, context.currentTime)
        .exponentialRampToValueAtTime(420, end);
      level.gain
        .setValueAtTime(0.25 * volume, context.currentTime)
        .exponentialRampToValueAtTime(1e-4, end);
      tone.connect(level).connect(context.destination);
      tone.start();
      tone.stop(end);
    },
    release() {
      void context?.close();
      context = undefined;
    },
  };
}
