// Lays out what `types.ts` has found as Markdown tables.
import { alternativesOf, propertiesOf, recordsIn } from './types.ts';

/** The reference's index explains these once, or they have a page of their own. */
const EXPLAINED = /^(Message|ErrorView|Failure|Attachable|\w+Options)\b/;

const cell = (text) => text.replaceAll('|', '\\|');
const code = (text) => `\`${cell(text)}\``;
const labelOf = ({ name, isOptional }) => `${name}${isOptional ? '?' : ''}`;

const table = (headings, rows) =>
  rows.length > 0 &&
  [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

export const propertyTable = (heading, properties) =>
  table(
    [heading, 'Type', 'Meaning'],
    properties.map((each) => [code(labelOf(each)), code(each.text), cell(each.doc)]),
  );

export const eventTable = (events) =>
  table(
    ['Type', 'Carries', 'Meaning'],
    events.map(({ name, fields, doc }) => {
      const notes = fields.flatMap((field) => (field.doc ? `\`${field.name}\`: ${field.doc}` : []));
      return [
        code(name),
        fields.map((field) => code(`${labelOf(field)}: ${field.text}`)).join(', '),
        doc && cell([doc, ...notes].join('<br>')),
      ];
    }),
  );

/** The properties of the record among the things that a value may be, or may list. */
export function partsOf({ type }) {
  const records = alternativesOf(type).map(propertiesOf);
  const isText = (record) => record[0].name === 'key';
  return records.find((record) => record.length > 0 && !isText(record)) ?? [];
}

/** A value, and then its parts under their whole paths. A record with no comment needs no row. */
export function withParts(value) {
  const parts = EXPLAINED.test(value.text) ? [] : partsOf(value);
  if (!parts.some(({ doc }) => doc)) return [value];
  const list = value.text.endsWith('[]') ? '[]' : '';
  const orNull = value.text.endsWith('| null') ? ' | null' : '';
  const isUnion = alternativesOf(value.type).length > 1;
  const text = isUnion ? value.text : `object${list}${orNull}`;
  return [
    ...(value.doc || text !== 'object' ? [{ ...value, text, type: undefined }] : []),
    ...parts.flatMap((part) =>
      withInlineParts({ ...part, name: `${value.name}${list}.${part.name}` }),
    ),
  ];
}

/** Leaves a record that has a name to `recordTables`, and an event to its own row. */
export const withInlineParts = (value) =>
  /^\{(?! type:)/.test(value.text) ? withParts(value) : [value];

/** A table for each record that these values name, and for each that those name in turn. */
export function recordTables(values) {
  const records = new Map();
  const visit = ({ type, text }) => {
    for (const { name, properties } of type && /[A-Z]/.test(text) ? recordsIn(type) : []) {
      if (records.has(name) || EXPLAINED.test(name) || !text.match(/\w+/g).includes(name)) continue;
      records.set(name, properties);
      properties.forEach(visit);
    }
  };
  values.forEach(visit);
  return [...records].flatMap(([name, properties]) => [
    `### ${name}`,
    propertyTable('Field', properties),
  ]);
}
