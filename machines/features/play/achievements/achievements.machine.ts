import { assign, not } from 'xstate';
import { enqueueActions, eventAsParams, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { own } from '../../../core/json.ts';
import { type Text, t } from '../../../core/text/text.ts';
import type { EarnedChange, EarnedFields } from '../../saving/player/index.ts';
import { mistakeInNumber } from '../number-field.ts';
import type { Achievement, AchievementsEvent, AchievementsNotice } from './achievements.types.ts';
import { isUnlockedIn, PROGRESS, progressIn, UNLOCKED } from './records.ts';

type Input = AchievementsEvent | { type: 'readingEarned.cleared' | 'earned.changed' };
type Output =
  AchievementsNotice | EarnedChange | { type: 'toast.show'; text: Text; variant: 'success' };

interface Context {
  /** The progress that is still to be stored, by id. An unlock is the whole goal. */
  reached: Readonly<Record<string, number>>;
  /** What has been unlocked here, and is not yet among what the player has earned. */
  announced: readonly string[];
}

const goalOf = ({ goal = 1 }: Achievement) => goal;

/** Stores progress and unlocks, and announces each unlock once. */
export function createAchievementsMachine(
  { getState, hasTag, reportError }: FeatureTools<EarnedFields>,
  list: readonly Achievement[],
) {
  const find = (id: string) => list.find((each) => each.id === id);
  const hasAlready = ({ announced }: Context, id: string) =>
    announced.includes(id) || isUnlockedIn(getState().earned, id);

  function mistakeIn(event: AchievementsEvent) {
    const achievement = find(event.id);
    if (!achievement)
      return `There is no achievement "${event.id}". The achievements are: ${list.map(({ id }) => id).join(', ')}.`;
    if (event.type === 'achievement.unlock') return undefined;
    if (achievement.goal === undefined)
      return `The achievement "${event.id}" has no goal to make progress towards.`;
    return mistakeInNumber(event, 'value');
  }

  function reachedBy(event: AchievementsEvent) {
    const goal = goalOf(find(event.id) ?? event);
    return event.type === 'achievement.unlock' ? goal : Math.min(goal, Math.floor(event.value));
  }

  const take = [
    {
      guard: { type: 'isMistake', params: eventAsParams },
      actions: { type: 'reportMistake', params: eventAsParams },
    },
    {
      guard: { type: 'isNews', params: eventAsParams },
      actions: { type: 'remember', params: eventAsParams },
    },
    { actions: 'ignore' },
  ] as const;

  return setup({
    types: {} as { context: Context; events: Input; emitted: Output },
    guards: {
      isMistake: (_, event: AchievementsEvent) => mistakeIn(event) !== undefined,
      isNews({ context }, event: AchievementsEvent) {
        const [reached, goal] = [reachedBy(event), goalOf(find(event.id) ?? event)];
        const known = Math.max(
          progressIn(getState().earned, event.id),
          own(context.reached, event.id) ?? 0,
        );
        // An update may have lowered the goal to what the player has reached already.
        return !hasAlready(context, event.id) && (reached > known || reached === goal);
      },
      hasReached: ({ context }) => Object.keys(context.reached).length > 0,
      isReading: () => hasTag('readingEarned'),
    },
    actions: {
      remember: assign(({ context }, event: AchievementsEvent) => ({
        reached: { ...context.reached, [event.id]: reachedBy(event) },
      })),
      storeAll: enqueueActions<Context, Input, Input, Output>(({ context, enqueue }) => {
        const announced = [...context.announced];
        for (const achievement of list) {
          const { id, name = id } = achievement;
          const value = own(context.reached, id);
          if (value === undefined || hasAlready(context, id)) continue;
          if (value < goalOf(achievement)) {
            enqueue.emit({ type: 'earned.add', record: PROGRESS, key: id, value });
            continue;
          }
          const text = t('achievements.toast', { name: getState().translate(name) });
          announced.push(id);
          enqueue.emit({ type: 'earned.add', record: UNLOCKED, key: id });
          enqueue.emit({ type: 'achievement.unlocked', id });
          enqueue.emit({ type: 'toast.show', text, variant: 'success' });
        }
        enqueue.assign({ reached: {}, announced });
      }),
      forgetStored: assign({
        announced: ({ context }) =>
          context.announced.filter((id) => !isUnlockedIn(getState().earned, id)),
      }),
      ignore: () => {},
      reportMistake: (_, event: AchievementsEvent) => reportError(new Error(mistakeIn(event))),
    },
  }).createMachine({
    id: 'achievements',
    context: { reached: {}, announced: [] },
    initial: 'idle',
    on: {
      'achievement.unlock': take,
      'achievement.progress': take,
      'earned.changed': { actions: 'forgetStored' },
    },
    states: {
      idle: { always: { guard: 'hasReached', target: 'waiting' } },
      // Until the store has been read, it is not known whether an unlock is the first.
      waiting: {
        always: { guard: not('isReading'), target: 'idle', actions: 'storeAll' },
        on: { 'readingEarned.cleared': { target: 'idle', actions: 'storeAll' } },
      },
    },
  });
}
