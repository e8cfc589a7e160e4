import { STALL_MS, within } from '../../machines/core/service.ts';
import { type Mod, type Mods, standIn } from '../../machines/features/mods/mods/index.ts';
import { decodeMarkup } from '../formats/bsml/decode.ts';
import { handedOver, type ModKit } from './kit.ts';

/** For `loadMods` and `loadModFolder`. */
export interface LoadOptions {
  /** How long one mod may take to load, in ms. By default 15,000, as for any service. */
  timeout?: number;
}

export interface ModSource {
  /** The name shown to the player if the mod fails to load. */
  name: string;
  /** Throws where the address is no URL, which fails this mod alone. */
  locate(): URL;
  read(url: URL): Promise<Uint8Array>;
}

async function importMod({ locate, read }: ModSource): Promise<Mod> {
  const url = locate();
  const kit: ModKit = {
    ...handedOver,
    markup: async (file) => ({ file, source: decodeMarkup(await read(new URL(file, url))) }),
  };
  const { default: given } = await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href);
  const mod = typeof given === 'function' ? await given(kit) : given;
  if (typeof mod?.setup !== 'function' || typeof mod.name !== 'string')
    throw new TypeError(
      'Its default export must be { id, name, setup }, or a function that gives that.',
    );
  return mod;
}

/** For each game's `Mods`, the id of the mod that was loaded from each URL. */
const loadedBy = new WeakMap<Mods, Map<string, string>>();

/**
 * Loads in parallel, and registers in the given order. Resolves with the ids of the mods that
 * loaded.
 */
export async function loadAll(
  mods: Mods,
  sources: readonly ModSource[],
  { timeout = STALL_MS }: LoadOptions,
) {
  const loads = sources.map((source) =>
    within(timeout, importMod(source), `It took more than ${timeout} ms.`),
  );
  // A later load may reject before the loop awaits it, which would be an unhandled rejection.
  void Promise.allSettled(loads);
  const ids: string[] = [];
  const loaded = loadedBy.get(mods) ?? new Map<string, string>();
  loadedBy.set(mods, loaded);
  for (const [index, { name, locate }] of sources.entries()) {
    try {
      const mod = (await loads[index]) as Mod;
      const url = locate();
      const isRunning = loaded.get(url.href) === mod.id && mods.has(mod.id);
      if (!isRunning) mods.register(mod);
      loaded.set(url.href, mod.id);
      ids.push(mod.id);
    } catch (error) {
      mods.register(standIn(name, error));
    }
  }
  return ids;
}
