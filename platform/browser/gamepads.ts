import { readPad } from '../../machines/core/input/pad.ts';
import type { InputSink } from '../../machines/core/ports.ts';

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad?.connected === true) as Gamepad[];
  } catch {
    // The API is missing, or an embedding page forbids it.
    return [];
  }
}

/** The API has no events for buttons, so this polls, but only while a pad is attached. */
export function watchGamepads(sink: InputSink, signal: AbortSignal) {
  let downByPad = new Map<number, ReadonlySet<string>>();
  let request: number | undefined;

  function read(pad: Gamepad): [number, ReadonlySet<string>] {
    const now = readPad(pad, downByPad.get(pad.index) ?? new Set());
    // An axis that is tilted from the start, as some pads' triggers are, is no push.
    const before =
      downByPad.get(pad.index) ?? new Set([...now].filter((code) => code.startsWith('Axis')));
    for (const code of now) if (!before.has(code)) sink.press({ device: 'pad', code });
    return [pad.index, now];
  }

  function poll() {
    const next = new Map(connectedPads().map(read));
    for (const [index, before] of downByPad) {
      for (const code of before)
        if (!next.get(index)?.has(code)) sink.release({ device: 'pad', code });
    }
    downByPad = next;
    request = next.size > 0 && !signal.aborted ? requestAnimationFrame(poll) : undefined;
  }

  function wake() {
    if (connectedPads().length > 0) request ??= requestAnimationFrame(poll);
  }

  addEventListener('gamepadconnected', wake, { signal });
  signal.addEventListener('abort', () => request !== undefined && cancelAnimationFrame(request));
  wake();
}
