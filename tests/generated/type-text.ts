// Rewrites a type as the compiler prints it into what a reader needs.

/** Aliases and type parameters whose names hide what to pass. */
const SPELT_OUT = {
  Rules: 'Record<string, SettingRule>',
  Features: 'Feature',
  OldKey: '(string | RegExp | string[])',
};

const WRAPPERS = ['Readonly', 'NoInfer', 'NonNullable'];
const WITH_ARGUMENTS = ['Record', 'Promise', 'Partial', 'ArrayLike'];

/** Works from the innermost brackets outwards, and marks those that stay as `«»`. */
function withFewerArguments(text) {
  const next = text.replace(/(\w+)<((?:=>|[^<>])*?)(?<!=)>/, (_, name, inner) => {
    if (WRAPPERS.includes(name)) return inner;
    return WITH_ARGUMENTS.includes(name) ? `${name}«${inner}»` : name;
  });
  return next === text ? text.replaceAll('«', '<').replaceAll('»', '>') : withFewerArguments(next);
}

export const simplified = (text) =>
  withFewerArguments(text)
    .replace(/ \| undefined|readonly /g, '')
    .replaceAll('; }', ' }')
    .replace(/^\((\(.*\) => .*)\)$/, '$1')
    .replace(/.*\bSettingValues\b.*/, 'JsonObject')
    .replace(/\w+/g, (word) => (Object.hasOwn(SPELT_OUT, word) ? SPELT_OUT[word] : word));
