export const UNKNOWN_NAME = 'UnknownName';

/** For a name in a game's definitions that nothing has. The testing kit knows it by its `name`. */
export const unknownName = (message: string) =>
  Object.assign(new Error(message), { name: UNKNOWN_NAME });
