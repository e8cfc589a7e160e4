import { assign, emit, not } from 'xstate';
import { eventAsParams, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { Text } from '../../../core/text/text.ts';
import type { GuardRequest } from '../../input/input-guard/index.ts';

/** A question that `ask` shows to the player. */
export interface Question<Answer extends string = string> {
  title: Text;
  text?: Text;
  /**
   * Each button's label, by its answer. The first has the focus. By default one OK button, which
   * answers `ok`.
   */
  answers?: Readonly<Record<Answer, Text>>;
  /** The label of the last button, which answers nothing, as Back does. False leaves it out. */
  cancel?: Text | false;
}

export type QuestionEvent =
  | { type: 'question.ask'; id: string; question: Question }
  | { type: 'question.answer'; answer?: string };

export type QuestionNotice = { type: 'question.answered'; id: string; answer?: string };

type Asked = Extract<QuestionEvent, { type: 'question.ask' }>;
type Input = QuestionEvent | { type: 'menu.hidden' | 'stack.changed' };

interface Context {
  /** The question that is showing, then the waiting ones. */
  queue: readonly Asked[];
}

/**
 * Asks one question at a time. If the questions have interrupted a game, it goes on after the last
 * answer.
 */
export const createQuestionsMachine = ({ getState }: FeatureTools) =>
  setup({
    types: {} as {
      context: Context;
      events: Input;
      emitted: QuestionNotice | GuardRequest | { type: 'menu.hide'; hidden: boolean };
    },
    guards: {
      hasQuestion: ({ context }) => context.queue.length > 0,
      isMenuHidden: () => getState().hidden,
    },
    actions: {
      add: assign(({ context }, asked: Asked) => ({ queue: [...context.queue, asked] })),
      announce: emit(({ context, event }) => ({
        type: 'question.answered' as const,
        id: context.queue[0]?.id ?? '',
        answer: 'answer' in event ? event.answer : undefined,
      })),
      drop: assign({ queue: ({ context }) => context.queue.slice(1) }),
      setHidden: emit((_, hidden: boolean) => ({ type: 'menu.hide' as const, hidden })),
      guardInput: emit({ type: 'input.guard' }),
    },
  }).createMachine({
    id: 'questions',
    context: { queue: [] },
    initial: 'idle',
    on: { 'question.ask': { actions: { type: 'add', params: eventAsParams } } },
    states: {
      idle: { always: { guard: 'hasQuestion', target: 'asking' } },
      asking: {
        on: {
          'question.answer': { actions: ['announce', 'drop'] },
          // Whatever hides the menu, the question is still there to be answered.
          'menu.hidden': '.overGame',
        },
        initial: 'opening',
        states: {
          opening: {
            always: [{ guard: 'isMenuHidden', target: 'overGame' }, { target: 'overMenu' }],
          },
          overMenu: { always: { guard: not('hasQuestion'), target: '#questions.idle' } },
          overGame: {
            entry: [{ type: 'setHidden', params: false }, 'guardInput'],
            always: {
              guard: not('hasQuestion'),
              target: '#questions.idle',
              actions: { type: 'setHidden', params: true },
            },
            // There is now a page to stay on, as when the level has ended.
            on: { 'stack.changed': 'overMenu' },
          },
        },
      },
    },
  });
