import type { Action } from '../../core/input/bindings.ts';
import type { Element, Page } from '../../core/pages/element.types.ts';
import { button, row, text } from '../../core/pages/parts.ts';
import { OVERLAY } from '../../core/pages/registry.ts';
import { type Text, t } from '../../core/text/text.ts';
import type { MenuState } from '../../core/view.types.ts';
import type { MenuEvent } from '../../core/vocabulary.ts';

type Answer = [key: string, event: MenuEvent];

/** The first answer has the focus. The last is also what Back means. */
function dialog(
  id: string,
  name: Text,
  body: Text | Element,
  ...answers: (Answer | false)[]
): Element {
  const given = answers.filter((answer) => answer !== false);
  const buttons = given.map(([key, event], index) =>
    button(key, event, {
      id: `${id}/${key}`,
      variant: index === 0 && given.length > 1 ? 'primary' : undefined,
    }),
  );
  const content =
    typeof body === 'object' && 'type' in body ? body : text(`${id}/text`, body, 'message');
  return {
    type: 'modal',
    id,
    name,
    open: true,
    dismiss: given.at(-1)?.[1],
    elements: [content, row(...buttons)],
  };
}

function saveFailure({ job, error }: NonNullable<MenuState['saveJob']['failed']>): Element {
  const isScene = job.type === 'scene.save';
  const isConflict = isScene && error.code === 'conflict';
  const canCopy = isConflict || (isScene && error.code === 'not-found');
  return dialog(
    'saveFailure',
    t('saves.failed'),
    error.message,
    canCopy && ['saves.copy', { type: 'scene.save', resolve: 'copy' }],
    isConflict
      ? ['saves.overwrite', { type: 'scene.save', resolve: 'overwrite' }]
      : ['retry', { type: 'saves.retry' }],
    ['cancel', { type: 'saves.dismiss' }],
  );
}

function rebinding(
  actions: readonly Action[],
  { rebinding, translate }: MenuState,
): Element | null {
  if (!rebinding) return null;
  const { action, device, refusal } = rebinding;
  const find = (id: string) => actions.find((candidate) => candidate.id === id);
  const nameOf = (id: string) => translate(find(id)?.name ?? id);
  const close = { type: 'binding.cancel' } as const;
  if (refusal) {
    const reason = t(`bind.${refusal.reason}`, { action: nameOf(refusal.action) });
    return dialog('refusal', nameOf(action), reason, ['ok', close]);
  }
  const clear: Answer = ['bind.clear', { type: 'binding.clear', action, device }];
  return dialog(
    'capture',
    nameOf(action),
    t(`bind.press.${device}`),
    !find(action)?.required && clear,
    ['cancel', close],
  );
}

/** The dialogs that the flows raise, over whichever page is showing. */
export const overlayPage = (actions: readonly Action[]): Page => ({
  id: OVERLAY,
  elements(state) {
    const { importing, trial, settingsError, languageError, saveJob } = state;
    return [
      state.tutorialPrompt &&
        state.stack.at(-1) === 'Main' &&
        dialog(
          'tutorialPrompt',
          t('tutorial.title'),
          t('tutorial.prompt'),
          ['tutorial.accept', { type: 'tutorial.accept' }],
          ['tutorial.dismiss', { type: 'tutorial.dismiss' }],
        ),
      state.exitRefused &&
        dialog('exitRefused', t('exit.title'), t('exit.refused'), ['ok', { type: 'exit.dismiss' }]),
      importing &&
        dialog(
          'importing',
          t('import.title'),
          {
            type: 'progress',
            id: 'importing/progress',
            name: t(`import.${importing.step}`, { source: importing.source }),
            value: importing.percent,
          },
          ['cancel', { type: 'import.cancel' }],
        ),
      saveJob.failed && saveFailure(saveJob.failed),
      languageError &&
        dialog('languageFailure', t('language.failed'), languageError.message, [
          'ok',
          { type: 'language.dismiss' },
        ]),
      settingsError &&
        dialog(
          'settingsFailure',
          t('settings.failed'),
          settingsError.message,
          ['retry', { type: 'settings.retry' }],
          ['cancel', { type: 'settings.dismiss' }],
        ),
      trial &&
        dialog(
          'trial',
          t('trial.question'),
          t('trial.countdown', { seconds: trial.secondsLeft }),
          ['trial.keep', { type: 'settings.keep' }],
          ['trial.revert', { type: 'settings.revert' }],
        ),
      rebinding(actions, state),
    ];
  },
});
