import { modMachine } from './mod.machine.ts';
import { createActor } from 'xstate';
import { standIn } from './stand-in.ts';
import { messageOf } from '../../../core/errors/unknown-error.ts';
import { isObject } from '../../../core/json.ts';
import type { Menu } from '../../../core/menu.types.ts';
import { install } from './installation.ts';
import { createGuests, type Guests } from '../../../core/guests.ts';
import type { Mod } from './mod.types.ts';
import { addSharedPages, type Listed, switchKey } from './shared-pages.ts';

/** A game's mods, from `createMods`. */
export interface Mods {
  /** Works before the menu starts, and at any time after. Throws where the id is bad or taken. */
  register(mod: Mod): void;
  /** Whether a mod with this id is registered, on or off. */
  has(id: string): boolean;
  /** Takes away all that the mod has added. Its stored settings stay. */
  remove(id: string): void;
  /** The menu calls this at each start. Returns a way to detach. */
  attach(menu: Menu): () => void;
}

function runMod(mod: Mod, menu: Menu, guests: Guests, refresh: () => void) {
  let installation: ReturnType<typeof install> | undefined;

  function fail(error: unknown) {
    const cause = messageOf(error);
    menu.reportError(
      new Error(`The mod "${mod.name}" was switched off: ${cause}`, { cause: error }),
    );
    send({ type: 'mod.fail', cause });
  }

  // As a child of the menu's root, the mod's actor shows in the inspector.
  const id = `mod ${mod.id}`;
  const actor = createActor(modMachine, { id, systemId: id, parent: menu.actor }).start();
  actor.on('mod.install', () => {
    installation = install(mod, menu, { refresh, fail, guests });
  });
  actor.on('mod.uninstall', () => {
    installation?.uninstall();
    installation = undefined;
  });
  const send: typeof actor.send = (event) =>
    menu.batch(() => {
      if (actor.getSnapshot().status === 'active') actor.send(event);
      refresh();
    });

  const listed: Listed = {
    mod,
    additions: () => installation?.additions,
    acknowledge: () => send({ type: 'mod.acknowledge' }),
    failure() {
      const snapshot = actor.getSnapshot();
      return snapshot.matches('failed')
        ? { cause: snapshot.context.cause, isTold: snapshot.matches({ failed: 'told' }) }
        : undefined;
    },
  };

  function followSwitch() {
    const { ready, settings } = menu.getView();
    if (ready)
      send({ type: 'mod.switch', on: !mod.canToggle || settings[switchKey(mod)] !== false });
  }
  return { ...listed, send, followSwitch };
}

/** One menu's running mods. */
function createHost(menu: Menu, setupPage: string) {
  const running = new Map<string, ReturnType<typeof runMod>>();
  const guests = createGuests(menu);
  const pages = addSharedPages(menu, () => [...running.values()], setupPage);
  const subscriptions = [
    menu.on('menu.ready', () =>
      menu.batch(() => {
        for (const each of running.values()) each.followSwitch();
      }),
    ),
    menu.on('settings.changed', ({ key }) =>
      [...running.values()].find(({ mod }) => switchKey(mod) === key)?.followSwitch(),
    ),
  ];

  function remove(id: string) {
    const gone = running.get(id);
    running.delete(id);
    menu.batch(() => {
      gone?.send({ type: 'mod.remove' });
      pages.refresh(gone);
    });
  }

  return {
    remove,
    add(mod: Mod) {
      const started = runMod(mod, menu, guests, () => pages.refresh());
      running.set(mod.id, started);
      pages.refresh();
      started.followSwitch();
    },
    detach() {
      for (const unsubscribe of subscriptions) unsubscribe();
      [...running.keys()].forEach(remove);
      pages.remove();
    },
  };
}

/**
 * A game's mods, for `createMainMenu`'s `mods` option. A mod is trusted code: it is not sandboxed.
 * A bad mod in the list is reported and left out. `setupPage` is the page that gets the mods' tabs.
 */
export function createMods(initial: readonly Mod[] = [], { setupPage = 'NewGame' } = {}): Mods {
  const mods = new Map<string, Mod>();
  const hosts = new Set<ReturnType<typeof createHost>>();

  function register(mod: Mod) {
    if (!/^[\w.-]+$/.test(mod?.id ?? ''))
      throw new Error(`A mod's id is letters, digits, ".", "_" and "-", not "${mod?.id}".`);
    // The pages that all mods share could not draw such a name.
    const name: unknown = mod.name === undefined ? '' : mod.name;
    if (typeof (isObject(name) ? name.key : name) !== 'string')
      throw new TypeError("A mod's name must be text.");
    if (mods.has(mod.id)) throw new Error(`A mod with the id "${mod.id}" is registered already.`);
    mods.set(mod.id, mod);
    for (const host of hosts) host.add(mod);
  }
  initial.forEach((mod, index) => {
    try {
      register(mod);
    } catch (error) {
      const name = [mod?.name, mod?.id].find((each) => typeof each === 'string');
      register(standIn(name || `#${index + 1}`, error));
    }
  });

  return {
    register,
    has: (id) => mods.has(id),
    remove(id) {
      if (!mods.delete(id)) throw new Error(`There is no mod "${id}".`);
      for (const host of hosts) host.remove(id);
    },
    attach(menu) {
      const host = createHost(menu, setupPage);
      hosts.add(host);
      mods.forEach(host.add);
      return () => {
        hosts.delete(host);
        host.detach();
      };
    },
  };
}
