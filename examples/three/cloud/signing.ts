import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AwsClient } from 'aws4fetch';

/** Answers `/sign?account=…&method=…&key=…` with a URL that is good for five minutes. */
export const signing =
  (client: AwsClient, bucket: string) =>
  async ({ url = '' }: IncomingMessage, response: ServerResponse) => {
    const query = new URLSearchParams(url.split('?')[1]);
    // This believes the request. Your server must take the account from its own sign-in.
    const account = query.get('account') ?? '';
    const [method, key] = [query.get('method') ?? '', query.get('key') ?? ''];
    if (!account) return response.writeHead(401).end();
    // No key may lead out of the player's folder.
    if (!/^\w[\w.-]{0,63}$/.test(key) || !['GET', 'PUT', 'DELETE'].includes(method))
      return response.writeHead(400).end();
    const folder = Buffer.from(account).toString('hex');
    const address = `${bucket}/${folder}/${key}?X-Amz-Expires=300`;
    const signed = await client.sign(address, { method, aws: { signQuery: true } });
    return response.writeHead(200, { 'Cache-Control': 'no-store' }).end(signed.url);
  };
