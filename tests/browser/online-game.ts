// Runs in the page: a menu with cloud saves on a portal, and a tour of what they show.
import { createMenu, jsonSave } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { allSettings, cloudSync, loading, portal, saving, title } from 'menu-machines/features';
import { createMemoryPlatform, createMemoryRemote } from 'menu-machines/memory';
import { mount } from 'menu-machines/ui';

function saveText(name, gold, colour) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 160, height: 90 });
  Object.assign(canvas.getContext('2d'), { fillStyle: colour }).fillRect(0, 0, 160, 90);
  const header = {
    name,
    scene: 'One',
    detail: `${gold} gold`,
    playtime: gold * 90,
    $picture: canvas.toDataURL(),
  };
  return JSON.stringify({ format: 'json-save', version: 1, ...header, data: { gold } });
}

const isAtRest = ({ ready, sync }) => ready && sync.status !== 'syncing';

export async function startOnlineGame(look, { languages = [], ...more } = {}) {
  const remote = createMemoryRemote();
  async function start(saves, ports) {
    const scenes = { load: async ({ save }) => ({ activate() {}, save: () => save }) };
    const menu = createMenu({
      platform: {
        ...createBrowserPlatform(),
        saves: createMemoryPlatform({ saves }).saves,
        ...ports,
      },
      delays: { hold: 0 },
      features: [
        title('Cave'),
        loading({ scenes }),
        saving({ format: jsonSave() }),
        allSettings({ languages }),
        cloudSync({ remote }),
        portal(),
      ],
    });
    menu.start();
    return menu.waitFor(isAtRest).then(() => menu);
  }

  const other = await start({
    'A.json': saveText('Ada', 120, 'teal'),
    'B.json': saveText('Bo', 1, 'red'),
  });
  await other.stop();
  remote.objects.delete([...remote.objects.keys()].findLast((key) => key.startsWith('save-')));
  const stub = {
    name: 'test',
    forbids: [],
    report() {},
    showAd: () => new Promise(() => {}),
    watch(sink) {
      window.portalSink = sink;
      return () => {};
    },
  };
  window.menu = await start({ 'A.json': saveText('Ada', 45, 'orange') }, { portal: stub, ...more });
  window.emptyCloud = () => remote.objects.clear();
  mount(menu, document.body, look);
}

/** By name, what leads on from the stop before. */
export const onlineTour = {
  conflict() {},
  Cloud: () => [{ type: 'sync.putOff' }, { type: 'page.show', page: 'Cloud' }].map(menu.send),
  nearlyFull: () => [menu.send({ type: 'page.back' }), portalSink.setNearlyFull(true)],
  account: () => [emptyCloud(), ...[{ type: 'sync.review' }, { type: 'sync.now' }].map(menu.send)],
  async ad() {
    menu.send({ type: 'scene.load', scene: 'One' });
    await menu.waitFor(({ hidden }) => hidden);
    portalSink.setHasAds(true);
    menu.send({ type: 'portal.break', id: 'tour' });
  },
};

export async function goToOnline(stop) {
  await onlineTour[stop]();
  await menu.waitFor(isAtRest);
}
