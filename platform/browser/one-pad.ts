import { isRealFamily, strongestOf } from '../../machines/core/input/pads.ts';
import type { InputSink, PadFollower, PadReading } from '../../machines/core/ports.ts';

/** Makes all pads count as one, since a driver can list the same pad twice. */
export function asOnePad(sink: InputSink): PadFollower {
  let wasDown: string[] = [];
  /** The held controls whose press the sink has been told of. */
  const reported = new Set<string>();
  let lastUsed: PadReading[] = [];

  function release(code: string) {
    reported.delete(code);
    sink.release({ device: 'pad', code });
  }

  function press(code: string, pads: readonly PadReading[]) {
    reported.add(code);
    lastUsed = pads.filter(({ down }) => down.has(code));
    const family = (lastUsed.find(isRealFamily) ?? lastUsed[0])?.family;
    sink.press({ device: 'pad', code, family });
  }

  return {
    read(pads) {
      const down = pads.flatMap((pad) => [...pad.down]);
      const isThere = ({ index }: PadReading) => pads.some((pad) => pad.index === index);
      for (const code of reported) if (!down.includes(code)) release(code);
      for (const code of new Set(down)) if (!wasDown.includes(code)) press(code, pads);
      wasDown = down;
      sink.tilt?.(strongestOf(pads.map(({ tilts }) => tilts)));
      if (lastUsed.length > 0 && !lastUsed.some(isThere)) {
        lastUsed = [];
        sink.losePad?.();
      }
    },
    releaseAll() {
      reported.forEach(release);
      sink.tilt?.({});
    },
  };
}
