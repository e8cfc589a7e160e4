import { bytesOf } from '../../machines/core/bytes.ts';
import type { Remote } from '../../machines/core/ports.ts';
import { casesOf, expectSame, outcomeOf } from './contract.ts';

const put = (remote: Remote, text: string, revision: string | null) =>
  remote.put('a', new Blob([text]), revision);
const textIn = async (remote: Remote) => (await remote.get('a'))?.data.text();

/** Of four writes at once, one must land and three must be told so. */
async function race(remote: Remote, round: number, revision: string | null) {
  const texts = ['a', 'b', 'c', 'd'].map((letter) => letter + round);
  const outcomes = await Promise.all(texts.map((text) => outcomeOf(put(remote, text, revision))));
  expectSame(outcomes.toSorted(), ['conflict', 'conflict', 'conflict', 'success']);
  expectSame(await textIn(remote), texts[outcomes.indexOf('success')]);
}

const cases: Record<string, (remote: Remote) => Promise<void>> = {
  async 'gives undefined for an object that is not there'(remote) {
    expectSame(await remote.get('a'), undefined);
  },

  async 'keeps every byte of a large object, apart from other keys'(remote) {
    const bytes = new Uint8Array(2 ** 21).map((_, index) => index * 7 + (index >> 8));
    await remote.put('save-0123456789abcdef', new Blob([bytes]), null);
    await remote.put('catalogue.json', new Blob(['{}']), null);
    const stored = await bytesOf((await remote.get('save-0123456789abcdef'))?.data ?? new Blob());
    expectSame(stored.length, bytes.length);
    expectSame(
      stored.findIndex((byte, index) => byte !== bytes[index]),
      -1,
    );
  },

  async 'gives each write at once, with the revision that the write has resolved with'(remote) {
    let revision: string | null = null;
    for (const text of ['1', '2', '3']) {
      revision = await put(remote, text, revision);
      expectSame([await textIn(remote), (await remote.get('a'))?.revision], [text, revision]);
    }
  },

  async 'says conflict where a new object would replace one'(remote) {
    await put(remote, '1', null);
    expectSame([await outcomeOf(put(remote, '2', null)), await textIn(remote)], ['conflict', '1']);
  },

  async 'says conflict for a write over an old revision'(remote) {
    const old = await put(remote, '1', null);
    await put(remote, '2', old);
    expectSame([await outcomeOf(put(remote, '3', old)), await textIn(remote)], ['conflict', '2']);
  },

  async 'says conflict for a write over an object that has been deleted'(remote) {
    const old = await put(remote, '1', null);
    await remote.delete('a');
    expectSame(await outcomeOf(put(remote, '2', old)), 'conflict');
    expectSame(await textIn(remote), undefined);
  },

  async 'lets one of several writes at once through'(remote) {
    for (let round = 0; round < 10; round++)
      await race(remote, round, (await remote.get('a'))?.revision ?? null);
  },

  async 'deletes an object, does not mind one that is gone, and takes its key again'(remote) {
    await put(remote, '1', null);
    await remote.delete('a');
    await remote.delete('a');
    expectSame(await textIn(remote), undefined);
    await put(remote, '2', null);
    expectSame(await textIn(remote), '2');
  },
};

/**
 * What `cloudSync` relies on a remote for. `create` must give an empty one each time.
 *
 * @example
 * for (const { name, run } of remoteContract(createMyRemote)) test(name, run);
 */
export const remoteContract = (create: () => Remote | Promise<Remote>) => casesOf(cases, create);
