import type { InputSink } from '../../machines/core/ports.ts';
import { asOnePad } from './one-pad.ts';
import { createPadReader } from './pad-reader.ts';

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad?.connected === true) as Gamepad[];
  } catch {
    // The API is missing, or an embedding page forbids it.
    return [];
  }
}

/**
 * The API has no events for buttons, so this polls while a pad is attached. Returns a function that
 * releases every control.
 */
export function watchGamepads(sink: InputSink, signal: AbortSignal) {
  const follower = (sink.followPads ?? asOnePad)(sink);
  let readers = new Map<string, ReturnType<typeof createPadReader>>();
  let request: number | undefined;

  function poll() {
    const known = readers;
    readers = new Map();
    follower.read(
      connectedPads().map((pad) => {
        const read = known.get(pad.index + pad.id) ?? createPadReader(pad);
        readers.set(pad.index + pad.id, read);
        return read(pad);
      }),
    );
    request = readers.size > 0 && !signal.aborted ? requestAnimationFrame(poll) : undefined;
  }

  function wake() {
    if (connectedPads().length > 0) request ??= requestAnimationFrame(poll);
  }

  addEventListener('gamepadconnected', wake, { signal });
  signal.addEventListener('abort', () => request !== undefined && cancelAnimationFrame(request));
  wake();
  return follower.releaseAll;
}
