import type { Menu } from 'menu-machines';
import { highScores, levelEnd } from 'menu-machines/features';

// For the `features` option, beside `loading`.
export const scoring = [...levelEnd(), highScores()];

export function gameOver({ send }: Pick<Menu, 'send'>, score: number) {
  send({ type: 'score.submit', score });
  send({ type: 'level.lose' });
}
