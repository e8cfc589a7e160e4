import { createMainMenu } from '../../index.ts';
import { createMenu as createCoreMenu } from '../../machines/core/create-menu.ts';
import type { ErrorCode } from '../../machines/core/errors/error-messages.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Feature, FeatureItem } from '../../machines/core/feature.types.ts';
import { memo } from '../../machines/core/memo.ts';
import type { AnyMenu, Menu } from '../../machines/core/menu.types.ts';
import type { Platform } from '../../machines/core/ports.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import type { ServiceCall } from '../../machines/core/tooling/instrument.ts';
import {
  createScriptedClock,
  drainMicrotasks,
  type ScriptedClock,
} from '../../machines/core/tooling/scripted-clock.ts';
import { tapsOf } from '../../machines/core/tooling/taps.ts';
import type { SceneId, Scenes } from '../../machines/features/play/loading/index.ts';
import type { SaveFormat } from '../../machines/features/saving/format/index.ts';
import type { MenuOptions } from '../../machines/main-menu/options.ts';
import type { MainMenuWith } from '../../machines/main-menu/preset.ts';
import {
  createMemoryPlatform,
  createMemoryRemote,
  type MemoryOptions,
  type MemoryPlatform,
} from '../memory/index.ts';
import { formatIn } from './elements.ts';
import { defaultSeed, type World } from './seed.ts';

export interface ScriptOptions<Save = unknown, Features extends FeatureItem = FeatureItem>
  extends Omit<MenuOptions<Save, Features>, 'platform' | 'scenes' | 'clock'> {
  /** The format itself, not a way to load it: the seed is written in it. */
  saveFormat?: SaveFormat<Save>;
  /** What the memory platform starts with. By default one save, the examples, and files to pick. */
  seed?: MemoryOptions;
  /**
   * Which saves the default seed has: one (`usual`, the default), none (`new`), or four and a
   * finished tutorial (`seasoned`).
   */
  world?: World;
  /** Real ports in place of the memory platform's, such as a browser's `watchInput`. */
  ports?: Partial<Platform>;
  /** By default scenes that do nothing, and save what they were given. */
  scenes?: Scenes<Save>;
  /** The services whose calls wait to be settled by hand. By default all but `readEarned` and those of mods. */
  hold?: readonly string[];
  /** By default `createMainMenu`, or the engine's `createMenu` where `features` has `loading`, `settings` or `title`. */
  createMenu?(options: MenuOptions<Save, Feature>): AnyMenu;
}

export interface SceneLog {
  scene: SceneId;
  /** The clock's time at each activation. */
  activations: number[];
  /** Its load was cancelled or retried before any activation. */
  cancelled: boolean;
}

/** A real menu in a world that does nothing until a test says so. */
export interface ScriptedMenu<Features = never> {
  menu: [Features] extends [never] ? Menu : MainMenuWith<Features>;
  platform: MemoryPlatform;
  clock: ScriptedClock;
  /** Each load that has begun. */
  scenes: readonly SceneLog[];
  /** What the menu has reported to `onError`. */
  errors: readonly unknown[];
  /** The services that are waiting, oldest first. A loader that was cancelled is `cancelledLoad`. */
  pending(): string[];
  /** Lets a call do its real work, on the memory platform, and waits for the result. */
  settle(service: string): Promise<void>;
  /** Settles every call, and those that follow from them. */
  settleAll(): Promise<void>;
  fail(service: string, error?: ErrorCode | Error): Promise<void>;
  /** Reports raw progress from the loader. */
  progress(value: number): void;
  /** Waits for all the work that is not being held. */
  idle(): Promise<void>;
}

interface Held extends Call {
  signal: AbortSignal;
  onProgress?(value: number): void;
  proceed(): void;
  reject(error: unknown): void;
}

const idleScenes: Scenes<unknown> = {
  load: async ({ save }) => ({ activate() {}, save: () => save }),
};

