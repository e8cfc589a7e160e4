import type { PcSave } from 'menu-machines/pc-save';
import { type Plan, preparePieces, type Work } from './plan.ts';

/** By room. A save whose items lie farther out gets a larger plan. */
const REACHES = [14, 20, 20, 28];

/** Saves are edited by hand, so a coordinate can be anything. */
const coordinate = (value: unknown) => (Number.isFinite(value) ? (value as number) : 0);

export const startOf = ({ body }: PcSave) => ({
  x: 0,
  y: 0,
  z: 0,
  rx: 0,
  ry: 0,
  ...body?.playerData,
});

export async function planOf(save: PcSave, work: Work): Promise<Plan> {
  const items = (save.body?.itemData ?? []).map((item) => ({
    name: String(item?.spawnId ?? '?'),
    x: coordinate(item?.pos?.x),
    z: coordinate(item?.pos?.z),
  }));
  const pieces = await preparePieces(items, work);
  const start = startOf(save);
  const player = { x: coordinate(start.x), z: coordinate(start.z), heading: coordinate(start.ry) };
  const reach = [...pieces, player].reduce(
    (far, { x, z }) => Math.max(far, Math.abs(x) * 1.08, Math.abs(z) * 1.08),
    REACHES[save.header.room] ?? 0,
  );
  return { reach, pieces, player };
}
