const FEATURES = { of: 'players', touchButton: 'touchControls', touchStick: 'touchControls' };

/** Has each method that only a feature brings say so, until that feature replaces it. */
export function withMissingMethods<Controls extends object>(controls: Controls): Controls {
  const standIns = Object.entries(FEATURES).map(([method, feature]) => [
    method,
    () => {
      throw new Error(`controls.${method}() needs the feature ${feature}().`);
    },
  ]);
  return { ...Object.fromEntries(standIns), ...controls };
}
