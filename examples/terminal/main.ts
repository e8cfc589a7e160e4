import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createMainMenu, followLines, linesOf } from 'menu-machines';
import { createNodePlatform, openFile } from 'menu-machines/node';
import { pcSimulator } from '../pc-simulator/options.ts';
import { drawMenu } from './draw.ts';
import { readKeys } from './keys.ts';
import { createScenes } from './scenes.ts';

// An alternate screen, without a cursor and without wrapping; and all of that undone.
const [ENTER, LEAVE] = ['\x1b[?1049h\x1b[?25l\x1b[?7l', '\x1b[?7h\x1b[?25h\x1b[?1049l'];

/** npm runs scripts from the project's root, and says where the user was. Terminals quote a dropped path. */
const pathOf = (typed: string) =>
  resolve(
    process.env.INIT_CWD ?? '.',
    typed
      .trim()
      .replace(/^(['"])(.*)\1$/, '$2')
      .replace(/^~(?=\/)/, homedir()),
  );

const [folder] = process.argv.slice(2);
if (!folder || !statSync(pathOf(folder), { throwIfNoEntry: false })?.isDirectory()) {
  console.error(
    `${folder ? `There is no folder "${folder}".\n` : ''}Usage: npm run terminal -- <folder of .pc saves>`,
  );
  process.exit(2);
}

let sceneLines: string[] = [];
const menu = createMainMenu({
  ...pcSimulator,
  tutorialVersion: undefined,
  actions: [],
  omitPages: ['Settings', 'Controls'],
  readyAt: 1,
  platform: createNodePlatform({
    savesDir: pathOf(folder),
    dataDir: join(pathOf(folder), '.menu-machines'),
    examplesDir: fileURLToPath(new URL('../pc-simulator/public/Examples', import.meta.url)),
    quit,
  }),
  scenes: createScenes((lines) => {
    sceneLines = lines;
  }),
});

menu.pages.get('Saves').add({
  type: 'textInput',
  id: 'path',
  name: 'Import from a path',
  draft: true,
  async onSubmit({ values: { path } }) {
    if (!path) return;
    const file = await openFile(pathOf(String(path)));
    menu.send({ type: 'page.cancel' });
    menu.send({ type: 'save.import', files: [file] });
  },
});

const rows = () => process.stdout.rows ?? 24;
const room = () => Math.max(3, rows() - 6);

function draw(inSight = linesOf(menu.getView(), room())) {
  const view = menu.getView();
  const lines = view.hidden ? sceneLines.slice(0, rows()) : drawMenu(view, inSight);
  if (view.ready) process.stdout.write(`\x1b[H${lines.join('\x1b[K\r\n')}\x1b[K\x1b[J`);
}

function quit() {
  menu.stop();
  process.stdin.destroy();
}

process.stdout.write(ENTER);
process.on('exit', () => process.stdout.write(LEAVE));
process.stdout.on('resize', draw);
followLines(menu, room, draw);
readKeys(menu, quit);
menu.start();
