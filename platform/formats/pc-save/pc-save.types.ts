import type { PcHeader } from './header.ts';

interface Vector {
  x: number;
  y: number;
  z: number;
}

/**
 * The body as the game writes it. Only the types of `playerData` and `itemData` are checked, not
 * their contents.
 */
export interface PcBody {
  playerData?: (Vector & { rx: number; ry: number }) | null;
  itemData?:
    | { spawnId: string; id: number; pos: Vector; rot: Vector & { w: number }; data: unknown }[]
    | null;
  scene?: unknown;
}

/** A `.pc` save, as a scene gets it. */
export interface PcSave {
  header: PcHeader;
  /** Null in a new game. */
  body: PcBody | null;
  /**
   * The text that was read. If a scene keeps it, unchanged values are written back exactly as they
   * were.
   */
  source?: { header: string; body: string };
}
