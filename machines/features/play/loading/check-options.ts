function check(options: { scenes?: { load?: unknown }; readyAt?: number } | undefined) {
  const { scenes, readyAt = 1 } = options ?? {};
  if (typeof scenes?.load !== 'function')
    throw new TypeError('Loading needs scenes with a load function.');
  if (!(readyAt > 0)) throw new RangeError(`readyAt must be above 0, not ${readyAt}.`);
}

/** Like the core's checks of a game's definitions, it is left out of a production build. */
export let checkOptions: typeof check | undefined;

try {
  // biome-ignore lint/style/noRestrictedGlobals: a bundler puts the value in.
  if (process.env.NODE_ENV !== 'production') checkOptions = check;
} catch {
  checkOptions = check;
}
