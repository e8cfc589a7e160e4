import { toFailure } from '../../core/errors/failure.ts';
import { MenuError } from '../../core/errors/menu-error.ts';
import type { Platform, Work } from '../../core/ports.ts';
import { type Gateway, type ServiceTools, service } from '../../core/service.ts';
import { addSave } from '../saves/add-save.ts';
import { safeFileName } from '../saves/file-names.ts';
import { type FormatSource, formatOf } from '../saves/save-format.ts';
import { checkSize } from '../saves/scan.ts';
import type { ImportEvent, ImportOutcome } from './import.machine.ts';

interface ImportOptions<Save> {
  platform: Pick<Platform, 'saves' | 'pickFiles'>;
  saveFormat: FormatSource<Save>;
}

/** Reports whole percentages only: a 200 MB file is thousands of chunks. */
function workFor({ signal, report }: ServiceTools): Work {
  let reported = 0;
  const onProgress = (exact: number) => {
    const progress = Math.floor(exact * 100) / 100;
    if (progress > reported) report({ type: 'import.progress', progress });
    reported = Math.max(reported, progress);
  };
  return { signal, onProgress };
}

function readError(error: unknown): MenuError {
  if (error instanceof MenuError) return error;
  const { code, params } = toFailure(error);
  return new MenuError(code === 'write-denied' ? 'no-permission' : 'unreadable', params);
}

/** What `importMachine.provide` needs. */
export function importServices<Save>(
  { platform, saveFormat }: ImportOptions<Save>,
  gateway?: Gateway,
) {
  let batch: File[] = [];
  let validated: Blob | undefined;

  function fileAt(index: number): File {
    const file = batch[index];
    if (!file) throw new MenuError('not-found');
    return file;
  }

  async function pickFiles(_: undefined, { signal }: ServiceTools) {
    if (!platform.pickFiles) throw new Error('This platform has no file picker.');
    const picked = await platform.pickFiles(saveFormat.extension, { signal });
    signal.throwIfAborted();
    batch = picked;
    return picked.map(({ name }) => name);
  }

  async function checkAccess(index: number) {
    const file = fileAt(index);
    checkSize(file.size, await formatOf(saveFormat));
    try {
      await file.slice(0, 1).arrayBuffer();
    } catch (error) {
      // On a first read, this is how browsers and Node report a file that may not be opened.
      const isRefused = (error as Error).name === 'NotReadableError';
      throw isRefused ? new MenuError('no-permission') : readError(error);
    }
  }

  async function validateFile(index: number, tools: ServiceTools) {
    const format = await formatOf(saveFormat);
    const data = await format.validate(fileAt(index), workFor(tools)).catch((error: unknown) => {
      throw readError(error);
    });
    tools.signal.throwIfAborted();
    validated = data;
  }

  async function copyFile(index: number, tools: ServiceTools) {
    const source = fileAt(index);
    const data = validated ?? source;
    validated = undefined;
    const name = safeFileName(source.name, saveFormat.extension);
    const { file } = await addSave(platform.saves, name, data, workFor(tools));
    return data === source ? { file } : { file, converted: true };
  }

  return {
    actors: {
      pickFiles: service('pickFiles', pickFiles, gateway),
      checkAccess: service('checkAccess', checkAccess, gateway),
      validateFile: service('validateFile', validateFile, gateway),
      copyFile: service('copyFile', copyFile, gateway),
    },
    actions: {
      addFiles({
        context,
        event,
      }: {
        context: { sources: readonly string[] };
        event: ImportEvent;
      }) {
        const added = event.type === 'save.import' ? Array.from(event.files ?? []) : [];
        // A batch that is starting has no sources yet, and drops the last one's files.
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
