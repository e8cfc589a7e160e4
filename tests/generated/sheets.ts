import { join } from 'node:path';
import { build } from 'esbuild';
import { projectRoot } from '../support/serve.ts';

async function minified(name, external) {
  const entryPoints = [join(projectRoot, `ui/theme/${name}.css`)];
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
    .trim();
}

/** The themes as a module, for games that link no CSS. The others lie over the classic one. */
export async function sheetsModule() {
  const overlay = (name) => minified(name, ['./classic.css']);
  const sheets = [
    ['The standard look.', 'classicTheme', await minified('classic')],
    ['Bright and round, for the `theme` option.', 'bubbleTheme', await overlay('bubble')],
    ['Framed windows and a cursor, for the `theme` option.', 'pixelTheme', await overlay('pixel')],
  ];
  const exports = sheets.map(
    ([doc, name, css]) =>
      `\n/** ${doc} */\nexport const ${name}: string = ${JSON.stringify(css)};\n`,
  );
  return `// Made from the CSS files beside it by \`npm run generate\`.\n${exports.join('')}`;
}
