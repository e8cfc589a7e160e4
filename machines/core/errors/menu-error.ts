import { fillIn } from '../text/fill-in.ts';
import type { Params, Strings } from '../text/text.ts';
import { type ErrorCode, fileMessages, storageMessages } from './error-messages.ts';
import { unknownMessage } from './unknown-error.ts';

export const errorMessages: Strings = {
  ...fileMessages,
  ...storageMessages,
  ...unknownMessage,
};

/** An error that the menu can name and translate. Formats and stores throw it. */
export class MenuError extends Error {
  override readonly name = 'MenuError';
  readonly code: ErrorCode;
  /** The values that the code's message mentions. */
  readonly params: Params;

  constructor(code: ErrorCode, params: Params = {}) {
    super(fillIn(errorMessages[`error.${code}`] ?? code, params));
    this.code = code;
    this.params = params;
  }
}
