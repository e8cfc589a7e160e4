// As much of the zip format as a backup needs. The packing is the platform's own gzip: a zip's entry
// is the same bytes with the same checksum, and unlike the small zip libraries it verifies that.
import { MenuError } from '../../../core/errors/menu-error.ts';
import { gunzip, gzip } from '../copy-paste/gzip.ts';

export interface ZipLimits {
  /** Of all files together, unpacked. By default 1 GiB. */
  maxBytes: number;
  /** By default 20,000. */
  maxFiles: number;
}

export interface ZipEntry {
  path: string;
  size: number;
  read(): Promise<Blob>;
}

const [LOCAL, CENTRAL, END] = [0x04034b50, 0x02014b50, 0x06054b50];
const [LOCAL_BYTES, CENTRAL_BYTES, END_BYTES, LONGEST_COMMENT] = [30, 46, 22, 0xffff];
const [STORED, DEFLATED, UTF8_NAMES, NEEDED_VERSION] = [0, 8, 0x800, 20];
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
const GZIP_TRAILER_BYTES = 8;

const viewOf = async (data: Blob, start: number, end?: number) =>
  new DataView(await data.slice(start, end).arrayBuffer());
const u16 = (value: number) => [value & 0xff, (value >>> 8) & 0xff];
const u32 = (value: number) => [...u16(value), ...u16(value >>> 16)];

export function checkLimits(files: number, bytes: number, { maxFiles, maxBytes }: ZipLimits) {
  if (files > maxFiles) throw new MenuError('too-many', { limit: maxFiles });
  if (bytes > maxBytes) throw new MenuError('too-large', { limit: maxBytes / 2 ** 20 });
}

async function deflate(data: Blob) {
  const packed = await gzip(data);
  const checksum = (await viewOf(packed, -GZIP_TRAILER_BYTES)).getUint32(0, true);
  return { checksum, body: packed.slice(GZIP_HEADER.length, -GZIP_TRAILER_BYTES) };
}

const dosTime = (at: Date) => [
  ...u16((at.getHours() << 11) | (at.getMinutes() << 5) | (at.getSeconds() >> 1)),
  ...u16((Math.max(0, at.getFullYear() - 1980) << 9) | ((at.getMonth() + 1) << 5) | at.getDate()),
];

export async function writeZip(files: readonly { path: string; data: Blob; modified: number }[]) {
  const [entries, directory] = [[] as Blob[], [] as Blob[]];
  let offset = 0;
  for (const { path, data, modified } of files) {
    const [{ checksum, body }, name] = [await deflate(data), new Blob([path])];
    const shared = [
      [NEEDED_VERSION, UTF8_NAMES, DEFLATED].flatMap(u16),
      dosTime(new Date(modified)),
      [checksum, body.size, data.size].flatMap(u32),
      [name.size, 0].flatMap(u16),
    ].flat();
    const entry = new Blob([Uint8Array.of(...u32(LOCAL), ...shared), name, body]);
    const unused = new Uint8Array(10);
    directory.push(
      new Blob([
        Uint8Array.of(
          ...u32(CENTRAL),
          ...u16(NEEDED_VERSION),
          ...shared,
          ...unused,
          ...u32(offset),
        ),
        name,
      ]),
    );
    entries.push(entry);
    offset += entry.size;
  }
  const { size } = new Blob(directory);
  const end = [
    u32(END),
    [0, 0, files.length, files.length].flatMap(u16),
    u32(size),
    u32(offset),
    u16(0),
  ];
  return new Blob([...entries, ...directory, Uint8Array.from(end.flat())]);
}

async function findDirectory(zip: Blob) {
  const tail = await viewOf(zip, -END_BYTES - LONGEST_COMMENT);
  for (let at = tail.byteLength - END_BYTES; at >= 0; at--) {
    if (tail.getUint32(at, true) !== END) continue;
    return {
      count: tail.getUint16(at + 10, true),
      size: tail.getUint32(at + 12, true),
      start: tail.getUint32(at + 16, true),
    };
  }
  if (zip.size === 0) throw new MenuError('empty');
  throw new MenuError((await zip.slice(0, 2).text()) === 'PK' ? 'cut-short' : 'not-a-backup');
}

function entryAt(zip: Blob, directory: DataView, at: number): ZipEntry & { next: number } {
  const short = (offset: number) => directory.getUint16(at + offset, true);
  const long = (offset: number) => directory.getUint32(at + offset, true);
  if (at + CENTRAL_BYTES > directory.byteLength || long(0) !== CENTRAL)
    throw new MenuError('damaged');
  const [method, checksum, packedSize, size, offset] = [
    short(10),
    long(16),
    long(20),
    long(24),
    long(42),
  ];
  const nameEnd = at + CENTRAL_BYTES + short(28);

  async function read() {
    const local = await viewOf(zip, offset, offset + LOCAL_BYTES);
    const damaged = new MenuError('damaged');
    if (local.byteLength < LOCAL_BYTES) throw damaged;
    const start = offset + LOCAL_BYTES + local.getUint16(26, true) + local.getUint16(28, true);
    const body = zip.slice(start, start + packedSize);
    // An entry that is larger than it claims is cut off there.
    if (method !== STORED)
      return gunzip(
        new Blob([GZIP_HEADER, body, Uint8Array.of(...u32(checksum), ...u32(size))]),
        size,
        damaged,
      );
    if (body.size !== size || (await deflate(body)).checksum !== checksum) throw damaged;
    return body;
  }

  const path = new TextDecoder().decode(directory.buffer.slice(at + CENTRAL_BYTES, nameEnd));
  return { path: path.replaceAll('\\', '/'), size, read, next: nameEnd + short(30) + short(32) };
}

/** Reads only the directory, which is enough to refuse a zip that is past the limits. */
export async function readZip(zip: Blob, limits: ZipLimits): Promise<ZipEntry[]> {
  const { count, size, start } = await findDirectory(zip);
  checkLimits(count, size, limits);
  const directory = await viewOf(zip, start, start + size);
  const entries: ReturnType<typeof entryAt>[] = [];
  while (entries.length < count) entries.push(entryAt(zip, directory, entries.at(-1)?.next ?? 0));
  checkLimits(
    count,
    entries.reduce((sum, entry) => sum + entry.size, 0),
    limits,
  );
  return entries;
}
