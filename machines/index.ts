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
export type { Action } from './core/input/bindings.ts';
export type { Controls } from './core/input/controls.ts';
export type { Cross, GameInput, InputFrame, Tuning, Vector } from './core/input/game-input.ts';
export { withLiveChanges } from './core/live-changes.ts';
export type { Look } from './core/look.types.ts';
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
  type TableOptions,
  table,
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
  Handover,
  InputSink,
  Mix,
  Mixer,
  PadFamily,
  PadFollower,
  PadReading,
  Platform,
  PreferenceStore,
  Press,
  Remote,
  Replacement,
  SaveStore,
  Shelf,
  Sound,
  StoredFile,
  SystemBack,
  TextStore,
  TiltSource,
  Tilts,
  WindowSink,
  Work,
} from './core/ports.ts';
export { type Extension, type ExtensionPoint, extensionPoint, type Need } from './core/seams.ts';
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
export type { FlowHandle, Mod, ModApi, ModContent, ModPage } from './features/mods/mods/index.ts';
export { createMods, type Mods } from './features/mods/mods/index.ts';
export type {
  LoadedScene,
  LoadingView,
  SceneId,
  SceneRequest,
  Scenes,
} from './features/play/loading/index.ts';
export { loadingMachine } from './features/play/loading/index.ts';
export { tutorialMachine, tutorialServices } from './features/play/tutorial/index.ts';
export type {
  BasicSummary,
  FormatSource,
  SaveFormat,
  SaveSummary,
  Stamp,
} from './features/saving/format/index.ts';
export type { ImportResult } from './features/saving/import/index.ts';
export { importMachine, importServices } from './features/saving/import/index.ts';
export type { Progress, SavesView } from './features/saving/saves/index.ts';
export { loadingServices, savesMachine, savesServices } from './features/saving/saves/index.ts';
export type { PlaythroughView } from './features/saving/session/index.ts';
export type { Arrival, SaveJob, SaveSlot, Snapshot } from './features/saving/store/index.ts';
export { checkFileName, freeFileName } from './features/saving/store/index.ts';
export type { Language } from './features/settings/language/index.ts';
export { languageMachine, languageServices } from './features/settings/language/index.ts';
export { settingsMachine, settingsServices } from './features/settings/settings/index.ts';
export { defineFeature } from './game-features/index.ts';
export type { MenuOptions } from './main-menu/options.ts';
export type { MainMenuWith } from './main-menu/preset.ts';
