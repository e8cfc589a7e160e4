function check(options: { format?: { extension?: unknown } } | undefined) {
  if (typeof options?.format?.extension !== 'string')
    throw new TypeError('Saves need a format, such as jsonSave().');
}

/** Like the core's checks of a game's definitions, it is left out of a production build. */
export let checkOptions: typeof check | undefined;

try {
  // biome-ignore lint/style/noRestrictedGlobals: a bundler puts the value in.
  if (process.env.NODE_ENV !== 'production') checkOptions = check;
} catch {
  checkOptions = check;
}
