import { isRealFamily } from '../../../core/input/pads.ts';
import type { InputSink, PadFollower, PadReading } from '../../../core/ports.ts';

interface Watcher {
  isSeated(pad: PadReading): boolean;
  onFound(pad: PadReading): void;
  /** `wasInUse` is true for the pad that was pressed last. */
  onLost(pad: PadReading, wasInUse: boolean): void;
}

/** Reports each pad by itself. */
export function followEachPad(
  sink: InputSink,
  { isSeated, onFound, onLost }: Watcher,
): PadFollower {
  let known: readonly PadReading[] = [];
  /** The held controls whose press the sink has been told of. */
  let reported: { pad: number; code: string }[] = [];
  let lastUsed: number | undefined;

  const among = (pads: readonly PadReading[], index: number) =>
    pads.find((pad) => pad.index === index);

  function releaseUnless(isStillDown: (pad: number, code: string) => boolean | undefined) {
    const ended = reported.filter(({ pad, code }) => !isStillDown(pad, code));
    reported = reported.filter((press) => !ended.includes(press));
    for (const press of ended) sink.release({ device: 'pad', ...press });
  }

  /**
   * A driver can list one pad twice. So once the menu has taken a press, the same press of another
   * pad in the same poll is dropped, and a player's own pad is asked first.
   */
  function pressAll(pads: readonly PadReading[], before: readonly PadReading[]) {
    const fresh = pads.flatMap((pad) =>
      [...pad.down].flatMap((code) =>
        among(before, pad.index)?.down.has(code) ? [] : { pad, code },
      ),
    );
    const rank = (pad: PadReading) => 2 * Number(isSeated(pad)) + Number(isRealFamily(pad));
    const taken = new Set<string>();
    for (const { pad, code } of fresh.sort((a, b) => rank(b.pad) - rank(a.pad))) {
      if (taken.has(code)) continue;
      lastUsed = pad.index;
      reported.push({ pad: pad.index, code });
      if (sink.press({ device: 'pad', code, family: pad.family, pad: pad.index })) taken.add(code);
    }
  }

  return {
    read(pads) {
      const before = known;
      known = pads;
      for (const pad of pads) if (!among(before, pad.index)) onFound(pad);
      releaseUnless((pad, code) => among(pads, pad)?.down.has(code));
      pressAll(pads, before);
      for (const { index, tilts } of pads) sink.tilt?.(tilts, index);
      for (const pad of before.filter(({ index }) => !among(pads, index))) {
        sink.tilt?.({}, pad.index);
        onLost(pad, pad.index === lastUsed);
      }
    },
    releaseAll() {
      releaseUnless(() => false);
      for (const { index } of known) sink.tilt?.({}, index);
    },
  };
}
