import type { Element, Page } from '../../../core/pages/element.types.ts';
import { button, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { GuardFields } from '../../input/input-guard/index.ts';
import { carefulLeave } from '../../saving/session/index.ts';
import type { SceneId } from '../loading/index.ts';
import type { LevelEndFields } from './level-end.types.ts';

type Fields = LevelEndFields & GuardFields & { levels?: { next: SceneId | null } };
type State = MenuState & Fields;

/** The scene that follows the one that has been won. */
export function nextScene({ levelEnd: { outcome }, levels }: Pick<State, 'levelEnd' | 'levels'>) {
  if (outcome?.type !== 'level.win') return null;
  return outcome.next === undefined ? (levels?.next ?? null) : outcome.next;
}

function answers(state: State): Element {
  const scene = nextScene(state);
  const isFinished = state.levelEnd.outcome?.type === 'level.win' && scene === null;
  const leave = { id: 'Leave', autofocus: isFinished };
  return {
    type: 'group',
    id: 'answers',
    variant: state.isGuarded ? 'guarded' : undefined,
    elements: [
      scene !== null &&
        button('won.next', { type: 'scene.load', scene, keepSave: true }, { id: 'Next' }),
      button('retry', { type: 'scene.restart' }, { id: 'Retry' }),
      carefulLeave(state, 'main.title', leave) ||
        button('main.title', { type: 'scene.leave' }, leave),
    ],
  };
}

export const endPage = (id: 'Won' | 'Lost', titleKey: string): Page<never, Fields> => ({
  id,
  title: ({ levelEnd }) => levelEnd.outcome?.title ?? t(titleKey),
  back: false,
  elements: (state) => [
    ...(state.levelEnd.outcome?.lines ?? []).map((line, index) => text(`line.${index}`, line)),
    answers(state),
  ],
});
