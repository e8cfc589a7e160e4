import { messageOf } from '../../../core/errors/unknown-error.ts';
import type { Remote } from '../../../core/ports.ts';

/** A request has failed without a refusal from the server. */
export class Unreachable extends Error {}

export const isConflict = (error: unknown) =>
  Object(error).name === 'MenuError' && Object(error).code === 'conflict';

/**
 * The remote for one sync, which makes no request and awaits none once `signal` has aborted.
 * `onRequest` hears how many bytes each request moves, as far as that is known.
 */
export function linkTo(remote: Remote, signal: AbortSignal, onRequest: (bytes: number) => void) {
  async function request<Result>(bytes: number, send: () => Promise<Result>) {
    signal.throwIfAborted();
    onRequest(bytes);
    let giveUp = () => {};
    const aborted = new Promise<never>((_, reject) => {
      giveUp = () => reject(signal.reason);
    });
    signal.addEventListener('abort', giveUp);
    try {
      return await Promise.race([send(), aborted]);
    } catch (cause) {
      throw Object(cause).name === 'MenuError' && Object(cause).code !== 'no-answer'
        ? cause
        : new Unreachable(messageOf(cause), { cause });
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  }

  return {
    get: (key: string, size = 0) => request(size, () => remote.get(key)),
    put: (key: string, data: Blob, revision: string | null) =>
      request(data.size, () => remote.put(key, data, revision)),
    delete: (key: string) => request(0, () => remote.delete(key)),
  };
}

export type Link = ReturnType<typeof linkTo>;
