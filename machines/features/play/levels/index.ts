import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Json } from '../../../core/json.ts';
import { checkChoice, checkCount } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { earned } from '../../saving/player/index.ts';
import { settings } from '../../settings/settings/index.ts';
import { ending, levelEnd } from '../level-end/index.ts';
import type { SceneId } from '../loading/index.ts';
import { LOADING } from '../loading/index.ts';
import { css } from './css.ts';
import { english } from './english.ts';
import { createLevelsMachine, SETTING } from './levels.machine.ts';
import { levelEntries, levelsPage, newestSave } from './levels.pages.ts';
import type { Level, LevelsFields, LevelsOptions, LevelView } from './levels.types.ts';
import { resultOf } from './results.ts';
import { storeInSaves } from './store-in-saves.ts';

export type { Level, LevelsOptions, LevelView };

function readList(given: readonly (Level | SceneId)[]): Level[] {
  if (!Array.isArray(given) || given.length === 0)
    throw new TypeError('Levels need a list of at least one scene.');
  const list = given.map((level) => (typeof level === 'object' ? level : { scene: level }));
  const names = list.map(({ scene }) => String(scene));
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice !== undefined) throw new Error(`Two levels have the scene "${twice}".`);
  return list;
}

function describeAll(
  list: readonly Level[],
  results: Json,
  reached: SceneId | undefined,
  { translate }: MenuState,
) {
  return list.map(({ scene, name, src, isOpen }, index): LevelView => {
    const [own, before] = [resultOf(results, scene), list[index - 1]];
    const isEarned = !before || own.isDone || resultOf(results, before.scene).isDone;
    return {
      scene,
      name: translate(name ?? t('levels.name', { number: index + 1 })),
      ...(src && { src }),
      isLocked: !(isOpen || isEarned || scene === reached),
      ...own,
    };
  });
}

function levelsFeature(list: readonly Level[], options: LevelsOptions): Feature<LevelsFields> {
  const { best = 'highest', remember = 'playthrough' } = options;
  return defineFeature({
    id: 'levels',
    machine: createLevelsMachine,
    // Needing `ending` also puts its loader wrapper inside this feature's, so a state is rewound
    // before the results are added to it.
    needs: [LOADING, ending, settings(), earned()],
    strings: english,
    look: { css },
    settings: { [SETTING]: { default: {} } },
    view(
      {
        value,
        context: { ofPlayer, ofSave, isNewBest },
      }: SnapshotFrom<ReturnType<typeof createLevelsMachine>>,
      state: MenuState,
    ): LevelsFields['levels'] {
      const [newest, running] = [newestSave(state), state.scene?.id];
      const stored = value === 'withSave' ? ofSave : null;
      const ofNewest = remember === 'playthrough' ? newest?.levels : undefined;
      const index = list.findIndex(({ scene }) => String(scene) === String(running));
      return {
        all: describeAll(list, ofNewest ?? stored ?? ofPlayer, running ?? newest?.scene, state),
        next: (index < 0 ? undefined : list[index + 1]?.scene) ?? null,
        isNewBest,
        stored,
      };
    },
    pages: [levelsPage(options)],
    entries: levelEntries,
    setup({ use, getState }) {
      const offer = use(LOADING);
      return {
        extensions: storeInSaves(offer, getState<LevelsFields>),
        input: { best },
        helpers: {
          fitsInSave: () =>
            remember === 'playthrough' && Boolean(offer.getReader()?.getFormat()?.withLevels),
        },
      };
    },
  });
}

/**
 * Adds a level select page with locked levels and best results. It also adds Restart to the pause
 * menu, and includes `levelEnd()`.
 *
 * @param list The levels in order. Each is a scene, or an object with these fields. A level is
 * locked until the one before it is won.
 * @see docs/shell.md#levels
 * @example
 * levels(['Meadow', { scene: 'Cave', name: 'The cave' }], { best: 'lowest', format: (time) => `${time} s` });
 */
export function levels(list: readonly (Level | SceneId)[], options: LevelsOptions = {}) {
  checkCount("The levels' columns", options.columns ?? 1);
  checkChoice("The levels' best", options.best, ['highest', 'lowest']);
  checkChoice("The levels' remember", options.remember, ['playthrough', 'player']);
  return [...levelEnd(), levelsFeature(readList(list), options)] as const;
}
