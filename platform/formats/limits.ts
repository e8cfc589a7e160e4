export interface Limits {
  /**
   * The size of the largest file that is accepted, in bytes. An import checks it before reading. By
   * default 256 MiB.
   */
  maxFileBytes: number;
  /** The length of the longest header that is accepted, in characters. By default 1,048,576. */
  maxHeaderLength: number;
  /** How many levels deep a save's JSON may nest. By default 256. */
  maxDepth: number;
}

export const withDefaultLimits = (limits: Partial<Limits>): Limits => ({
  maxFileBytes: limits.maxFileBytes ?? 256 * 2 ** 20,
  maxHeaderLength: limits.maxHeaderLength ?? 2 ** 20,
  maxDepth: limits.maxDepth ?? 256,
});
