import type { ErrorView } from '../../../core/errors/failure.ts';
import type { ImportEvent } from './import.machine.ts';

/** What became of one file. */
export interface ImportResult {
  /** The name of the file that the player chose. */
  source: string;
  /** The name that the file was stored under. */
  file?: string;
  /** The file was converted to the game's own format. */
  converted?: boolean;
  /** Why the file was refused. */
  error?: ErrorView;
}

type ImportStep = 'checking' | 'validating' | 'copying';

export interface ImportFields {
  import: {
    /**
     * How far the import is. `picking` means that the file picker is open, and `rescanning` that
     * the list of saves is being refreshed.
     */
    status: 'idle' | 'picking' | ImportStep | 'rescanning' | 'finished';
    /** A result for each file of the last finished import. */
    results: readonly ImportResult[];
  };
  /** The file that is being imported. Null if there is none. */
  importing: {
    /**
     * `checking` tests the file's size and access, `validating` reads all of it, and `copying`
     * stores it.
     */
    step: ImportStep;
    /** The file's name. */
    source: string;
    /** The progress, from 0 to 100. */
    percent: number;
  } | null;
}

/** An import has ended. `view.import.results` has the result for each file. */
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
