// `npm run bench` runs them all; `npm run bench -- listing` runs one.
import { cpus } from 'node:os';

const ALL = [
  'sizes',
  'navigation',
  'browser',
  'arcade',
  'first-screen',
  'explorer',
  'bugs',
  'listing',
  'saving',
  'many-saves',
  'sync',
  'large-import',
  'large-save',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;
const unknown = chosen.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". They are: ${ALL.join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| Work | Measured | Beside | Target | Met |\n|---|---|---|---|---|');
for (const name of chosen) {
  for await (const { work, ours, beside, target, isMet } of (
    await import(`./${name}.ts`)
  ).default()) {
    console.log(`| ${work} | ${ours} | ${beside} | ${target} | ${isMet ? 'yes' : '**no**'} |`);
  }
}
