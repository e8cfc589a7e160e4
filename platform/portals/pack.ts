// A portal stores text, and has no listing. So all files go into one text, each gzipped.
import { bytesOf, fromBase64, toBase64 } from '../../machines/core/bytes.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Shelf, StoredFile } from '../../machines/core/ports.ts';
import { gunzip, gzip } from '../../machines/features/saving/copy-paste/index.ts';
import { parseName } from '../../machines/features/saving/store/index.ts';
import { parseObject } from '../../machines/features/settings/settings/index.ts';

const FORMAT = 'menu-machines-pack';
const VERSION = 1;

export interface Packed extends Omit<StoredFile, 'head' | 'error'> {
  shelf: Shelf;
  revision: string;
  /** Gzipped, in Base64. */
  body: string;
}

export interface Pack {
  files: readonly Packed[];
  preferences?: string;
  /** The name and date of each file that has been copied from the browser's own store. */
  adopted?: readonly string[];
  /** A text that was in the pack's place and is no pack, such as the game's own earlier save. */
  before?: string;
}

export const textOf = (pack: Pack) => JSON.stringify({ format: FORMAT, version: VERSION, ...pack });

function isPacked(value: unknown) {
  const { shelf, file, revision, body, size, modified } = Object(value);
  return (
    [shelf, file, revision, body].every((each) => typeof each === 'string') &&
    [size, modified].every(Number.isFinite)
  );
}

/** Throws only for the pack of a later version, which must not be written over. */
export function parsePack(text: string): Pack {
  const { format, version, files, preferences, adopted, before } = Object(parseObject(text));
  if (format === FORMAT && version > VERSION) throw new MenuError('too-new', { version });
  const isPack = format === FORMAT && Array.isArray(files) && files.every(isPacked);
  return isPack
    ? { files, preferences, adopted, before }
    : { files: [], before: text || undefined };
}

export const hasDamagedPack = ({ before }: Pack) => before?.slice(0, 100).includes(FORMAT) === true;

export const bodyOf = async (data: Blob) => toBase64(await bytesOf(await gzip(data)));

export async function dataIn({ body, size }: Packed) {
  const parts: BlobPart[] = [];
  const unpacked = await (async () =>
    gunzip(new Blob([fromBase64(body)]), size, (part) => parts.push(part)))().catch(
    () => undefined,
  );
  if (!unpacked?.isSound) throw new MenuError('damaged');
  return new Blob(parts);
}

/**
 * The files that may give way to `added`, in that order. Saves, deleted saves, dead ends, and each
 * save's newest autosave and quicksave are never among them.
 */
export function spareFiles(files: readonly Packed[], added?: Packed): Packed[] {
  const snapshots = files
    .flatMap((packed) => {
      const label = parseName(packed.file);
      return label
        ? { packed, ...label, group: `${packed.shelf} ${label.kind} ${label.file}` }
        : [];
    })
    .sort((a, b) => a.time - b.time);
  const newest = new Map(snapshots.map(({ group, time }) => [group, time]));
  const older = (kind: string) =>
    snapshots.filter(
      (each) => each.kind === kind && !each.isDeadEnd && each.time !== newest.get(each.group),
    );
  // A snapshot is renamed by copying it, and the original is about to be erased anyway.
  const copy = snapshots.find(({ packed }) => packed === added);
  const originals = snapshots.filter(
    ({ packed, group, time }) =>
      group === copy?.group && time === copy.time && packed.body === added?.body,
  );
  return [
    ...[...originals, ...older('autosave')].map(({ packed }) => packed),
    ...files.filter(({ shelf }) => shelf === 'previous').sort((a, b) => a.modified - b.modified),
    ...older('quicksave').map(({ packed }) => packed),
  ].filter((packed) => packed !== added);
}
