import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import { text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import { inputGuard } from '../../input/input-guard/index.ts';
import { css } from './css.ts';
import {
  createQuestionsMachine,
  type Question,
  type QuestionEvent,
  type QuestionNotice,
} from './questions.machine.ts';

export { type Asker, ask } from './ask.ts';
export type { Question };

export interface QuestionFields {
  /** The question that is showing. Null if there is none. */
  question:
    | (Question & {
        /** The `id` from `question.ask`. */
        id: string;
      })
    | null;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    questions: QuestionEvent;
  }
  interface KnownNotices {
    questions: QuestionNotice;
  }
}

function dialogFor(question: NonNullable<QuestionFields['question']>, isGuarded: boolean): Element {
  const { id, title, text: body, answers = { ok: t('ok') }, cancel = t('cancel') } = question;
  const dismiss = { type: 'question.answer' } as const;
  const buttons = Object.entries(answers).map(
    ([answer, name], index): Element => ({
      type: 'button',
      id: `question/answer/${answer}`,
      name,
      variant: index === 0 ? 'primary' : undefined,
      send: { type: 'question.answer', answer },
    }),
  );
  const last =
    cancel !== false &&
    ({ type: 'button', id: 'question/cancel', name: cancel, send: dismiss } as const);
  return {
    type: 'modal',
    // Each question has its own id, or the next would open with the focus where the last was
    // answered.
    id: `question/${id}`,
    name: title,
    open: true,
    dismiss,
    elements: [
      body && text('question/text', body, 'message'),
      {
        type: 'group',
        variant: isGuarded ? 'guarded' : undefined,
        elements: [{ type: 'row', elements: [...buttons, last] }],
      },
    ],
  };
}

const questionsFeature = (): Feature<QuestionFields, QuestionEvent, QuestionNotice> =>
  defineFeature({
    id: 'questions',
    machine: createQuestionsMachine,
    needs: [inputGuard],
    look: { css },
    fields: {
      question({ context }) {
        const [first] = context.queue;
        return first ? { ...first.question, id: first.id } : null;
      },
    },
    dialogs: ({ question, isGuarded }) => [question && dialogFor(question, isGuarded)],
  });

/**
 * Lets the game ask the player a question in a dialog, and await the answer with `ask`.
 *
 * @see docs/shell.md#toasts-and-questions
 */
export const questions = () => [inputGuard, questionsFeature()] as const;
