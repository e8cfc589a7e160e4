import type { Menu } from '../../../machines/core/menu.types.ts';
import { MAIN, PAUSE } from '../../../machines/core/pages/page-ids.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import type { MenuEvent } from '../../../machines/core/vocabulary.ts';
import { sourceOf } from '../elements.ts';
import type { ModelOptions } from '../run.ts';
import { type Step, sending } from '../steps.ts';
import { arcadeEvents } from './arcade-moves.ts';

const LEVEL_ENDS: MenuEvent[] = [{ type: 'level.win', result: 1 }, { type: 'level.lose' }];

export const openings = ({ opens = [] }: Pick<ModelOptions, 'opens'>) =>
  opens.map((each) => (typeof each === 'string' ? { page: each } : each));

export const opening = (target: ReturnType<typeof openings>[number]) =>
  sending({ type: 'page.show', ...target });

/**
 * A page whose source mentions a scene is opened during play. Any other is opened over the main
 * page.
 */
const isAboutScene = (menu: Menu, page: string) =>
  /scene|menu\.hide|level\./.test(sourceOf(menu, page));

/** The other steps that send an event stand for a run of the player's clicks. */
export const isByGame = (step: Step) => step.do === 'send' && step.times === undefined;

/** What the game itself may do now. */
export function gameMoves(menu: Menu, options: Pick<ModelOptions, 'events' | 'opens'>): Step[] {
  const { events = [] } = options;
  const { hidden, stack, layers, scene } = menu.getView();
  const isInPlay = hidden && stack.join() === PAUSE && Boolean(scene);
  const isAtHome = !hidden && stack.join() === MAIN && layers.length === 0;
  const opened = openings(options).filter(
    ({ page }) => (isInPlay || isAtHome) && isAboutScene(menu, page) === isInPlay,
  );
  const ends = LEVEL_ENDS.filter(
    ({ type }) =>
      isInPlay &&
      internalsOf(menu).life.bus.accepts(type) &&
      !events.some((event) => event.type === type),
  );
  const arcade = arcadeEvents(menu, isInPlay);
  return [...[...events, ...ends, ...arcade].map(sending), ...opened.map(opening)];
}
