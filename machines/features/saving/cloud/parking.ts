// A device shows the saves of one account at a time. Those of the others wait among them, each in a
// file of its own that no list shows: a line of JSON, and then the file's bytes.
import type { SaveStore, Shelf, StoredFile } from '../../../core/ports.ts';
import { haveSameBytes } from '../format/index.ts';
import { createRenamer, savedAt } from '../store/index.ts';
import { digestOf } from './digest.ts';
import { LEDGER, type Ledger, type Move, PARKED } from './ledger.ts';

/** A file reaches the first two by way of `saves`, where its name must still be free. */
const SHELVES: readonly Shelf[] = ['deleted', 'previous', 'saves'];

/** It fits into the head that a listing has of its file. */
interface Heading {
  shelf: Shelf;
  file: string;
  modified: number;
}

type Parked = Heading & { name: string; start: number };

const isPlayers = ({ file }: StoredFile) => file !== LEDGER && !PARKED.test(file);

/** A file whose heading is damaged stays where it is. */
function parkedIn({ file: name, head }: StoredFile): Parked[] {
  const start = head.indexOf('\n'.charCodeAt(0)) + 1;
  try {
    const { shelf, file, modified } = JSON.parse(new TextDecoder().decode(head.slice(0, start)));
    const isWhole =
      SHELVES.includes(shelf) && typeof file === 'string' && Number.isFinite(modified);
    return isWhole ? [{ shelf, file, modified, name, start }] : [];
  } catch {
    return [];
  }
}

/** Every step can be done again after a crash. It stops once another window has written the ledger. */
function createMover(ledger: Ledger, store: SaveStore, onFile: () => void) {
  async function find(shelf: Shelf, file: string) {
    const isThere = (await store.list(shelf, file)).some((each) => each.file === file);
    return isThere ? (await store.read(shelf, file)).data : undefined;
  }

  async function listParked(accountId: string) {
    const files = await store.list('saves', accountId);
    const parked = files.filter(({ file }) => PARKED.exec(file)?.[1] === accountId);
    return parked
      .flatMap(parkedIn)
      .sort((a, b) => SHELVES.indexOf(a.shelf) - SHELVES.indexOf(b.shelf));
  }

  async function park(accountId: string, shelf: Shelf, stored: StoredFile) {
    onFile();
    const { file } = stored;
    const heading: Heading = { shelf, file, modified: savedAt(stored) };
    const data = new Blob([`${JSON.stringify(heading)}\n`, (await store.read(shelf, file)).data]);
    const name = `${accountId}.${await digestOf(data)}.parked1`;
    await ledger.check();
    if (!(await find('saves', name))) await store.create(name, data, { hasOwnName: true });
    await store.erase(shelf, file);
  }

  async function unpark({ name, start, shelf, file, modified }: Parked) {
    onFile();
    const data = (await store.read('saves', name)).data.slice(start);
    const isOn = async (place: Shelf) => {
      const found = await find(place, file);
      return found && haveSameBytes(found, data);
    };
    await ledger.check();
    if (!(await isOn(shelf))) {
      const made = (await isOn('saves')) ? { file } : await store.create(file, data, { modified });
      if (shelf !== 'saves') await store.move(made.file, 'saves', shelf);
    }
    await store.erase('saves', name);
  }

  return { listParked, park, unpark };
}

/** Exchanges the device's saves for those of the account `move.to`, or finishes doing so. */
export async function carryOutMove(
  move: Move,
  ledger: Ledger,
  store: SaveStore,
  onFile: () => void,
) {
  const { listParked, park, unpark } = createMover(ledger, store, onFile);
  // Writing the ledger takes the move over from any other window.
  ledger.entries.move = move;
  await ledger.save();
  for (const shelf of ledger.entries.owner === move.to ? [] : SHELVES)
    for (const stored of (await store.list(shelf)).filter(isPlayers))
      await park(ledger.account.id, shelf, stored);
  ledger.entries.owner = move.to;
  const { id } = ledger.account;
  await ledger.save();
  for (const parked of await listParked(id)) await unpark(parked);
  ledger.entries.move = undefined;
  await ledger.save();
}

/** Adds an account's files to the device's. A save whose name is taken gets another, and so does its history. */
export async function addParked(
  accountId: string,
  ledger: Ledger,
  store: SaveStore,
  onFile: () => void,
) {
  const { listParked, unpark } = createMover(ledger, store, onFile);
  const rename = createRenamer(await store.list('saves'));
  for (const parked of await listParked(accountId))
    await unpark({ ...parked, file: rename(parked.file) });
}
