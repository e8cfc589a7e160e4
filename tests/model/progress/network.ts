// A cloud that the model can read at once, and a line to it that does all that a real one may.
import { MenuError } from 'menu-machines';
import { stateIn } from './disk.ts';

export function createCloud() {
  const objects = new Map();
  let writes = 0;
  return {
    objects,
    get: (key) =>
      objects.has(key)
        ? { ...objects.get(key), data: new Blob([objects.get(key).text]) }
        : undefined,
    put(key, text, over) {
      if ((objects.get(key)?.revision ?? null) !== over) throw new MenuError('conflict');
      objects.set(key, { text, state: stateIn(text), revision: String(++writes) });
      return String(writes);
    },
    delete: (key) => void objects.delete(key),
    /** The objects that the catalogue lists. A missing one is undefined. */
    listed: () =>
      Object.values(JSON.parse(objects.get('catalogue.json')?.text ?? '{}').saves ?? {}).flatMap(
        ({ object }) => (object ? [objects.get(`save-${object}`)] : []),
      ),
  };
}

const cutOff = () => new TypeError('Failed to fetch');

function quietly(serve) {
  try {
    serve();
  } catch {}
}

/** One device's line. While it is `slow`, each request waits until the model says what becomes of it. */
export function createLine(counts) {
  const line = { mode: 'fast', held: [], strays: [] };

  const fates = {
    arrive: (serve) => serve(),
    vanish() {
      throw cutOff();
    },
    loseReply(serve) {
      counts.lostReplies++;
      quietly(serve);
      throw cutOff();
    },
    arriveTwice(serve) {
      counts.repeats++;
      quietly(serve);
      return serve();
    },
    /** The device hears of a failure, but the request is still on its way. */
    stray(serve) {
      line.strays.push(serve);
      throw cutOff();
    },
    /** It is answered, and a copy of it is still on its way. */
    echo(serve) {
      line.strays.push(serve);
      return serve();
    },
  };

  async function request(serve) {
    counts.requests++;
    if (line.mode === 'down') throw cutOff();
    if (line.mode === 'fast') return serve();
    return new Promise((resolve) =>
      line.held.push((fate) => resolve((async () => fates[fate](serve))())),
    );
  }

  return Object.assign(line, {
    to: (cloud) => ({
      get: (key) => request(() => cloud.get(key)),
      put: (key, data, over) =>
        data.text().then((text) => request(() => cloud.put(key, text, over))),
      delete: (key) => request(() => cloud.delete(key)),
    }),
    decide: (fate, index) => line.held.splice(index % line.held.length, 1)[0]?.(fate),
    deliverStray(index) {
      const [serve] = line.strays.splice(index % line.strays.length, 1);
      if (!serve) return;
      counts.lateRequests++;
      quietly(serve);
    },
  });
}
