import { isObject, own } from '../json.ts';
import { type Params, type Translate, t } from '../text/text.ts';
import type { ErrorCode } from './error-messages.ts';
import { messageOf } from './unknown-error.ts';

/** An error as a machine keeps it: serialisable, and not yet translated. */
export interface Failure {
  /** Which error it is, such as `storage-full`. */
  code: ErrorCode;
  /** The values that the error's message mentions, such as `limit`. */
  params: Params;
}

/** Node's error codes and the web's exception names. */
const systemCodes: Record<string, ErrorCode> = {
  EACCES: 'write-denied',
  EPERM: 'write-denied',
  EROFS: 'write-denied',
  NotAllowedError: 'write-denied',
  SecurityError: 'write-denied',
  ENOSPC: 'storage-full',
  EDQUOT: 'storage-full',
  EFBIG: 'storage-full',
  QuotaExceededError: 'storage-full',
  ENOENT: 'not-found',
  NotFoundError: 'not-found',
  NotReadableError: 'unreadable',
};

/** How Chromium, Firefox, Safari and the common bundlers say that an `import()` failed. */
const MISSING_CODE =
  /dynamically imported module|importing a module script|unable to preload|loading (css )?chunk/i;

/**
 * Converts an error of the game's own code, where `ENOENT` or `NotAllowedError` says nothing about
 * the saves.
 */
export function toGameFailure(error: unknown): Failure {
  const { name, code, params } = isObject(error) ? error : {};
  if (name === 'MenuError') return { code, params } as Failure;
  const cause = messageOf(error);
  return { code: MISSING_CODE.test(cause) ? 'missing-code' : 'unknown', params: { cause } };
}

/** Converts a storage error. A known system error gets a code with a plainer message. */
export function toFailure(error: unknown): Failure {
  const { name, code } = isObject(error) ? error : {};
  const failure = toGameFailure(error);
  const known = own(systemCodes, String(code)) ?? own(systemCodes, String(name));
  return known ? { ...failure, code: known } : failure;
}

/**
 * The failure in an event that ended work on storage: the actor's error, or `no-answer` for a
 * timer.
 */
export const failureIn = (event: object): Failure =>
  'error' in event ? toFailure(event.error) : { code: 'no-answer', params: {} };

/** An error in the player's language. */
export interface ErrorView {
  /** Which error it is, such as `storage-full`. */
  code: ErrorCode;
  /** The message, in the player's language. */
  message: string;
}

export const describe = ({ code, params }: Failure, translate: Translate): ErrorView => ({
  code,
  message: translate(t(`error.${code}`, params)),
});

export const describeAny = (failure: Failure | null, translate: Translate) =>
  failure && describe(failure, translate);
