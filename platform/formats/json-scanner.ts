import { MenuError } from '../../machines/core/errors/menu-error.ts';

/** A member of the outermost object. Its value lies from `start` up to `end`. */
export interface Member {
  key: string;
  start: number;
  end: number;
  /** The value's first character, which tells its type. */
  opener: string;
}

type Expecting =
  'value' | 'valueOrEnd' | 'key' | 'keyOrEnd' | 'colon' | 'comma' | 'string' | 'escape' | 'bare';

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them inside strings.
const STRING_RUN = /[^"\\\u0000-\u001f]*/y;
const BARE_RUN = /[-+.\w]*/y;
const BARE = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?)$/;
const PARTIAL_ESCAPE = /^u[\da-fA-F]{0,3}$/;
const ESCAPE = /^(["\\/bfnrt]|u[\da-fA-F]{4})$/;

export const isJsonSpace = (char: string) =>
  char === ' ' || char === '\n' || char === '\r' || char === '\t';

function runOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(text);
  return pattern.lastIndex;
}

/**
 * Checks one JSON object that arrives in pieces, in constant memory. `JSON.parse` would need
 * the whole text, block for seconds on a large save, and not tell a cut file from a damaged one.
 */
export class JsonScanner {
  isDone = false;
  /** The key of the outermost object's member that is being read. */
  key = '';
  #expecting: Expecting = 'value';
  readonly #closers: string[] = [];
  #token = '';
  #isKey = false;
  #offset: number;
  #start = 0;
  #opener = '';
  readonly #maxDepth: number;
  readonly #onMember: (member: Member) => void;

  /** Positions count from `offset`. */
  constructor(maxDepth: number, onMember: (member: Member) => void, offset = 0) {
    this.#maxDepth = maxDepth;
    this.#onMember = onMember;
    this.#offset = offset;
  }

  /** Returns how much of `text` belonged to the object. Throws a `MenuError` at a fault. */
  feed(text: string): number {
    let index = 0;
    while (index < text.length && !this.isDone) {
      if (this.#expecting === 'string') index = this.#readString(text, index);
      else if (this.#expecting === 'bare') index = this.#readBare(text, index);
      else this.#read(text.charAt(index), index++);
    }
    this.#offset += index;
    return index;
  }

  #fail(index: number): never {
    throw new MenuError('damaged-body', { position: this.#offset + index + 1 });
  }

  #readString(text: string, from: number): number {
    const index = runOf(STRING_RUN, text, from);
    if (this.#isOuterKey()) this.key += text.slice(from, index);
    if (index === text.length) return index;
    if (text[index] === '\\') this.#expecting = 'escape';
    else if (text[index] !== '"') this.#fail(index);
    else if (this.#isKey) this.#expecting = 'colon';
    else this.#endValue(index + 1);
    return index + 1;
  }

  #readBare(text: string, from: number): number {
    const index = runOf(BARE_RUN, text, from);
    this.#token += text.slice(from, index);
    if (index === text.length) return index;
    if (!BARE.test(this.#token)) this.#fail(index);
    this.#endValue(index);
    return index;
  }

  #readEscape(char: string, index: number) {
    this.#token += char;
    if (PARTIAL_ESCAPE.test(this.#token)) return;
    if (!ESCAPE.test(this.#token)) this.#fail(index);
    if (this.#isOuterKey()) this.key += JSON.parse(`"\\${this.#token}"`);
    this.#token = '';
    this.#expecting = 'string';
  }

  #read(char: string, index: number) {
    const expecting = this.#expecting;
    const closers = this.#closers;
    const mayEnd = expecting === 'comma' || expecting === 'keyOrEnd' || expecting === 'valueOrEnd';
    if (expecting === 'escape') this.#readEscape(char, index);
    else if (isJsonSpace(char)) return;
    else if (mayEnd && char === closers.at(-1)) {
      closers.pop();
      this.#endValue(index + 1);
    } else if (expecting === 'value' || expecting === 'valueOrEnd') this.#beginValue(char, index);
    else if (expecting === 'colon' && char === ':') this.#expecting = 'value';
    else if (expecting === 'comma' && char === ',')
      this.#expecting = closers.at(-1) === '}' ? 'key' : 'value';
    else if ((expecting === 'key' || expecting === 'keyOrEnd') && char === '"') {
      this.#isKey = true;
      this.#expecting = 'string';
      if (this.#isOuterKey()) this.key = '';
    } else this.#fail(index);
  }

  #beginValue(char: string, index: number) {
    const closers = this.#closers;
    if (closers.length === 0 && char !== '{') this.#fail(index);
    if (closers.length === 1) [this.#start, this.#opener] = [this.#offset + index, char];
    this.#isKey = false;
    if (char === '{' || char === '[') {
      if (closers.push(char === '{' ? '}' : ']') > this.#maxDepth) {
        throw new MenuError('too-deep', { limit: this.#maxDepth });
      }
      this.#expecting = char === '{' ? 'keyOrEnd' : 'valueOrEnd';
    } else if (char === '"') this.#expecting = 'string';
    else if (/[-\dtfn]/.test(char)) [this.#token, this.#expecting] = [char, 'bare'];
    else this.#fail(index);
  }

  #endValue(index: number) {
    const depth = this.#closers.length;
    this.#token = '';
    this.#expecting = 'comma';
    this.isDone = depth === 0;
    if (depth === 1)
      this.#onMember({
        key: this.key,
        start: this.#start,
        end: this.#offset + index,
        opener: this.#opener,
      });
  }

  #isOuterKey = () => this.#isKey && this.#closers.length === 1;
}

export function membersOf(text: string): Member[] {
  const members: Member[] = [];
  new JsonScanner(Infinity, (member) => members.push(member)).feed(text);
  return members;
}

/** Sets one member of an object's text, and leaves every other character as it is. */
export function withMember(text: string, key: string, value: string): string {
  const members = membersOf(text);
  const matches = members.filter((member) => member.key === key);
  if (matches.length > 0) {
    return matches.reduceRight(
      (edited, { start, end }) => edited.slice(0, start) + value + edited.slice(end),
      text,
    );
  }
  return text.replace(
    '{',
    () => `{${JSON.stringify(key)}:${value}${members.length > 0 ? ',' : ''}`,
  );
}
