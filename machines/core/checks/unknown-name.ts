export const UNKNOWN_NAME = 'UnknownName';

/**
 * The error for an unknown name in a game's definitions. The testing kit recognises it by its
 * `name`.
 */
export const unknownName = (message: string) =>
  Object.assign(new Error(message), { name: UNKNOWN_NAME });
