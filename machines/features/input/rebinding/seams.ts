import type { Action } from '../../../core/input/bindings.ts';
import { actionsIn, supplied } from '../../../core/supplies.ts';

/** An action as rebinding sees it. */
export interface Bindable extends Action {
  /** Whose it is. It never gives up a control to an action of another owner. */
  owner?: string;
}

declare module '../../../core/supplies.ts' {
  interface Supplies {
    /** Actions that can be rebound, but that neither `view.bindings` nor the Controls page has. */
    unlistedActions: readonly Bindable[];
  }
}

export const bindableIn = (state: object, fixed: readonly Action[]): Bindable[] => [
  ...actionsIn(state, fixed),
  ...(supplied(state, 'unlistedActions') ?? []),
];
