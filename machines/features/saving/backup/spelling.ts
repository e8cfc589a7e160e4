// A zip that does not say UTF-8 is in the code page of the computer that made it, and does not say which.
import type { ZipEntry } from './zip.ts';

const CODE_PAGES = [
  'windows-1252',
  'ibm866',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
  'windows-1250',
  'windows-1251',
  'windows-1256',
];

export const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1);
export const nameOf = (path: string) => path.slice(path.lastIndexOf('/') + 1);

/** The part of a name that is the same in every code page. */
const outlineOf = (name: string) => name.replace(/[^ -~]+/g, '?');

/** Node can be built without the older encodings. */
function decodersOf(labels: readonly string[]) {
  return labels.flatMap((label) => {
    try {
      return new TextDecoder(label);
    } catch {
      return [];
    }
  });
}

/** Maps each outline to its name, or to undefined where several names share it. */
function byOutline(names: Iterable<string>) {
  const found = new Map<string, string | undefined>();
  for (const name of new Set(names))
    found.set(outlineOf(name), found.has(outlineOf(name)) ? undefined : name);
  return found;
}

/** Gives each entry its path in NFC, and in the code page that best fits the names that are `listed`. */
export function respell(entries: readonly ZipEntry[], listed: ReadonlySet<string>): ZipEntry[] {
  const readAs = (decoder?: TextDecoder) =>
    entries.map((entry) => {
      const path = (entry.legacyPath && decoder?.decode(entry.legacyPath)) ?? entry.path;
      return { ...entry, path: path.replaceAll('\\', '/').normalize() };
    });
  const unlistedIn = (reading: readonly ZipEntry[]) =>
    reading.filter(({ path, legacyPath }) => legacyPath && !listed.has(nameOf(path)));

  let best = readAs();
  if (unlistedIn(best).length === 0) return best;
  for (const reading of decodersOf(CODE_PAGES).map(readAs))
    if (unlistedIn(reading).length < unlistedIn(best).length) best = reading;

  // No browser decodes the other code pages of DOS, such as Western Europe's 850.
  const present = new Set(best.map(({ path }) => nameOf(path)));
  const missing = byOutline([...listed].filter((name) => !present.has(name)));
  const unlisted = unlistedIn(best);
  const distinct = byOutline(unlisted.map(({ path }) => nameOf(path)));
  for (const entry of unlisted) {
    const outline = outlineOf(nameOf(entry.path));
    const name = distinct.get(outline) && missing.get(outline);
    if (name) entry.path = folderOf(entry.path) + name;
  }
  return best;
}
