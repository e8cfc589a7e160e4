import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Work } from '../../machines/core/ports.ts';
import { checkFileName } from '../../machines/features/saving/store/index.ts';

/** Long enough for a browser to have begun the download. */
const DOWNLOAD_START_MS = 10_000;

const WEB_PAGE = /^\s*<(!doctype html|!--|html|head|body|meta|script|title)/i;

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

export async function fetchExample(folder: string, file: string, { signal }: Work = {}) {
  const url = folder.replace(/\/?$/, '/') + encodeURIComponent(checkFileName(file));
  const response = await fetch(url, { signal });
  if (response.status === 404) throw new MenuError('not-found');
  if (!response.ok) throw new MenuError('unreadable', { cause: `HTTP ${response.status}` });
  const data = await response.blob();
  // The server of a single-page app answers a missing file with the app's page. The content type
  // cannot reveal this, because Tauri serves every unknown extension as HTML.
  if (WEB_PAGE.test(await data.slice(0, 512).text())) throw new MenuError('not-found');
  return data;
}
