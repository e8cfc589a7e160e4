import { confirmButton } from '../../../core/pages/blueprints.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';

/** Where leaving autosaves the progress, there is nothing to ask. */
type Autosaving = { autosave?: { isOn: boolean } };

/** A button that asks before it leaves the scene, or nothing where no progress would be lost. */
export const carefulLeave = (
  { playthrough, autosave }: MenuState & Autosaving,
  key: string,
  options: { id: string; autofocus?: boolean },
) =>
  playthrough?.unsaved &&
  !autosave?.isOn &&
  confirmButton({
    ...options,
    name: t(key),
    question: t('pause.confirm'),
    send: { type: 'scene.leave' },
  });
