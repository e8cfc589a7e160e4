import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMainMenu } from 'menu-machines';
import { autosave } from 'menu-machines/features';
import { createNodePlatform } from 'menu-machines/node';
import { pcSave } from 'menu-machines/pc-save';
import { mask } from '../../platform/formats/pc-save/mask.ts';
import { pcBytes } from '../support/saves.ts';
import { figure, race, row } from './measure.ts';

export default async function* listing() {
  const root = mkdtempSync(join(tmpdir(), 'menu-machines-bench-'));
  const bytes = pcBytes({}, JSON.stringify({ picture: 'A'.repeat(100_000) }));

  function folderOf(count) {
    const savesDir = join(root, String(count));
    mkdirSync(savesDir);
    for (let index = 0; index < count; index++) writeFileSync(join(savesDir, `${index}.pc`), bytes);
    return {
      async list() {
        const menu = createMainMenu({
          platform: createNodePlatform({ dataDir: root, savesDir }),
          saveFormat: pcSave(),
          scenes: { load() {} },
          features: [autosave()],
        });
        const start = performance.now();
        menu.start();
        await menu.waitFor(
          ({ ready, saves, focus }) =>
            ready && saves.slots.length === count && focus === 'Continue',
        );
        const time = performance.now() - start;
        await menu.stop();
        return time;
      },
      readWhole: () =>
        readdirSync(savesDir).map((file) =>
          JSON.parse(mask(readFileSync(join(savesDir, file), 'utf8')).split('\n')[0]),
        ),
    };
  }

  try {
    const [hundred, thousand] = [folderOf(100), folderOf(1000)];
    const [whole] = await race([thousand.readWhole], 3);
    const [few, many] = await race([hundred.list, thousand.list], 21);
    const ms = (time) => figure(time, ' ms');
    yield row(
      'From `start()` to 1,000 saves of 200 kB in the view, in Node',
      `${ms(many)} (${figure(whole / many, '×')} faster)`,
      `unmasking each whole: ${ms(whole)}`,
      '30× faster',
      whole / many >= 30,
    );
    yield row(
      'List ten times the saves',
      figure(many / few, '× as long'),
      `100 saves: ${ms(few)}`,
      'at most 12×',
      many / few <= 12,
    );
  } finally {
    rmSync(root, { recursive: true });
  }
}
