import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Work } from '../../machines/core/ports.ts';
import { checkFileName } from '../../machines/features/saving/store/index.ts';

const WEB_PAGE = /^\s*<(!doctype html|!--|html|head|body|meta|script|title)/i;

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
