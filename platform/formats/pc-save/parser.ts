import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import { decodeText, encodingOf } from '../../encoding.ts';
import { isJsonSpace, JsonScanner, type Member } from '../json-scanner.ts';
import type { Limits } from '../limits.ts';
import type { TextParser } from '../text-reader.ts';
import { type HeaderRules, type PcHeader, parseHeader } from './header.ts';
import { mask } from './mask.ts';

/** Saves before 1.7.0 are a .NET BinaryFormatter string. */
const LEGACY_MAGIC = [0, 1, 0, 0, 0, 255, 255, 255, 255];
const USUAL_START = new TextEncoder().encode(mask('{'));
const BLANKS = ' \t\r\n\ufeff';
/** Blanks and byte-order marks, outside the mask or under it. */
const PADDING = new RegExp(`^[${BLANKS}${mask(BLANKS)}]*`);
/** Blanks that an editor added to a masked file look like this after unmasking. */
const STRAY_BLANKS = mask(' \t\r\n');
const BODY_TYPES = new Map([
  ['playerData', ['{', 'object']],
  ['itemData', ['[', 'array']],
]);

function checkBodyMember({ key, opener }: Member) {
  const [expectedOpener, expected = ''] = BODY_TYPES.get(key) ?? [opener];
  if (opener !== expectedOpener && opener !== 'n')
    throw new MenuError('wrong-type', { field: key, expected });
}

/** Reads a `.pc` file in pieces, in each of the forms that editors leave it in. */
export class PcParser implements TextParser {
  header: PcHeader | undefined;
  headerText = '';
  /** Whether the game itself could read the file. */
  isNative = true;
  private phase: 'padding' | 'header' | 'gap' | 'body' | 'end' = 'padding';
  private isMasked = true;
  private hasLineBreak = false;
  private position = 0;
  private scanner: JsonScanner;
  private readonly rules: HeaderRules & Limits;
  private readonly onBody: ((text: string) => void) | undefined;

  /** Without `onBody` it stops after the header. */
  constructor(rules: HeaderRules & Limits, onBody?: (text: string) => void) {
    this.rules = rules;
    this.onBody = onBody;
    this.scanner = new JsonScanner(rules.maxDepth, () => {});
  }

  recognise(head: Uint8Array) {
    if (USUAL_START.every((byte, index) => head[index] === byte)) return;
    if (LEGACY_MAGIC.every((byte, index) => head[index] === byte)) {
      const version = /version=([^\r\n]{1,32})/.exec(
        new TextDecoder().decode(head.subarray(0, 256)),
      )?.[1];
      if (version) throw new MenuError('too-old', { version, oldest: this.rules.oldestVersion });
    }
    const opener = decodeText(head.subarray(0, 64)).replace(PADDING, '').charAt(0);
    if (opener !== '' && opener !== '{' && opener !== mask('{')) throw this.notASave();
    this.isNative = encodingOf(head) === 'utf-8';
  }

  feed(raw: string) {
    const unpadded = this.phase === 'padding' ? this.skipPadding(raw) : raw;
    let text = this.isMasked ? mask(unpadded) : unpadded;
    while (text !== '' && (this.onBody || !this.header)) {
      const length = this.read(text);
      this.position += length;
      text = text.slice(length);
    }
  }

  /** Throws unless the text so far is a whole save. */
  end(): PcHeader {
    if (this.phase === 'padding') throw new MenuError('empty');
    if (!this.header || this.phase === 'body') throw new MenuError('cut-short');
    this.isNative &&= this.hasLineBreak;
    return this.header;
  }

  private notASave = () => new MenuError('not-a-save', { oldest: this.rules.oldestVersion });

  private skipPadding(raw: string): string {
    const text = raw.replace(PADDING, '');
    if (text.length < raw.length) this.isNative = false;
    if (text === '') return text;
    this.phase = 'header';
    this.isMasked = !text.startsWith('{');
    this.isNative &&= this.isMasked;
    return text;
  }

  /** Returns how much of `text` it has dealt with. */
  private read(text: string): number {
    if (this.phase === 'header') return this.readHeader(text);
    if (this.phase !== 'body') return this.readBetween(text);
    const length = this.scanner.feed(text);
    this.onBody?.(text.slice(0, length));
    if (this.scanner.isDone) this.phase = 'end';
    return length;
  }

  private readHeader(text: string): number {
    const { maxHeaderLength } = this.rules;
    let length: number;
    try {
      length = this.scanner.feed(text);
    } catch (error) {
      const isOtherText =
        (error as MenuError).code === 'damaged-body' &&
        !/"(version|roomName)"/.test(this.headerText + text);
      throw isOtherText ? this.notASave() : error;
    }
    this.headerText += text.slice(0, length);
    if (this.headerText.length > maxHeaderLength) {
      throw new MenuError('header-too-large', { limit: maxHeaderLength / 2 ** 20 });
    }
    if (this.scanner.isDone) {
      this.header = parseHeader(this.headerText, this.rules);
      this.phase = 'gap';
      // The game takes the first line for the header.
      this.isNative &&= !this.headerText.includes('\n');
    }
    return length;
  }

  private readBetween(text: string): number {
    let index = 0;
    for (; index < text.length; index++) {
      const char = text.charAt(index);
      if (char === '\n') this.hasLineBreak ||= this.phase === 'gap';
      else if (this.isMasked && STRAY_BLANKS.includes(char)) this.isNative = false;
      else if (!isJsonSpace(char)) break;
    }
    if (index === text.length) return index;
    if (this.phase === 'end')
      throw new MenuError('damaged-body', { position: this.position + index + 1 });
    this.phase = 'body';
    this.scanner = new JsonScanner(this.rules.maxDepth, checkBodyMember, this.position + index);
    return index;
  }
}
