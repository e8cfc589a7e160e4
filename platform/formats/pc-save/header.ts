import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import { checkFields, type FieldTypes } from '../fields.ts';

/** The first line of a `.pc` save. */
export interface PcHeader {
  version: string;
  roomName: string;
  coin: number;
  /** 0 Medium, 1 Large, 2 Double Storey, 3 Factory. */
  room: number;
  gravity: boolean;
  hardcore: boolean;
  /** In seconds. */
  playtime: number;
  temperature: number;
  ac: boolean;
  light: boolean;
  /** The creator, or empty. */
  sign: string;
  [unknownField: string]: unknown;
}

export interface HeaderRules {
  oldestVersion: string;
  roomCount: number;
}

export const FIELD_TYPES: FieldTypes = {
  version: 'string',
  roomName: 'string',
  coin: 'integer',
  room: 'integer',
  gravity: 'boolean',
  hardcore: 'boolean',
  playtime: 'number',
  temperature: 'number',
  ac: 'boolean',
  light: 'boolean',
  sign: 'string',
};

/** The game's defaults for absent fields, in the order in which it writes the fields. */
export const ZERO_HEADER: PcHeader = {
  version: '',
  roomName: '',
  coin: 0,
  room: 0,
  gravity: false,
  hardcore: false,
  playtime: 0,
  temperature: 0,
  ac: false,
  light: true,
  sign: '',
};

const partsOf = (version: string) =>
  /^\s*v?(\d+(?:\.\d+)*)/i.exec(version)?.[1]?.split('.').map(Number);

function checkVersion(version: string, { oldestVersion: oldest }: HeaderRules) {
  const parts = partsOf(version);
  if (!parts) throw new MenuError('wrong-type', { field: 'version', expected: 'x.y.z' });
  const differences = (partsOf(oldest) ?? []).map((least, index) => (parts[index] ?? 0) - least);
  if ((differences.find(Boolean) ?? 0) < 0) throw new MenuError('too-old', { version, oldest });
}

export function parseHeader(text: string, rules: HeaderRules): PcHeader {
  const fields: Record<string, unknown> = JSON.parse(text);
  if (!Object.keys(FIELD_TYPES).some((field) => field in fields)) {
    throw new MenuError('not-a-save', { oldest: rules.oldestVersion });
  }
  const header = { ...ZERO_HEADER, ...checkFields(fields, FIELD_TYPES) };
  if (header.version !== '') checkVersion(header.version, rules);
  if (header.room < 0 || header.room >= rules.roomCount)
    throw new MenuError('unknown-room', { room: header.room });
  return header;
}
