import type { Work } from '../../machines/core/ports.ts';

/** Long enough for a browser to have begun the download. */
const DOWNLOAD_START_MS = 10_000;

/** An iPad calls itself a Macintosh, but no Mac has a touch screen. */
const isIos = ({ userAgent, maxTouchPoints } = navigator) =>
  /iP(hone|ad|od)/.test(userAgent) || (userAgent.includes('Macintosh') && maxTouchPoints > 1);

export function pickFiles(extension: string, { signal }: Work = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: true,
    hidden: true,
  });
  // iOS greys out every file when it is asked for an extension that it does not know.
  if (!isIos()) input.accept = extension;
  // Safari can lose a detached input, and its answer with it.
  document.body.append(input);
  return new Promise<File[]>((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    signal?.addEventListener('abort', () => resolve([]));
    input.click();
  }).finally(() => input.remove());
}

export function watchDrops(onDrop: (files: File[]) => void): () => void {
  function handle(event: DragEvent) {
    // Ignore a drop that the host page has already handled.
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') onDrop([...event.dataTransfer.files]);
  }
  const watching = new AbortController();
  addEventListener('dragover', handle, { signal: watching.signal });
  addEventListener('drop', handle, { signal: watching.signal });
  return () => watching.abort();
}

export async function download(file: string, data: Blob) {
  // Without a type, some browsers add ".txt" to the name.
  const href = URL.createObjectURL(data.slice(0, data.size, 'application/octet-stream'));
  Object.assign(document.createElement('a'), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}