const brings = ({ features = [] }: Pick<MenuOptions, 'features'>, id: string) =>
  features.flat().some((feature) => feature && feature.id === id);

/** The game has given `loading()` its scenes itself. */
const bringsLoader = (options: Pick<MenuOptions, 'features'>) => brings(options, 'loading');

export function menuFor<Save>({
  createMenu,
  ...options
}: MenuOptions<Save> & Pick<ScriptOptions<Save>, 'createMenu'>) {
  // The preset has these already, so a list with one of them must be the menu's whole list.
  const isWholeList = ['loading', 'settings', 'title'].some((id) => brings(options, id));
  const create = createMenu ?? (isWholeList ? createCoreMenu : createMainMenu);
  // The cast is safe, because the kit checks that a feature's fields exist before it reads them.
  return create(options as MenuOptions<Save, Feature>) as Menu;
}

/**
 * Collects the string keys in use. Every lookup reads the English strings, so watching those is
 * enough.
 */
function watchKeys(menu: Menu): Set<string> {
  const { plan } = internalsOf(menu);
  const keys = new Set<string>();
  plan.strings = new Proxy(plan.strings, {
    getOwnPropertyDescriptor(strings, key: string) {
      keys.add(key);
      return Reflect.getOwnPropertyDescriptor(strings, key);
    },
  });
  return keys;
}

type Call = Pick<ServiceCall, 'name' | 'feature' | 'isGuest'>;

export interface FailedCall {
  feature: string;
  service: string;
  error: unknown;
}

const isScripted = ({ name }: Call) => name !== 'readEarned';

/**
 * A scripted menu that can also be reset to its initial state. `isHeld` decides which services wait,
 * unless the options name them.
 */
