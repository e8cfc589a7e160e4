import { type Json, type JsonObject, objectIn, own } from '../../../core/json.ts';
import type { Earned } from '../../saving/player/index.ts';
import type { SceneId } from '../loading/index.ts';

export type Best = 'highest' | 'lowest';

const VERSION = 1;

/**
 * The results as a save stores them. `won` has each level's best result by its scene, or true for a
 * level that was won without a result. Any other field is kept as it is.
 */
export const resultsIn = (stored: Json | undefined): JsonObject & { won: JsonObject } => {
  const fields = objectIn(stored);
  return { version: VERSION, ...fields, won: objectIn(fields.won) };
};

/** The player's own results, in the form that a save stores. */
export function resultsFrom(record: Earned[string] = {}, kind: Best): JsonObject {
  const won = Object.entries(record).map(([scene, item]) => [scene, item[kind] ?? true]);
  return won.length > 0 ? { version: VERSION, won: Object.fromEntries(won) } : {};
}

export function resultOf(stored: Json | undefined, scene: SceneId) {
  const result = own(resultsIn(stored).won, String(scene));
  return {
    isDone: result === true || typeof result === 'number',
    best: typeof result === 'number' ? result : null,
  };
}

export function isBetter(result: number | undefined, best: number | null, kind: Best) {
  if (result === undefined || !Number.isFinite(result)) return false;
  return best === null || (kind === 'lowest' ? result < best : result > best);
}

export function withWin(
  stored: Json | undefined,
  { scene, result }: { scene: SceneId; result?: number },
  kind: Best,
) {
  const [results, { best }] = [resultsIn(stored), resultOf(stored, scene)];
  const kept = isBetter(result, best, kind) ? result : (best ?? true);
  return { ...results, won: { ...results.won, [scene]: kept } };
}
