import { createMemoryPlatform } from 'menu-machines/memory';
import { createNodePlatform } from 'menu-machines/node';
import { platformContract, saveStoreContract } from 'menu-machines/testing';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';

describe.each([
  ['memory', () => createMemoryPlatform()],
  ['Node', () => createNodePlatform({ dataDir: temporaryFolder() })],
])('the %s platform', (_, create) => {
  for (const { name, run } of platformContract(create))
    test(name, () => expect(run()).resolves.toBeUndefined());
});

test('the contract catches a store that ignores revisions', async () => {
  function careless() {
    const { saves } = createMemoryPlatform();
    const replace = async ({ file }, data) =>
      saves.replace({ file, ...(await saves.read('saves', file)) }, data).catch(() => {});
    return { ...saves, replace };
  }
  const { run } = saveStoreContract(careless).find(({ name }) => name.includes('same revision'));
  await expect(run()).rejects.toThrow('Expected ["conflict","success"]');
});
