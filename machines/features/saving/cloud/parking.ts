// A device shows the saves of one account at a time. Those of the others wait among them, each in a
// file of its own that no list shows: a line of JSON, and then the file's bytes.
import { bytesOf } from '../../../core/bytes.ts';
import type { SaveStore, Shelf, StoredFile } from '../../../core/ports.ts';
import { haveSameBytes } from '../format/index.ts';
import { savedAt } from '../store/index.ts';
import { digestOf } from './digest.ts';
import { LEDGER, type Ledger, type Move } from './ledger.ts';

/** The last digit is the version of this form. */
const SUFFIX = '.parked1';
const LONGEST_HEADING = 4096;
/** A file reaches the first two by way of `saves`, where its name must still be free. */
const SHELVES: readonly Shelf[] = ['deleted', 'previous', 'saves'];

interface Heading {
  shelf: Shelf;
  file: string;
  modified: number;
}

const isPlayers = ({ file }: StoredFile) => file !== LEDGER && !file.endsWith(SUFFIX);
const prefixOf = (account: string, shelf: Shelf) => `${account}.${shelf}.`;

/** `beforeEach` rejects where the move must stop. Every step can be done again after a crash. */
function createMover(store: SaveStore, beforeEach: () => Promise<void>) {
  async function find(shelf: Shelf, file: string) {
    const isThere = (await store.list(shelf, file)).some((each) => each.file === file);
    return isThere ? (await store.read(shelf, file)).data : undefined;
  }

  async function park(account: string, shelf: Shelf, stored: StoredFile) {
    const { file } = stored;
    const heading: Heading = { shelf, file, modified: savedAt(stored) };
    const data = new Blob([`${JSON.stringify(heading)}\n`, (await store.read(shelf, file)).data]);
    const name = prefixOf(account, shelf) + (await digestOf(data)) + SUFFIX;
    await beforeEach();
    if (!(await find('saves', name))) await store.create(name, data, { hasOwnName: true });
    await store.erase(shelf, file);
  }

  async function unpark(name: string) {
    const parked = (await store.read('saves', name)).data;
    const end = (await bytesOf(parked.slice(0, LONGEST_HEADING))).indexOf('\n'.charCodeAt(0));
    const { shelf, file, modified }: Heading = JSON.parse(await parked.slice(0, end).text());
    const data = parked.slice(end + 1);
    const isOn = async (place: Shelf) => {
      const found = await find(place, file);
      return found && haveSameBytes(found, data);
    };
    await beforeEach();
    if (!(await isOn(shelf))) {
      const made = (await isOn('saves')) ? { file } : await store.create(file, data, { modified });
      if (shelf !== 'saves') await store.move(made.file, 'saves', shelf);
    }
    await store.erase('saves', name);
  }

  return {
    async parkAll(account: string) {
      for (const shelf of SHELVES)
        for (const stored of (await store.list(shelf)).filter(isPlayers))
          await park(account, shelf, stored);
    },
    async unparkAll(account: string) {
      for (const prefix of SHELVES.map((shelf) => prefixOf(account, shelf)))
        for (const { file } of await store.list('saves', prefix))
          if (file.startsWith(prefix) && file.endsWith(SUFFIX)) await unpark(file);
    },
  };
}

/** Exchanges the device's saves for those of the account `move.to`, or finishes doing so. */
export async function carryOutMove(
  move: Move,
  ledger: Ledger,
  store: SaveStore,
  onFile: () => void,
) {
  const { to } = move;
  // Writing the ledger takes the move over from any other window, which stops at its next check.
  ledger.entries.move = move;
  await ledger.save();
  const mover = createMover(store, () => {
    onFile();
    return ledger.check();
  });
  if (ledger.entries.owner !== to) await mover.parkAll(ledger.account.id);
  ledger.entries.owner = to;
  const { id } = ledger.account;
  await ledger.save();
  await mover.unparkAll(id);
  ledger.entries.move = undefined;
  await ledger.save();
}