export function createScript<Save>(
  options: ScriptOptions<Save>,
  isHeld = isScripted,
): ScriptedMenu & {
  reset(world?: World): Promise<void>;
  isInjected(error: unknown): boolean;
  usedKeys: ReadonlySet<string>;
  /** The services whose real work has failed. */
  failures: readonly FailedCall[];
} {
  const {
    seed,
    world = 'usual',
    ports,
    hold,
    scenes = idleScenes as Scenes<Save>,
    ...rest
  } = options;
  const clock = createScriptedClock();
  const platformWith = (usual: MemoryOptions) => ({
    ...createMemoryPlatform({ now: clock.now, ...usual, ...seed }),
    // A test must never reach the players' own cloud.
    remote: createMemoryRemote(),
    ...ports,
  });
  const platform = platformWith(defaultSeed(options, world));
  const held = new Set<Held>();
  const working = new Set<Promise<unknown>>();
  const log: SceneLog[] = [];
  const errors: unknown[] = [];
  const failures: FailedCall[] = [];
  const injected = new WeakSet<object>();

  function gate<T>(call: Omit<Held, 'proceed' | 'reject'>, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      function proceed() {
        const done: Promise<unknown> = (async () => work())()
          .then(resolve, (error: unknown) => {
            failures.push({ feature: call.feature, service: call.name, error });
            reject(error);
          })
          .then(() => working.delete(done));
        working.add(done);
      }
      if (hold ? hold.includes(call.name) : isHeld(call)) held.add({ ...call, proceed, reject });
      else proceed();
    });
  }

  // The loader is held here instead of by the tap, so that it can still finish after a cancel.
  const load: Scenes<Save>['load'] = (request, tools) => {
    const entry: SceneLog = { scene: request.scene, activations: [], cancelled: false };
    log.push(entry);
    tools.signal.addEventListener('abort', () =>
      Object.assign(entry, { cancelled: entry.activations.length === 0 }),
    );
    return gate({ name: 'loadScene', feature: 'loading', ...tools }, async () => {
      const loaded = await scenes.load(request, tools);
      return {
        save: loaded.save?.bind(loaded),
        dispose: loaded.dispose?.bind(loaded),
        activate() {
          entry.activations.push(clock.now());
          return loaded.activate();
        },
      };
    });
  };

  function onError(error: unknown) {
    errors.push(error);
    rest.onError?.(error);
  }

  const menu = menuFor({ ...rest, platform, clock, onError, scenes: { load } });
  const call = (passed: ServiceCall, run: (call: ServiceCall) => Promise<unknown>) => {
    if (passed.name === 'loadScene' && !bringsLoader(rest)) return run(passed);
    const onProgress = (progress: number) => passed.report({ type: 'loading.progress', progress });
    return gate({ ...passed, onProgress }, () => run(passed));
  };
  tapsOf(menu).taps.add({ call });
  const usedKeys = watchKeys(menu);
  const { records } = internalsOf(menu).registry;
  const pagesAsMade = [...records];
  const saveFormat = formatIn<Save>(menu) ?? options.saveFormat;
  const seedOf = memo((player: World) => defaultSeed({ ...options, saveFormat }, player));
  // A format that the game has given to `saves()` is known only now. Autosave holds on to the notes.
  if (!options.saveFormat && !ports?.saves && brings(options, 'saves'))
    Object.assign(platform, platformWith(seedOf(world)), { notes: platform.notes });

  const nameOf = ({ name, signal }: Held) =>
    signal.aborted ? (name === 'loadScene' && !bringsLoader(rest) ? 'cancelledLoad' : []) : name;
  const pending = () => [...held].flatMap(nameOf);

  function find(service: string): Held {
    const named = (name: string) => [...held].find((candidate) => nameOf(candidate) === name);
    // Tests may also settle `storeEarned`, which stores level results, by the name `storeSettings`.
    const waiting = named(service) ?? (service === 'storeSettings' && named('storeEarned'));
    if (waiting) return waiting;
    throw new Error(
      `No call of "${service}" is waiting. Waiting: ${pending().join(', ') || 'none'}.`,
    );
  }

  async function idle() {
    await drainMicrotasks();
    while (working.size > 0) {
      await Promise.all(working);
      await drainMicrotasks();
    }
  }

  async function answer(service: string, give: (waiting: Held) => void) {
    const waiting = find(service);
    held.delete(waiting);
    give(waiting);
    await idle();
  }

  const settle = (service: string) => answer(service, ({ proceed }) => proceed());
  return {
    menu,
    platform,
    clock,
    errors,
    pending,
    settle,
    idle,
    scenes: log,
    usedKeys,
    failures,
    isInjected: (error) => injected.has(Object(error)),
    async reset(player = world) {
      await menu.stop();
      records.clear();
      for (const [id, record] of pagesAsMade) records.set(id, record);
      Object.assign(platform, platformWith(seedOf(player)));
      held.clear();
      clock.rewind();
      log.length = errors.length = failures.length = 0;
    },
    async settleAll() {
      await idle();
      for (let [next] = pending(); next; [next] = pending()) await settle(next);
    },
    fail: (service, error = new Error('The test made this fail.')) =>
      answer(service, ({ reject }) => {
        const thrown = typeof error === 'string' ? new MenuError(error) : error;
        injected.add(Object(thrown));
        reject(thrown);
      }),
    progress: (value) => find('loadScene').onProgress?.(value),
  };
}

/**
 * Makes a menu whose services and timers wait for the test. Call `menu.start()` on it.
 *
 * @example
 * const { menu, fail } = createScriptedMenu({ hold: ['scanSaves'] });
 * menu.start();
 * await fail('scanSaves', 'no-permission');
 */
export function createScriptedMenu<Save, Features extends FeatureItem = never>(
  options?: ScriptOptions<Save, Features>,
): ScriptedMenu<Features>;

export function createScriptedMenu(options: ScriptOptions = {}): unknown {
  // Tests that were written before a mod's services could be held count on their running.
  return createScript(options, (call) => isScripted(call) && !call.isGuest);
}
