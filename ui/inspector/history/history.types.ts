import type { AnyActorRef, AnyEventObject } from 'xstate';
import type { ChartTransition } from '../../../machines/core/charts/describe.ts';

export interface ActorState {
  ref: AnyActorRef;
  snapshot: {
    context?: unknown;
    value?: unknown;
    children?: Record<string, AnyActorRef | undefined>;
  };
  /** The context before its last change. */
  previousContext: unknown;
  /** The transitions that it took last. */
  taken: readonly string[];
}

/** The machines by id. Snapshots are immutable, so moments can share them. */
export type World = ReadonlyMap<string, ActorState>;

/** One event at one machine. */
export interface Delivery {
  time: number;
  actor: string;
  event: AnyEventObject;
  /** The event's type as it is shown, such as `done.readSave`. */
  name: string;
  /** Who sent the event, in words. */
  cause: string;
  before: ActorState['snapshot'] | undefined;
  /** The machines just after it. */
  world: World;
  transitions: (ChartTransition & {
    /** The guards that were tried before it. */ passedOver: string[];
  })[];
  /** The machine has run an action, or sent something on. */
  hasActed: boolean;
}

/** An event that asks for something, unlike a notice, which any machine is free to ignore. */
export interface Request {
  event: AnyEventObject;
  /** Why it can do nothing, if that was plain before any machine had it. */
  flaw?: string;
  /** What the developer may have overlooked when it was sent, such as that no scene was running. */
  hint?: string;
  /** Why it can do nothing, where that is no mistake. */
  remark?: string;
  deliveries: Delivery[];
}

/** One thing from outside, with all that it has caused: through services and short delays too. */
export interface Entry {
  time: number;
  title: string;
  event?: AnyEventObject;
  /** It happens all the time, as the pointer's moves do, and is seldom of interest. */
  isRoutine: boolean;
  deliveries: Delivery[];
  requests: Request[];
  /** The game's callbacks that have run. */
  callbacks: string[];
  /** What has gone to `onError`, and which services have failed. `frame` is the game's own line. */
  failures: { text: string; actor?: string; frame?: string }[];
  /** The services that it has called, and that have not answered yet. */
  awaited: Set<string>;
  world: World;
  /** Rises with each change, across all entries. */
  version: number;
}

/** What the developer is looking at. */
export interface Selection {
  actor: string;
  /** Whether the chart goes to whichever feature acts or fails. */
  isFollowing: boolean;
  /** A past moment, or nothing for the present. */
  moment?: Entry | Delivery;
}

export interface Observed {
  entries: readonly Entry[];
  selection: Selection;
  select(change: Partial<Selection>): void;
  /** The machines at the chosen moment. */
  world(): World;
  /** The machines now. */
  now(): World;
}
