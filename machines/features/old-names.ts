// The names that some features were first released under.
import { continueButton } from './saving/continuing/index.ts';
import { importSaves } from './saving/import/index.ts';
import { importLocalStorage } from './saving/take-over/index.ts';

/** @deprecated Use `continueButton`. */
export const continuing = continueButton;

/** @deprecated Use `importSaves`. */
export const importing = importSaves;

/** @deprecated Use `importLocalStorage`. */
export const takeOver = importLocalStorage;
