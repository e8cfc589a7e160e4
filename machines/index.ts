export { importMachine } from './import/import.machine.ts';
export { importServices } from './import/import.services.ts';
export type { Action } from './input/bindings.ts';
export type { ErrorCode } from './language/error-messages.ts';
export { languageMachine } from './language/language.machine.ts';
export { languageServices } from './language/language.services.ts';
export type { Language } from './language/languages.ts';
export { type Strings, type Text, t } from './language/text.ts';
export { loadingMachine } from './loading/loading.machine.ts';
export { loadingServices } from './loading/loading.services.ts';
export type { LoadedScene, Scenes } from './loading/loading.types.ts';
export type { MenuEvent, MenuNotice } from './main-menu/events.ts';
export type { Menu } from './main-menu/menu.types.ts';
export type { MenuOptions } from './main-menu/options.ts';
export type { MenuState, MenuView } from './main-menu/view.types.ts';
export { MenuError } from './menu-error.ts';
export type { FlowHandle, Mod, ModApi, ModContent } from './mods/mod.types.ts';
export { createMods, type Mods } from './mods/mods.ts';
export { navigationMachine } from './navigation/navigation.machine.ts';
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
} from './pages/blueprints.ts';
export type {
  Content,
  Element,
  ElementView,
  Page,
  PageTools,
  PageView,
  Value,
} from './pages/element.types.ts';
export type { ElementHandle, PageHandle } from './pages/handles.ts';
export { linesOf } from './pages/lines.ts';
export type {
  FileVersion,
  Platform,
  PreferenceStore,
  SaveStore,
  Shelf,
  StoredFile,
  Work,
} from './ports.ts';
export { checkFileName, freeFileName } from './saves/file-names.ts';
export type { SaveFormat, SaveSummary } from './saves/save-format.ts';
export { savesMachine } from './saves/saves.machine.ts';
export { savesServices } from './saves/saves.services.ts';
export { settingsMachine } from './settings/settings.machine.ts';
export { settingsServices } from './settings/settings.services.ts';
export { tutorialMachine } from './tutorial/tutorial.machine.ts';
export { tutorialServices } from './tutorial/tutorial.services.ts';
