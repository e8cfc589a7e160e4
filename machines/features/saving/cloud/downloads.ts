import { checkSize } from '../../../core/bytes.ts';
import { type Failure, toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import { checkFileName } from '../store/index.ts';
import { fetchCatalogue, keyOfObject, type Listed } from './catalogue.ts';
import { digestOf } from './digest.ts';
import type { Round } from './round.ts';

type Download = { data: Blob } | { refusal: Failure };

const refusing = (check: () => Promise<Blob>): Promise<Download> =>
  check().then(
    (data) => ({ data }),
    (error: unknown) => ({ refusal: toFailure(error) }),
  );

async function download({ link, format, revision }: Round, listed: Listed): Promise<Download> {
  const { file, object, size, digest } = listed;
  const mayFit = size <= format.maxFileBytes;
  const found = mayFit ? await link.get(keyOfObject(object), size) : undefined;
  // Another device may have replaced the save since the catalogue was read.
  if (mayFit && !found && (await fetchCatalogue(link))?.revision !== revision)
    throw new MenuError('conflict');
  return refusing(async () => {
    checkFileName(file);
    checkSize(found?.data.size ?? size, format);
    if (!found) throw new MenuError('not-found');
    const data = await format.validate(found.data);
    if ((await digestOf(found.data)) !== digest) throw new MenuError('damaged');
    return data;
  });
}

/** Fetches the cloud's saves and checks them as an import does. No object is fetched twice. */
export function createDownloads() {
  let known = new Map<string, Download>();
  const keepOnly = (isKept: (object: string, download: Download) => boolean) => {
    known = new Map([...known].filter((each) => isKept(...each)));
  };

  return {
    /** A save that is refused becomes one of the round's problems. */
    async fetch(round: Round, listed: Listed) {
      const result = known.get(listed.object) ?? (await download(round, listed));
      known.set(listed.object, result);
      if ('data' in result) return result.data;
      round.problems.push({ file: listed.file, where: 'cloud', error: result.refusal });
      return undefined;
    },
    forget: ({ object }: Listed) => known.delete(object),
    forgetAllBut(wanted: readonly Listed[]) {
      const objects = new Set(wanted.map(({ object }) => object));
      keepOnly((object) => objects.has(object));
    },
    forgetRefusals: () => keepOnly((_, download) => 'data' in download),
  };
}

export type Downloads = ReturnType<typeof createDownloads>;
