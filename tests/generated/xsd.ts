import { type AttributeType, groups } from '../../platform/formats/bsml/attributes.ts';
import { type TagRow, tagTable } from '../../platform/formats/bsml/tags.ts';

const PATTERNS: Partial<Record<string, string>> = {
  number: '[-+]?[0-9]*\\.?[0-9]+',
  numbers: '[-+]?[0-9]*\\.?[0-9]+( +[-+]?[0-9]*\\.?[0-9]+)*',
  flag: '[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]',
};

const restriction = (facets: string) =>
  `<xs:simpleType><xs:restriction base="xs:string">${facets}</xs:restriction></xs:simpleType>`;

function attribute(name: string, type: AttributeType): string {
  if (typeof type === 'string')
    return `<xs:attribute name="${name}" type="${type in PATTERNS ? type : 'xs:string'}"/>`;
  const listed = restriction(type.map((value) => `<xs:enumeration value="${value}"/>`).join(''));
  return `<xs:attribute name="${name}"><xs:simpleType><xs:union memberTypes="hostValue">${listed}</xs:union></xs:simpleType></xs:attribute>`;
}

const attributesIn = (attributes: Record<string, AttributeType>) =>
  Object.entries(attributes).flatMap(([names, type]) =>
    names.split('=').map((name) => `  ${attribute(name, type)}`),
  );

/** An XML Schema of the built-in tags, for completion in an editor. */
export function bsmlSchema(): string {
  const tags = Object.entries<TagRow>(tagTable).map(([joined, row]) => ({
    names: joined.split('='),
    row,
  }));
  const named = (name: string, pattern: string) =>
    restriction(`<xs:pattern value="${pattern}"/>`).replace('>', ` name="${name}">`);
  const lines = [
    named('hostValue', '~.+'),
    ...Object.entries(PATTERNS).map(([name, pattern]) => named(name, `~.+|${pattern}`)),
    '<xs:element name="anyTag" abstract="true"/>',
    ...Object.entries(groups).flatMap(([name, attributes]) => [
      `<xs:attributeGroup name="${name}">`,
      ...attributesIn(attributes),
      '</xs:attributeGroup>',
    ]),
    ...tags.flatMap(({ names, row }) => [
      `<xs:complexType name="${names[0]}-tag">`,
      `  <xs:annotation><xs:documentation>${row.about}</xs:documentation></xs:annotation>`,
      '  <xs:sequence><xs:element ref="anyTag" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>',
      ...row.groups.map((group) => `  <xs:attributeGroup ref="${group}"/>`),
      ...attributesIn(row.own ?? {}),
      '</xs:complexType>',
      ...names.map(
        (name) => `<xs:element name="${name}" type="${names[0]}-tag" substitutionGroup="anyTag"/>`,
      ),
    ]),
  ];
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n  ${lines.join('\n  ')}\n</xs:schema>\n`;
}
