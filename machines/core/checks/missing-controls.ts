/** What a menu's controls answer for a method that only a feature brings. */
export const missingControls = Object.fromEntries(
  ['of', 'touchButton', 'touchStick'].map((method) => [
    method,
    () => {
      const feature = method === 'of' ? 'players' : 'touchControls';
      throw new Error(`controls.${method}() needs the feature ${feature}().`);
    },
  ]),
);
