import { assign, emit, not } from 'xstate';
import { eventAsParams, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { Text } from '../../../core/text/text.ts';
import type { GuardRequest } from '../../input/input-guard/index.ts';

/** A question that `ask` shows to the player. */
export interface Question<Answer extends string = string> {
  /** The dialog's heading. */
  title: Text;
  /** The text under the heading. */
  text?: Text;
  /**
   * Each button's label, by its answer. The first has the focus. By default one OK button, which
   * answers `ok`.
   */
  answers?: Readonly<Record<Answer, Text>>;
  /**
   * The label of the Cancel button, which answers undefined, as Back does. False leaves the button
   * out.
   */
  cancel?: Text | false;
}

export type QuestionEvent =
  /**
   * Shows a question after any that are waiting, and pauses a running game until it is answered.
   * `ask(menu, question)` sends this for you and resolves with the answer.
   */
  | { type: 'question.ask'; id: string; question: Question }
  /** Answers the question that is showing. Without `answer`, it cancels the question. */
  | { type: 'question.answer'; answer?: string };

/** The question with this `id` has been answered. `answer` is undefined if the player cancelled. */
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
