import { describeVariant, type LayoutProblem, type Shot } from './audit.types.ts';

const STYLE = `
body { margin: 2rem; font: 15px / 1.4 system-ui, sans-serif; color: #1c2230; background: #f6f7f9 }
article { display: flex; flex-wrap: wrap; gap: 1.5rem; padding: 1rem; margin-bottom: 1rem; background: #fff; border-radius: 6px }
article > div { flex: 1 1 20rem }
article img { max-width: min(100%, 40rem); max-height: 26rem; align-self: start }
h3 { margin-top: 0 }
code { padding: 0.1em 0.4em; background: #fde7e7; border-radius: 4px }
section { display: flex; flex-wrap: wrap; gap: 1rem }
figure { margin: 0 }
figure img { display: block; height: 13rem }
figcaption { font-size: 0.8rem; color: #4c566b }`;

const escaped = (text: string) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const imageOf = ({ jpeg, screen, variant }: Shot) =>
  `<img alt="${escaped(`${screen}, ${describeVariant(variant)}`)}" src="data:image/jpeg;base64,${Buffer.from(jpeg).toString('base64')}">`;

const listOf = (tag: string, items: readonly string[]) =>
  `<${tag}>${items.map((item) => `<li>${escaped(item)}</li>`).join('')}</${tag}>`;

const problemOf = ([{ kind, message, path, variants }, shot]: [
  LayoutProblem,
  Shot,
]) => `<article>${imageOf(shot)}<div>
<h3><code>${kind}</code> ${escaped(message.split('\n')[0] ?? '')}</h3>
<p>The way there:</p>${listOf(
  'ol',
  path.map(({ says }) => says),
)}
<details><summary>Found in ${variants.length}</summary>${listOf('ul', variants.map(describeVariant))}</details>
</div></article>`;

const figureOf = (shot: Shot) =>
  `<figure>${imageOf(shot)}<figcaption><b>${escaped(shot.screen)}</b><br>${shot.variant.width} by ${shot.variant.height}</figcaption></figure>`;

/** The report is one HTML file with its pictures inlined. */
export const reportOf = (
  problems: ReadonlyMap<LayoutProblem, Shot>,
  sheet: readonly Shot[],
) => `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Layout audit</title><style>${STYLE}</style>
<h1>Layout audit</h1>
<h2>Problems: ${problems.size}</h2>${[...problems].map(problemOf).join('\n')}
<h2>Every page</h2><section>${sheet.map(figureOf).join('\n')}</section></html>
`;
