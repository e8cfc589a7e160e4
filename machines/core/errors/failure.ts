import { isObject, own } from '../json.ts';
import type { Params } from '../text/text.ts';
import type { ErrorCode } from './error-messages.ts';

/** An error as a machine keeps it: serialisable, and not yet put into any language. */
export interface Failure {
  code: ErrorCode;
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

export function toFailure(error: unknown): Failure {
  const { name, code, params, message = error } = isObject(error) ? error : {};
  if (name === 'MenuError') return { code, params } as Failure;
  return {
    code: own(systemCodes, String(code)) ?? own(systemCodes, String(name)) ?? 'unknown',
    params: { cause: String(message) },
  };
}

export const messageOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error);
