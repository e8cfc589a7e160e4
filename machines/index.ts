export type { ErrorCode } from './core/errors/error-messages.ts';
export { MenuError } from './core/errors/menu-error.ts';
export type { Action } from './core/input/bindings.ts';
export type { Menu } from './core/menu.types.ts';
export { navigationMachine } from './core/navigation/navigation.machine.ts';
export {
  confirmButton,
  floatInput,
  integerInput,
  keyAndPadBind,
  lazyPage,
  link,
  modToggle,
  onOffOption,
  typedOption,
} from './core/pages/blueprints.ts';
export type {
  Content,
  Element,
  ElementView,
  Page,
  PageTools,
  PageView,
  Value,
} from './core/pages/element.types.ts';
export type { ElementHandle, PageHandle } from './core/pages/handles.ts';
export { linesOf } from './core/pages/lines.ts';
export type {
  FileVersion,
  Platform,
  PreferenceStore,
  SaveStore,
  Shelf,
  StoredFile,
  Work,
} from './core/ports.ts';
export { type Strings, type Text, t } from './core/text/text.ts';
export type { MenuState, MenuView } from './core/view.types.ts';
export type { MenuEvent, MenuNotice } from './core/vocabulary.ts';
export { importMachine } from './features/import/import.machine.ts';
export { importServices } from './features/import/import.services.ts';
export { languageMachine } from './features/language/language.machine.ts';
export { languageServices } from './features/language/language.services.ts';
export type { Language } from './features/language/languages.ts';
export { loadingMachine } from './features/loading/loading.machine.ts';
export { loadingServices } from './features/loading/loading.services.ts';
export type { LoadedScene, Scenes } from './features/loading/loading.types.ts';
export type { FlowHandle, Mod, ModApi, ModContent } from './features/mods/mod.types.ts';
export { createMods, type Mods } from './features/mods/mods.ts';
export { checkFileName, freeFileName } from './features/saves/file-names.ts';
export type { SaveFormat, SaveSummary } from './features/saves/save-format.ts';
export { savesMachine } from './features/saves/saves.machine.ts';
export { savesServices } from './features/saves/saves.services.ts';
export { settingsMachine } from './features/settings/settings.machine.ts';
export { settingsServices } from './features/settings/settings.services.ts';
export { tutorialMachine } from './features/tutorial/tutorial.machine.ts';
export { tutorialServices } from './features/tutorial/tutorial.services.ts';
export type { MenuOptions } from './main-menu/options.ts';
