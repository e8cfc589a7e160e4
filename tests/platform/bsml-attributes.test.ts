// What the tag reference lists as having an effect on the drawing has one, on each tag that lists it.
import { bsmlView } from 'menu-machines/bsml';
import { expect, test } from 'vitest';
import { builtInTags, tagTable } from '../../platform/formats/bsml/tags.ts';

const SAMPLES = {
  text: ['one', 'two'],
  number: ['2', '47'],
  numbers: ['2 3', '47 48'],
  flag: ['true', 'false'],
  color: ['red', 'blue'],
};
const OWN_SAMPLES = { align: ['Left', 'Right'], increment: ['0.5', '3'] };
/** These show only once something happens, which bsml-view.test.ts sees to. */
const BEHAVIOUR =
  /^(id|tags|apply-on-change|bind-value|clear-on-open|tab-tag|tab-name|tab-name-key|(left|right)-button-tag)$/;
/** What an attribute needs beside it. */
const BESIDE = {
  'rich-text': { text: '&lt;b>a' },
  'bg-color': { bg: 'panel' },
  'bg-color0': { bg: 'panel' },
  'bg-color1': { bg: 'panel' },
  max: { value: 'five' },
};

function drawn(tag, attributes) {
  const { required, attributes: known } = builtInTags.get(tag);
  const all = {
    id: 'it',
    ...Object.fromEntries(required.map((name) => [name, 'items'])),
    ...(known.has('src') && { src: 'a.png' }),
    ...(known.has('contents') && { data: 'items' }),
    ...attributes,
  };
  const written = Object.entries(all).map(([name, value]) => `${name}="${value}"`);
  const view = bsmlView(
    `<${tag} ${written.join(' ')}><text text="a"/></${tag}>`,
    { items: ['a', 'b', 'c'], five: 5 },
    { resolveImage: (source) => source, onWarning() {} },
  );
  if (/^modal|submenu/.test(tag)) view.get('it').show();
  return JSON.stringify(view.elements());
}

const tags = [...new Set([...builtInTags.values()])].filter(
  ({ name }) => !name.startsWith('macro.'),
);

test.each(tags)('each attribute of <$name> changes what is drawn', ({ name: tag, attributes }) => {
  const idle = [...attributes].flatMap(([spelling, { name, type }]) => {
    const samples = Array.isArray(type)
      ? type
      : SAMPLES[type] && (OWN_SAMPLES[name] ?? SAMPLES[type]);
    if (spelling !== name || !samples || BEHAVIOUR.test(name)) return [];
    const looks = samples.map((value) => drawn(tag, { ...BESIDE[name], [name]: value }));
    return new Set([...looks, drawn(tag, BESIDE[name])]).size > 1 ? [] : name;
  });
  const [, { ignores = [] }] = Object.entries(tagTable).find(
    ([names]) => names.split('=')[0] === tag,
  );
  expect(idle.toSorted()).toEqual(ignores.toSorted());
});
