// For the features that bring saves in from elsewhere than a file picker.
import { type Failure, toFailure } from '../../../core/errors/failure.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import type { StoredFile } from '../../../core/ports.ts';
import { t } from '../../../core/text/text.ts';
import { checkSize, formatOf } from '../format/save-format.ts';
import { safeFileName } from '../store/file-names.ts';
import { addSave } from './add-save.ts';
import type { Library } from './library.ts';
import { haveSameBytes } from './write-open-save.ts';

/** What became of one save. */
export interface Arrival {
  source: string;
  /** The name that it is stored under. */
  file?: string;
  /** It was there already, byte for byte. */
  wasThere?: boolean;
  error?: Failure;
}

interface Options {
  /** The saves that it may turn out to be. */
  known?: readonly StoredFile[];
  modified?: number;
  /** Names the file, where `source` is no name for one. */
  nameOf?(data: Blob): Promise<string>;
}

export const arrivalStrings = {
  'arrival.done': 'Stored as {file}.',
  'arrival.wasThere': 'Already here, as {file}.',
};

/** Checks a save as an import does, and stores it under a free name. It never rejects. */
export async function takeIn(
  library: Library,
  source: string,
  getFile: () => File | Promise<File>,
  { known = [], modified, nameOf }: Options = {},
): Promise<Arrival> {
  try {
    const [format, given] = [await formatOf(library.source), await getFile()];
    checkSize(given.size, format);
    const data = await format.validate(given);
    for (const { file } of known.filter(({ size }) => size === data.size)) {
      if (await haveSameBytes((await library.store.read('saves', file)).data, data))
        return { source, file, wasThere: true };
    }
    const name = safeFileName((await nameOf?.(data)) ?? given.name, library.source.extension);
    return { source, file: (await addSave(library, name, data, { modified })).file };
  } catch (error) {
    return { source, error: toFailure(error) };
  }
}

export const arrivalLine = (
  { source, file = '', wasThere, error }: Arrival,
  index = 0,
): Element => ({
  type: 'text',
  id: `arrival.${index}`,
  name: source,
  description: error
    ? t(`error.${error.code}`, error.params)
    : t(wasThere ? 'arrival.wasThere' : 'arrival.done', { file }),
  variant: error ? 'error' : 'success',
});
