import { decodeText } from '../../encoding.ts';

const DECLARED = /^<\?xml[^>]*encoding\s*=\s*["']((?!utf)[\w-]+)["']/i;

/** Editors save as Unicode whatever a file declares, so the declaration counts only where that fails. */
export function decodeMarkup(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  const label = text.includes('\ufffd') ? DECLARED.exec(text)?.[1] : undefined;
  try {
    return label ? new TextDecoder(label).decode(bytes) : text;
  } catch {
    // An unknown encoding: the parser warns of the first character that is lost.
    return text;
  }
}
