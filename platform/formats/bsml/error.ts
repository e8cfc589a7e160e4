export interface Position {
  file: string;
  line: number;
  column: number;
}

export const located = ({ file, line, column }: Position, cause: string) =>
  `${file}:${line}:${column}: ${cause}`;

/** A fault in markup. Its message is `file:line:column: cause`. */
export class BsmlError extends Error {
  override readonly name = 'BsmlError';
  readonly file: string;
  readonly line: number;
  readonly column: number;

  constructor(at: Position, cause: string) {
    super(located(at, cause));
    ({ file: this.file, line: this.line, column: this.column } = at);
  }
}
