export interface Limits {
  /** By default 256 MiB. */
  maxFileBytes: number;
  /** In characters. By default 1 Mi. */
  maxHeaderLength: number;
  /** How deep JSON may nest. By default 256. */
  maxDepth: number;
}

export const withDefaultLimits = (limits: Partial<Limits>): Limits => ({
  maxFileBytes: limits.maxFileBytes ?? 256 * 2 ** 20,
  maxHeaderLength: limits.maxHeaderLength ?? 2 ** 20,
  maxDepth: limits.maxDepth ?? 256,
});
