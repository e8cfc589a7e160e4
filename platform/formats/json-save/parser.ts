import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import { isObject } from '../../../machines/core/objects.ts';
import type { SaveSummary } from '../../../machines/features/saving/format/index.ts';
import { decodeText } from '../../encoding.ts';
import { checkFields } from '../fields.ts';
import { JsonScanner } from '../json-scanner.ts';
import type { Limits } from '../limits.ts';

export const FORMAT = 'json-save';
export const VERSION = 1;
/**
 * A file of this version has `$data`, which says how to read its data. An older engine refuses the
 * file.
 */
export const VERSION_WITH_DATA_NOTE = 2;
/** Extra characters allowed for a member's key and the blanks around it. */
const KEY_ROOM = 4096;
const REQUIRED_KEYS = ['format', 'name', 'scene'];
const BODY_KEYS = ['$picture', 'data'];
const notASave = () => new MenuError('not-a-save', { oldest: VERSION });

/**
 * The contents of a file's `$data`. The same shape describes the newest data that a game can read.
 */
export interface DataNote {
  /** How many migrations the data has been through. */
  version?: number;
  /** The data was encoded by the game's codec. */
  encoded?: boolean;
  /** The data is still the values of the New game page, not the game's own state. */
  isNew?: boolean;
}

export const noteIn = ({ $data }: Record<string, unknown>): DataNote =>
  checkFields(Object($data), { version: 'integer' });

function checkVersions(version: number, fields: Record<string, unknown>, known: DataNote) {
  const { version: ofData = 0, encoded } = noteIn(fields);
  if (version > (fields.$data ? VERSION_WITH_DATA_NOTE : VERSION))
    throw new MenuError('too-new', { version });
  if (ofData > (known.version ?? 0) || (encoded && !known.encoded))
    throw new MenuError('too-new', { version: ofData });
}

function summaryOf(fields: Record<string, unknown>, known: DataNote): SaveSummary {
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
  checkVersions(Number(version), fields, known);
  const { detail, $levels: levels } = fields;
  const line = typeof detail === 'string' && { detail };
  return {
    name,
    scene,
    hardcore,
    playtime,
    sign,
    ...line,
    ...(isObject(levels) && { levels }),
  } as SaveSummary;
}

/** Collects every member except `data`, which is scanned but not kept. */
export function createParser(
  { maxDepth, maxHeaderLength }: Limits,
  known: DataNote,
  onText?: (text: string) => void,
) {
  const fields: Record<string, unknown> = Object.create(null);
  let recent = '';
  let recentStart = 0;
  let lastEnd = 0;
  let isEmpty = true;
  const tooLarge = () => new MenuError('header-too-large', { limit: maxHeaderLength / 2 ** 20 });
  const scanner = new JsonScanner(maxDepth, ({ key, start, end }) => {
    lastEnd = end;
    if (key === 'data') return;
    if (end - start > maxHeaderLength) throw tooLarge();
    fields[key] = JSON.parse(recent.slice(start - recentStart, end - recentStart));
  });
  return {
    /** The menu writes the picture and the data last, so by then the header is whole. */
    header: () =>
      BODY_KEYS.includes(scanner.key) && REQUIRED_KEYS.every((key) => key in fields)
        ? summaryOf(fields, known)
        : undefined,
    recognise(head: Uint8Array) {
      if (/^\s*[^\s{]/.test(decodeText(head.subarray(0, 64)))) throw notASave();
    },
    feed(text: string) {
      isEmpty &&= text.trim() === '';
      const keptFrom =
        scanner.key === 'data' ? recentStart + recent.length : Math.max(lastEnd, recentStart);
      [recent, recentStart] = [recent.slice(keptFrom - recentStart) + text, keptFrom];
      const length = scanner.feed(text);
      if (text.slice(length).trim()) {
        throw new MenuError('damaged-body', {
          position: recentStart + recent.length - text.length + length + 1,
        });
      }
      // A member is refused as soon as it has outgrown the limit, and not only at its end.
      const unfinished = recentStart + recent.length - Math.max(lastEnd, recentStart);
      if (scanner.key !== 'data' && !scanner.isDone && unfinished > maxHeaderLength + KEY_ROOM)
        throw tooLarge();
      onText?.(text);
    },
    end() {
      if (!scanner.isDone) throw new MenuError(isEmpty ? 'empty' : 'cut-short');
      return summaryOf(fields, known);
    },
  };
}
