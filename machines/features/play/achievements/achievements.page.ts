import type { Element, Page } from '../../../core/pages/element.types.ts';
import { text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { AchievementsFields, AchievementView } from './achievements.types.ts';

const countOf = (done: number, all: number) => t('achievements.count', { done, all });

const barOf = (id: string, done: number, all: number): Element => ({
  type: 'progress',
  id,
  name: countOf(done, all),
  value: Math.floor((100 * done) / all),
});

function rowOf({
  id,
  name,
  description,
  isUnlocked,
  progress,
  goal,
  src,
}: AchievementView): Element {
  const key = `achievement.${id}`;
  const state = t(isUnlocked ? 'achievements.unlocked' : 'achievements.locked');
  return {
    type: 'row',
    id: key,
    variant: isUnlocked ? 'achieved' : 'unachieved',
    elements: [
      src !== undefined && { type: 'image', id: `${key}/icon`, src },
      { type: 'text', id: `${key}/name`, name, description: description || undefined },
      goal !== undefined && !isUnlocked
        ? barOf(`${key}/progress`, progress, goal)
        : text(`${key}/state`, state, 'muted'),
    ],
  };
}

export const achievementsPage: Page<never, AchievementsFields> = {
  id: 'Achievements',
  title: t('achievements.title'),
  elements: ({ achievements }) => [
    barOf('total', achievements.filter(({ isUnlocked }) => isUnlocked).length, achievements.length),
    ...achievements.map(rowOf),
  ],
};
