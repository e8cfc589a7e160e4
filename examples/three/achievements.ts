import { type SceneId, t } from 'menu-machines';
import type { Achievement } from 'menu-machines/features';
import { LEVELS, MAPS } from './game/levels.ts';
import { solve, startOf } from './game/rules.ts';

const named = (id: string) => ({ id, name: t(`feat.${id}`), description: t(`feat.${id}.text`) });

export const feats: Achievement[] = [
  named('perfect'),
  { ...named('summit'), goal: LEVELS.length },
  { ...named('fall'), hidden: true },
];

export function isPerfect(level: SceneId, moves?: number) {
  const map = MAPS[level];
  return map !== undefined && moves === solve(map, startOf(map))?.length;
}
