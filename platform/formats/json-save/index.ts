import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import type { Work } from '../../../machines/core/ports.ts';
import type { SceneId } from '../../../machines/features/loading/loading.types.ts';
import type { SaveFormat, SaveSummary } from '../../../machines/features/saves/save-format.ts';
import { decodeText } from '../../encoding.ts';
import { checkFields } from '../fields.ts';
import { JsonScanner, withMember } from '../json-scanner.ts';
import { type Limits, withDefaultLimits } from '../limits.ts';
import { createTextFeeder, feedFile } from '../text-reader.ts';

export interface JsonSave<Data = unknown> extends Partial<SaveSummary> {
  name: string;
  scene: SceneId;
  /** The game's own. In a new game, the values of the New game page. */
  data: Data;
}

const FORMAT = 'json-save';
const VERSION = 1;
const notASave = () => new MenuError('not-a-save', { oldest: VERSION });

function summaryOf(fields: Record<string, unknown>): SaveSummary {
  if (fields.format !== FORMAT) throw notASave();
  const checked = checkFields(fields, {
    version: 'integer',
    name: 'string',
    scene: typeof fields.scene === 'number' ? 'integer' : 'string',
    hardcore: 'boolean',
    playtime: 'number',
    sign: 'string',
  });
  const {
    version = VERSION,
    name = '',
    scene = 0,
    hardcore = false,
    playtime = 0,
    sign = '',
  } = checked;
  if (Number(version) > VERSION) throw new MenuError('too-new', { version: Number(version) });
  return { name, scene, hardcore, playtime, sign } as SaveSummary;
}

/** Collects every member but `data`, whose text it lets go by. */
function createParser({ maxDepth, maxHeaderLength }: Limits, onText?: (text: string) => void) {
  const fields: Record<string, unknown> = Object.create(null);
  let recent = '';
  let recentStart = 0;
  let isEmpty = true;
  const tooLarge = () => new MenuError('header-too-large', { limit: maxHeaderLength / 2 ** 20 });
  const scanner = new JsonScanner(maxDepth, ({ key, start, end }) => {
    if (key === 'data') return;
    if (end - start > maxHeaderLength) throw tooLarge();
    fields[key] = JSON.parse(recent.slice(start - recentStart, end - recentStart));
  });
  return {
    fields,
    /** The menu writes `data` last, so by then the header is whole. */
    hasHeader: () =>
      scanner.key === 'data' && 'format' in fields && 'name' in fields && 'scene' in fields,
    recognise(head: Uint8Array) {
      if (/^\s*[^\s{]/.test(decodeText(head.subarray(0, 64)))) throw notASave();
    },
    feed(text: string) {
      isEmpty &&= text.trim() === '';
      if (scanner.key === 'data') [recent, recentStart] = ['', recentStart + recent.length];
      recent += text;
      const length = scanner.feed(text);
      if (text.slice(length).trim()) {
        throw new MenuError('damaged-body', {
          position: recentStart + recent.length - text.length + length + 1,
        });
      }
      onText?.(text);
    },
    end() {
      if (!scanner.isDone) throw new MenuError(isEmpty ? 'empty' : 'cut-short');
      return summaryOf(fields);
    },
  };
}

/** Saves as one JSON object, for any game. New games start in `scene`, by default `Game`. */
export function jsonSave<Data = unknown>(
  options: { scene?: SceneId; extension?: string } & Partial<Limits> = {},
): SaveFormat<JsonSave<Data>> {
  const { scene = 'Game', extension = '.json' } = options;
  const limits = withDefaultLimits(options);

  async function readText(data: Blob, work?: Work) {
    let text = '';
    const parser = createParser(limits, (piece) => {
      text += piece;
    });
    await feedFile(data, parser, limits, work);
    return { summary: parser.end(), text };
  }

  return {
    extension,
    maxFileBytes: limits.maxFileBytes,
    summarise(head, isWholeFile) {
      const parser = createParser(limits);
      createTextFeeder(parser).feed(head);
      if (isWholeFile) return parser.end();
      return parser.hasHeader() ? summaryOf(parser.fields) : undefined;
    },
    async validate(data, work) {
      const parser = createParser(limits);
      await feedFile(data, parser, limits, work);
      parser.end();
      return data;
    },
    async read(data, work) {
      const { summary, text } = await readText(data, work);
      const { format: _format, version: _version, ...save } = JSON.parse(text);
      return { save: { ...save, ...summary }, summary };
    },
    write: ({ data, ...header }) =>
      new Blob([JSON.stringify({ format: FORMAT, version: VERSION, ...header, data })]),
    create: (name, data) => ({ name, scene, data: data as Data }),
    rename: async (data, name) =>
      new Blob([withMember((await readText(data)).text, 'name', JSON.stringify(name))]),
  };
}
