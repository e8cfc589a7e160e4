import type { zipMessages } from './arrival-messages.ts';
import type { unknownMessage } from './unknown-error.ts';

/** The messages of every feature that may fetch code. */
export const codeMessages = {
  'error.missing-code':
    'A part of the game could not be fetched. Check the connection, then reload.',
};

/** The messages of every feature that stores something. */
export const storageMessages = {
  'error.unreadable': 'The file could not be read: {cause}',
  'error.no-permission': 'No permission to read the file.',
  'error.write-denied': 'No permission to write.',
  'error.storage-full': 'There is no storage space left.',
  'error.not-found': 'The file no longer exists.',
  ...codeMessages,
};

/** What can be wrong with a file. */
export const fileMessages = {
  'error.empty': 'The file is empty.',
  'error.not-a-save': 'This is not a save file. Saves from version {oldest} on are supported.',
  'error.cut-short': 'The file is cut short: its end is missing.',
  'error.damaged-body': 'The save is damaged near character {position}.',
  'error.wrong-type': 'The field "{field}" must be of type {expected}.',
  'error.damaged': 'The data is damaged.',
  'error.not-a-backup': 'This is not a backup.',
  'error.too-many': 'It holds more than {limit} files.',
  'error.bad-data': 'The save has a bad value at {field}: {cause}',
  'error.not-migrated': 'The save could not be brought up to date: {cause}',
  'error.too-old': 'The save is from version {version}. The oldest supported is {oldest}.',
  'error.too-new': 'The save is from version {version}, which is newer than this game.',
  'error.unknown-room': 'The save is in room {room}, which this game does not have.',
  'error.too-large': 'The file is larger than {limit} MiB.',
  'error.header-too-large': 'The header is larger than {limit} MiB.',
  'error.too-deep': 'The save is nested more than {limit} levels deep.',
  'error.conflict': 'The save was changed elsewhere in the meantime.',
  'error.no-answer': 'The storage has not answered.',
  'error.read-only': 'This game cannot be saved here.',
  'error.bad-name': '"{name}" cannot be used as a name.',
  'error.wrong-encoding':
    'The file is not UTF-8 near character {position}. It may be in Windows-1252 or another legacy encoding: save it as UTF-8.',
  'error.cancelled': 'Cancelled.',
};

type Key = keyof (typeof unknownMessage &
  typeof storageMessages &
  typeof fileMessages &
  typeof zipMessages);

type CodeIn<Each> = Each extends `error.${infer Code}` ? Code : never;

/** Says which kind of failure a `MenuError` is. */
export type ErrorCode = CodeIn<Key>;
