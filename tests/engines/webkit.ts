// WebKitGTK, through its WebDriver server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, vi } from 'vitest';

const HOST = fileURLToPath(new URL('webkit-host.py', import.meta.url));

/** WebDriver's own codes. */
const KEYS = {
  Enter: '\uE006',
  Escape: '\uE00C',
  End: '\uE010',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit({ isPrivate }) {
  const [port, dataDir] = [await freePort(), mkdtempSync(join(tmpdir(), 'webkit-'))];
  const driver = spawn(
    'xvfb-run',
    ['-a', 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'],
    {
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
      stdio: 'ignore',
      detached: true,
    },
  );
  await once(driver, 'spawn').catch((cause) => {
    throw new Error('WebKit is not installed. Run .ci/install-engines.', { cause });
  });
  const kill = () => process.kill(-driver.pid);

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error} ${value.message}`);
    return value;
  }

  async function openSession() {
    await vi.waitFor(() => call('GET', '/status'), { timeout: 60_000, interval: 200 });
    // The driver's own browser is always private.
    const onDisk = {
      'webkitgtk:browserOptions': { binary: '/usr/bin/python3', args: [HOST, dataDir] },
    };
    const alwaysMatch = { timeouts: { script: 100_000 }, ...(isPrivate ? {} : onDisk) };
    return `/session/${(await call('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
  }

  const session = await openSession().catch((error) => {
    kill();
    throw error;
  });
  const act = (type, actions) =>
    call('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });
  const moveTo = ([x, y]) => ({ type: 'pointerMove', x, y, duration: 100 });
  return {
    press: (key) =>
      act(
        'key',
        ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })),
      ),
    drag: (from, to) =>
      act('pointer', [
        moveTo(from),
        { type: 'pointerDown', button: 0 },
        moveTo(to),
        { type: 'pointerUp', button: 0 },
      ]),
    goto: (url) => call('POST', `${session}/url`, { url }),
    async evaluate(expression) {
      const script = `Promise.resolve(${expression})
        .then((value) => ({ value }), (error) => ({ failure: String(error) }))
        .then(arguments[0])`;
      const { value, failure } = await call('POST', `${session}/execute/async`, {
        script,
        args: [],
      });
      if (failure) throw new Error(failure);
      return value;
    },
    async changeTab() {
      const { handle } = await call('POST', `${session}/window/new`, { type: 'window' });
      await call('DELETE', `${session}/window`);
      await call('POST', `${session}/window`, { handle });
    },
    async close() {
      await call('DELETE', session).finally(kill);
      const files = readdirSync(dataDir, { recursive: true });
      rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 });
      expect(
        files.some((file) => /IndexedDB\.sqlite3$/.test(file)),
        'databases on disk',
      ).toBe(!isPrivate);
    },
  };
}
