import { createMenu, jsonSave } from 'menu-machines';
import { cloudSync, loading, saving } from 'menu-machines/features';
import { createMemoryPlatform, createMemoryRemote } from 'menu-machines/memory';
import { bundle } from '../support/bundle.ts';
import { HEADLESS, MOUNTED } from '../support/sizes.ts';
import { figure, row } from './measure.ts';

const saveText = (name) =>
  JSON.stringify({ format: 'json-save', version: 1, name, scene: 'One', data: {} });

async function startDevice(remote, saves) {
  let requests = 0;
  const counted =
    (method) =>
    (...args) => {
      requests++;
      return remote[method](...args);
    };
  const line = { get: counted('get'), put: counted('put'), delete: counted('delete') };
  const menu = createMenu({
    platform: createMemoryPlatform({ saves }),
    features: [
      loading({ scenes: { load() {} } }),
      saving({ format: jsonSave() }),
      cloudSync({ remote: line }),
    ],
  });
  const isAtRest = ({ sync, saves, saveJob }) =>
    sync.status === 'idle' && saves.status === 'ready' && !saveJob.busy;
  menu.start();
  await menu.waitFor(isAtRest);
  return {
    stop: menu.stop,
    async costOf(event) {
      const before = requests;
      menu.send(event);
      await menu.waitFor((view) => requests > before && isAtRest(view));
      return requests - before;
    },
  };
}

async function measure(count) {
  const remote = createMemoryRemote();
  const saves = Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${index}.json`, saveText(`Save ${index}`)]),
  );
  const home = await startDevice(remote, saves);
  const away = await startDevice(remote, {});
  const idle = await home.costOf({ type: 'sync.now' });
  const sent = await home.costOf({ type: 'save.rename', file: '0.json', name: 'Changed' });
  const received = await away.costOf({ type: 'sync.now' });
  await Promise.all([home.stop(), away.stop()]);
  return { idle, sent, received, kilobytes: remote.objects.get('catalogue.json').data.size / 1000 };
}

export default async function* sync() {
  const [few, many] = [await measure(10), await measure(1000)];
  const both = (key) => `${few[key]} at 10 saves, ${many[key]} at 1,000`;
  yield row(
    'Requests of a sync with nothing new',
    both('idle'),
    `a catalogue of ${figure(few.kilobytes, ' kB')} and ${figure(many.kilobytes, ' kB')}`,
    '1',
    few.idle === 1 && many.idle === 1,
  );
  yield row(
    'Requests to send one changed save',
    both('sent'),
    `to receive it: ${both('received')}`,
    'at most 4',
    [few, many].every(({ sent, received }) => Math.max(sent, received) <= 4),
  );

  const { weights } = await bundle(`${HEADLESS} ${MOUNTED} export * from 'menu-machines/browser';`);
  const bytes = weights.reduce(
    (sum, [path, weight]) => sum + (/cloud|portal|s3/.test(path) ? weight : 0),
    0,
  );
  yield row(
    'Cloud saves and portals in a game with neither',
    `${bytes} bytes`,
    'nothing',
    '0',
    bytes === 0,
  );
}
