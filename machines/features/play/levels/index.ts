import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Json } from '../../../core/json.ts';
import { checkChoice, checkCount } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { earned } from '../../saving/player/index.ts';
import { levelEnd } from '../level-end/index.ts';
import type { LevelEndFields } from '../level-end/level-end.types.ts';
import type { LoadingOffer } from '../loading/index.ts';
import type { SceneId } from '../loading/loading.types.ts';
import { english } from './english.ts';
import { levelsMachine, SETTING } from './levels.machine.ts';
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
  return list.map(({ scene, name, isOpen }, index): LevelView => {
    const [own, before] = [resultOf(results, scene), list[index - 1]];
    const isEarned = !before || own.isDone || resultOf(results, before.scene).isDone;
    return {
      scene,
      name: translate(name ?? t('levels.name', { number: index + 1 })),
      isLocked: !(isOpen || isEarned || scene === reached),
      ...own,
    };
  });
}

function grid(list: readonly Level[], options: LevelsOptions): Feature<LevelsFields> {
  const { best = 'highest', remember = 'playthrough' } = options;
  return defineFeature({
    id: 'levels',
    machine: levelsMachine,
    needs: ['loading', 'levelEnd'],
    brings: [earned()],
    strings: english,
    settings: { [SETTING]: { default: {} } },
    view(
      { value, context: { ofPlayer, ofSave, isNewBest } }: SnapshotFrom<typeof levelsMachine>,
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
      // It rewinds a scene's state before the results are added to that.
      use('levelEnd');
      const offer = use<LoadingOffer>('loading');
      return {
        extensions: storeInSaves(offer, getState<LevelsFields & LevelEndFields>),
        input: { best },
        guards: {
          fitsInSave: () =>
            remember === 'playthrough' && Boolean(offer.getReader()?.getFormat()?.withLevels),
        },
      };
    },
  });
}

/**
 * A grid of levels with locks and best results, Restart in the pause menu, and `levelEnd()`.
 *
 * @example
 * levels(['Meadow', { scene: 'Cave', name: 'The cave' }], { best: 'lowest', format: (time) => `${time} s` });
 */
export function levels(list: readonly (Level | SceneId)[], options: LevelsOptions = {}) {
  checkCount("The levels' columns", options.columns ?? 1);
  checkChoice("The levels' best", options.best, ['highest', 'lowest']);
  checkChoice("The levels' remember", options.remember, ['playthrough', 'player']);
  return [...levelEnd(), grid(readList(list), options)] as const;
}
