import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Only makes the folder of `once`. Whatever is slow waits until a test asks for it. */
export default function setup(project) {
  const root = mkdtempSync(join(tmpdir(), 'menu-machines-'));
  const renew = () => project.provide('sharedFolder', mkdtempSync(join(root, 'run-')));
  renew();
  project.onTestsRerun(renew);
  return () => rmSync(root, { recursive: true, force: true });
}
