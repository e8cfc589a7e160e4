import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { own } from '../../../machines/core/json.ts';
import type { Element } from '../../../machines/core/pages/element.types.ts';
import { suggest } from '../../suggest.ts';
import { type AttributeType, expectation, groups } from './attributes.ts';
import { decodeMarkup } from './decode.ts';
import { BsmlError, located, type Position } from './error.ts';
import { builtInTags, type Tag, toTag } from './tags.ts';

/** A tag of the game's own. */
export interface CustomTag {
  /** The tag's own attributes, besides those that every tag has. */
  attributes?: readonly string[];
  /**
   * In `attributes`, each `~name` is already replaced by the host's value. `call` runs the host's
   * action that an attribute names.
   */
  render(node: {
    id: string;
    attributes: Record<string, string | undefined>;
    children: Element[];
    call(attribute: string, ...args: unknown[]): unknown;
  }): Element;
}

export interface ParseOptions {
  /** The file name to show in errors and warnings. */
  file?: string;
  tags?: Record<string, CustomTag>;
  /** In characters. By default 1 Mi. */
  maxLength?: number;
  /** By default 64. */
  maxDepth?: number;
}

export interface Attribute {
  text: string;
  type: AttributeType;
  at: Position;
}

export interface BsmlNode {
  /**
   * The tag's main name, even if an alias was written. Attributes are keyed by their main names
   * too.
   */
  tag: string;
  attributes: Record<string, Attribute>;
  children: BsmlNode[];
  at: Position;
}

export interface BsmlDocument {
  root: BsmlNode;
  /** Each as `file:line:column: cause`. */
  warnings: string[];
}

const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')|>/g;

const childrenOf = ({ children }: XmlElement) =>
  children.filter((child) => child instanceof XmlElement);

function createLocator(text: string, file: string) {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset: number): Position => {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((lineStarts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (lineStarts[low] as number) + 1 };
  };
}

/** The XML parser knows where elements start, but not where their attributes do. */
function attributeOffsets(text: string, start: number): Map<string, number> {
  const offsets = new Map<string, number>();
  ATTRIBUTE.lastIndex = start;
  for (let match = ATTRIBUTE.exec(text); match?.[1]; match = ATTRIBUTE.exec(text))
    offsets.set(match[1], match.index + 1);
  return offsets;
}

function readXml(text: string, locate: (offset: number) => Position, tooDeep: string): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    if (!(error instanceof XmlError)) throw new BsmlError(locate(0), tooDeep);
    const cause = error.message.replace(/ \(line \d+, column \d+\)[\s\S]*/, '');
    // The error's own line and column are wrong after an emoji, so use `pos`, which counts code
    // points.
    throw new BsmlError(locate([...text].slice(0, error.pos).join('').length), `${cause}.`);
  }
}

/** Checks markup without a host. Throws a `BsmlError` that names file, line, column and cause. */
export function parseBsml(source: string | Uint8Array, options: ParseOptions = {}): BsmlDocument {
  const { file = 'markup', tags, maxLength = 2 ** 20, maxDepth = 64 } = options;
  const start = { file, line: 1, column: 1 };
  const tooLong = () =>
    new BsmlError(start, `The file is too large: the limit is ${maxLength} characters.`);
  // No encoding takes more than four bytes for a character.
  if (source.length > maxLength * 4) throw tooLong();
  const text = (typeof source === 'string' ? source : decodeMarkup(source))
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
  if (text.length > maxLength) throw tooLong();

  const locate = createLocator(text, file);
  const tooDeep = `The markup is nested too deep: the limit is ${maxDepth} levels.`;
  const warnings: string[] = [];
  // An undeclared legacy code page cannot be identified, so warn instead of guessing.
  const undecoded = text.indexOf('\ufffd');
  if (undecoded >= 0)
    warnings.push(
      located(locate(undecoded), 'This character is not UTF-8. Save the file as UTF-8.'),
    );

  function tagFor(name: string, at: Position): Tag {
    const custom = own(tags, name);
    const tag = custom
      ? toTag(name, {
          ...groups.common,
          ...groups.size,
          ...Object.fromEntries((custom.attributes ?? []).map((each) => [each, 'text'])),
        })
      : builtInTags.get(name);
    if (tag) return tag;
    throw new BsmlError(
      at,
      `Unknown tag <${name}>.${suggest(name, [...builtInTags.keys(), ...Object.keys(tags ?? {})])}`,
    );
  }

  function attributesFor(element: XmlElement, tag: Tag): BsmlNode['attributes'] {
    const attributes: BsmlNode['attributes'] = {};
    const offsets = attributeOffsets(text, element.start);
    for (const [written, value] of Object.entries(element.attributes)) {
      if (/^(xmlns|xsi)(:|$)/.test(written)) continue;
      const at = locate(offsets.get(written) ?? element.start);
      const { name = '', type } = tag.attributes.get(written) ?? {};
      const expected = type && !value.startsWith('~') ? expectation(type, value) : undefined;
      const mistake = `${written} must be ${expected}, not "${value}".`;
      // An invalid colour only warns, as an unknown attribute does. It should not break the whole
      // page.
      if (expected && type !== 'color') throw new BsmlError(at, mistake);
      if (expected) warnings.push(located(at, mistake));
      else if (type) attributes[name] = { text: value, type, at };
      else
        warnings.push(
          located(
            at,
            `<${element.name}> has no attribute "${written}".${warnings.length < 100 ? suggest(written, tag.attributes.keys()) : ''}`,
          ),
        );
    }
    return attributes;
  }

  /**
   * Runs before attributes are checked: in a file written for unknown tags, the tag is the real
   * fault and odd values only follow from it.
   */
  function checkTags(element: XmlElement, depth: number) {
    if (depth > maxDepth) throw new BsmlError(locate(element.start), tooDeep);
    tagFor(element.name, locate(element.start));
    for (const child of childrenOf(element)) checkTags(child, depth + 1);
  }

  function convert(element: XmlElement): BsmlNode {
    const at = locate(element.start);
    const tag = tagFor(element.name, at);
    const attributes = attributesFor(element, tag);
    const missing = tag.required.find((name) => !(name in attributes));
    if (missing) throw new BsmlError(at, `<${element.name}> needs the attribute "${missing}".`);
    if (element.children.some((child) => child instanceof XmlText && child.text.trim())) {
      warnings.push(located(at, `The text inside <${element.name}> is not shown. Use text="...".`));
    }
    return { tag: tag.name, attributes, at, children: childrenOf(element).map(convert) };
  }

  const root = readXml(text, locate, tooDeep);
  checkTags(root, 1);
  return { root: convert(root), warnings };
}
