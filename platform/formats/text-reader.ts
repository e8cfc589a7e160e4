import { checkSize } from '../../machines/core/bytes.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Work } from '../../machines/core/ports.ts';
import { chunksOf } from '../blobs.ts';
import { encodingOf } from '../encoding.ts';
import type { Limits } from './limits.ts';

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Takes a file's text piece by piece. */
export interface TextParser {
  /** Sees the first bytes, and throws where they are not of its format. */
  recognise(head: Uint8Array): void;
  feed(text: string): void;
}

/** Decodes strictly, because a replacement character would silently change a save. */
export function createTextFeeder(parser: TextParser) {
  let decoder: TextDecoder | undefined;
  let position = 0;
  let isAscii = true;

  function decode(bytes: Uint8Array): string {
    try {
      return decoder?.decode(bytes, { stream: true }) ?? '';
    } catch {
      const readable = new TextDecoder(decoder?.encoding).decode(bytes);
      const fault = readable.indexOf('\ufffd', 1);
      // Where the first character beyond ASCII is already wrong, the file never was UTF-8.
      const isLegacy =
        decoder?.encoding === 'utf-8' && isAscii && !BEYOND_ASCII.test(readable.slice(0, fault));
      throw new MenuError(isLegacy ? 'wrong-encoding' : 'damaged-body', {
        position: position + fault + 1,
      });
    }
  }

  return {
    feed(bytes: Uint8Array) {
      if (!decoder) parser.recognise(bytes);
      decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
      const text = decode(bytes);
      position += text.length;
      isAscii &&= !BEYOND_ASCII.test(text);
      parser.feed(text);
    },
    end() {
      try {
        decoder?.decode();
      } catch {
        throw new MenuError('cut-short');
      }
    },
  };
}

export async function feedFile(data: Blob, parser: TextParser, limits: Limits, work?: Work) {
  checkSize(data.size, limits);
  const feeder = createTextFeeder(parser);
  for await (const chunk of chunksOf(data, work)) feeder.feed(chunk);
  feeder.end();
}
