import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { AwsClient } from 'aws4fetch';

const LOOPBACK = '127.0.0.1';
const INSTALLED = fileURLToPath(new URL('../../../.tools/seaweedfs/bin/weed', import.meta.url));
const PORT_FLAGS = ['master', 'volume', 'filer', 's3'].flatMap((part) => [
  `${part}.port`,
  `${part}.port.grpc`,
]);
const START_MS = 90_000;

/** Each port is held until all are chosen, so that none is chosen twice. */
async function freePorts(count: number) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, LOOPBACK));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server): number => Object(server.address()).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Starts SeaweedFS on loopback, with an empty bucket and keys that last for this run only. */
export async function startSeaweed() {
  const folder = mkdtempSync(join(tmpdir(), 'seaweed-'));
  const [accessKey, secretKey] = [randomUUID(), randomUUID()];
  const identity = {
    name: 'signer',
    credentials: [{ accessKey, secretKey }],
    actions: ['Admin', 'Read', 'Write', 'List'],
  };
  writeFileSync(join(folder, 's3.json'), JSON.stringify({ identities: [identity] }));
  const ports = await freePorts(PORT_FLAGS.length);
  const flags = {
    ...Object.fromEntries(PORT_FLAGS.map((flag, index) => [flag, ports[index]])),
    dir: folder,
    ip: LOOPBACK,
    'ip.bind': LOOPBACK,
    'master.telemetry': false,
    'master.volumeSizeLimitMB': 64,
    'volume.max': 20,
    'filer.localSocket': join(folder, 'filer.sock'),
    s3: true,
    's3.config': join(folder, 's3.json'),
    's3.localSocket': join(folder, 's3.sock'),
    's3.port.iceberg': 0,
  };
  const args = Object.entries(flags).map(([flag, value]) => `-${flag}=${value}`);
  const weed = spawn(existsSync(INSTALLED) ? INSTALLED : 'weed', ['server', ...args], {
    cwd: folder,
    stdio: 'ignore',
  });
  function stop() {
    weed.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', stop);
  await once(weed, 'spawn').catch((cause) => {
    throw new Error('SeaweedFS is not installed. Run .ci/install-seaweedfs.', { cause });
  });

  const bucket = `http://${LOOPBACK}:${ports[PORT_FLAGS.indexOf('s3.port')]}/saves`;
  const client = new AwsClient({
    accessKeyId: accessKey,
    secretAccessKey: secretKey,
    service: 's3',
    region: 'us-east-1',
    retries: 0,
  });
  const put = (url: string, body?: string) =>
    client.fetch(url, { method: 'PUT', body }).then(
      ({ ok }) => ok,
      () => false,
    );
  // The bucket can be made a little before there is a volume to write to.
  for (
    const end = Date.now() + START_MS;
    !(await put(bucket).then(() => put(`${bucket}/ready`, '1')));
    await setTimeout(250)
  )
    if (weed.exitCode !== null || Date.now() > end) throw new Error('SeaweedFS has not started.');
  return { bucket, client, stop };
}

export type Seaweed = Awaited<ReturnType<typeof startSeaweed>>;
