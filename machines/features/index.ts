export { type ControlSettingsOptions, controlSettings } from './input/control-settings/index.ts';
export { type PlayersOptions, type PlayerView, players } from './input/players/index.ts';
export { buttonPrompts } from './input/prompts/index.ts';
export { type ConflictPolicy, type RebindingOptions, rebinding } from './input/rebinding/index.ts';
export { systemBack } from './input/system-back/index.ts';
export {
  type TouchButton,
  type TouchControlsOptions,
  touchControls,
} from './input/touch-controls/index.ts';
export { modHost } from './mods/mod-host/index.ts';
export { continuing, importing, takeOver } from './old-names.ts';
export { type Achievement, type AchievementView, achievements } from './play/achievements/index.ts';
export { type GameplayOptions, gameplay } from './play/gameplay/index.ts';
export {
  type HighScoresOptions,
  highScores,
  type ScoreRow,
  type ScoreTable,
} from './play/high-scores/index.ts';
export { levelEnd } from './play/level-end/index.ts';
export { type Level, type LevelsOptions, type LevelView, levels } from './play/levels/index.ts';
export { type LoadingOptions, loading } from './play/loading/index.ts';
export { reloadBetweenScenes } from './play/page-reload/index.ts';
export { quickLoads } from './play/quick-loads/index.ts';
export { tutorial } from './play/tutorial/index.ts';
export { type AutosaveOptions, autosave } from './saving/autosave/index.ts';
export { type BackupOptions, backup } from './saving/backup/index.ts';
export {
  type CloudSyncOptions,
  cloudSync,
  type SyncConflict,
  type SyncVersion,
  type SyncView,
} from './saving/cloud/index.ts';
export { type ContinueButtonOptions, continueButton } from './saving/continuing/index.ts';
export { copyPaste } from './saving/copy-paste/index.ts';
export { examples } from './saving/examples/index.ts';
export { type ImportSavesOptions, importSaves } from './saving/import/index.ts';
export { type PicturesOptions, pictures } from './saving/pictures/index.ts';
export type { Earned, EarnedItem } from './saving/player/index.ts';
export { earned } from './saving/player/index.ts';
export { type QuicksaveOptions, quicksave } from './saving/quicksave/index.ts';
export { saveAs } from './saving/save-as/index.ts';
export { type SaveToolsOptions, saveTools } from './saving/save-tools/index.ts';
export { type SavesOptions, saves } from './saving/saves/index.ts';
export { type SavingOptions, saving } from './saving/saving/index.ts';
export { playthrough } from './saving/session/index.ts';
export { type SlotsOptions, slots } from './saving/slots/index.ts';
export {
  type ImportLocalStorageOptions,
  importLocalStorage,
  type OldKey,
} from './saving/take-over/index.ts';
export { type Accessibility, accessibility } from './settings/accessibility/index.ts';
export { type AllSettingsOptions, allSettings } from './settings/all-settings/index.ts';
export { type DisplayOptions, display } from './settings/display/index.ts';
export { type LanguageOptions, language } from './settings/language/index.ts';
export { settings } from './settings/settings/index.ts';
export { settingsTabs } from './settings/settings-tabs/index.ts';
export { type Cue, type SoundOptions, sound } from './settings/sound/index.ts';
export { about } from './shell/about/index.ts';
export { type BasicsOptions, basics } from './shell/basics/index.ts';
export { type Credit, credits } from './shell/credits/index.ts';
export { type ExitOptions, exit } from './shell/exit/index.ts';
export {
  type Forbidden,
  type Portal,
  type PortalMenu,
  type PortalNews,
  type PortalSink,
  portal,
  showBreak,
  showReward,
} from './shell/portal/index.ts';
export { type Asker, ask, type Question, questions } from './shell/questions/index.ts';
export { type Secret, secret } from './shell/secret/index.ts';
export { type SplashOptions, splash } from './shell/splash/index.ts';
export { type Title, title } from './shell/title/index.ts';
export { toasts } from './shell/toasts/index.ts';
