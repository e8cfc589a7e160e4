import type { Question, QuestionEvent, QuestionNotice } from './questions.machine.ts';

/** A menu with `questions()`. */
export interface Asker {
  send(event: Extract<QuestionEvent, { type: 'question.ask' }>): void;
  on(type: 'question.answered', listener: (notice: QuestionNotice) => void): () => void;
  getView(): { question: unknown };
  waitFor(test: () => unknown): Promise<unknown>;
}

let asked = 0;

/**
 * Shows a dialog, and resolves with the player's answer: undefined for Cancel and Back, and where the
 * menu stops first. It needs `questions()`.
 *
 * @example
 * if (await ask(menu, { title: 'Sell the sword?' })) sell();
 */
export async function ask<Answer extends string = 'ok'>(
  menu: Asker,
  question: Question<Answer>,
): Promise<Answer | undefined> {
  if (!('question' in menu.getView()))
    throw new Error('ask() needs the feature questions(). Add that to features.');
  const id = `ask.${++asked}`;
  let answered: QuestionNotice | undefined;
  const stopListening = menu.on('question.answered', (notice) => {
    if (notice.id === id) answered = notice;
  });
  menu.send({ type: 'question.ask', id, question });
  await menu.waitFor(() => answered).catch(() => {});
  stopListening();
  return answered?.answer as Answer | undefined;
}
