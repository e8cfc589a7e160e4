// What a device remembers of its last sync. It lies among the saves, so that clearing the browser's
// storage takes both away, and never looks like deleting every save.
import { toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import { isObject, own } from '../../../core/json.ts';
import type { FileVersion, SaveStore } from '../../../core/ports.ts';
import type { Earned } from '../player/index.ts';
import type { Clears } from './catalogue.ts';
import { isId, randomId } from './digest.ts';

/** The last digit is the version of this form. */
export const LEDGER = 'cloud.sync1';
/** A file of an account that is not signed in: `<the account's id>.<hash>.parked1`. */
export const PARKED = /^([\da-f]{16})\..+\.parked1$/;

/** The version of a save that both sides last agreed on. */
export interface Base {
  serial: number;
  /** The digests in the cloud and on the device. They differ where a format has converted the save. */
  theirs: string;
  ours: string;
  /** That save has been deleted or overwritten here, so a save of its name is another playthrough. */
  hasEnded?: boolean;
}

export interface Agreed {
  /** Null for a save that has been deleted. */
  bases: Record<string, Base | null>;
  earned: Earned;
  clears: Clears;
}

/** A write of the catalogue that may have landed, with what it would have made agreed. */
export type Attempt = Agreed & { id: string; over: number };

export interface Account extends Agreed {
  /** Marks the account's files while another is signed in, and names a catalogue that it starts. */
  id: string;
  /** The `id` and `serial` of the catalogue at the last sync. */
  cloud: string | null;
  serial: number;
  /** The damaged files of what was earned, whose loss the cloud has made up for. */
  madeUpFor?: string[];
  attempts: Attempt[];
  /** Objects to delete if no catalogue after the serial `over` lists them. */
  loose: { object: string; over: number }[];
}

/** The device's saves are being exchanged for those of the account `to`, by the window `by`. */
export type Move = { to: string; by: string };

export interface Entries {
  device: string;
  /** The key of the account that the device's saves belong to. */
  owner: string;
  accounts: Record<string, Account>;
  move?: Move;
  /** By how a file looks in a listing, so that an unchanged file need not be read. */
  digests: Record<string, string>;
}

/** The owner of a device on which nobody has signed in by name. */
export const GUEST = '';

/** The key of an account that the game has not named. */
export const unnamedKey = (id: string) => `cloud:${id}`;

export const newAccount = (cloud: string | null = null): Account => ({
  id: randomId(),
  cloud,
  serial: 0,
  bases: {},
  earned: {},
  clears: {},
  attempts: [],
  loose: [],
});

function isAccount(value: unknown) {
  const { id, bases, earned, clears, attempts, loose } = Object(value);
  return (
    isId(id) && [bases, earned, clears].every(isObject) && [attempts, loose].every(Array.isArray)
  );
}

function entriesIn(text: string) {
  try {
    const entries: Entries = JSON.parse(text);
    const { device, owner, accounts, digests } = entries;
    const isWhole = isId(device) && own(accounts, owner) && isObject(digests);
    if (isWhole && Object.values(accounts).every(isAccount)) return entries;
  } catch {}
  return undefined;
}

/**
 * Without a ledger, saves that differ from the cloud's become conflicts. On a device that has had
 * several accounts, nobody knows whose they are either, so all count as put aside.
 */
async function newEntries(store: SaveStore): Promise<Entries> {
  const parked = (await store.list('saves')).flatMap(({ file }) => PARKED.exec(file)?.[1] ?? []);
  const account = newAccount(parked.length > 0 ? randomId() : null);
  const owner = parked.length > 0 ? unnamedKey(account.id) : GUEST;
  const others = parked.map((id) => [unnamedKey(id), { ...newAccount(), id }]);
  return {
    device: randomId(),
    owner,
    accounts: { ...Object.fromEntries(others), [owner]: account },
    digests: {},
  };
}

async function readFrom(store: SaveStore) {
  try {
    const { data, revision } = await store.read('saves', LEDGER);
    return { text: await data.text(), revision };
  } catch (error) {
    if (toFailure(error).code !== 'not-found') throw error;
    return { text: '', revision: undefined };
  }
}

/** `check` and `save` reject with `conflict` once another window has written the ledger. */
export async function openLedger(store: SaveStore, onError: (error: Error) => void) {
  let { text, revision } = await readFrom(store);
  const stored = entriesIn(text);
  const entries = stored ?? (await newEntries(store));
  if (!stored && revision !== undefined)
    onError(new Error(`"${LEDGER}" is damaged, so the sync starts anew.`));

  async function create(data: Blob): Promise<FileVersion> {
    const version = await store.create(LEDGER, data);
    if (version.file === LEDGER) return version;
    await store.erase('saves', version.file);
    throw new MenuError('conflict');
  }

  return {
    entries,
    get account() {
      const account = own(entries.accounts, entries.owner) ?? newAccount();
      entries.accounts[entries.owner] = account;
      return account;
    },
    async check() {
      if ((await readFrom(store)).revision !== revision) throw new MenuError('conflict');
    },
    async save() {
      const next = JSON.stringify(entries);
      if (next === text) return;
      const data = new Blob([next]);
      const version = await (revision === undefined
        ? create(data)
        : store.replace({ file: LEDGER, revision }, data, { previous: new Blob() }));
      [text, revision] = [next, version.revision];
    },
  };
}

export type Ledger = Awaited<ReturnType<typeof openLedger>>;
