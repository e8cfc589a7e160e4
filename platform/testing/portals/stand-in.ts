/**
 * How an advertisement goes. It is `watched` to its end or `skipped` by the player, the portal has
 * `none` to show, it ends in an `error`, or the portal stays `silent` and never answers.
 */
export type AdOutcome = 'watched' | 'skipped' | 'none' | 'error' | 'silent';

/** A portal's SDK for tests, which throws where the game breaks one of the portal's rules. */
export interface StandIn<Sdk> {
  /** Give it to the adapter as `sdk`, or call `install`. */
  readonly sdk: Sdk;
  /** The names of the SDK's functions that have been called, in order. */
  readonly calls: readonly string[];
  /** Each rule that was broken. The menu goes on after an error, so check that this is empty. */
  readonly broken: readonly string[];
  /** How advertisements go from now on. By default `watched`. */
  ad: AdOutcome;
  /** How long an advertisement lasts. With `Infinity` it lasts until `endAd`. By default 1,000. */
  adMs: number;
  /** The portal's language. By default `en`. */
  language: string;
  /** An advertisement is showing. */
  isInAd(): boolean;
  /** Ends the advertisement that is showing. */
  endAd(): void;
  /**
   * Defines the portal's global, and in a browser also watches the page for what the portal forbids.
   * Returns a way to undo that.
   */
  install(): () => void;
}

/** Puts `replacement` in the place of a property, and returns a way to undo that. */
type Trap = [
  owner: object | undefined,
  name: string,
  replacement: (usual: unknown) => PropertyDescriptor,
];

function set([owner, name, replacement]: Trap) {
  if (!owner) return () => {};
  const usual = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, { configurable: true, ...replacement(usual?.value) });
  return () =>
    usual ? Object.defineProperty(owner, name, usual) : Reflect.deleteProperty(owner, name);
}

export type Referee = ReturnType<typeof createReferee>;

/** What the stand-ins share: the log, the advertisements, and the traps in a page. */
export function createReferee(portal: string) {
  const [calls, broken]: [string[], string[]] = [[], []];
  const controls: Pick<StandIn<unknown>, 'ad' | 'adMs' | 'language'> = {
    ad: 'watched',
    adMs: 1000,
    language: 'en',
  };
  let endAd: (() => void) | undefined;

  const isInAd = () => endAd !== undefined;

  function check(isKept: unknown, rule: string) {
    if (isKept) return;
    broken.push(rule);
    throw new Error(`${portal} forbids this: ${rule}`);
  }

  return {
    check,
    controls,
    log: (call: string) => void calls.push(call),
    isInAd,
    playAd(onStart?: () => void) {
      check(!endAd, 'An advertisement was asked for during another.');
      const { ad, adMs } = controls;
      return new Promise<AdOutcome>((resolve) => {
        if (ad === 'silent') return;
        if (ad === 'none' || ad === 'error') return resolve(ad);
        queueMicrotask(() => {
          const timer = adMs === Infinity ? undefined : setTimeout(() => endAd?.(), adMs);
          endAd = () => {
            clearTimeout(timer);
            endAd = undefined;
            resolve(ad);
          };
          onStart?.();
        });
      });
    },
    /** A trap for a property that must not even be read. */
    unread: (owner: object | undefined, name: string, rule: string): Trap => [
      owner,
      name,
      () => ({ get: () => check(false, rule) }),
    ],
    /** A trap for a method, which throws where `isAllowed` says no. */
    guarded: (
      owner: object | undefined,
      name: string,
      rule: string,
      isAllowed: (self: unknown, first: unknown) => boolean = () => false,
    ): Trap => [
      owner,
      name,
      (usual) => ({
        writable: true,
        value(this: unknown, ...args: unknown[]) {
          check(isAllowed(this, args[0]), rule);
          return typeof usual === 'function' ? Reflect.apply(usual, this, args) : undefined;
        },
      }),
    ],
    /** `getTraps` is called only in a page. */
    finish<Sdk, More>(
      sdk: Sdk,
      global: [name: string, value: unknown],
      getTraps: () => Trap[],
      more: More,
    ): StandIn<Sdk> & More {
      function install() {
        const [name, value] = global;
        const traps = typeof document === 'undefined' ? [] : getTraps();
        const undos = [set([globalThis, name, () => ({ value })]), ...traps.map(set)];
        return () => undos.forEach((undo) => void undo());
      }
      return Object.assign(
        controls,
        { sdk, calls, broken, install, isInAd, endAd: () => endAd?.() },
        more,
      );
    },
  };
}

/** The rules on reporting play, which Poki and CrazyGames share. `call` logs and checks any call. */
export function playRules(
  { check, isInAd }: Referee,
  call: (name: string) => void,
  isLoading: () => boolean,
) {
  let isPlaying = false;
  function report(name: string, isNow: boolean) {
    call(name);
    check(!isInAd(), `${name} was called during an advertisement.`);
    check(
      isPlaying !== isNow,
      isNow ? 'gameplayStart was called twice.' : 'gameplayStop was called with no play to stop.',
    );
    check(!isNow || !isLoading(), 'gameplayStart was called before loading had finished.');
    isPlaying = isNow;
  }
  return {
    gameplayStart: () => report('gameplayStart', true),
    gameplayStop: () => report('gameplayStop', false),
    checkStopped: () => check(!isPlaying, 'An advertisement was asked for before gameplayStop.'),
  };
}
