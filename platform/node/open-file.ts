import { openAsBlob } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { asReadError } from './listing.ts';

/** Stands in for a file that would not open, so that its import fails and the rest go on. */
class UnreadableFile extends File {
  readonly #error: unknown;

  constructor(name: string, error: unknown) {
    super([], name);
    this.#error = error;
  }

  override slice(): never {
    throw this.#error;
  }
}

/** Opens a file on disk for `save.import`, without loading its contents. It never rejects. */
export async function openFile(path: string): Promise<File> {
  try {
    // `openAsBlob` hides why it fails, and accepts a folder.
    const handle = await open(path);
    await handle.read(Buffer.alloc(1)).finally(() => handle.close());
    return new File([await openAsBlob(path)], basename(path));
  } catch (error) {
    return new UnreadableFile(basename(path), asReadError(error, path));
  }
}
