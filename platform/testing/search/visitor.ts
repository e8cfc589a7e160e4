import type { InspectionEvent } from 'xstate';
import type { Run } from '../run.ts';
import type { Path, Step } from '../steps.ts';

/** Watches a search. */
export interface Visitor<Save> {
  /** Leaves out the new player and the seasoned one. */
  onlyUsualPlayer?: boolean;
  /**
   * Tries each step on a menu that has taken only the path to it, which is several times slower.
   * Otherwise the menu walks on from step to step, and a path has to be proved before it is used.
   */
  replaysEachPath?: boolean;
  /** Sees the charts as the menu starts in each world, and during each step that is tried, but for its actions. */
  inspect?(event: InspectionEvent): void;
  /** Called just before a step is tried, with the path to its situation. */
  before?(run: Run<Save>, step: Step, earlier: Path): void;
  /** Called at the start, and after each step that is tried. */
  after(run: Run<Save>, path: Path): void | Promise<void>;
  /** Returning true, after a step, keeps the search from going on that way. */
  rulesOut?(run: Run<Save>, step: Step): boolean;
  /** Returning true spares the search its detours. */
  hasSeenEnough?(): boolean;
}
