import { saveFormat } from './format.ts';
import { menuOptions } from './menu-options.ts';

/** For a terminal or a test, where nothing is gained by loading parts later. */
export const pcSimulator = { ...menuOptions, saveFormat };
