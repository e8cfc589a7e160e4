// Run as a process of its own: it writes through the menu until it is killed, or `rounds` are done.
import { createMainMenu } from 'menu-machines';
import { createNodePlatform } from 'menu-machines/node';
import { pcSave } from 'menu-machines/pc-save';
import { pcFile } from '../support/saves.ts';

const [dataDir, job, rounds = Infinity] = process.argv.slice(2);
const body = JSON.stringify({ picture: 'A'.repeat(30_000) });
const scenes = {
  load: async ({ save }) => ({
    activate() {},
    save: () => ({ ...save, header: { ...save.header, coin: save.header.coin + 1 } }),
  }),
};
const menu = createMainMenu({
  platform: createNodePlatform({ dataDir }),
  saveFormat: pcSave(),
  scenes,
  delays: { hold: 0 },
});
menu.start();
if (job === 'save') {
  menu.send({ type: 'save.load', file: 'a.pc' });
  await menu.waitFor(({ scene }) => scene);
}

const events = {
  import: {
    type: 'save.import',
    files: [pcFile('new.pc', { roomName: `From ${process.pid}` }, body)],
  },
  rename: { type: 'save.rename', file: 'a.pc', name: `By ${process.pid}` },
  save: { type: 'scene.save' },
};
console.log('writing');
for (let round = 0; round < Number(rounds); round++) {
  menu.send(events[job]);
  const { saveJob } = await menu.waitFor(
    (view) => !view.saveJob.busy && ['idle', 'finished'].includes(view.import.status),
  );
  if (saveJob.failed) console.log(saveJob.failed.error.code);
}
menu.stop();
