import { decodeText } from '../../encoding.ts';

const DECLARED = /^<\?xml[^>]*encoding\s*=\s*["']((?!utf)[\w-]+)["']/i;

/**
 * Editors save as Unicode whatever a file declares, so the declared encoding is used only if
 * decoding as Unicode fails.
 */
export function decodeMarkup(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  const label = text.includes('\ufffd') ? DECLARED.exec(text)?.[1] : undefined;
  try {
    return label ? new TextDecoder(label).decode(bytes) : text;
  } catch {
    // The declared encoding is unknown. The parser will warn about the first lost character.
    return text;
  }
}
