import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inject } from 'vitest';

function claim(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/**
 * Calls `make` once in a run, in whichever worker asks first, with an empty folder that lasts for
 * the run. All that ask get its result, by way of JSON, or its failure.
 */
export async function once(name, make) {
  const folder = join(inject('sharedFolder'), name);
  const file = `${folder}.json`;
  if (claim(folder)) {
    const outcome = await (async () => ({ value: await make(folder) }))().catch((error) => ({
      failure: String(error?.stack ?? error),
    }));
    // So that nobody reads half of it.
    writeFileSync(`${file}.part`, JSON.stringify(outcome));
    renameSync(`${file}.part`, file);
  }
  while (!existsSync(file)) await sleep(100);
  const { value, failure } = JSON.parse(readFileSync(file, 'utf8'));
  if (failure) throw new Error(`Making "${name}" failed: ${failure}`);
  return value;
}
