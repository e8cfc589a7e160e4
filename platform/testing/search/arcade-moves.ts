import type { Menu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import type { MenuEvent } from '../../../machines/core/vocabulary.ts';
import type { AchievementView, PlayerView, ScoreRow } from '../../../machines/features/index.ts';

interface Fields {
  touchControls: unknown;
  players: readonly (PlayerView | null)[];
  highScores: { rows: readonly ScoreRow[] };
  achievements: readonly AchievementView[];
}

/** A game's own feature may have the same id. */
function fieldOf<Id extends keyof Fields>(menu: Menu, id: Id): Fields[Id] | undefined {
  const isOurs = internalsOf(menu).members.some(
    (member) => member.id === id && !member.isGameOwned,
  );
  return isOurs ? Reflect.get(menu.getView(), id) : undefined;
}

/**
 * What the devices and the game do to players, scores and achievements. Each is done only once, so
 * that there are no more situations than pages to see.
 */
export function arcadeEvents(menu: Menu, isInPlay: boolean): MenuEvent[] {
  const { device, page } = menu.getView();
  const players = fieldOf(menu, 'players');
  const pad = players?.find((seat) => seat?.device === 'pad');
  const padEvent: MenuEvent | undefined = pad && {
    type: pad.isLost ? 'pad.found' : 'pad.lost',
    pad: pad.pad,
  };
  const first = fieldOf(menu, 'achievements')?.[0];
  const events: (MenuEvent | false | undefined)[] = isInPlay
    ? [
        Boolean(fieldOf(menu, 'touchControls')) &&
          device !== 'touch' && { type: 'input.device', device: 'touch' },
        padEvent,
        fieldOf(menu, 'highScores')?.rows.length === 0 && { type: 'score.submit', score: 1 },
        first?.isUnlocked === false && { type: 'achievement.unlock', id: first.id },
      ]
    : [
        page.id === 'Players' &&
          players?.every((seat) => !seat) && { type: 'player.join', device: 'pad' },
        page.id === 'Players' && padEvent,
      ];
  return events.flatMap((event) => event || []);
}
