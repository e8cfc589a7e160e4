import type { PcSave } from 'menu-machines/pc-save';
import { look } from './look.ts';
import { drawPlan } from './plan.ts';
import { planOf } from './room-plan.ts';

/** At their true size, the items would be specks. */
const PIECE_SCALE = 3;

/** The room of a save from above, for its row in the list. */
export async function drawRoom(save: PcSave): Promise<string> {
  const plan = await planOf(save, { signal: new AbortController().signal, onProgress() {} });
  const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 144 });
  drawPlan(canvas, plan, { ...look, labels: false, decorations: new Set() }, PIECE_SCALE);
  return canvas.toDataURL();
}
