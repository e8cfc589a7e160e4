// What the three adapters share.
import type { Platform } from '../../machines/core/ports.ts';
import { within } from '../../machines/core/service.ts';
import type { Portal, PortalNews, PortalSink } from '../../machines/features/shell/portal/index.ts';

/** For `poki`, `crazyGames` and `youTubePlayables`. */
export interface PortalOptions<Sdk> {
  /** The portal's SDK. By default it is the global that the portal's script defines, if there is one. */
  sdk?: Sdk;
  /** How long the portal may take to answer before the game goes on without it, in ms. By default 10,000. */
  patience?: number;
}

export const PATIENCE_MS = 10_000;

export const inTime = <Result>(ms: number, work: () => Result | Promise<Result>) =>
  within(ms, (async () => work())(), 'The portal has not answered.');

export function checkPlatform(platform: Platform, adapter: string) {
  if (!platform?.saves)
    throw new TypeError(`${adapter}() takes a platform, such as createBrowserPlatform() gives.`);
}

/** A portal has its own Back and its own way out, and the game runs in its frame. */
export const IN_A_FRAME = {
  systemBack: undefined,
  canQuit: () => false,
} satisfies Partial<Platform>;

/** Puts the portal's language first, if it has one that can be read. */
export function localesWith(getLanguage: () => unknown, others: readonly string[]) {
  try {
    const language = getLanguage();
    return typeof language === 'string'
      ? [...Intl.getCanonicalLocales(language), ...others]
      : others;
  } catch {
    return others;
  }
}

/** Does the work at its first call only, as a menu that starts again reports its loading again. */
export function once(work: () => void) {
  let isDone = false;
  return () => {
    if (isDone) return;
    isDone = true;
    work();
  };
}

type Setter = Exclude<keyof PortalSink, 'reportError'>;

/** The calls of an SDK that has started. */
export type Calls = Partial<Record<PortalNews, () => void>> & Pick<Portal, 'showAd'>;

/** Stands between a menu and an SDK, either of which may start first. */
export function createBridge(rules: Pick<Portal, 'name' | 'forbids' | 'awaitsInput'>) {
  const sinks = new Set<PortalSink>();
  const facts = new Map<Setter, boolean>();
  const errors: unknown[] = [];
  /** What the SDK has missed, without the stops and loads that have cancelled out. */
  const missed = new Set<PortalNews>();
  let calls: Calls | undefined;

  function tell(setter: Setter, value: boolean) {
    if (facts.get(setter) === value) return;
    facts.set(setter, value);
    for (const sink of sinks) sink[setter](value);
  }

  function reportError(error: unknown) {
    if (sinks.size === 0) errors.push(error);
    for (const sink of sinks) sink.reportError(error);
  }

  const portal: Portal = {
    ...rules,
    report(news) {
      if (calls) calls[news]?.();
      else if (news === 'stopped') missed.delete('playing');
      else if (news === 'loading') missed.delete('loaded');
      else missed.add(news);
    },
    showAd: async (...args) => (await calls?.showAd(...args)) === true,
    watch(sink) {
      sinks.add(sink);
      for (const [setter, value] of facts) sink[setter](value);
      for (const error of errors.splice(0)) sink.reportError(error);
      return () => void sinks.delete(sink);
    },
  };

  return {
    portal,
    tell,
    reportError,
    connect(started: Calls, hasAds = true) {
      calls = started;
      tell('setHasAds', hasAds);
      for (const news of missed) portal.report(news);
    },
  };
}

export type Bridge = ReturnType<typeof createBridge>;
