// Zips as other programs write them, byte by byte, so that no test leans on the product's library.
import { crc32, deflateRawSync } from 'node:zlib';

const le = (length, ...values) =>
  Buffer.from(
    values.flatMap((value) => Array.from({ length }, (_, at) => (value / 256 ** at) & 0xff)),
  );
const extraField = (id, ...parts) => {
  const data = Buffer.concat(parts);
  return Buffer.concat([le(2, id, data.length), data]);
};

const dosTime = (at) => [
  (at.getHours() << 11) | (at.getMinutes() << 5) | (at.getSeconds() >> 1),
  ((at.getFullYear() - 1980) << 9) | ((at.getMonth() + 1) << 5) | at.getDate(),
];

/**
 * Each entry is `[name, contents, options]`. A name may be bytes. It has no UTF-8 flag unless `flags`
 * sets it, and `unicode` adds Info-ZIP's field for the path.
 */
export function zipOf(entries, { zip64, ...shared } = {}) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [given, contents, options] of entries) {
    const [name, data] = [Buffer.from(given), Buffer.from(contents)];
    const {
      date = new Date(2020, 0),
      method = 8,
      flags = 0,
      size = data.length,
      checksum = crc32(data),
      unicode,
    } = { ...shared, ...options };
    const body = method === 8 ? deflateRawSync(data) : data;
    const extra = Buffer.concat([
      ...(zip64 ? [extraField(1, le(8, size, body.length))] : []),
      ...(unicode ? [extraField(0x7075, le(1, 1), le(4, crc32(name)), Buffer.from(unicode))] : []),
    ]);
    const header = Buffer.concat([
      le(2, zip64 ? 45 : 20, flags, method, ...dosTime(date)),
      le(4, checksum, ...(zip64 ? [2 ** 32 - 1, 2 ** 32 - 1] : [body.length, size])),
      le(2, name.length, extra.length),
    ]);
    bodies.push(Buffer.concat([le(4, 0x04034b50), header, name, extra, body]));
    directory.push(le(4, 0x02014b50), le(2, 20), header, le(10, 0), le(4, offset), name, extra);
    offset += bodies.at(-1).length;
  }
  const [count, listing] = [entries.length, Buffer.concat(directory)];
  const end = zip64
    ? [
        [le(4, 0x06064b50), le(8, 44), le(2, 45, 45), le(4, 0, 0)],
        le(8, count, count, listing.length, offset),
        [le(4, 0x07064b50, 0), le(8, offset + listing.length), le(4, 1)],
        [le(4, 0x06054b50, 0), Buffer.alloc(12, 0xff), le(2, 0)],
      ]
    : [le(4, 0x06054b50, 0), le(2, count, count), le(4, listing.length, offset), le(2, 0)];
  return Buffer.concat([...bodies, listing, ...end.flat()]);
}
