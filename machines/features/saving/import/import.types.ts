import type { ErrorView } from '../../../core/errors/failure.ts';
import type { ImportEvent } from './import.machine.ts';

/** What became of one file. */
export interface ImportResult {
  source: string;
  /** The name that the file was stored under. */
  file?: string;
  /** The file was converted to the game's own format. */
  converted?: boolean;
  error?: ErrorView;
}

type ImportStep = 'checking' | 'validating' | 'copying';

export interface ImportFields {
  import: {
    status: 'idle' | 'picking' | ImportStep | 'rescanning' | 'finished';
    /** A result for each file of the last finished import. */
    results: readonly ImportResult[];
  };
  /** The file being imported. */
  importing: { step: ImportStep; source: string; percent: number } | null;
}

export type ImportNotice = { type: 'import.finished' };

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    import: ImportEvent;
  }
  interface KnownNotices {
    import: ImportNotice;
  }
  interface KnownFields extends ImportFields {}
}
