import type { Page } from '../../../core/pages/element.types.ts';
import type { Builder, Installer } from './installer.ts';
import type { ModPage } from './mod.types.ts';
import { checked, createScope } from './scope.ts';

/** Makes a mod's page one of the menu's, under `id`. */
export function ownPage(
  installer: Installer,
  id: string,
  page: Omit<ModPage, 'elements'>,
  build: Builder,
): Page {
  const { title = '', back, backButton, onShow, onHide } = page;
  const { names, settings } = installer;
  const { withTools } = createScope(installer, page.id);
  const titleIn = installer.guard((state: Parameters<Builder>[0]) =>
    names.text(typeof title === 'function' ? title(settings.lens.state(state)) : title, state),
  );
  return {
    id,
    title: (state) => titleIn(state) ?? '',
    elements: checked(installer, build),
    back: back && withTools(back),
    backButton,
    onShow: onShow && withTools(onShow),
    onHide: onHide && withTools(onHide),
  };
}
