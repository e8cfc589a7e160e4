import { link } from '../../../core/pages/blueprints.ts';
import type { Element, Entry, Page } from '../../../core/pages/element.types.ts';
import { MAIN, PAUSE } from '../../../core/pages/page-ids.ts';
import { button, linkOn, text } from '../../../core/pages/parts.ts';
import { type Text, t } from '../../../core/text/text.ts';
import type { MenuEvent, MenuState } from '../../../core/vocabulary.ts';
import { newestIn } from '../../saving/continuing/index.ts';
import type { SceneId } from '../loading/index.ts';
import type { LevelsFields, LevelsOptions, LevelView } from './levels.types.ts';

type State = MenuState & LevelsFields;

/** The newest progress, whose levels the grid shows on the main menu. Null while a scene runs. */
export const newestSave = ({ scene, saves }: Pick<MenuState, 'scene'> & Partial<MenuState>) =>
  !scene && saves ? newestIn({ ...saves, unreadable: [] }) : null;

function requestFor(scene: SceneId, state: State): MenuEvent {
  if (scene === state.scene?.id) return { type: 'scene.restart' };
  const newest = newestSave(state);
  if (!newest) return { type: 'scene.load', scene, ...(state.scene && { keepSave: true }) };
  return { type: 'save.load', file: newest.file, ...(newest.from && { from: newest.from }), scene };
}

function statusOf(
  { isLocked, isDone, best }: LevelView,
  state: State,
  format: LevelsOptions['format'],
): Text | undefined {
  if (isLocked) return t('levels.locked');
  if (best === null) return isDone ? t('levels.done') : undefined;
  const result = format
    ? state.translate(format(best))
    : best.toLocaleString(state.language.locale);
  return t('levels.best', { result });
}

export const levelsPage = ({ columns = 4, format }: LevelsOptions): Page<never, LevelsFields> => ({
  id: 'Levels',
  title: t('levels.title'),
  elements(state) {
    const { all } = state.levels;
    const upNext = all.find(({ isLocked, isDone }) => !isLocked && !isDone);
    const tiles = all.map(
      (level): Element => ({
        type: 'button',
        id: `level:${level.scene}`,
        name: level.name,
        src: level.src,
        description: statusOf(level, state, format),
        variant: level.isDone ? 'done' : undefined,
        disabled: level.isLocked,
        autofocus: level === upNext,
        send: requestFor(level.scene, state),
      }),
    );
    return Array.from({ length: Math.ceil(tiles.length / columns) }, (_, row) => ({
      type: 'row',
      variant: 'tiles',
      style: { '--mm-columns': String(Math.min(columns, tiles.length)) },
      elements: tiles.slice(row * columns, (row + 1) * columns),
    }));
  },
});

export const levelEntries: Entry<never, LevelsFields>[] = [
  {
    page: MAIN,
    order: 15,
    // In a game with saves, a level is played in a save, so the link shows only once there is one.
    elements: (state) => [(!state.saves || newestSave(state)) && link('Levels', t('levels.title'))],
  },
  {
    page: PAUSE,
    order: 10,
    elements: [button('levels.restart', { type: 'scene.restart' }, { id: 'Restart' })],
  },
  linkOn(PAUSE, 15, 'Levels', 'levels.title'),
  {
    page: 'Won',
    before: 'answers',
    elements: ({ levels }) => [levels.isNewBest && text('newBest', t('levels.newBest'), 'success')],
  },
];
