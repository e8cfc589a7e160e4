const hertzOf = (semitones: number) => 440 * 2 ** (semitones / 12);

function pluck(bus: AudioNode, semitones: number, at: number, seconds: number, volume: number) {
  const tone = new OscillatorNode(bus.context, { type: 'triangle', frequency: hertzOf(semitones) });
  const level = new GainNode(bus.context, { gain: 0 });
  level.gain
    .setValueAtTime(0, at)
    .linearRampToValueAtTime(volume, at + 0.01)
    .exponentialRampToValueAtTime(0.001, at + seconds);
  tone.connect(level).connect(bus);
  tone.start(at);
  tone.stop(at + seconds);
}

/** Notes one after another, in semitones from A. */
const tune =
  (...notes: number[]) =>
  (bus: AudioNode) => {
    for (const [index, note] of notes.entries())
      pluck(bus, note, bus.context.currentTime + index * 0.07, 0.18, 0.2);
  };

export const sounds = {
  focus: tune(10),
  confirm: tune(3, 10),
  back: tune(3, -2),
  change: tune(7),
  error: tune(-14, -15),
};

export const effects = {
  roll: tune(-17),
  gem: tune(10, 15, 19),
  won: tune(3, 7, 10, 15),
  fallen: tune(-2, -6, -11, -18),
};

const MELODY = [-9, -2, 3, 7, 5, 3, -2, -5, -12, -5, 0, 3, 7, 5, 0, -2];
const BEAT_SECONDS = 0.42;

/** It goes by the context's clock, which stands still while the tab is hidden. */
export function music(bus: AudioNode) {
  const start = bus.context.currentTime;
  let beat = 0;
  const timer = setInterval(() => {
    for (; start + beat * BEAT_SECONDS < bus.context.currentTime + 0.5; beat++)
      pluck(bus, MELODY[beat % MELODY.length] ?? 0, start + beat * BEAT_SECONDS, 1.4, 0.08);
  }, 200);
  return () => clearInterval(timer);
}
