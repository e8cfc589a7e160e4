// Zips as a backup needs them, over zip.js. The library is fetched when the first one is read or written.

import type { FileEntry } from '@zip.js/zip.js';
import { bytesOf } from '../../../core/bytes.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import { beginsAsZip } from './signature.ts';

export interface ZipLimits {
  /**
   * The largest unpacked size of a backup, in bytes. A larger one is refused as `too-large`. By
   * default 1 GiB.
   */
  maxBytes: number;
  /**
   * The most files that a backup may hold. One with more is refused as `too-many`. By default
   * 20,000.
   */
  maxFiles: number;
}

export interface ZipEntry {
  path: string;
  /** The path's bytes, where they are not Unicode. `path` then reads them as CP437, which is a guess. */
  legacyPath?: Uint8Array;
  size: number;
  /** In ms since 1970. The present time where the zip has no date. */
  modified: number;
  /** Checks the size and the checksum. */
  read(): Promise<Blob>;
  /** The first few kB, for which a large entry need not be unpacked. */
  head(): Promise<Uint8Array>;
}

/** No entry is ever extracted to its path, so a path with `..` is no reason to refuse a zip. */
const READING = { useWebWorkers: false, checkCrc32: true, filenameValidation: 'tolerant' } as const;
/** Info-ZIP's `unzip` takes the names for UTF-8 only where a zip says that it was made on Unix. */
const WRITING = { useWebWorkers: false, versionMadeBy: 0x314, dataDescriptor: false };
const [STORED, DEFLATED] = [0, 8];
const ENTRY_HEAD_BYTES = 2 ** 13;
/**
 * A zip up to this size is read into memory, as each read of a Blob is slow and an entry takes
 * three.
 */
const LARGEST_IN_MEMORY = 2 ** 25;
/** A Mac adds an extra entry for each file and each folder. */
const ENTRIES_PER_FILE = 4;
/** Programs that store no date write the format's earliest date, in 1980. */
const FIRST_REAL_DATE = Date.UTC(1981, 0);
/**
 * Matches the paths to leave out. After a byte above ASCII, a backslash may be the second half of a
 * Japanese or Chinese letter.
 */
const IGNORED_PATH = /(^|\/|[ -~]\\)(__MACOSX[/\\]|\.[^/\\]*$|$)/;

export function checkLimits(files: number, bytes: number, { maxFiles, maxBytes }: ZipLimits) {
  if (files > maxFiles) throw new MenuError('too-many', { limit: maxFiles });
  if (bytes > maxBytes) throw new MenuError('too-large', { limit: maxBytes / 2 ** 20 });
}

export async function writeZip(files: readonly { path: string; data: Blob; modified: number }[]) {
  const { BlobReader, BlobWriter, ZipWriter } = await import('./zip-library.ts');
  const writer = new ZipWriter(new BlobWriter(), WRITING);
  for (const { path, data, modified } of files)
    await writer.add(path, new BlobReader(data), { lastModDate: new Date(modified) });
  return writer.close();
}

/**
 * The library throws plain errors, which get `code`. The platform's errors, as for a file that has
 * gone, say more and are kept.
 */
function refusalFor(error: unknown, code: MenuError['code']) {
  return error instanceof MenuError || error instanceof DOMException ? error : new MenuError(code);
}

function obstacleIn({ encrypted, compressionMethod }: FileEntry) {
  if (encrypted) return new MenuError('encrypted');
  const isKnown = compressionMethod === STORED || compressionMethod === DEFLATED;
  return isKnown ? undefined : new MenuError('unknown-method');
}

/** Stops once it has more than `wanted` bytes, in which case the checksum is not checked. */
async function inflate(entry: FileEntry, wanted = Infinity) {
  const obstacle = obstacleIn(entry);
  if (obstacle) throw obstacle;
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  function write(part: Uint8Array<ArrayBuffer>) {
    size += part.length;
    parts.push(part);
    if (size > Math.min(wanted, entry.uncompressedSize)) throw new MenuError('damaged');
  }
  await entry.getData(new WritableStream({ write })).catch((error: unknown) => {
    if (size <= wanted) throw refusalFor(error, 'damaged');
  });
  return new Blob(parts);
}

function entryOf(entry: FileEntry, path: string): ZipEntry {
  const { uncompressedSize: size, rawFilename, filenameUTF8, lastModDate } = entry;
  const isLegacy = !filenameUTF8 && rawFilename.some((byte) => byte > 0x7f);
  /** A small entry fits in its head, so it is unpacked once for both `head` and `read`. */
  let whole: Promise<Blob> | undefined;
  return {
    path,
    ...(isLegacy && { legacyPath: rawFilename }),
    size,
    modified: Number(lastModDate) >= FIRST_REAL_DATE ? Number(lastModDate) : Date.now(),
    read: () => whole ?? inflate(entry),
    async head() {
      if (size <= ENTRY_HEAD_BYTES) whole ??= inflate(entry);
      const data = await (whole ?? inflate(entry, ENTRY_HEAD_BYTES));
      return bytesOf(data.slice(0, ENTRY_HEAD_BYTES));
    },
  };
}

async function* directoryOf(zip: Blob) {
  const { BlobReader, Uint8ArrayReader, ZipReader } = await import('./zip-library.ts');
  const source =
    zip.size > LARGEST_IN_MEMORY ? new BlobReader(zip) : new Uint8ArrayReader(await bytesOf(zip));
  try {
    yield* new ZipReader(source, READING).getEntriesGenerator();
  } catch (error) {
    if (!(await beginsAsZip(zip))) throw refusalFor(error, 'not-a-backup');
    if (/encrypted/i.test(String(error))) throw new MenuError('encrypted');
    const hasEnd = (await zip.slice(-(2 ** 16)).text()).includes('PK\x05\x06', 1);
    throw refusalFor(error, hasEnd ? 'damaged' : 'cut-short');
  }
}

/**
 * Reads only the directory, which is enough to refuse a zip that is past the limits. Folders, links,
 * dot files and a Mac's `__MACOSX` are left out.
 */
export async function readZip(zip: Blob, limits: ZipLimits): Promise<ZipEntry[]> {
  if ((await zip.slice(0, 1).arrayBuffer()).byteLength === 0) throw new MenuError('empty');
  const entries: ZipEntry[] = [];
  let [count, bytes, isAnyReadable] = [0, 0, false];
  let obstacle: MenuError | undefined;
  for await (const entry of directoryOf(zip)) {
    const path = entry.filename.replaceAll('\\', '/');
    if (!entry.directory && !entry.symlink && !IGNORED_PATH.test(entry.filename)) {
      entries.push(entryOf(entry, path));
      bytes += entry.uncompressedSize;
      obstacle ??= obstacleIn(entry);
      isAnyReadable ||= entry.uncompressedSize > 0 && !obstacleIn(entry);
    }
    checkLimits(Math.max(entries.length, ++count / ENTRIES_PER_FILE), bytes, limits);
  }
  if (obstacle && !isAnyReadable) throw obstacle;
  return entries;
}

/** Opens a zip and the zips inside it, which share the limits. */
export function createZipOpener(limits: ZipLimits) {
  let [files, bytes] = [0, 0];
  return async (zip: Blob) => {
    const entries = await readZip(zip, limits);
    files += entries.length;
    for (const { size } of entries) bytes += size;
    checkLimits(files, bytes, limits);
    return entries;
  };
}
