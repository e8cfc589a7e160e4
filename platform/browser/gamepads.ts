import type { InputSink } from '../../machines/core/ports.ts';
import { createPadReader, familyOf } from './pad-reader.ts';

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad?.connected === true) as Gamepad[];
  } catch {
    // The API is missing, or an embedding page forbids it.
    return [];
  }
}

const nameOf = ({ index, id }: Gamepad) => `${index} ${id}`;

/**
 * The API has no events for buttons, so this polls while a pad is attached. All pads count as one,
 * since a driver can list the same pad twice. Returns a function that releases every control.
 */
export function watchGamepads(sink: InputSink, signal: AbortSignal) {
  let readers = new Map<string, ReturnType<typeof createPadReader>>();
  /** For each control that is down, the pads that hold it. */
  let holders = new Map<string, Gamepad[]>();
  /** The held controls whose press the sink has been told of. */
  const reported = new Set<string>();
  let lastUsedPads: string[] = [];
  let request: number | undefined;

  function readAll(pads: Gamepad[]) {
    readers = new Map(
      pads.map((pad) => [nameOf(pad), readers.get(nameOf(pad)) ?? createPadReader(pad)]),
    );
    const [down, tilts]: [typeof holders, Record<string, number>] = [new Map(), {}];
    for (const pad of pads) {
      const reading = readers.get(nameOf(pad))?.(pad);
      for (const code of reading?.down ?? []) down.set(code, [...(down.get(code) ?? []), pad]);
      for (const [code, tilt] of reading?.tilts ?? [])
        tilts[code] = Math.max(tilt, tilts[code] ?? 0);
    }
    return { down, tilts };
  }

  function release(code: string) {
    reported.delete(code);
    sink.release({ device: 'pad', code });
  }

  function press(code: string, pads: Gamepad[]) {
    reported.add(code);
    lastUsedPads = pads.map(nameOf);
    // A driver's virtual copy of a pad poses as an Xbox pad, so PlayStation and Switch win.
    const families = pads.map(familyOf);
    const family =
      families.find((each) => each === 'playstation' || each === 'switch') ?? families[0];
    sink.press({ device: 'pad', code, family });
  }

  function poll() {
    const { down, tilts } = readAll(connectedPads());
    for (const code of reported) if (!down.has(code)) release(code);
    for (const [code, pads] of down) if (!holders.has(code)) press(code, pads);
    holders = down;
    sink.tilt?.(tilts);
    if (lastUsedPads.length > 0 && !lastUsedPads.some((name) => readers.has(name))) {
      lastUsedPads = [];
      sink.losePad?.();
    }
    request = readers.size > 0 && !signal.aborted ? requestAnimationFrame(poll) : undefined;
  }

  function wake() {
    if (connectedPads().length > 0) request ??= requestAnimationFrame(poll);
  }

  addEventListener('gamepadconnected', wake, { signal });
  signal.addEventListener('abort', () => request !== undefined && cancelAnimationFrame(request));
  wake();
  return () => {
    reported.forEach(release);
    sink.tilt?.({});
  };
}
