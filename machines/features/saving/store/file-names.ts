import { MenuError } from '../../../core/errors/menu-error.ts';

/** Most file systems allow 255 bytes. The rest is room for a counter. */
const MAX_STEM_BYTES = 200;
const DEVICE_NAME = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])(?= *(\.|$))/i;

function splitName(file: string): [stem: string, extension: string] {
  const extension = /\.\w{1,16}$/.exec(file)?.[0] ?? '';
  return [file.slice(0, file.length - extension.length), extension];
}

export const stemOf = (file: string) => splitName(file)[0];

export const hasExtension = (file: string, extension: string) =>
  file.toLowerCase().endsWith(extension.toLowerCase());

export const isZip = (file?: { name: string }) => hasExtension(file?.name ?? '', '.zip');

/** A file name that Windows, macOS and Linux all accept, as close to `name` as they allow. */
export function safeFileName(name: string, extension: string): string {
  const cleaned = (hasExtension(name, extension) ? name.slice(0, -extension.length) : name)
    .replace(/[\p{Cc}\p{Cs}<>:"/\\|?*]/gu, '_')
    .replace(/^[. ]+/, '')
    .replace(DEVICE_NAME, '_$&');
  const { read } = new TextEncoder().encodeInto(cleaned, new Uint8Array(MAX_STEM_BYTES));
  return (cleaned.slice(0, read).replace(/[. ]+$/, '') || 'Save') + extension;
}

/** Refuses a name that could lead out of its folder. */
export function checkFileName(name: string): string {
  const isUnfit = typeof name !== 'string' || name.length > 255;
  if (isUnfit || /^\.{0,2}$|[/\\\0]/.test(name)) throw new MenuError('bad-name', { name });
  return name;
}

/** Some file systems ignore case or Unicode normalisation, so every store must. */
export const fold = (file: string) => file.normalize().toUpperCase().toLowerCase();

/** `file` if it is free, else `Name (1).pc`; a taken `Name (3).pc` leads to `Name (4).pc`. */
export function freeFileName(file: string, taken: Iterable<string>): string {
  const folded = new Set(Array.from(taken, fold));
  const [stem, extension] = splitName(file);
  const [, base = stem, digits = 0] = /^(.*) \((\d{1,9})\)$/s.exec(stem) ?? [];
  let candidate = file;
  for (let count = Number(digits) + 1; folded.has(fold(candidate)); count++) {
    candidate = `${base} (${count})${extension}`;
  }
  return candidate;
}
