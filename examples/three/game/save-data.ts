import type { JsonSave } from 'menu-machines';
import * as z from 'zod/mini';

/** A new game has no run yet. */
export const saveData = z.object({
  run: z.optional(z.object({ x: z.int(), y: z.int(), moves: z.int(), used: z.array(z.string()) })),
});

export type Save = JsonSave<z.infer<typeof saveData>>;
