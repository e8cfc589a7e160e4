/**
 * What a portal may forbid. The menu leaves out its own `logos`, its `exit` button, its `mute`
 * switch and its `fullscreen` switch, and asks for no `names`. It makes no use of the `clipboard` or of
 * page `visibility`. Any `links` to other sites are the game's to leave out.
 */
export type Forbidden =
  'logos' | 'exit' | 'mute' | 'fullscreen' | 'names' | 'clipboard' | 'visibility' | 'links';

/**
 * `drawn` comes once, with the menu's first frame. A portal counts the game as `loading` from its
 * start, so `loaded` comes next. After that, `loading` and `loaded` alternate, as do `playing` and
 * `stopped`.
 */
export type PortalNews = 'drawn' | 'loading' | 'loaded' | 'playing' | 'stopped';

/** What a portal tells the menu. */
export interface PortalSink {
  /** The portal's SDK has started, and is neither blocked nor disabled. */
  setHasAds(hasAds: boolean): void;
  setMuted(isMuted: boolean): void;
  setPaused(isPaused: boolean): void;
  /** The next few saves may have to take the place of history. */
  setNearlyFull(isNearlyFull: boolean): void;
  reportError(error: unknown): void;
}

/** A game portal, as `portal()` needs it. Any of its functions may throw. */
export interface Portal {
  name: string;
  forbids: readonly Forbidden[];
  /** Play counts only from the player's first input. */
  awaitsInput?: boolean;
  report(news: PortalNews): void;
  /** Shows a break, or an advertisement for a `reward`. Resolves true only where that was earned. */
  showAd(reward: string | undefined, onStart: () => void): Promise<boolean>;
  /** Returns a way to stop. */
  watch(sink: PortalSink): () => void;
}

declare module '../../../core/ports.ts' {
  interface Platform {
    /** The portal that the game runs on. An adapter such as `poki` sets it. */
    portal?: Portal;
  }
}
