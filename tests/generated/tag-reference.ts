import { groups } from '../../platform/formats/bsml/attributes.ts';
import { tagTable } from '../../platform/formats/bsml/tags.ts';

const names = (joined) =>
  joined
    .split('=')
    .map((name) => `\`${name}\``)
    .join(' = ');
const listed = (attributes, isUnity) =>
  Object.entries(attributes)
    .filter(([, type]) => (type === 'unity') === isUnity)
    .map(([joined]) => names(joined))
    .join(', ');
const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

export const tagReference = () =>
  table(
    ['Tag', 'Draws', 'Sets', 'Own attributes', 'Accepted, no effect'],
    Object.entries(tagTable).map(([joined, { about, groups, own = {}, ignores = [] }]) => [
      names(joined),
      about,
      groups.filter((group) => group !== 'common' && group !== 'unsized').join(', '),
      listed(own, false),
      [listed(own, true), ...ignores.map(names)].filter(Boolean).join(', '),
    ]),
  );

export const attributeReference = () =>
  table(
    ['Set', 'Attributes', 'Accepted, no effect'],
    Object.entries(groups).map(([name, attributes]) => [
      name,
      listed(attributes, false),
      listed(attributes, true),
    ]),
  );
