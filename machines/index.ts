export { createMenu, type MenuWith } from './core/create-menu.ts';
export type { FeatureDefinition } from './core/define-feature.ts';
export type { ErrorCode } from './core/errors/error-messages.ts';
export type { ErrorView } from './core/errors/failure.ts';
export { MenuError } from './core/errors/menu-error.ts';
export type {
  Feature,
  FeatureItem,
  FeatureSetup,
  FeatureTools,
  MenuFacts,
} from './core/feature.types.ts';
export { defineFeature } from './core/games-feature.ts';
export type { Action } from './core/input/bindings.ts';
export type { Controls } from './core/input/controls.ts';
export type { Cross, InputFrame, Tuning, Vector } from './core/input/game-input.ts';
export { withLiveChanges } from './core/live-changes.ts';
export type { AnyMenu, Menu } from './core/menu.types.ts';
export { navigationMachine } from './core/navigation/navigation.machine.ts';
export type { CoreOptions } from './core/options.ts';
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
export type { ElementHandle, PageHandle, Pages } from './core/pages/edits.ts';
export type { Intent, Jump, Value, Values } from './core/pages/element.events.ts';
export type {
  Content,
  Element,
  ElementView,
  Entry,
  Page,
  PageTools,
  PageView,
} from './core/pages/element.types.ts';
export { followLines } from './core/pages/follow-lines.ts';
export type { BasicPageHandle, BasicPages } from './core/pages/handles.ts';
export type { Lines } from './core/pages/lines.ts';
export { linesOf } from './core/pages/lines.ts';
export type {
  Creation,
  FileVersion,
  Fullscreen,
  InputSink,
  Mix,
  Mixer,
  PadFamily,
  Platform,
  PreferenceStore,
  Press,
  Replacement,
  SaveStore,
  Shelf,
  Sound,
  StoredFile,
  SystemBack,
  TextStore,
  WindowSink,
  Work,
} from './core/ports.ts';
export type { SettingControl, SettingRule, SettingRules } from './core/setting.types.ts';
export { menuStore } from './core/store.ts';
export type { Translate } from './core/text/text.ts';
export { type Strings, type Text, t } from './core/text/text.ts';
export type { CoreView, MenuView } from './core/view.types.ts';
export type {
  Delays,
  MenuEvent,
  MenuNotice,
  MenuState,
  PageId,
  Register,
} from './core/vocabulary.ts';
export type {
  FlowHandle,
  Mod,
  ModApi,
  ModContent,
  ModPage,
} from './features/mods/mods/mod.types.ts';
export { createMods, type Mods } from './features/mods/mods/mods.ts';
export { loadingMachine } from './features/play/loading/loading.machine.ts';
export type {
  LoadedScene,
  LoadingView,
  SceneId,
  SceneRequest,
  Scenes,
} from './features/play/loading/loading.types.ts';
export { tutorialMachine } from './features/play/tutorial/tutorial.machine.ts';
export { tutorialServices } from './features/play/tutorial/tutorial.services.ts';
export type {
  BasicSummary,
  FormatSource,
  SaveFormat,
  SaveSummary,
  Stamp,
} from './features/saving/format/save-format.ts';
export { importMachine } from './features/saving/import/import.machine.ts';
export { importServices } from './features/saving/import/import.services.ts';
export type { ImportResult } from './features/saving/import/import.types.ts';
export { loadingServices } from './features/saving/saves/loading-services.ts';
export type { Progress } from './features/saving/saves/rows.ts';
export type {
  SaveJob,
  SaveSlot,
  SavesView,
  Snapshot,
} from './features/saving/saves/saves.types.ts';
export { savesMachine, savesServices } from './features/saving/saves/standalone.ts';
export type { PlaythroughView } from './features/saving/session/playthrough.types.ts';
export { checkFileName, freeFileName } from './features/saving/store/file-names.ts';
export type { Arrival } from './features/saving/store/take-in.ts';
export { languageMachine } from './features/settings/language/language.machine.ts';
export { languageServices } from './features/settings/language/language.services.ts';
export type { Language } from './features/settings/language/languages.ts';
export { settingsMachine } from './features/settings/settings/settings.machine.ts';
export { settingsServices } from './features/settings/settings/settings.services.ts';
export type { MenuOptions } from './main-menu/options.ts';
export type { MainMenuWith } from './main-menu/preset.ts';
