import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export function temporaryFolder(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, '.tmp-menu-machines-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
