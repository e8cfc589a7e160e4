import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Remote } from '../../machines/core/ports.ts';

type Method = 'GET' | 'PUT' | 'DELETE';

/** For `s3Remote`. Give either `signUrl`, or `url` and `sign`. */
export type S3Options =
  | {
      /** Asks the game's own server for a signed URL of `key` in this player's folder. */
      signUrl(method: Method, key: string): Promise<string> | string;
    }
  | {
      /** The URL of this player's folder in the bucket. */
      url: string;
      /** Signs a request, with keys that open only that folder. */
      sign(request: Request): Promise<Request> | Request;
    };

const PROBE = 'conditions-probe';
/** S3 answers 409 while another conditional write to the key is under way. */
const TRIES_WHILE_BUSY = 4;

const refusal = (cause: string) => new MenuError('unknown', { cause });

function signerFor(options: S3Options) {
  const { signUrl, url, sign } = Object(options);
  if (typeof signUrl !== 'function' && !(typeof sign === 'function' && typeof url === 'string'))
    throw new TypeError('s3Remote needs either signUrl, or both url and sign.');
  return async (method: Method, key: string, init: RequestInit) => {
    if (!('signUrl' in options)) {
      const address = `${options.url.replace(/\/$/, '')}/${encodeURIComponent(key)}`;
      return options.sign(new Request(address, { ...init, method }));
    }
    const signed = await options.signUrl(method, key);
    if (/^https?:\/\//.test(signed)) return new Request(signed, { ...init, method });
    throw refusal(`signUrl must give a URL, and has given "${String(signed).slice(0, 80)}".`);
  };
}

function revisionIn({ headers }: Response) {
  // A proxy that compresses marks the tag as weak, and no condition matches a weak tag.
  const tag = headers.get('ETag')?.replace(/^W\//, '');
  if (tag) return tag;
  throw refusal("The server's ETag cannot be read. Expose that header in the bucket's CORS rules.");
}

/**
 * A remote for `cloudSync` on any object store that speaks S3 and honours conditional writes. It
 * holds no secret: the game supplies signed URLs, or a signer. Before its first write it tests the
 * server, and refuses one that ignores conditions.
 *
 * @example
 * s3Remote({ signUrl: async (method, key) => (await fetch(`/sign/${method}/${key}`)).text() });
 */
export function s3Remote(options: S3Options): Remote {
  const signed = signerFor(options);
  let probing: Promise<void> | undefined;

  /** Resolves with a success, a missing object or a failed condition. */
  async function send(
    method: Method,
    key: string,
    init: RequestInit = {},
    tries = TRIES_WHILE_BUSY,
  ): Promise<Response> {
    // A signer may drop the body, as aws4fetch does where the request has no content type.
    const response = await fetch(await signed(method, key, init), {
      body: init.body,
      cache: 'no-store',
    });
    const { ok, status } = response;
    if (ok) return response;
    const code = /<Code>(\w+)</.exec(await response.text())?.[1];
    if (status === 412 || (status === 404 && code !== 'NoSuchBucket')) return response;
    if (status === 409 && tries > 1) return send(method, key, init, tries - 1);
    const cause = `The server has answered ${method} ${key} with ${status}${code ? ` ${code}` : ''}.`;
    const mayPass = [408, 409, 429].includes(status) || (status >= 500 && status !== 501);
    throw mayPass ? new Error(cause) : refusal(cause);
  }

  /** Resolves with undefined where the condition has failed. */
  async function write(key: string, body: Blob, revision: string | null) {
    const condition = revision === null ? ['If-None-Match', '*'] : ['If-Match', revision];
    const response = await send('PUT', key, { body, headers: Object.fromEntries([condition]) });
    if (response.status === 404 && revision === null)
      throw refusal(`The server has answered PUT ${key} with 404. Check the URL.`);
    return response.ok ? revisionIn(response) : undefined;
  }

  async function probe() {
    const isWritten = async (revision: string | null) =>
      (await write(PROBE, new Blob(['1']), revision)) !== undefined;
    // The probe stays, so only its very first creation may work.
    const overwrites = (await isWritten(null)) && (await isWritten(null));
    if (overwrites || (await isWritten(`"${'0'.repeat(32)}"`)))
      throw refusal(
        'The server ignores conditional writes, so devices would overwrite each other.',
      );
  }

  return {
    async get(key) {
      const response = await send('GET', key);
      if (!response.ok) return undefined;
      return { revision: revisionIn(response), data: await response.blob() };
    },
    async put(key, data, revision) {
      probing ??= probe().catch((error: unknown) => {
        probing = undefined;
        throw error;
      });
      await probing;
      const written = await write(key, data, revision);
      if (written === undefined) throw new MenuError('conflict');
      return written;
    },
    delete: async (key) => void (await send('DELETE', key)),
  };
}
