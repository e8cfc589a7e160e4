// Loads the save in the folder given, moves one item, saves, and prints what each took.
import { readFileSync, writeFileSync } from 'node:fs';
import { createMainMenu } from 'menu-machines';
import { createNodePlatform } from 'menu-machines/node';
import { pcSave } from 'menu-machines/pc-save';
import { withHeartbeat } from './heartbeat.ts';
import { race } from './measure.ts';

/** The kernel's own high-water mark, as no sampler runs during a block. Linux only. */
async function withPeak(work) {
  const read = (field) =>
    Number(readFileSync('/proc/self/status', 'utf8').match(`${field}:\\s*(\\d+)`)[1]) * 1024;
  globalThis.gc();
  await new Promise((resume) => setTimeout(resume, 500));
  writeFileSync('/proc/self/clear_refs', '5');
  const before = read('VmRSS');
  return { ...(await withHeartbeat(work)), grown: read('VmHWM') - before };
}

let state;
const menu = createMainMenu({
  platform: createNodePlatform({ dataDir: process.argv[2] }),
  saveFormat: pcSave(),
  delays: { hold: 0, stall: 600_000 },
  scenes: {
    async load({ save }) {
      state = save;
      return { activate() {}, save: () => save };
    },
  },
});
menu.start();
await menu.waitFor(({ ready, saves }) => ready && saves.status === 'ready');

const loading = await withPeak(async () => {
  const percents = new Set();
  menu.subscribe((view) => view.loading && percents.add(view.loading.percent));
  menu.send({ type: 'save.load', file: 'large.pc' });
  const view = await menu.waitFor((now) => now.scene ?? now.loading?.error);
  if (!view.scene) throw new Error(view.loading.error.message);
  return { percents: percents.size };
});

state.body.itemData[5].pos.x += 1;
const saving = await withPeak(async () => {
  menu.send({ type: 'scene.save' });
  const { saveJob } = await menu.waitFor((view) => !view.saveJob.busy);
  if (!saveJob.finished) throw new Error(saveJob.failed?.error.message ?? 'Nothing was saved.');
});
await menu.stop();

// Decoding makes the text flat, as a file's would be.
const text = new TextDecoder().decode(Buffer.from(JSON.stringify(state.body)));
const [parse, stringify] = await race(
  [() => JSON.parse(text), () => JSON.stringify(state.body)],
  3,
);
console.log(
  JSON.stringify([
    { verb: 'Load', call: 'JSON.parse', bare: parse, ...loading },
    { verb: 'Save', call: 'JSON.stringify', bare: stringify, ...saving },
  ]),
);
