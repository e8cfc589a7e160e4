import { toFailure } from '../../machines/core/errors/failure.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import { memo } from '../../machines/core/memo.ts';
import type { Bridge } from './adapter.ts';
import { hasDamagedPack, type Pack, type Packed, parsePack, spareFiles, textOf } from './pack.ts';

/** The one text that a portal keeps for a game. */
export interface Slot {
  /** What is there now, which another tab may have written. Empty where there is nothing. */
  read(): string;
  write(text: string): void | Promise<void>;
  /** In the unit of `sizeOf`. */
  limit: number;
  sizeOf(text: string): number;
}

export const utf8Length = (text: string) => new TextEncoder().encode(text).length;

/** Changes the pack in a slot, one whole change at a time, and keeps it within the slot's limit. */
export function createVault(slot: Slot, bridge: Bridge) {
  const parse = memo(parsePack);
  const read = () => parse(slot.read());
  let last: Promise<unknown> = Promise.resolve();

  /** The player hears of it while there is still room for two more files like the largest. */
  function tellRoom({ files }: Pack, size: number) {
    const largest = files.reduce((most, { body }) => (body.length > most.length ? body : most), '');
    bridge.tell(
      'setNearlyFull',
      size + Math.max(2 * slot.sizeOf(largest), slot.limit / 5) > slot.limit,
    );
  }

  /** Resolves false where there is no room. The game's own data may use some of it too. */
  async function tryWriting(pack: Pack) {
    const text = textOf(pack);
    const size = slot.sizeOf(text);
    if (size > slot.limit) return false;
    try {
      await slot.write(text);
    } catch (error) {
      if (toFailure(error).code === 'storage-full') return false;
      throw error;
    }
    tellRoom(pack, size);
    return true;
  }

  async function write(pack: Pack, added?: Packed) {
    const spare = spareFiles(pack.files, added);
    let { files } = pack;
    while (!(await tryWriting({ ...pack, files }))) {
      const dropped = spare.shift();
      if (!dropped) throw new MenuError('storage-full');
      files = files.filter((each) => each !== dropped);
    }
  }

  if (hasDamagedPack(read()))
    bridge.reportError(
      new Error("The portal's saved text is damaged. It is kept, but its saves cannot be read."),
    );
  tellRoom(read(), slot.sizeOf(slot.read()));
  return {
    read,
    /** Resolves once the portal has the change. If it fails, nothing has changed or given way. */
    change<Change extends Partial<Pack> & { added?: Packed }>(make: (pack: Pack) => Change) {
      const done = last.then(async () => {
        const pack = read();
        const change = make(pack);
        const { added, ...changed } = change;
        await write({ ...pack, ...changed }, added);
        return change;
      });
      last = done.catch(() => {});
      return done;
    },
  };
}

export type Vault = ReturnType<typeof createVault>;
