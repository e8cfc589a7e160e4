// `npm run three:cloud` serves Sky Tiles with a bucket and a signing server, all on loopback.
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { startSeaweed } from './seaweed.ts';
import { signing } from './signing.ts';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

console.log('Starting SeaweedFS...');
const { client, bucket } = await startSeaweed();
const server = await createServer({
  root: here('..'),
  configFile: here('../../../vite.config.ts'),
  plugins: [
    {
      name: 'signing',
      configureServer: ({ middlewares }) => void middlewares.use('/sign', signing(client, bucket)),
    },
  ],
});
await server.listen();
// Without a handler, Ctrl+C would skip the clean-up that stops SeaweedFS.
process.on('SIGINT', () => process.exit());
console.log(`Open ${server.resolvedUrls?.local[0]}?account=ann in two browsers, or in a private window too.
Another name is another account. The bucket lasts until you press Ctrl+C.`);
