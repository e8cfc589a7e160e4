import type { SceneId } from '../features/loading/loading.types.ts';
import type { FinishedJob, SaveJob, SaveSlot } from '../features/saves/saves.types.ts';
import type { ErrorCode } from './errors/error-messages.ts';
import type { Device, Refusal } from './input/bindings.ts';
import type { InputDevice } from './input/input.machine.ts';
import type { JsonObject } from './json.ts';
import type { ElementView, PageView } from './pages/element.types.ts';
import type { Translate } from './text/text.ts';

/** An error in the player's language. */
export interface ErrorView {
  code: ErrorCode;
  message: string;
}

export interface LoadingView {
  percent: number;
  label: string;
  stalled: boolean;
  error: ErrorView | null;
}

export interface SavesView {
  status: 'scanning' | 'ready' | 'failed';
  slots: readonly SaveSlot[];
  unreadable: readonly { file: string; error: ErrorView }[];
  deleted: readonly string[];
  /** False where storage is blocked, and nothing outlives this run. */
  durable: boolean;
  error: ErrorView | null;
}

export interface ImportResult {
  source: string;
  file?: string;
  converted?: boolean;
  error?: ErrorView;
}

type ImportStep = 'checking' | 'validating' | 'copying';

/** The state of the flows. Each field keeps its identity until it changes. */
export interface FlowsView {
  /** Settings and language have been restored. Draw nothing before. */
  ready: boolean;
  stack: readonly string[];
  hidden: boolean;
  tutorialPrompt: boolean;
  loading: LoadingView | null;
  scene: { id: SceneId; name: string | undefined; canSave: boolean } | null;
  saves: SavesView;
  /** The file that `FileInformation` shows. */
  selectedSave: string | null;
  saveJob: {
    busy: boolean;
    finished: FinishedJob | null;
    failed: { job: SaveJob; error: ErrorView } | null;
  };
  import: {
    status: 'idle' | 'picking' | ImportStep | 'rescanning' | 'finished';
    /** For each file of the last finished import. */
    results: readonly ImportResult[];
  };
  /** The file being imported. */
  importing: { step: ImportStep; source: string; percent: number } | null;
  settings: JsonObject;
  /** A risky change waits to be kept. */
  trial: { secondsLeft: number } | null;
  settingsError: ErrorView | null;
  language: { code: string; locale: string; dir: 'ltr' | 'rtl' };
  languageError: ErrorView | null;
  bindings: Readonly<Record<string, Record<Device, { code: string; label: string } | null>>>;
  /** A control is being captured, or has been refused. */
  rebinding: { action: string; device: Device; refusal: Refusal | null } | null;
  exitRefused: boolean;
}

/** What a page's content can depend on. */
export interface MenuState extends FlowsView {
  translate: Translate;
}

export interface MenuView extends FlowsView {
  /** The top of the stack. */
  page: PageView;
  /** Open modals, the innermost last. Only that one takes input. */
  layers: readonly ElementView[];
  /** Floating screens. They show even while the menu is hidden. */
  screens: readonly ElementView[];
  /** The id of the focused control. Null only where there is no control. */
  focus: string | null;
  /** The focused handle has been grabbed. */
  moving: boolean;
  /** The lit half of the title's blink. */
  titleCursor: boolean;
  device: InputDevice;
  hints: readonly { control: string; label: string }[];
}
