import { isObject } from '../objects.ts';

export const messageOf = (error: unknown) => String((isObject(error) && error.message) || error);

/** For an error that has no code of its own. */
export const unknownMessage = { 'error.unknown': 'Something went wrong: {cause}' };
