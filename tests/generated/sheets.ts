import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { projectRoot } from '../support/serve.ts';

const looks = Object.entries(import.meta.glob('../../machines/features/*/*/look.css')).map(
  ([path]) => path.slice(6),
);

async function minified(path, external) {
  const entryPoints = [join(projectRoot, path)];
  const { outputFiles } = await build({
    entryPoints,
    external,
    bundle: true,
    minify: true,
    write: false,
  });
  // The minifier leaves the blanks in a custom property's value.
  return outputFiles[0].text
    .replace(/@import".*?";/, '')
    .replace(/(--[\w-]+:|[,(]) +/g, '$1')
    .replace(/ (\/) | (\))/g, '$1$2')
    .trim();
}

/** The themes as a module, for games that link no CSS. The others lie over the classic one. */
export async function sheetsModule() {
  const overlay = (name) => minified(`ui/theme/${name}.css`, ['./classic.css']);
  const sheets = [
    [
      'The standard look, without what the features bring.',
      'classicTheme',
      await minified('ui/theme/classic.css', ['./parts/features.css']),
    ],
    ['Bright and round, for the `theme` option.', 'bubbleTheme', await overlay('bubble')],
    ['Framed windows and a cursor, for the `theme` option.', 'pixelTheme', await overlay('pixel')],
  ];
  const exports = sheets.map(
    ([doc, name, css]) =>
      `\n/** ${doc} */\nexport const ${name}: string = ${JSON.stringify(css)};\n`,
  );
  return `// Made from the CSS files beside it by \`npm run generate\`.\n${exports.join('')}`;
}

/** Each feature's `look.css` as a module beside it, and all of them as one part of the linked themes. By path. */
export async function featureSheets() {
  const modules = looks.map(async (path) => [
    path.replace('look.css', 'css.ts'),
    `// Made from look.css by \`npm run generate\`.\n\nexport const css: string = ${JSON.stringify(await minified(path))};\n`,
  ]);
  const all = looks.map((path) => readFileSync(join(projectRoot, path), 'utf8'));
  return [
    ...(await Promise.all(modules)),
    [
      'ui/theme/parts/features.css',
      ["/* Made from each feature's look.css by `npm run generate`. */\n", ...all].join('\n'),
    ],
  ];
}
