import type { PcHeader } from './header.ts';

interface Vector {
  x: number;
  y: number;
  z: number;
}

/** As the game writes it. Only the types of these members themselves are checked. */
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
  /** The text that was read. Keep it, and what has not changed is written back as it was. */
  source?: { header: string; body: string };
}
