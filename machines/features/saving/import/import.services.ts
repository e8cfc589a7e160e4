import { checkSize } from '../../../core/bytes.ts';
import { toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { Platform, Work } from '../../../core/ports.ts';
import { inPercents, service } from '../../../core/service.ts';
import { type FormatSource, formatOf } from '../format/index.ts';
import { createRepository, type Repository, safeFileName, stemOf } from '../store/index.ts';
import type { ImportInput, ImportOutcome, Step } from './import.machine.ts';
import type { PickTaker } from './seams.ts';

interface ImportOptions<Save> {
  platform: Pick<Platform, 'saves' | 'pickFiles'>;
  saveFormat: FormatSource<Save>;
}

const workFor = (report: Step['report'], signal: AbortSignal): Work => ({
  signal,
  onProgress: inPercents(signal, (progress) => report({ type: 'import.progress', progress })),
});

function readError(error: unknown): MenuError {
  if (error instanceof MenuError) return error;
  const { code, params } = toFailure(error);
  return new MenuError(code === 'write-denied' ? 'no-permission' : 'unreadable', params);
}

/** What `importMachine.provide` needs. */
export const importServices = <Save>({ platform, saveFormat }: ImportOptions<Save>) =>
  servicesFor(createRepository(platform, saveFormat), platform);

export function servicesFor(
  repository: Repository,
  platform: Pick<Platform, 'pickFiles'>,
  getTaker?: () => PickTaker | undefined,
) {
  const { source: saveFormat } = repository;
  const { extension, adopts } = saveFormat;
  let batch: File[] = [];
  let validated: Blob | undefined;

  function fileAt(index: number): File {
    const file = batch[index];
    if (!file) throw new MenuError('not-found');
    return file;
  }

  async function pickFiles(_: undefined, signal: AbortSignal) {
    if (!platform.pickFiles) throw new Error('This platform has no file picker.');
    const files = await platform.pickFiles(adopts || getTaker?.() ? '' : extension, { signal });
    signal.throwIfAborted();
    batch = getTaker?.()?.(files) ? [] : files;
    return batch.map(({ name }) => name);
  }

  async function checkAccess({ index }: Step) {
    const file = fileAt(index);
    checkSize(file.size, await formatOf(saveFormat));
    try {
      await file.slice(0, 1).arrayBuffer();
    } catch (error) {
      // On a first read, this is how browsers and Node report a file that may not be opened.
      const isRefused = Object(error).name === 'NotReadableError';
      throw isRefused ? new MenuError('no-permission') : readError(error);
    }
  }

  async function validateFile({ index, report }: Step, signal: AbortSignal) {
    const format = await formatOf(saveFormat);
    const data = await format
      .validate(fileAt(index), workFor(report, signal))
      .catch((error: unknown) => {
        throw readError(error);
      });
    signal.throwIfAborted();
    validated = data;
  }

  async function copyFile({ index, report }: Step, signal: AbortSignal) {
    const source = fileAt(index);
    const data = validated ?? source;
    validated = undefined;
    const name = safeFileName(adopts ? stemOf(source.name) : source.name, extension);
    const { file } = await repository.add(repository.fileFor(name), data, workFor(report, signal));
    return data === source ? { file } : { file, converted: true };
  }

  return {
    actors: {
      pickFiles: service(pickFiles),
      checkAccess: service(checkAccess),
      validateFile: service(validateFile),
      copyFile: service(copyFile),
    },
    actions: {
      addFiles({
        context,
        event,
      }: {
        context: { sources: readonly string[] };
        event: ImportInput;
      }) {
        const added = event.type === 'save.import' ? Array.from(event.files ?? []) : [];
        // A batch that is starting has no sources yet, so this drops the last batch's files.
        batch = [...batch.slice(0, context.sources.length), ...added];
      },
      keepRefusedFiles({ context }: { context: { results: readonly ImportOutcome[] } }) {
        batch = batch.filter((_, index) => context.results[index]?.error);
      },
      releaseFiles() {
        batch = [];
        validated = undefined;
      },
    },
  };
}
