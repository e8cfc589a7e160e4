// How `s3Remote` takes a server's faults. `npm run test:cloud` runs it against a real one.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { createMemoryRemote } from 'menu-machines/memory';
import { s3Remote } from 'menu-machines/s3';
import { remoteContract } from 'menu-machines/testing';
import { describe, expect, onTestFinished, test } from 'vitest';

/** `ignores` is a condition's header. `answer` may give a status and a body in place of the usual. */
async function startBucket({ ignores, answer, showTag = (tag) => tag } = {}) {
  const objects = new Map();
  const server = createServer(async (request, response) => {
    const [body, { method, url, headers }] = [await buffer(request), request];
    const tagOf = () =>
      objects.has(url) && `"${createHash('md5').update(objects.get(url)).digest('hex')}"`;
    const { 'if-match': match, 'if-none-match': noneMatch } = { ...headers, [ignores]: undefined };
    const [status, text] = answer?.(request) ?? [];
    if (status) return response.writeHead(status).end(text);
    if ((method === 'GET' || match) && !tagOf()) return response.writeHead(404).end();
    if ((match && match !== tagOf()) || (noneMatch && tagOf()))
      return response.writeHead(412).end();
    if (method === 'PUT') objects.set(url, body);
    if (method === 'DELETE') objects.delete(url);
    const tag = tagOf() && showTag(tagOf());
    response
      .writeHead(200, tag ? { ETag: tag } : {})
      .end(method === 'GET' ? objects.get(url) : undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/ann`;
  return { objects, url, remote: s3Remote({ signUrl: (_, key) => `${url}/${key}` }) };
}

const put = (remote) => remote.put('a', new Blob(['1']), null);

describe.each([
  ['the memory remote', createMemoryRemote],
  [
    'a server behind a proxy that weakens its tags',
    async () => (await startBucket({ showTag: (tag) => `W/${tag}` })).remote,
  ],
])('%s', (_, create) => {
  for (const { name, run } of remoteContract(create)) test(name, run);
});

test('the contract fails for a remote that overwrites', async () => {
  function create() {
    const remote = createMemoryRemote();
    return {
      ...remote,
      put: (key, data) => remote.put(key, data, remote.objects.get(key)?.revision ?? null),
    };
  }
  const outcomes = await Promise.allSettled(remoteContract(create).map(({ run }) => run()));
  expect(outcomes.filter(({ status }) => status === 'rejected').length).toBe(4);
});

test.each(['if-match', 'if-none-match'])(
  'a server that ignores %s is refused before any save is written',
  async (ignores) => {
    const { remote, objects } = await startBucket({ ignores });
    for (const _ of [1, 2]) await expect(put(remote)).rejects.toThrow('ignores conditional writes');
    expect([...objects.keys()]).toEqual(['/ann/conditions-probe']);
  },
);

test.each([
  [
    403,
    '<Error><Code>SignatureDoesNotMatch</Code></Error>',
    'MenuError',
    '403 SignatureDoesNotMatch',
  ],
  [404, '<Error><Code>NoSuchBucket</Code></Error>', 'MenuError', '404 NoSuchBucket'],
  [501, '', 'MenuError', '501'],
  [503, '', 'Error', '503'],
  [409, '', 'Error', '409'],
])('%d is named, as a refusal or as a failure that may pass', async (status, text, name, words) => {
  const { remote } = await startBucket({ answer: () => [status, text] });
  for (const call of [() => remote.get('a'), () => put(remote)])
    await expect(call()).rejects.toMatchObject({ name, message: expect.stringContaining(words) });
});

test('a write is tried again while another is under way', async () => {
  const answers = [[409], [409]];
  const { remote } = await startBucket({ answer: () => answers.pop() });
  expect(await put(remote)).toBe((await remote.get('a')).revision);
});

test('a signer gets each request with its condition', async () => {
  const { url } = await startBucket();
  const signed = [];
  const sign = (request) => signed.push(request) && request;
  await put(s3Remote({ url: `${url}/`, sign }));
  expect([signed.at(-1).url, signed.at(-1).headers.get('If-None-Match')]).toEqual([
    `${url}/a`,
    '*',
  ]);
});

test('mistakes in setting up are named', async () => {
  expect(() => s3Remote({ url: 'x' })).toThrow('either signUrl, or both url and sign');
  await expect(s3Remote({ signUrl: () => 'Unauthorized' }).get('a')).rejects.toThrow(
    'has given "Unauthorized"',
  );
  await expect(put((await startBucket({ showTag() {} })).remote)).rejects.toThrow('CORS');
});
