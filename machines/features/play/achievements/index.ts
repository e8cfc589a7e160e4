import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { MAIN, PAUSE } from '../../../core/pages/page-ids.ts';
import { linkOn } from '../../../core/pages/parts.ts';
import { checkCount } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { type EarnedFields, earned } from '../../saving/player/index.ts';
import { type ToastFields, toasts } from '../../shell/toasts/index.ts';
import { createAchievementsMachine } from './achievements.machine.ts';
import { achievementsPage } from './achievements.page.ts';
import type {
  Achievement,
  AchievementsEvent,
  AchievementsFields,
  AchievementsNotice,
  AchievementView,
} from './achievements.types.ts';
import { css } from './css.ts';
import { english } from './english.ts';
import { isUnlockedIn, progressIn } from './records.ts';

export type { Achievement, AchievementView };

function checkList(list: readonly Achievement[]) {
  if (
    !Array.isArray(list) ||
    list.length === 0 ||
    !list.every((each) => typeof each?.id === 'string')
  )
    throw new TypeError('Achievements need a list of at least one, each with an id.');
  const twice = list.find(({ id }, index) => list.findIndex((other) => other.id === id) < index);
  if (twice) throw new Error(`Two achievements have the id "${twice.id}".`);
  for (const { id, goal = 1 } of list) checkCount(`The goal of "${id}"`, goal);
}

function describe(
  achievement: Achievement,
  { earned, translate }: MenuState & EarnedFields,
): AchievementView {
  const { id, name = id, description = '', hidden, goal, src } = achievement;
  const isUnlocked = isUnlockedIn(earned, id);
  if (hidden && !isUnlocked)
    return {
      id,
      name: translate(t('achievements.hidden')),
      description: '',
      isUnlocked,
      progress: 0,
    };
  const progress = isUnlocked ? (goal ?? 1) : Math.min(goal ?? 0, progressIn(earned, id));
  return {
    id,
    name: translate(name),
    description: translate(description),
    isUnlocked,
    progress,
    goal,
    src,
  };
}

/**
 * Adds achievements, with a toast for each unlock and a page that lists them. They belong to the
 * player and to no save, and merge across tabs and backups.
 *
 * @param list The achievements, in the order of their page.
 * @see docs/scores.md#achievements
 * @example
 * achievements([{ id: 'first', name: 'First steps' }, { id: 'gems', name: 'Collector', goal: 100 }]);
 * menu.send({ type: 'achievement.unlock', id: 'first' });
 */
export function achievements(
  list: readonly Achievement[],
): Feature<AchievementsFields & EarnedFields & ToastFields, AchievementsEvent, AchievementsNotice> {
  checkList(list);
  return defineFeature({
    id: 'achievements',
    machine: createAchievementsMachine,
    needs: [earned(), toasts()],
    strings: english,
    look: { css },
    view: (_: unknown, state: MenuState & EarnedFields): AchievementsFields['achievements'] =>
      list.map((each) => describe(each, state)),
    pages: [achievementsPage],
    entries: [
      linkOn(MAIN, 57, 'Achievements', 'achievements.title'),
      linkOn(PAUSE, 77, 'Achievements', 'achievements.title'),
    ],
    setup: () => ({ helpers: list }),
  });
}
